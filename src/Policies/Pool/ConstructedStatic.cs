using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// <c>constructed-static</c>: the price at which each class buys at its mean rate under the optimal policy, given that a unit is free
/// (Besbes, Elmachtoub and Sun, "Static Pricing: Universal Guarantees for Reusable Resources").
/// </summary>
/// <param name="pool">A pool that <see cref="OptimalDynamic"/> can solve.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class ConstructedStatic(Pool pool, CancellationToken cancellation = default)
    : StaticPolicy(pool, Construct(Fitting(pool).Steady(), cancellation))
{
    internal override PoolAbilities Abilities =>
        PoolAbilities.UsesOptimum | PoolAbilities.ChoosesOnePrice | PoolAbilities.GuaranteesEachPart;

    // Where the optimal policy is not known, neither is the price constructed from it.
    internal override double? Guarantee(bool knowsOptimum) => knowsOptimum ? Guarantees.ConstructedPrice(Pool) : null;

    internal static Pool Fitting(Pool pool) => OptimalDynamic.Fitting(OfErlang(pool, "best-static"));

    private static IEnumerable<Quote> Construct(Pool pool, CancellationToken cancellation)
    {
        if (pool.Units == 0) return pool.Classes.Select(_ => Quote.Refuse);
        PoolPerformance optimal = OptimalControl.Of(pool, 0, cancellation).Performance;
        return pool.Classes.Zip(
            optimal.Classes, (customers, each) => new ClassValue(customers, pool.Objective).QuoteFor(each.Sales / optimal.Availability));
    }
}
