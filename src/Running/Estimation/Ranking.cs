using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Compares policies on the main metric, and names one best only when exact values or trusted intervals support it.</summary>
internal static class Ranking
{
    // Past this many policies, only the pairs with the leader are kept.
    private const int MostForAllPairs = 8;

    /// <param name="result">The rows.</param>
    /// <param name="estimations">Each policy's replications of the main metric; null if its values come from searches.</param>
    public static IReadOnlyList<Comparison> Compare(PointResult result, IReadOnlyList<Estimation?>? estimations)
    {
        List<(int Index, ResultRow Row)> ranked = [.. MainRows(result).Index().Where(pair => pair.Item?.TrustedValue is not null)
            .Select(pair => (pair.Index, Row: pair.Item!)).OrderBy(pair => result.LowerIsBetter ? pair.Row.Value : -pair.Row.Value)];
        bool IsSame(int one, int other) => result.Policies[one] is { Setting: not "" } policy
            && (policy.Type, policy.Setting) == (result.Policies[other].Type, result.Policies[other].Setting);
        Comparison Between((int Index, ResultRow Row) better, (int Index, ResultRow Row) worse) => estimations is null
            ? Unpaired(better.Row, worse.Row)
            : Paired(better.Row, worse.Row, estimations[better.Index], estimations[worse.Index], IsSame(better.Index, worse.Index));
        return [.. ranked.Take(ranked.Count > MostForAllPairs ? 1 : ranked.Count)
            .SelectMany((better, rank) => ranked.Skip(rank + 1).Select(worse => Between(better, worse)))];
    }

    /// <summary>
    /// The policy that seems best, then those not clearly behind it; empty if none were compared, or any is inconclusive.
    /// </summary>
    public static IReadOnlyList<string> Leaders(PointResult result) =>
        result.Comparisons is [{ Policy: var leader }, ..] && !MainRows(result).Any(IsInconclusive)
            ? [leader, .. LevelWith(leader, result).Select(pair => pair.Versus)]
            : [];

    /// <summary>Which policy is best by the main metric, and which by each answer to a question of size.</summary>
    public static IEnumerable<string> Conclude(PointResult result)
    {
        if (Best(result) is { } best) yield return best;
        foreach (Metric metric in (result.Description?.Metrics ?? [])
            .Where(each => each.Role is MetricRole.LeastSize or MetricRole.ValueOfBestSize))
        {
            PointResult sized = result with { MainMetric = metric, LowerIsBetter = metric.LowerIsBetter };
            if (metric.Name != result.MainMetric && Best(sized with { Comparisons = Compare(sized, null) }) is { } sentence)
                yield return $"With each policy at its own size: {sentence}";
        }
    }

    private static IEnumerable<ResultRow?> MainRows(PointResult result) =>
        result.Policies.Select(policy => result.Row(policy.Name, result.MainMetric));

    private static bool IsInconclusive(ResultRow? row) => row is { Exact: null, Verdict: Verdict.Inconclusive };

    private static string? Best(PointResult result)
    {
        string[] open = [.. MainRows(result).Where(IsInconclusive).Select(row => row!.Policy)];
        if (open.Length > 0 && result.Policies.Count > 1)
        {
            return $"Which policy has {result.Goal} cannot be told, since {Words.List(open, most: 6)} {(open.Length > 1 ? "are" : "is")} " +
                "inconclusive.";
        }

        if (result.Comparisons is not [{ Policy: var leader } next, ..]) return null;

        List<Comparison> level = LevelWith(leader, result);
        string names = Words.List(Leaders(result), most: 6);
        string among = MainRows(result).Any(row => row?.Value is null) ? " of the policies with a value" : "";
        if (level.Count > 0)
        {
            return level.All(pair => pair.Exact is not null || pair.HalfWidth == 0)
                ? $"{names} tie for {result.Goal}{among}."
                : $"{names} cannot be told apart for {result.Goal}{among}.";
        }

        string margin = Words.Number(Math.Abs(next.Exact ?? next.Estimate!.Value), 3) +
            (next is { Exact: null, HalfWidth: > 0 and var halfWidth } ? $" ± {Words.Number(halfWidth, 2)}" : "");
        return $"{leader} has {result.Goal}{among}, {margin} {(result.LowerIsBetter ? "below" : "above")} {next.Versus}.";
    }

    private static Comparison Paired(ResultRow better, ResultRow worse, Estimation? first, Estimation? second, bool isSamePolicy)
    {
        if (first?.Doubts.IsTrusted(0) != true || second?.Doubts.IsTrusted(0) != true) return Unpaired(better, worse);
        Interval? paired = PairedDifference.Between(first.Estimates.Main, second.Estimates.Main, out bool varies);

        // A difference that hardly varies may wait for a rare event, unless there is known to be none.
        bool isSeen = varies || (paired?.Mean == 0 && (isSamePolicy || better.Exact - worse.Exact == 0))
            || (better.HalfWidth, worse.HalfWidth) is (0, 0);
        return new Comparison(
            better.Policy, worse.Policy, better.Exact - worse.Exact, paired?.Mean, isSeen ? paired?.HalfWidth : null, paired?.Count);
    }

    // The sum of the half-widths holds however the two are correlated.
    private static Comparison Unpaired(ResultRow better, ResultRow worse)
    {
        static double? HalfWidth(ResultRow row) => row.Exact is null ? row.HalfWidth : 0;
        return better.Exact - worse.Exact is { } exact
            ? new Comparison(better.Policy, worse.Policy, exact, null, null, null)
            : new Comparison(better.Policy, worse.Policy, null, better.Value - worse.Value, HalfWidth(better) + HalfWidth(worse), null);
    }

    private static List<Comparison> LevelWith(string leader, PointResult result)
    {
        List<Comparison> rivals = [.. result.Comparisons.Where(pair => pair.Policy == leader)];
        double scale = Math.Abs(result.Value(leader, result.MainMetric) ?? 0);
        return [.. rivals.Where(pair => !IsClear(pair, scale, rivals.Count, result.LowerIsBetter))];
    }

    // The leader was picked after seeing the data, so the 5% is shared among its rivals.
    private static bool IsClear(Comparison pair, double scale, int rivals, bool lowerIsBetter)
    {
        if (pair.Exact is { } exact) return Math.Abs(exact) > 1e-9 * scale;
        if (pair is not { Estimate: { } estimate, HalfWidth: { } halfWidth }) return false;
        double lead = lowerIsBetter ? -estimate : estimate;
        return lead > 1e-9 * scale && (pair.Replications is { } count
            ? new Interval(estimate, halfWidth / Student.Critical95(count - 1), count).PValueOfZero < 0.05 / rivals
            : lead > halfWidth);
    }
}
