namespace Rotable.Models;

/// <summary>The weights of what a pricing or admission policy maximises. They need not sum to 1.</summary>
public sealed record Objective
{
    /// <summary>Weights of 0 or more, not all 0.</summary>
    public Objective(double profit, double sales, double availability)
    {
        (Profit, Sales, Availability) = (Require.NonNegative(profit), Require.NonNegative(sales), Require.NonNegative(availability));
        Require.That(profit + sales + availability > 0, "weights", "the weights are all 0; at least one must be above 0");
    }

    /// <summary>Profit alone.</summary>
    public static Objective ProfitAlone { get; } = new(1, 0, 0);

    /// <summary>The weight of profit per unit of time.</summary>
    public double Profit { get; }

    /// <summary>The weight of sales per unit of time.</summary>
    public double Sales { get; }

    /// <summary>The weight of the share of time with a free unit.</summary>
    public double Availability { get; }

    internal bool IsProfitAlone => Sales == 0 && Availability == 0;
}
