namespace Rotable.Sim;

/// <summary>The totals of one sample path.</summary>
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
    /// <summary>The sum of the four costs.</summary>
    public double Cost => FixedCost + UnitCost + HoldingCost + BacklogCost;
}
