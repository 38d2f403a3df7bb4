using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Proven shares of the optimal dynamic policy's result that a static price earns (Elmachtoub and Shi, "The Power of Static Pricing
/// for Reusable Resources", Table 1). Each is null where its conditions do not hold.
/// </summary>
internal static class Guarantees
{
    /// <summary>For the constructed price, on each of profit, sales and availability.</summary>
    public static double? ConstructedPrice(Pool pool)
    {
        if (AnyDurations(pool) is not { } general) return null;
        if (!pool.HasExponentialDurations) return general;

        // Theorem 5.1; it is least, 15/19, at three units.
        double regular = ErlangLoss.Availability(pool.Units, pool.Units - 1);
        if (pool.Classes is not [{ Demand: { HasMonotoneHazard: true } demand }] || !pool.Objective.IsProfitAlone) return regular;
        bool isLinear = demand is LinearDemand or ValuationDemand { Law: UniformDistribution { Min: 0 } };
        return Math.Max(regular, pool.Units != 2 ? 0.9041 : isLinear ? 0.9953 : 0.9801);
    }

    /// <summary>Theorem 6.1, which also holds for the fluid price at a budget of C.</summary>
    public static double? AnyDurations(Pool pool) =>
        pool.Classes.All(customers => customers.Demand is { IsRegular: true }) && pool is { HasLeads: false, IsStationary: true }
            ? ErlangLoss.Availability(pool.Units, pool.Units)
            : null;
}
