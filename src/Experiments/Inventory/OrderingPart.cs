using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.InventoryMetrics;

namespace Rotable.Experiments;

/// <summary>A metric besides the cost and its ratio that is both computed and simulated.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Exact">Its exact value.</param>
/// <param name="Seen">One path's total.</param>
/// <param name="IsFree">Whether it is a cost whose price is 0.</param>
internal sealed record OrderingPart(
    Metric Metric, Func<OrderingCosts, double?> Exact, Func<InventoryPath, double> Seen, bool IsFree = false)
{
    public static OrderingPart[] Of(Inventory inventory) =>
    [
        new(FixedCost, exact => exact.FixedCost, path => path.FixedCost, inventory.FixedCost.Max() == 0),
        new(HoldingCost, exact => exact.HoldingCost, path => path.HoldingCost, inventory.HoldingCost.Max() == 0),
        inventory.LosesSales
            ? new(LostSaleCost, exact => exact.LostSaleCost, path => path.LostSaleCost, inventory.LostSaleCost.Max() == 0)
            : new(BacklogCost, exact => exact.BacklogCost, path => path.BacklogCost, inventory.BacklogCost.Max() == 0),
        new(UnitCost, exact => exact.UnitCost, path => path.UnitCost, inventory.UnitCost.Max() == 0),
        .. inventory.SalvageValue > 0 ? [new(Salvage, exact => exact.Salvage, path => path.Salvage)] : Array.Empty<OrderingPart>(),
        new(Orders, exact => exact.Orders, path => path.Orders),
        new(FillRate, exact => exact.FillRate, path => path.Filled),
    ];
}
