namespace Rotable.Analytics;

/// <summary>A policy's exact expected totals over the horizon, with costs discounted; in the long run, its means a period.</summary>
/// <param name="FixedCost">The cost of placing orders.</param>
/// <param name="UnitCost">The cost of the units ordered.</param>
/// <param name="HoldingCost">The cost of stock.</param>
/// <param name="BacklogCost">The cost of demand that waits.</param>
/// <param name="Orders">The number of orders.</param>
/// <param name="FillRate">The share of demand met from stock in its own period; null without demand, or if the state does not tell.</param>
public sealed record OrderingCosts(
    double FixedCost, double UnitCost, double HoldingCost, double BacklogCost, double Orders, double? FillRate)
{
    /// <summary>The cost of demand that is lost.</summary>
    public double LostSaleCost { get; init; }

    /// <summary>What the stock left at the end is sold for.</summary>
    public double Salvage { get; init; }

    /// <summary>The sum of the costs, less the salvage.</summary>
    public double Cost => FixedCost + UnitCost + HoldingCost + BacklogCost + LostSaleCost - Salvage;

    /// <summary>See <see cref="BacklogSkew"/>.</summary>
    internal (double PathsPerShortage, double Cost) RareShortages { get; init; }
}
