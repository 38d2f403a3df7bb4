namespace Rotable.Models;

/// <summary>The weights of what a pricing or admission policy maximises. They need not sum to 1.</summary>
public sealed record Objective
{
    /// <summary>Weights of 0 or more, not all 0.</summary>
    public Objective(double profit, double sales, double availability)
        : this(profit, sales, availability, 0)
    {
    }

    /// <summary>The same, with a weight on welfare.</summary>
    public Objective(double profit, double sales, double availability, double welfare)
    {
        (Profit, Sales, Availability) = (Require.NonNegative(profit), Require.NonNegative(sales), Require.NonNegative(availability));
        Welfare = Require.NonNegative(welfare);
        Require.That(profit + sales + availability + welfare > 0, "weights", "the weights are all 0; at least one must be above 0");
    }

    /// <summary>Profit alone.</summary>
    public static Objective ProfitAlone { get; } = new(1, 0, 0);

    /// <summary>The weight of profit per unit of time.</summary>
    public double Profit { get; }

    /// <summary>The weight of sales per unit of time.</summary>
    public double Sales { get; }

    /// <summary>The weight of the share of time with a free unit.</summary>
    public double Availability { get; }

    /// <summary>The weight of welfare per unit of time: profit plus what buyers would have paid beyond the price.</summary>
    public double Welfare { get; }

    /// <summary>What a unit of profit adds to the objective. Welfare includes profit.</summary>
    internal double OnProfit => Profit + Welfare;

    internal bool IsProfitAlone => Sales == 0 && Availability == 0 && Welfare == 0;

    /// <summary>The weighted sum, given the buyers' surplus over the prices that they pay.</summary>
    internal double Of(double profit, double surplus, double sales, double availability) =>
        (OnProfit * profit) + (Welfare * surplus) + (Sales * sales) + (Availability * availability);
}
