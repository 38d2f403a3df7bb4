using Rotable.Models;

namespace Rotable.Reports;

/// <summary>What a sweep shows, in plain words: who is best where, over what range, and how far the others fall short.</summary>
internal static class SweepConclusion
{
    private const int MostStretches = 4, MostRatios = 4;

    public static IEnumerable<string> For(SweepSummary sweep)
    {
        Overview overview = sweep.Overview;
        List<int> order = [.. Enumerable.Range(0, overview.Policies.Count)
            .OrderByDescending(policy => sweep.Alone[policy] + sweep.Shared[policy])
            .ThenBy(policy => sweep.Overall[0, policy]?.Mean is null)];
        if (order.Count == 0) yield break;
        foreach (string sentence in sweep.Answer.Sentences) yield return sentence;
        if (sweep.Ranked > 0) yield return WhoIsBest(sweep, order);
        List<string> absent = [.. overview.Policies.Where((_, policy) => (sweep.Overall[0, policy]?.Count ?? 0) < sweep.Overall.Points)];
        if (sweep.Ranked > 0 && absent.Count > 0)
            yield return $"For want of a trusted value, some or all of the points leave out {Words.List(absent, most: 6)}.";
        for (int metric = 0; metric < overview.Metrics.Count; metric++)
        {
            string name = overview.Metrics[metric];
            if (overview.Captions.IsRatio(name))
            {
                foreach (string sentence in Shortfalls(sweep, metric, order).Take(MostRatios)) yield return sentence;
            }
            else if (overview.IsHeadline(metric))
            {
                string size = overview.Captions.RoleOf(name) == MetricRole.BestSize ? "the most profitable size" : "the size needed";
                string what = metric == 0 ? Captions.Plain(name) : size;
                if (sweep.Overall[metric, order[0]] is { Count: > 0 } spread)
                    yield return $"Under {overview.Policies[order[0]]}, {what} {Range(spread, sweep.Overall.Points)}.";
                else if (metric == 0) yield return $"The {what} has no exact value, and no simulated one that can be trusted.";
            }
        }
    }

    private static string WhoIsBest(SweepSummary sweep, List<int> order)
    {
        List<string> names = sweep.Overview.Policies;
        string best = sweep.Example.Goal;
        string points = Words.Count(sweep.Ranked, "point") + (sweep.Ranked < sweep.Overview.Count ? " compared" : "");
        string everywhere = sweep.Ranked > 1 ? $"at all {points}" : "at the one point compared";
        if (sweep.Overall.Leaders is { Count: > 1 } level) return $"{sweep.Overview.Names(level)} share the lead for {best} {everywhere}.";
        if (sweep.Overall.Leaders is [var leader])
        {
            long shared = names.IndexOf(leader) is >= 0 and var policy ? sweep.Shared[policy] : 0;
            return $"{leader} has {best} {everywhere}{(shared > 0 ? $", sharing the lead at {Words.Number(shared)} of them" : "")}.";
        }

        if (Stretches(sweep) is { } stretches) return $"Which policy has {best} depends on {sweep.Varying[0].Path}: {stretches}.";
        IEnumerable<string> counts = order.Where(policy => sweep.Alone[policy] > 0).OrderByDescending(policy => sweep.Alone[policy])
            .Select(policy => $"{names[policy]} at {Words.Number(sweep.Alone[policy])}");
        long open = sweep.Ranked - sweep.Alone.Sum();
        if (open == sweep.Ranked) return $"No policy clearly has {best} at any of the {points}.";
        return $"No policy has {best} everywhere. Of {points}, the best is {Words.List(counts, most: 6)}"
            + (open > 0 ? $"; at {Words.Number(open)} the lead is shared." : ".");
    }

    // "a from 1 to 4; b at 5": null unless one parameter varies and the lead changes hands only a few times.
    private static string? Stretches(SweepSummary sweep)
    {
        if (sweep.Curves is not [{ Across: { Remark: "" } levels, Averages: false } grid]) return null;
        List<string> stretches = [];
        string? Who(int level) => level < levels.Count && grid[level]?.Leaders is { } leaders
            ? sweep.Overview.Names(leaders) + (leaders.Count > 1 ? " level" : "")
            : null;
        for (int start = 0, end; start < levels.Count; start = end + 1)
        {
            end = start;
            if (Who(start) is not { } who) continue;
            while (levels.Parameter.IsNumeric && Who(end + 1) == who) end++;
            stretches.Add(end == start ? $"{who} at {levels.Label(start)}" : $"{who} from {levels.Label(start)} to {levels.Label(end)}");
        }

        return stretches.Count <= MostStretches ? string.Join("; ", stretches) : null;
    }

    private static string Range(Spread spread, long points)
    {
        string least = About(spread) + Words.Number(spread.Extent.Least, 4), most = About(spread) + Words.Number(spread.Extent.Most, 4);
        string scope =
            spread.Count < points ? $" the {Words.Number(spread.Count)} of {Words.Count(points, "point")} with a trusted value" : "";
        return spread.Extent.Varies
            ? $"runs from {least}{Where(spread.LeastAt)} to {most}{Where(spread.MostAt)}{(scope.Length > 0 ? $" over{scope}" : "")}"
            : $"is {least} {(scope.Length > 0 ? $"at{scope}" : "throughout")}";
    }

    private static IEnumerable<string> Shortfalls(SweepSummary sweep, int metric, List<int> order)
    {
        bool isCost = sweep.Example.LowerIsBetter;
        foreach (int policy in order.OrderBy(policy => Math.Abs(1 - (sweep.Overall[metric, policy]?.Mean ?? 1))))
        {
            if (sweep.Overall[metric, policy] is not { Mean: { } mean } spread) continue;
            double worst = isCost ? spread.Extent.Most : spread.Extent.Least;
            if (Math.Abs(worst - 1) < 1e-9) continue;
            string name = sweep.Overview.Policies[policy], about = About(spread);
            // The points of a grid were chosen, so their mean says nothing; those of a sample stand for others.
            double usual = sweep.Sample is not null ? mean : isCost ? spread.Extent.Least : spread.Extent.Most;
            string how = sweep.Sample is not null ? "on average" : "at best";
            yield return isCost
                ? $"{name} costs {about}{Words.Number(usual, 4)} times the optimum {how}, "
                    + $"and {Words.Number(worst, 4)} times at worst{Where(spread.MostAt)}."
                : $"{name} earns {about}{Words.Percent(usual)} of the optimum {how}, "
                    + $"and {Words.Percent(worst)} at worst{Where(spread.LeastAt)}.";
        }
    }

    private static string About(Spread spread) => spread.IsSimulated ? "about " : "";

    // A place with many coordinates would bury the sentence; the table of policies has it.
    private static string Where(IReadOnlyList<KeyValuePair<string, object>> point) =>
        point.Count is > 0 and <= 2 ? $" (at {Captions.Place(point)})" : "";
}
