using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>For each metric, every policy's minimum, mean and maximum over the points.</summary>
internal static class SweepPolicies
{
    public static void Write(Page page, Digest digest)
    {
        Survey survey = digest.Survey;
        page.Paragraph($"Over {Words.Count(digest.Overall.Points, "point")}, each with equal weight:");
        page.List(
            [.. digest.Varying.Select(parameter => $"{parameter.Path}{(parameter.IsSampled ? ", sampled" : "")}: {parameter.Describe()}")]);
        List<int> metrics = [.. Enumerable.Range(0, survey.Metrics.Count).Where(metric => WithValues(digest, metric).Count > 0)];
        foreach (int metric in metrics.Where(survey.IsHeadline)) WriteSpreads(page, digest, metric);
        List<int> others = metrics.FindAll(metric => !survey.IsHeadline(metric));
        string names = Words.List(others.Select(metric => Captions.Plain(survey.Metrics[metric])));
        if (others.Count > 0) page.Folded($"The same for {names}", () => others.ForEach(metric => WriteSpreads(page, digest, metric)));
        if (survey.Policies.Count == Survey.MostPolicies) page.Aside($"At most {Survey.MostPolicies} policies are shown.");
    }

    private static List<int> WithValues(Digest digest, int metric) =>
        [.. Enumerable.Range(0, digest.Survey.Policies.Count).Where(policy => digest.Overall[metric, policy] is { Count: > 0 })];

    private static void WriteSpreads(Page page, Digest digest, int metric)
    {
        (string name, List<int> policies) = (digest.Survey.Metrics[metric], WithValues(digest, metric));
        page.Heading(Captions.Heading(name) + (Captions.IsApproximation(name) ? " (approximation)" : ""));
        Spread Of(int policy) => digest.Overall[metric, policy]!;
        string Wins(long[] counts, int policy) => metric == 0 && counts.Any(count => count > 0) ? Words.Number(counts[policy]) : "";
        string Worst(Spread spread) => Captions.IsRatio(name) && spread.Extent.Varies
            ? Captions.Place(digest.Example.LowerIsBetter ? spread.MostAt : spread.LeastAt)
            : "";
        bool patchy = policies.Exists(policy => Of(policy).Count < digest.Overall.Points);
        page.Table(
            policies,
            new("Policy", policy => digest.Survey.Policies[policy]),
            new("Minimum", policy => Of(policy).Brief(Of(policy).Extent.Least), true),
            new("Mean", policy => Of(policy).Brief(Of(policy).Mean), true),
            new("Maximum", policy => Of(policy).Brief(Of(policy).Extent.Most), true),
            new("Points with a value", policy => patchy ? Words.Number(Of(policy).Count) : "", true),
            new("Points won", policy => Wins(digest.Alone, policy), true),
            new("Points level", policy => Wins(digest.Shared, policy), true),
            new("Worst at", policy => Worst(Of(policy))));
    }
}
