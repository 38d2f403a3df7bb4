namespace Rotable.Sim;

/// <summary>The totals of one sample path. Costs are discounted to its first period.</summary>
/// <param name="FixedCost">The cost of placing orders.</param>
/// <param name="UnitCost">The cost of the units ordered.</param>
/// <param name="HoldingCost">The cost of stock.</param>
/// <param name="BacklogCost">The cost of demand that waited.</param>
/// <param name="Orders">The number of orders.</param>
/// <param name="Demand">The demand of the charged periods: those from the first possible delivery on.</param>
/// <param name="Filled">The part of that demand met from stock in its own period.</param>
public readonly record struct InventoryPath(
    double FixedCost, double UnitCost, double HoldingCost, double BacklogCost, int Orders, double Demand, double Filled)
{
    /// <summary>The cost of demand that was lost.</summary>
    public double LostSaleCost { get; init; }

    /// <summary>What the stock left at the end was sold for.</summary>
    public double Salvage { get; init; }

    /// <summary>The sum of the costs, less the salvage.</summary>
    public double Cost => FixedCost + UnitCost + HoldingCost + BacklogCost + LostSaleCost - Salvage;
}
