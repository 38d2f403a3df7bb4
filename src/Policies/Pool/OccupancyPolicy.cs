using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>A policy whose quote depends on how many units are booked at the peak of the requested interval.</summary>
public abstract class OccupancyPolicy : PoolPolicy
{
    private protected OccupancyPolicy(Pool pool)
        : base(pool)
    {
    }

    internal sealed override string? WhyNoChain => IgnoresOccupancy ? base.WhyNoChain : WhyNoChainFor(Steady);

    private protected sealed override bool NeedsChain => !IgnoresOccupancy || base.NeedsChain;

    /// <summary>Whether each class gets one quote throughout, so that Erlang's formula applies.</summary>
    private protected abstract bool IgnoresOccupancy { get; }

    internal static string? WhyNoChainFor(Pool pool) =>
        StateSpace.WhyTooLarge(pool) ?? (PoolChain.IsExactFor(pool) ? null : pool.HasNeeds ? "the durations are not all exponential"
            : "the classes' durations differ and are not all exponential");

    internal sealed override PoolPerformance Stationary(CancellationToken cancellation)
    {
        if (IgnoresOccupancy) return OfStatic([.. Pool.Classes.Select((_, j) => QuoteAt(0, j))], cancellation);
        var chain = new PoolChain(Steady, cancellation);
        return chain.Evaluate(On(chain.Space));
    }
}
