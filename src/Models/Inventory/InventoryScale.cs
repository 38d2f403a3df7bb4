namespace Rotable.Models;

/// <summary>Rough sizes of an inventory, from which searches, ranges and warm-ups start. No exact value rests on them.</summary>
internal readonly struct InventoryScale(Inventory inventory)
{
    public double Mean => inventory.Demand.TypicalMean;

    /// <summary>The mean demand from an order to the end of its period of delivery.</summary>
    public double LeadMean => Mean * (inventory.LeadTime + 1);

    public double LeadDeviation => Math.Sqrt(inventory.Demand.TypicalVariance * (inventory.LeadTime + 1));

    /// <summary>The economic order quantity, with planned backorders if their cost alone limits them.</summary>
    public double Lot => LotAt(Mean);

    /// <summary>The periods from one order to the next, which for a slow mover are those from one demand to the next.</summary>
    public double Cycle => Mean == 0 ? 1 : Math.Max(1, (Math.Max(Lot, inventory.Step) + (inventory.Demand.TypicalVariance / Mean)) / Mean);

    /// <summary>The periods in which a sensible policy forgets its start.</summary>
    public double SettlingTime
    {
        get
        {
            // Under a capacity the shortfall is a queue, which relaxes in variance / spare² periods.
            double memory = inventory.Demand.Memory, spare = inventory.OrderCapacity - Mean ?? double.PositiveInfinity;
            double variance = inventory.Demand.TypicalVariance * memory;
            double queue = inventory.LosesSales || Mean == 0 ? 0 : (LeadMean / spare) + (variance / spare / spare);
            return 20 * (Cycle + inventory.LeadTime + memory + queue);
        }
    }

    /// <summary>The economic order quantity for this demand a period.</summary>
    public double LotAt(double demand)
    {
        (double fixedCost, double holding, double backlog) =
            (inventory.FixedCost.Max(), inventory.HoldingCost.Min(), inventory.BacklogCost.Min());
        if (fixedCost == 0 || demand == 0) return 0;
        double stretch = backlog > 0 && inventory.TargetFillRate is null ? (holding + backlog) / backlog : 1;
        double lot = Math.Sqrt(2 * fixedCost * demand * stretch / holding);
        return inventory.IsSteady ? lot : Math.Min(lot, demand * inventory.Horizon);
    }
}
