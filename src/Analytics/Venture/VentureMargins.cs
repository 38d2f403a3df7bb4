using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Revenue is concave and costs are convex, so each optimum is where a slope changes sign.</summary>
internal static class VentureMargins
{
    /// <summary>Margins that differ by less than this part are equal, so that rounding does not break a tie.</summary>
    public const double Tie = 1e-12;

    /// <summary>p E[min(D, K)]. The clamp keeps it accurate where K is tiny beside the mean.</summary>
    public static double Revenue(this JointVenture venture, double capacity)
    {
        double least = venture.DemandMayBeNegative ? double.NegativeInfinity : capacity * venture.Demand.Survival(capacity);
        return venture.Price * Math.Min(capacity, Math.Max(venture.Demand.LimitedMean(capacity), least));
    }

    /// <summary>p P(D &gt; K): the slope of revenue to the right, since it has a kink at each value of a discrete demand.</summary>
    public static double MarginalRevenue(this JointVenture venture, double capacity) =>
        venture.Price * Math.Min(1, venture.Demand.Survival(capacity));

    /// <summary>Whether revenue runs straight on from this capacity, so that a linear cost can tie with it over a stretch.</summary>
    public static bool IsStraightAt(this JointVenture venture, double capacity) =>
        venture.Demand is DiscreteDistribution || capacity < venture.Demand.Min;

    /// <summary>Whether one more unit earns more than it costs.</summary>
    public static bool Pays(this JointVenture venture, double capacity, double marginalCost, double share = 1) =>
        share * venture.MarginalRevenue(capacity) > marginalCost * (venture.IsStraightAt(capacity) ? 1 + Tie : 1);

    /// <summary>The profit on pooled investments before fixed costs, which no choice changes.</summary>
    public static double OperatingProfit(this JointVenture venture, double[] investments, IEnumerable<InvestmentCost> costs) =>
        venture.Revenue(investments.Sum()) - costs.Zip(investments, (cost, investment) => cost.Variable(investment)).Sum();

    /// <summary>The investment at which a curved cost's slope reaches a marginal revenue; 0 if its first unit costs more.</summary>
    public static double Supply(this InvestmentCost cost, double marginalRevenue)
    {
        if (marginalRevenue <= cost.Linear) return 0;
        double bend = (marginalRevenue - cost.Linear) / (cost.Coefficient * cost.Exponent);
        return cost.Exponent == 2 ? bend : Math.Pow(bend, 1 / (cost.Exponent - 1));
    }

    /// <summary>The first point from <paramref name="low"/> up at which a condition holds, given that it then holds ever after.</summary>
    /// <param name="holds">The condition.</param>
    /// <param name="scale">A guess at the answer's size.</param>
    /// <param name="low">Where to start.</param>
    public static double First(Func<double, bool> holds, double scale, double low = 0)
    {
        if (holds(low)) return low;
        double high = scale > low ? scale : low + 1;
        while (!holds(high))
        {
            (low, high) = (high, 2 * high);
            if (double.IsInfinity(high))
                throw new SolverException("the investment is too large to compute with; change the units of price and cost");
        }

        return Roots.Bisect(x => holds(x) ? 1 : -1, low, high);
    }
}
