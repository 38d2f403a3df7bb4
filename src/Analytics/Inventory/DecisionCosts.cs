using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The costs of a unit that a decision weighs, in the money of the decision's own period.</summary>
internal sealed class DecisionCosts(Inventory inventory)
{
    /// <summary>What a cost in the period of delivery counts.</summary>
    public double Delay { get; } = Math.Pow(inventory.DiscountFactor, inventory.LeadTime);

    /// <summary>In a long run with backlogs every unit of demand is bought, whatever the policy, so its price decides nothing.</summary>
    public double Unit(int t) => inventory is { IsSteady: true, LosesSales: false } ? 0 : inventory.UnitCost[t];

    /// <summary>The holding cost less the salvage.</summary>
    public double Holding(int t) => Delay * (inventory.HoldingCost[t] - Salvage(t));

    public double Shortage(int t) => Delay * inventory.ShortageCost[t];

    /// <summary>What a unit left at the end of the period of delivery is sold for, in the money of that period.</summary>
    public double Salvage(int t) => t + 1 == inventory.Periods ? inventory.DiscountFactor * inventory.SalvageValue : 0;
}
