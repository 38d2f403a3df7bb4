using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What a sweep shows, in plain words: who is best where, over what range, and how far the others fall short.</summary>
internal static class SweepConclusion
{
    private const int MostStretches = 4, MostRatios = 4;

    public static IEnumerable<string> For(Digest digest)
    {
        Survey survey = digest.Survey;
        List<int> order = [.. Enumerable.Range(0, survey.Policies.Count)
            .OrderByDescending(policy => digest.Alone[policy] + digest.Shared[policy])
            .ThenBy(policy => digest.Overall[0, policy]?.Mean is null)];
        if (order.Count == 0) yield break;
        if (digest.Ranked > 0) yield return WhoIsBest(digest, order);
        List<string> absent = [.. survey.Policies.Where((_, policy) => (digest.Overall[0, policy]?.Count ?? 0) < digest.Overall.Points)];
        if (digest.Ranked > 0 && absent.Count > 0)
            yield return $"For want of a value, some or all of the points leave out {Words.List(absent, most: 6)}.";
        for (int metric = 0; metric < survey.Metrics.Count; metric++)
        {
            string name = survey.Metrics[metric];
            if (Captions.IsRatio(name))
            {
                foreach (string sentence in Shortfalls(digest, metric, order).Take(MostRatios)) yield return sentence;
            }
            else if (survey.IsHeadline(metric))
            {
                string size = name is "best_units" or "best_vehicles" ? "the most profitable size" : "the size needed";
                string what = metric == 0 ? Captions.Plain(name) : size;
                if (digest.Overall[metric, order[0]] is { Count: > 0 } spread)
                    yield return $"Under {survey.Policies[order[0]]}, {what} {Range(spread)}.";
                else if (metric == 0) yield return $"The {what} is not known without simulation.";
            }
        }
    }

    private static string WhoIsBest(Digest digest, List<int> order)
    {
        List<string> names = digest.Survey.Policies;
        string best = $"the {(digest.Example.LowerIsBetter ? "lowest" : "highest")} {Captions.Plain(digest.Example.MainMetric)}";
        string points = Words.Count(digest.Ranked, "point") + (digest.Ranked < digest.Survey.Count ? " compared" : "");
        string everywhere = digest.Ranked > 1 ? $"at all {points}" : "at the one point compared";
        if (digest.Overall.Leaders is { Count: > 1 } level) return $"{digest.Survey.Names(level)} share the lead for {best} {everywhere}.";
        if (digest.Overall.Leaders is [var leader])
        {
            long shared = names.IndexOf(leader) is >= 0 and var policy ? digest.Shared[policy] : 0;
            return $"{leader} has {best} {everywhere}{(shared > 0 ? $", sharing the lead at {Words.Number(shared)} of them" : "")}.";
        }

        if (Stretches(digest) is { } stretches) return $"Which policy has {best} depends on {digest.Varying[0].Path}: {stretches}.";
        IEnumerable<string> counts = order.Where(policy => digest.Alone[policy] > 0).OrderByDescending(policy => digest.Alone[policy])
            .Select(policy => $"{names[policy]} at {Words.Number(digest.Alone[policy])}");
        long open = digest.Ranked - digest.Alone.Sum();
        if (open == digest.Ranked) return $"No policy clearly has {best} at any of the {points}.";
        return $"No policy has {best} everywhere. Of {points}, the best is {Words.List(counts, most: 6)}"
            + (open > 0 ? $"; at {Words.Number(open)} the lead is shared." : ".");
    }

    // "a from 1 to 4; b at 5": null unless one parameter varies and the lead changes hands only a few times.
    private static string? Stretches(Digest digest)
    {
        if (digest.Curves is not [{ Across: { Remark: "" } levels, Averages: false } grid]) return null;
        List<string> stretches = [];
        string? Who(int level) => level < levels.Count && grid[level]?.Leaders is { } leaders
            ? digest.Survey.Names(leaders) + (leaders.Count > 1 ? " level" : "")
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

    private static string Range(Spread spread) => spread.Extent.Varies
        ? $"runs from {About(spread)}{Words.Number(spread.Extent.Least, 4)}{Where(spread.LeastAt)} "
            + $"to {About(spread)}{Words.Number(spread.Extent.Most, 4)}{Where(spread.MostAt)}"
        : $"is {About(spread)}{Words.Number(spread.Extent.Least, 4)} throughout";

    private static IEnumerable<string> Shortfalls(Digest digest, int metric, List<int> order)
    {
        bool isCost = digest.Survey.Metrics[metric] == "cost_ratio";
        foreach (int policy in order.OrderBy(policy => Math.Abs(1 - (digest.Overall[metric, policy]?.Mean ?? 1))))
        {
            if (digest.Overall[metric, policy] is not { Mean: { } mean } spread) continue;
            double worst = isCost ? spread.Extent.Most : spread.Extent.Least;
            if (Math.Abs(worst - 1) < 1e-9) continue;
            string name = digest.Survey.Policies[policy], about = About(spread);
            yield return isCost
                ? $"{name} costs {about}{Words.Number(mean, 4)} times the optimum on average, "
                    + $"and {Words.Number(worst, 4)} times at worst{Where(spread.MostAt)}."
                : $"{name} earns {about}{Words.Percent(mean)} of the optimum on average, "
                    + $"and {Words.Percent(worst)} at worst{Where(spread.LeastAt)}.";
        }
    }

    private static string About(Spread spread) => spread.IsSimulated ? "about " : "";

    // A place with many coordinates would bury the sentence; the table of policies has it.
    private static string Where(IReadOnlyList<KeyValuePair<string, object>> point) =>
        point.Count is > 0 and <= 2 ? $" (at {Captions.Place(point)})" : "";
}
