using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says how to get a blocking that was too rare to tell, or why it cannot be had.</summary>
internal static class RareLossAdvice
{
    // Nobody sizes for less than this.
    private const double Negligible = 1e-15;

    public static IEnumerable<string> For(Pool pool, PointResult result, RunSettings settings)
    {
        bool IsTooRare(PolicyResult policy) => result.Row(policy.Name, Sales)?.HalfWidth is not null
            && result.Row(policy.Name, Blocking) is { Verdict: Verdict.Inconclusive, Estimate: < 1e-3, Exact: null or > Negligible };
        if (!result.Policies.Any(IsTooRare)) yield break;
        (bool isWanted, string? why) = (RareLosses.AreWanted(pool, settings), RareLosses.WhyNot(pool, settings));
        if (isWanted && why is not null)
        {
            yield return $"Blocking is too rare for a plain run to tell, and importance sampling and splitting do not apply where {why}.";
        }
        else if (!isWanted && RareLosses.WhyNot(pool, settings with { Engine = Engine.Events }) is null)
        {
            string engine = why is null ? "" : ", engine: events";
            yield return "Blocking is too rare for a plain run to tell. " +
                $"To estimate it, use run: {{metric: blocking, precision: 0.1{engine}}}.";
        }
    }
}
