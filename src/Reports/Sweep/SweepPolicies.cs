using Rotable.Models;

namespace Rotable.Reports;

/// <summary>For each metric, every policy's minimum and maximum over the points, and over a sample its mean.</summary>
internal static class SweepPolicies
{
    public static void Write(Page page, SweepSummary sweep)
    {
        Overview overview = sweep.Overview;
        page.Paragraph($"Over {Words.Count(sweep.Overall.Points, "point")}{(sweep.Sample is null ? "" : ", each with equal weight")}:");
        page.List(
            [.. sweep.Varying.Select(parameter => $"{parameter.Path}{(parameter.IsSampled ? ", sampled" : "")}: {parameter.Describe()}")]);
        List<int> metrics = [.. Enumerable.Range(0, overview.Metrics.Count).Where(metric => WithValues(sweep, metric).Count > 0)];
        foreach (int metric in metrics.Where(overview.IsHeadline)) WriteSpreads(page, sweep, metric);
        List<int> others = metrics.FindAll(metric => !overview.IsHeadline(metric));
        string names = Words.List(others.Select(metric => Captions.Plain(overview.Metrics[metric])));
        if (others.Count > 0) page.Folded($"The same for {names}", () => others.ForEach(metric => WriteSpreads(page, sweep, metric)));
        if (overview.Policies.Count == Overview.MostPolicies) page.Aside($"At most {Overview.MostPolicies} policies are shown.");
    }

    private static List<int> WithValues(SweepSummary sweep, int metric) =>
        [.. Enumerable.Range(0, sweep.Overview.Policies.Count).Where(policy => sweep.Overall[metric, policy] is { Count: > 0 })];

    private static void WriteSpreads(Page page, SweepSummary sweep, int metric)
    {
        (string name, List<int> policies) = (sweep.Overview.Metrics[metric], WithValues(sweep, metric));
        page.Heading(Captions.Heading(name) + (sweep.Overview.Captions.IsApproximation(name) ? " (approximation)" : ""));
        Spread Of(int policy) => sweep.Overall[metric, policy]!;
        string Wins(long[] counts, int policy) => metric == 0 && counts.Any(count => count > 0) ? Words.Number(counts[policy]) : "";
        string Worst(Spread spread) => sweep.Overview.Captions.IsRatio(name) && spread.Extent.Varies
            ? Captions.Place(sweep.Example.LowerIsBetter ? spread.MostAt : spread.LeastAt)
            : "";
        bool patchy = policies.Exists(policy => Of(policy).Count < sweep.Overall.Points);
        page.Table(
            policies,
            new("Policy", policy => sweep.Overview.Policies[policy]),
            new("Minimum", policy => Of(policy).Brief(Of(policy).Extent.Least), true),
            new("Mean", policy => sweep.Sample is null ? "" : Of(policy).Brief(Of(policy).Mean), true),
            new("Maximum", policy => Of(policy).Brief(Of(policy).Extent.Most), true),
            new("Points with a value", policy => patchy ? Words.Number(Of(policy).Count) : "", true),
            new("Points won", policy => Wins(sweep.Alone, policy), true),
            new("Points level", policy => Wins(sweep.Shared, policy), true),
            new("Best at", policy => metric == 0 && sweep.Sample is null && Of(policy).Extent.Varies
                && Of(policy).Count == sweep.Overall.Points
                ? Captions.Place(sweep.Example.LowerIsBetter ? Of(policy).LeastAt : Of(policy).MostAt)
                : ""),
            new("Worst at", policy => Worst(Of(policy))));
    }
}
