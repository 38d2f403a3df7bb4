using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Proven shares of the optimal dynamic policy's result that a static price earns (Elmachtoub and Shi, "The Power of Static Pricing
/// for Reusable Resources", Table 1). Each is null where its conditions do not hold.
/// </summary>
internal static class Guarantees
{
    // The last column of their Table 3, from 3 units to 47: proven by a search of 500³ boxes for each size.
    private static readonly double[] Searched =
    [
        0.9681, 0.9600, 0.9499, 0.9388, 0.9305, 0.9247, 0.9199, 0.9165, 0.9127, 0.9101, 0.9082, 0.9069, 0.9056, 0.9049, 0.9044,
        0.9043, 0.9041, 0.9042, 0.9045, 0.9047, 0.9051, 0.9056, 0.9060, 0.9064, 0.9070, 0.9076, 0.9082, 0.9087, 0.9092, 0.9097,
        0.9103, 0.9110, 0.9116, 0.9121, 0.9126, 0.9131, 0.9137, 0.9143, 0.9149, 0.9155, 0.9160, 0.9165, 0.9169, 0.9174, 0.9179,
    ];

    /// <summary>For the constructed price, on each of profit, welfare, sales and availability.</summary>
    public static double? ConstructedPrice(Pool pool)
    {
        if (AnyDurations(pool) is not { } general) return null;
        if (!pool.HasExponentialDurations) return general;

        // Theorem 5.1; it is least, 15/19, at three units.
        double regular = ErlangLoss.Availability(pool.Units, pool.Units - 1);
        if (pool.Classes is not [{ Demand: { HasMonotoneHazard: true } demand }] || !pool.Objective.IsProfitAlone) return regular;
        bool isLinear = demand is LinearDemand or ValuationDemand { Law: UniformDistribution { Min: 0 } };
        return Math.Max(regular, pool.Units != 2 ? MonotoneHazard(pool.Units) : isLinear ? 0.9953 : 0.9801);
    }

    /// <summary>Theorem 6.1, which also holds for the fluid price at a budget of C.</summary>
    public static double? AnyDurations(Pool pool) =>
        pool.Classes.All(customers => customers.Demand is { IsRegular: true }) && pool is { HasLeads: false, IsStationary: true }
            ? ErlangLoss.Availability(pool.Units, pool.Units)
            : null;

    // Section 4.2: the constructed load is below C - 2.7, above C + 3, or between. Rounded down to four digits, as in Table 3.
    private static double MonotoneHazard(int units)
    {
        if (units < 3 || units >= 3 + Searched.Length) return 0;
        double light = ErlangLoss.Availability(units, units - 2.7), heavy = (1 + (4.0 / units)) * ErlangLoss.Availability(units, units + 3);
        return Math.Min(Math.Floor(1e4 * Math.Min(light, heavy)) / 1e4, Searched[units - 3]);
    }
}
