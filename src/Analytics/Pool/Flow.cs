using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>What a quote brings from a class while a unit is free.</summary>
/// <param name="Sales">Buyers per unit of time.</param>
/// <param name="Prices">The sum of their prices or fees, per unit of time.</param>
/// <param name="Refused">The share of the class that is refused.</param>
/// <param name="Surplus">What the buyers would have paid beyond those prices; 0 unless the objective weighs welfare.</param>
internal readonly record struct Flow(double Sales, double Prices, double Refused, double Surplus = 0)
{
    public static Flow operator +(Flow a, Flow b) =>
        new(a.Sales + b.Sales, a.Prices + b.Prices, a.Refused + b.Refused, a.Surplus + b.Surplus);

    public static Flow operator *(double weight, Flow flow) =>
        new(weight * flow.Sales, weight * flow.Prices, weight * flow.Refused, weight * flow.Surplus);

    public static Flow Of(CustomerClass customers, Quote quote) =>
        At(customers, quote.Price, quote.Chance) + At(customers, quote.OtherPrice, quote.OtherChance) + new Flow(0, 0, quote.RefusedShare);

    /// <summary>How many times a customer pays the price, on average.</summary>
    public static double ChargedUnits(CustomerClass customers) => customers.Charge == Charge.PerTime ? customers.MeanDuration : 1;

    private static Flow At(CustomerClass customers, double price, double chance)
    {
        if (chance == 0) return default;
        double sales = chance * (customers.Demand?.RateAt(price) ?? customers.Rate.Mean);
        double surplus = customers.CountsSurplus ? chance * customers.Demand!.SurplusAt(price) : 0;
        return new Flow(sales, sales * (customers.Demand is null ? customers.Fee : price), 0, surplus);
    }
}
