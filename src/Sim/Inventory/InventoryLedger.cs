using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Adds up the costs of one path, in the money of its first period. Quantities are in steps of the stock grid.</summary>
internal struct InventoryLedger(Inventory inventory)
{
    private readonly System.Collections.Immutable.ImmutableArray<double> shortagePrice = inventory.ShortageCost;
    private double fixedCost, unitCost, holdingCost, shortageCost, salvage, demand, filled, discount = 1;
    private int orders;

    public readonly InventoryPath Totals
    {
        get
        {
            double step = inventory.Step, shortage = shortageCost * step, lost = inventory.LosesSales ? shortage : 0;
            return new InventoryPath(fixedCost, unitCost * step, holdingCost * step, shortage - lost, orders, demand * step, filled * step)
            {
                LostSaleCost = lost,
                Salvage = salvage * step,
            };
        }
    }

    public void Order(int decision, double steps)
    {
        fixedCost += discount * inventory.FixedCost[decision];
        unitCost += discount * inventory.UnitCost[decision] * steps;
        orders++;
    }

    /// <summary>Charges the end of a period, and returns the shortage's cost a step, undiscounted.</summary>
    /// <param name="decision">The decision whose order could arrive in it.</param>
    /// <param name="asked">Its demand.</param>
    /// <param name="left">The stock after that; negative for what is owed or lost.</param>
    public double Charge(int decision, double asked, double left)
    {
        double stock = double.MaxNative(left, 0), lacking = stock - left, penalty = shortagePrice[decision] * lacking;
        holdingCost += discount * inventory.HoldingCost[decision] * stock;
        shortageCost += discount * penalty;
        demand += asked;
        filled += asked - double.MinNative(asked, lacking);
        return penalty;
    }

    public void NextPeriod() => discount *= inventory.DiscountFactor;

    public void Sell(double netStock) => salvage = discount * inventory.SalvageValue * Math.Max(netStock, 0);
}
