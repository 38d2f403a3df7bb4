using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Compares policies on the main metric, and names one best only when exact values or paired intervals support it.</summary>
internal static class Ranking
{
    // Past this many policies, only the pairs with the leader are kept.
    private const int MostForAllPairs = 8;

    public static IReadOnlyList<Comparison> Compare(PointResult result, IReadOnlyList<Estimation?> estimations)
    {
        List<(ResultRow Row, Estimation? Estimation)> ranked = [.. Ranked(result).Select(pair => (pair.Row, estimations[pair.Index]))];
        List<Comparison> comparisons = [];
        int compared = ranked.Count > MostForAllPairs ? 1 : ranked.Count;
        foreach ((int rank, (ResultRow better, Estimation? first)) in ranked.Take(compared).Index())
        {
            foreach ((ResultRow worse, Estimation? second) in ranked.Skip(rank + 1))
            {
                Interval? paired =
                    first is null || second is null ? null : PairedDifference.Between(first.Estimates.Main, second.Estimates.Main);
                comparisons.Add(new Comparison(
                    better.Policy, worse.Policy, better.Exact - worse.Exact, paired?.Mean, paired?.HalfWidth, paired?.Count));
            }
        }

        return comparisons;
    }

    /// <summary>The policy that seems best, then those that are not clearly behind it; empty if none were compared.</summary>
    public static IReadOnlyList<string> Leaders(PointResult result) =>
        result.Comparisons is [{ Policy: var leader }, ..] ? [leader, .. LevelWith(leader, result).Select(pair => pair.Versus)] : [];

    public static IEnumerable<string> Conclude(PointResult result)
    {
        if (result.Comparisons is not [{ Policy: var leader } next, ..]) yield break;
        List<Comparison> level = LevelWith(leader, result);
        string best = $"the {(result.LowerIsBetter ? "lowest" : "highest")} {result.MainMetric.Replace('_', ' ')}";
        string names = Words.List(Leaders(result), most: 6);
        if (level.Count == 0)
        {
            string margin = next.Exact is { } exact
                ? Words.Number(Math.Abs(exact), 3)
                : $"{Words.Number(Math.Abs(next.Estimate!.Value), 3)} ± {Words.Number(next.HalfWidth!.Value, 2)}";
            yield return $"{leader} has {best}, {margin} {(result.LowerIsBetter ? "below" : "above")} {next.Versus}.";
        }
        else
        {
            yield return level.All(pair => pair.Exact is not null || pair.HalfWidth == 0)
                ? $"{names} tie for {best}."
                : $"{names} cannot be told apart for {best}.";
        }
    }

    private static List<Comparison> LevelWith(string leader, PointResult result)
    {
        List<Comparison> rivals = [.. result.Comparisons.Where(pair => pair.Policy == leader)];
        double scale = Math.Abs(result.Value(leader, result.MainMetric) ?? 0);
        return [.. rivals.Where(pair => !IsClear(pair, scale, rivals.Count, result.LowerIsBetter))];
    }

    private static IEnumerable<(int Index, ResultRow Row)> Ranked(PointResult result) => result.Policies
        .Select((policy, index) => (Index: index, Row: result.Row(policy.Name, result.MainMetric)!))
        .Where(pair => pair.Row?.Value is not null)
        .OrderBy(pair => result.LowerIsBetter ? pair.Row.Value : -pair.Row.Value);

    // The leader was picked after seeing the data, so the 5% is shared among its rivals.
    private static bool IsClear(Comparison pair, double scale, int rivals, bool lowerIsBetter)
    {
        if (pair.Exact is { } exact) return Math.Abs(exact) > 1e-9 * scale;
        if (pair is not { Estimate: { } estimate, HalfWidth: { } halfWidth, Replications: { } count }) return false;
        var interval = new Interval(estimate, halfWidth / Student.Critical95(count - 1), count);
        return (lowerIsBetter ? -estimate : estimate) > 1e-9 * scale && interval.PValueOfZero < 0.05 / rivals;
    }
}
