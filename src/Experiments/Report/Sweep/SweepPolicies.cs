using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>For each metric, every policy's minimum, mean and maximum over the points.</summary>
internal static class SweepPolicies
{
    public static void Write(Page page, Digest digest)
    {
        Survey survey = digest.Survey;
        page.Paragraph($"Over {Words.Count(digest.Overall.Points, "point")}, each with equal weight:");
        page.List([.. digest.Varying.Select(parameter => $"{parameter.Path}{(parameter.IsSampled ? ", sampled" : "")}: {parameter.Describe()}")]);
        for (int metric = 0; metric < survey.Metrics.Count; metric++)
        {
            (int index, string name) = (metric, survey.Metrics[metric]);
            List<int> policies = [.. Enumerable.Range(0, survey.Policies.Count).Where(policy => digest.Overall[index, policy] is { Count: > 0 })];
            if (policies.Count == 0) continue;
            string heading = Captions.Heading(name) + (Captions.IsApproximation(name) ? " (approximation)" : "");
            if (survey.IsHeadline(metric))
            {
                page.Heading(heading);
                WriteSpreads(page, digest, metric, policies);
            }
            else
            {
                page.Folded(heading, () => WriteSpreads(page, digest, index, policies));
            }
        }

        if (survey.Policies.Count == Survey.MostPolicies) page.Aside($"At most {Survey.MostPolicies} policies are shown.");
    }

    private static void WriteSpreads(Page page, Digest digest, int metric, List<int> policies)
    {
        Spread Of(int policy) => digest.Overall[metric, policy]!;
        string Wins(long[] counts, int policy) => metric == 0 && counts.Any(count => count > 0) ? Words.Number(counts[policy]) : "";
        string Worst(Spread spread) => Captions.IsRatio(digest.Survey.Metrics[metric]) && spread.Extent.Varies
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
            new("Best alone", policy => Wins(digest.Alone, policy), true),
            new("Shares the lead", policy => Wins(digest.Shared, policy), true),
            new("Worst at", policy => Worst(Of(policy))));
    }
}
