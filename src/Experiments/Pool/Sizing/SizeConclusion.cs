using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says in plain words how many units a pool needs.</summary>
internal sealed class SizeConclusion(Pool pool, PointResult result, PoolSize size, string? timeUnit)
{
    private string Target => string.Join(" with ", new[]
    {
        size.Served is { } served ? $"serving {Percent(served)} of requests" : null,
        size.ServiceLevel is { } level
            ? $"starting {Words.Percent(level)} of customers within {QueueConclusion.Target(pool, timeUnit)}" : null,
        size.Availability is { } free ? $"a unit free {Percent(free)} of the time" : null,
    }.OfType<string>());

    public IEnumerable<string> Sentences(int mostPolicies) => result.Policies.Take(mostPolicies).SelectMany(policy => new[]
    {
        Answer(policy.Name, BestUnits, "the best size", Best),
        Answer(policy.Name, MinUnits, $"the size for {Target}", Smallest),
        Answer(policy.Name, PlanUnits, $"the plan for {Target}", Plan),
    }.OfType<string>());

    // A target this near 1 is meant, and is no rounding.
    private static string Percent(double target) => target < 1 - 1e-8 ? Words.Percent(target) : $"{Words.Number(100 * target, 14)}%";

    // `say` words the rows of a policy that have a prefix, which is empty but for the approximation.
    private string? Answer(string policy, Metric metric, string question, Func<string, string, string?> say)
    {
        if (say(policy, "") is { } answer) return $"Under {policy}, {answer}.";
        string approximation = pool.IsErlang ? "an approximation that follows the cycle" : "an approximation";
        if (result.Row(policy, metric)?.Verdict != Verdict.Inconclusive)
            return say(policy, Approximate) is { } rough ? $"Under {policy}, by {approximation}, {rough}." : null;
        return $"Under {policy}, {question} cannot be told by simulation." +
            (say(policy, Approximate) is { } near ? $" By {approximation}, {near}."
            : say(policy, Stationary) is { } steady ? $" By steady theory at the mean rates, an approximation, {steady}."
            : "");
    }

    private string? Best(string policy, string prefix)
    {
        if (result.Row(policy, prefix + BestUnits) is not { TrustedValue: { } best } row) return null;
        if (best == 0) return pool.Layout.Count > 1 ? $"no number of {size.Resource} pays for itself" : "no size pays for its units";
        string margin = result.Value(policy, prefix + BestMargin) is { } share && (share > 0 || !pool.HasQueue)
            ? $" ({Words.Percent(share)} of their cost)" : "";
        double net = result.Value(policy, prefix + BestNetProfit)!.Value;
        return $"the best size is {Units(row)}, for a net profit of {Words.Number(net, 4)}{margin}";
    }

    // A unit may be free most of the time, and yet not when the customers come.
    private string? Smallest(string policy, string prefix)
    {
        if (result.Row(policy, prefix + MinUnits) is not { TrustedValue: not null } row) return null;
        return size is { Served: null, ServiceLevel: null } && result.Value(policy, prefix + MinUnitsServed) is { } share
            ? $"{Target} takes {Units(row)}, which lose {Words.Percent(1 - share)} of the requests"
            : $"{Target} takes {Units(row)}";
    }

    private string? Plan(string policy, string prefix)
    {
        if (result.Row(policy, prefix + PlanUnits)?.Estimate is not { } mean) return null;
        ResultRow weakest = result.Rows.Where(row =>
            row.Policy == policy && row.Metric == PlanService && row.Subject is not null).MinBy(row => row.Estimate)!;
        string noise = weakest.HalfWidth is > 0 and var halfWidth ? $", give or take {Words.Number(100 * halfWidth, 2)} points" : "";
        string replayed = result.Value(policy, PlanReplayed) is { } share ? $". On the replay it reaches {Words.Percent(share)}" : "";
        return $"{Target} in every piece takes a plan of {Words.Number(mean, 3)} units on average and " +
            $"{Words.Number(result.Value(policy, PlanPeak)!.Value)} at most. On fresh customers it reaches " +
            $"{Words.Percent(result.Value(policy, PlanService)!.Value)} in all, and {Words.Percent(weakest.Estimate!.Value)} in its " +
                $"weakest piece{noise}{replayed}";
    }

    private string Units(ResultRow row) => (row is { Exact: null, HalfWidth: not 0 } ? "about " : "")
        + Words.Count(row.Value!.Value, "unit") + (pool.Layout.Count > 1 ? $" of {size.Resource}" : "");
}
