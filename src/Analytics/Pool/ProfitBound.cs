using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>What no policy can beat: the profit if the units had to suffice only on average (Shi, section 3.2).</summary>
internal static class ProfitBound
{
    /// <summary>For policies under which the chance of being served does not depend on the length of the stay.</summary>
    public static double ByClass(Pool pool, int units) =>
        new Frontier(pool, Objective.ProfitAlone).Within(units).Value - Penalties(pool);

    /// <summary>
    /// For any policy, with any leads, profiles and dropouts. A policy that favours short stays can earn more than the knapsack by
    /// class allows, wherever part of the value comes per customer. Null where that needs a search over prices as well.
    /// </summary>
    public static double? ForAnyPolicy(Pool pool, int units)
    {
        static bool IsPerTime(CustomerClass each) => each.Charge == Charge.PerTime && each.Cost == 0 && each.Penalty == 0;
        static bool IsPlain(CustomerClass each) => each.ShowShare == 1 && (IsPerTime(each) || each.Duration is { IsConstant: true });
        if (pool.Classes.All(IsPlain)) return ByClass(pool, units);
        if (pool.Classes.Any(each => each.Demand is not null && !IsPlain(each))) return null;

        // Weak duality: every shadow price gives a bound, and the bound is convex in it.
        double Dual(double shadowPrice) => (shadowPrice * units) + pool.Classes.Sum(each => Surplus(each, shadowPrice));
        double low = 0, high = Dual(0) / units;
        for (int step = 0; step < 120; step++)
        {
            double third = (high - low) / 3;
            if (Dual(low + third) < Dual(high - third)) high -= third;
            else low += third;
        }

        return Dual(low) - Penalties(pool);
    }

    /// <summary>The penalties per unit of time if nobody is served.</summary>
    public static double Penalties(Pool pool) => pool.Classes.Sum(each => each.Rate.Mean * each.Penalty);

    private static double Surplus(CustomerClass customers, double shadowPrice)
    {
        if (customers.Demand is not null)
        {
            var value = new ClassValue(customers, Objective.ProfitAlone);
            var flow = Flow.Of(customers, value.BestQuote(shadowPrice * customers.MeanDuration));
            return value.Of(flow) - (shadowPrice * customers.MeanDuration * flow.Sales);
        }

        // E[(penalty - loss × D)+] = penalty - loss × E[min(D, penalty / loss)].
        double loss = customers.ShowShare * (shadowPrice - customers.Fee);
        double held = loss <= 0
            ? customers.MeanDuration
            : customers.Requests.Sum(stay => stay.Weight * stay.Duration.LimitedMean(customers.Penalty / loss));
        return customers.Rate.Mean * Math.Max(0, customers.Penalty - (loss * held));
    }
}
