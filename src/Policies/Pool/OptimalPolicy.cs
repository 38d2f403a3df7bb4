using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>A policy that looks up the optimal quote for the busy units by class. It is proven optimal for exponential durations.</summary>
public abstract class OptimalPolicy : PoolPolicy
{
    private readonly StateSpace space;
    private readonly double[] lowestPrices;

    private protected OptimalPolicy(Pool pool, double discount, CancellationToken cancellation)
        : base(pool)
    {
        Control = OptimalControl.Of(Steady, discount, cancellation);
        space = Control.Space;
        int[] open = [.. Enumerable.Range(0, space.Count).Where(state => space.Busy(state) < pool.Units)];
        lowestPrices = [.. pool.Classes.Select((_, j) => open.Min(state => (double?)Control.QuoteFor(state, j).LowestPrice)
            ?? double.PositiveInfinity)];
    }

    internal sealed override OptimalControl Control { get; }

    internal override PoolAbilities Abilities => PoolAbilities.UsesOptimum | PoolAbilities.IsOptimal;

    internal sealed override string? WhyNoChain => OccupancyPolicy.WhyNoChainFor(Steady);

    /// <inheritdoc/>
    public sealed override Quote Decide(in PoolRequest request, PoolState state)
    {
        if (!request.Fits) return Quote.Refuse;

        // Units that a process has added beyond the pool's own have no state in the table.
        if (state.Busy >= space.Units) return Quote.At(lowestPrices[request.Class]);
        return Control.QuoteFor(space.Groups == 1 ? state.Busy : IndexOf(state), request.Class);
    }

    /// <inheritdoc/>
    public sealed override double LowestPrice(int customerClass) => lowestPrices[customerClass];

    /// <summary>Refuses a pool that the chain does not describe, or that is too large.</summary>
    internal static Pool Solvable(Pool pool, string forLeads, string forSize)
    {
        Require.That(!pool.HasLeads, nameof(pool), $"is solved for customers who start at once, but some book ahead. Use {forLeads}");
        return StateSpace.WhyTooLarge(pool) is { } why ? throw new SolverException($"{why}. Use {forSize}") : pool;
    }

    internal sealed override PoolPerformance Stationary(CancellationToken cancellation) => Control.Performance;

    internal sealed override Quote QuoteAt(int busy, int customerClass) =>
        Control.QuoteFor(space.IndexOf([.. Enumerable.Range(0, space.Groups).Select(g => (busy + g) / space.Groups)]), customerClass);

    private int IndexOf(PoolState state)
    {
        if (space.Groups == space.GroupOf.Length) return space.IndexOf(state.BusyByClass);
        Span<int> byGroup = stackalloc int[space.Groups];
        for (int j = 0; j < space.GroupOf.Length; j++) byGroup[space.GroupOf[j]] += state.BusyWith(j);
        return space.IndexOf(byGroup);
    }
}
