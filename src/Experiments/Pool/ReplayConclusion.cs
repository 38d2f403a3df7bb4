using System.Globalization;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says what a replay shows: who is turned away, and how much of what hindsight could gain each policy wins.</summary>
internal sealed class ReplayConclusion
{
    private readonly Replay<LoggedRequest> replay;
    private readonly Hindsight? hindsight;
    private readonly double span;
    private readonly bool hasQueue;

    // What first come, first served earns in all, whether it is listed or not; null if nothing is simulated.
    private readonly double? plain;

    public ReplayConclusion(Pool pool, Replay<LoggedRequest> replay, PoolEvaluator evaluator)
    {
        (this.replay, span, hasQueue) = (replay, replay.End - replay.Start, pool.HasQueue);

        // Hindsight chooses among uses at their logged times, which a wait would move.
        if (hasQueue || (!pool.HasMoney && !replay.Entries.Any(entry => entry.Fee > 0))) return;
        hindsight = Hindsight.Of(pool, replay, evaluator.Cancellation);
        plain = evaluator.WillSimulate ? span * evaluator.Explore(pool, new CompleteSharing(pool))[Profit].Mean : null;
    }

    public void StateHindsight(SolvedPolicy policy)
    {
        if (hindsight is null) return;
        policy.Set(Profit, upper: hindsight.Total / span);
        if (hindsight.IsExact) policy.Set(HindsightProfit, exact: hindsight.Total / span);
        else policy.Set(HindsightProfit, upper: hindsight.Total / span);
    }

    public IEnumerable<string> Sentences(PointResult result, Func<PolicyResult, bool> isFirstComeFirstServed, int mostPolicies) =>
    [
        .. result.Policies.Select(policy => TurnedAwayBy(result, policy.Name)).OfType<string>().Take(mostPolicies),
        .. hindsight is null ? []
            : Gains(result, hindsight, result.Policies.Where(policy => !isFirstComeFirstServed(policy)).Take(mostPolicies)),
    ];

    private static string Money(double amount) =>
        Math.Abs(amount) is >= 1 and < 1e15 ? amount.ToString("N2", CultureInfo.InvariantCulture) : Words.Number(amount, 4);

    private string? TurnedAwayBy(PointResult result, string policy)
    {
        if (result.Row(policy, TurnedAway)?.TrustedValue is not { } lost) return null;
        string held = result.Row(policy, BlockedByCancelled)?.TrustedValue is > 0 and var count
            ? $" Of those, {Words.Number(count)} took place in the log, and found the units held by bookings that were later cancelled: " +
                "a replay never overbooks."
            : "";
        return $"{policy} {(hasQueue ? "fails to serve" : "turns away")} " +
            $"{(lost == 0 ? "none" : double.IsInteger(lost) ? Words.Number(lost) : $"about {Words.Number(lost, lost < 10 ? 2 : 3)}")} " +
            "of the log's " +
            $"{Words.Count(replay.Entries.Length, "request")}.{held}";
    }

    private IEnumerable<string> Gains(PointResult result, Hindsight best, IEnumerable<PolicyResult> policies)
    {
        string opening = best.IsExact ? $"The best choice of requests in hindsight earns {Money(best.Total)} in all"
            : $"Even in hindsight, no choice of requests earns more than {Money(best.Total)} in all";
        if (plain is not { } first)
        {
            yield return $"{opening}.";
            yield break;
        }

        double possible = best.Total - first;
        if (possible <= 1e-7 * Math.Abs(best.Total))
        {
            yield return $"{opening}, and first come, first served earns as much.";
            yield break;
        }

        string Over(double gain) =>
            $"{(first > 0 ? Words.Percent(Math.Abs(gain) / first) : Money(Math.Abs(gain)))} {(gain > 0 ? "more" : "less")}";
        yield return $"{opening}, {Over(possible)} than first come, first served ({Money(first)}).";
        foreach (PolicyResult policy in policies)
        {
            if (result.Row(policy.Name, Profit) is not { TrustedValue: { } profit } row) continue;
            double gain = (profit * span) - first;
            string share = $"{(best.IsExact ? "" : "at least ")}{Words.Percent(gain / possible)} of the possible gain";
            yield return Math.Abs(gain) <= (span * row.HalfWidth ?? 0) + (1e-7 * Math.Abs(first))
                ? $"{policy.Name} earns {(row.HalfWidth > 0 ? "about " : "")}as much as first come, first served."
                : $"{policy.Name} earns {Over(gain)} than first come, first served{(gain > 0 ? $", and so wins {share}" : "")}.";
        }
    }
}
