using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Adds up a policy's expected costs, state by state, in the money of the first period. Quantities are in steps.</summary>
internal sealed class ExpectedTotals(DemandForecast forecast)
{
    private readonly Inventory inventory = forecast.Inventory;
    private readonly DecisionCosts costs = new(forecast.Inventory);
    private readonly double[] discounts =
        [.. forecast.Inventory.FixedCost.Select((_, t) => Math.Pow(forecast.Inventory.DiscountFactor, t))];

    private readonly BacklogSkew skew = new();
    private double fixedCost, unitCost, holdingCost, shortageCost, salvage, orders, demand, late;

    public OrderingCosts Costs
    {
        get
        {
            double step = forecast.Step, shortage = shortageCost * step, lost = inventory.LosesSales ? shortage : 0;
            double? fillRate = forecast.KnowsFillRate && demand > 0 ? Math.Clamp(1 - (late / demand), 0, 1) : null;
            return new OrderingCosts(fixedCost, unitCost * step, holdingCost * step, shortage - lost, orders, fillRate)
            {
                LostSaleCost = lost,
                Salvage = salvage * step,
                RareShortages = (skew.PathsPerShortage, skew.Cost),
            };
        }
    }

    public void Order(int t, long amount, double chance)
    {
        if (amount == 0) return;
        orders += chance;
        fixedCost += chance * discounts[t] * inventory.FixedCost[t];
        unitCost += chance * discounts[t] * inventory.UnitCost[t] * amount;
    }

    /// <summary>Charges a decision's period of delivery.</summary>
    /// <param name="t">The decision.</param>
    /// <param name="level">What there is to meet demand until the end of that period.</param>
    /// <param name="cover">That demand.</param>
    /// <param name="before">The part of it that falls in earlier periods.</param>
    /// <param name="chance">The chance of this level.</param>
    public void Charge(int t, long level, StockLaw cover, StockLaw before, double chance)
    {
        double weight = discounts[t] * costs.Delay, left = cover.Surplus[level], lacking = cover.Shortage[level];
        holdingCost += chance * weight * inventory.HoldingCost[t] * left;
        salvage += chance * weight * costs.Salvage(t) * left;
        shortageCost += chance * weight * inventory.ShortageCost[t] * lacking;
        if (!inventory.IsSteady) skew.Add(cover, level, chance, weight * inventory.ShortageCost[t] * forecast.Step);

        // A period's own demand is late by as much as it adds to the backlog.
        long booked = forecast.Known.BookedAtDelivery(t);
        double own = cover.Mean - before.Mean + booked;
        late += chance * (level + booked <= 0 ? own : lacking - before.Shortage[level + booked]);
        demand += chance * own;
    }
}
