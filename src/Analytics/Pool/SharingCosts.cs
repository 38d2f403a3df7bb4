using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The unit costs that decide whether control calls for a larger or a smaller pool than complete sharing (Savin et al., Theorem 7).
/// </summary>
/// <param name="Units">The smallest size at which complete sharing is optimal.</param>
/// <param name="First">What the first unit adds to the optimal profit.</param>
/// <param name="FirstShared">What it adds under complete sharing.</param>
/// <param name="Last">What the last of <paramref name="Units"/> adds to the optimal profit.</param>
/// <param name="LastShared">What it adds under complete sharing.</param>
internal sealed record SharingCosts(int Units, double First, double FirstShared, double Last, double LastShared)
{
    // The search goes up to so many times the pool's own states, within these.
    private const double Reach = 4, FewStates = 6_000, MostStates = 50_000;

    /// <summary>Null if complete sharing is not optimal at any size that is quick to solve.</summary>
    /// <param name="pool">A steady pool of classes with fees, whose objective is profit.</param>
    /// <param name="cancellation">Stops the solver.</param>
    public static SharingCosts? Of(Pool pool, CancellationToken cancellation)
    {
        PoolPerformance Optimal(int units) => OptimalControl.Of(pool.WithUnits(units), 0, cancellation).Performance;
        bool Shares(int units) => OptimalControl.Of(pool.WithUnits(units), 0, cancellation) is var control
            && !Enumerable.Range(0, pool.Classes.Length).SelectMany(control.QuotesOf).Any(quote => quote.IsRefusal);
        double Profit(int units, bool isShared) => units == 0 ? -ProfitBound.Penalties(pool)
            : isShared ? PoolPerformance.OfStatic(pool.WithUnits(units), [.. pool.Classes.Select(_ => Quote.Accept)]).Profit
            : Optimal(units).Profit;
        double Added(int units, bool isShared) => Profit(units, isShared) - Profit(units - 1, isShared);

        double states = Math.Clamp(Reach * StateSpace.SizeOf(pool), FewStates, MostStates);
        int most = SizeSearch.FirstTrue(1, (int)states, units =>
            StateSpace.SizeOf(pool.WithUnits(units + 1)) > states || StateSpace.WhyTooLarge(pool.WithUnits(units + 1)) is not null);
        int fails = 0, holds = 1;
        for (; !Shares(holds); (fails, holds) = (holds, Math.Min(most, 2 * holds)))
        {
            if (holds == most) return null;
        }

        int size = SizeSearch.FirstTrue(fails + 1, holds, Shares);
        return new SharingCosts(size, Added(1, false), Added(1, true), Added(size, false), Added(size, true));
    }
}
