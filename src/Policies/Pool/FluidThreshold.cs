using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>What the fluid threshold does when the dearer class alone leaves room and both together do not.</summary>
public enum Boundary
{
    /// <summary>Keeps the last unit for the dearer class.</summary>
    Reserve,

    /// <summary>Admits both.</summary>
    Share,
}

/// <summary><c>fluid-threshold</c>: trunk reservation for two classes, with the limit of a fluid model (Savin et al., Theorem 5).</summary>
/// <param name="pool">A pool of two classes with fixed fees.</param>
/// <param name="boundary">The rule where the fluid model has no whole-number limit.</param>
/// <param name="discount">The continuous rate at which profit is discounted; 0 for its long-run average.</param>
public sealed class FluidThreshold(Pool pool, Boundary boundary = Boundary.Reserve, double discount = 0)
    : TrunkReservation(pool, FluidLimits(Fitting(pool).Steady(), boundary, Require.NonNegative(discount)))
{
    internal static readonly Metric
        FluidProfit = new("fluid_profit", "What the fluid model behind `fluid-threshold` earns. An approximation", MetricUnit.PerTime),
        FluidDiscountedProfit =
            new("fluid_discounted_profit", "The same with a `discount`, from an empty pool or from its `start` (Theorem 6)");

    /// <summary>The units that are busy at time 0.</summary>
    internal int Start { get; init; }

    internal override PoolAbilities Abilities => PoolAbilities.None;

    internal override IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact) =>
        [(discount > 0 ? FluidDiscountedProfit : FluidProfit, new TwoClassTheory(Steady, discount).FluidProfit(Start))];

    internal static new Pool Fitting(Pool pool)
    {
        int classes = WithFees(OfErlang(pool, "best-trunk-reservation"), "fluid-static").Classes.Length;
        Require.That(
            classes == 2, nameof(pool), $"is defined for two classes, not {classes}. Use best-trunk-reservation or class-selection");
        return pool;
    }

    private static int[] FluidLimits(Pool pool, Boundary boundary, double discount)
    {
        var theory = new TwoClassTheory(pool, discount);
        int threshold = theory.FluidThreshold(sharesAtBoundary: boundary == Boundary.Share);
        return theory.Favoured == 0 ? [pool.Units, threshold] : [threshold, pool.Units];
    }
}
