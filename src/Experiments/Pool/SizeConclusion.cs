using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says in plain words how many units a pool needs.</summary>
internal sealed class SizeConclusion(PointResult result, PoolSize size)
{
    private string Target => string.Join(" with ", new[]
    {
        size.Served is { } served ? $"serving {Words.Percent(served)} of requests" : null,
        size.Availability is { } free ? $"a unit free {Words.Percent(free)} of the time" : null,
    }.OfType<string>());

    public IEnumerable<string> Sentences(int mostPolicies) => result.Policies.Take(mostPolicies).SelectMany(policy => new[]
    {
        Answer(policy.Name, BestUnits, "the best size", Best),
        Answer(policy.Name, MinUnits, $"the size for {Target}", Smallest),
    }.OfType<string>());

    // `say` words the rows of a policy that have a prefix, which is empty but for the approximation.
    private string? Answer(string policy, Metric metric, string question, Func<string, string, string?> say)
    {
        if (say(policy, "") is { } answer) return $"Under {policy}, {answer}.";
        if (result.Row(policy, metric)?.Verdict != Verdict.Inconclusive) return null;
        return $"Under {policy}, {question} cannot be told by simulation." +
            (say(policy, Approximate) is { } near ? $" By an approximation that follows the cycle, {near}."
            : say(policy, Stationary) is { } steady ? $" By steady theory at the mean rates, an approximation, {steady}."
            : "");
    }

    private string? Best(string policy, string prefix)
    {
        if (result.Row(policy, prefix + BestUnits) is not { TrustedValue: { } best } row) return null;
        if (best == 0) return "no size pays for its units";
        string margin = result.Value(policy, prefix + BestMargin) is { } share ? $" ({Words.Percent(share)} of their cost)" : "";
        double net = result.Value(policy, prefix + BestNetProfit)!.Value;
        return $"the best size is {Units(row)}, for a net profit of {Words.Number(net, 4)}{margin}";
    }

    // A unit may be free most of the time, and yet not when the customers come.
    private string? Smallest(string policy, string prefix)
    {
        if (result.Row(policy, prefix + MinUnits) is not { TrustedValue: not null } row) return null;
        return size.Served is null && result.Value(policy, prefix + MinUnitsServed) is { } share
            ? $"{Target} takes {Units(row)}, which lose {Words.Percent(1 - share)} of the requests"
            : $"{Target} takes {Units(row)}";
    }

    private static string Units(ResultRow row) =>
        (row is { Exact: null, HalfWidth: not 0 } ? "about " : "") + Words.Count(row.Value!.Value, "unit");
}
