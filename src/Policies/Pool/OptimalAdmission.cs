using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>optimal-admission</c>: whom to accept in each state and, under profiles, at each time.</summary>
/// <param name="pool">A pool without leads, in which every class has a fixed fee.</param>
/// <param name="discount">The continuous rate at which profit is discounted; 0 maximises its long-run average.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class OptimalAdmission(Pool pool, double discount = 0, CancellationToken cancellation = default)
    : OptimalPolicy(Fitting(pool, discount), Require.NonNegative(discount), cancellation)
{
    internal static readonly Metric
        DiscountedProfit = new("discounted_profit", "The profit from an empty pool, for `optimal-admission` with a `discount`"),
        DiscountedObjective = new("discounted_objective", "The same with an `objective`");

    internal override PoolAbilities Abilities => discount > 0 ? base.Abilities & ~PoolAbilities.IsOptimal : base.Abilities;

    internal override IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact) =>
        discount > 0 && Pool.HasExponentialDurations && WhyNotExact is null && (Pool.IsSteady || TimedControl is not null)
            ? [(Pool.Objective == Objective.ProfitAlone ? DiscountedProfit : DiscountedObjective,
                TimedControl?.DiscountedValue ?? Control!.DiscountedValue)]
            : [];

    internal static Pool Fitting(Pool pool, double discount)
    {
        Require.That(
            discount == 0 || !pool.HasQueue, nameof(discount), "cannot stand beside 'patience': a queue is solved for the long run");
        return Solvable(WithFees(pool, "optimal-dynamic"),
            "best-trunk-reservation or class-selection", "class-selection or best-trunk-reservation", "best-trunk-reservation");
    }
}
