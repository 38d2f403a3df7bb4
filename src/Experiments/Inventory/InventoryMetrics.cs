using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The metrics of an inventory.</summary>
internal static class InventoryMetrics
{
    public static readonly Metric
        Cost = new("cost", "The expected cost of ordering, holding and shortage, less salvage; the main metric. It is over all periods " +
            "and discounted to the first, or in the long run that of a period")
        {
            LowerIsBetter = true,
            Title = "Expected cost",
        },
        FixedCost = new("fixed_cost", "The part of it paid for placing orders"),
        HoldingCost = new("holding_cost", "The part paid for stock"),
        BacklogCost = new("backlog_cost", "The part paid for demand that waited"),
        LostSaleCost = new("lost_sale_cost", "In its place, the part paid for demand that was lost"),
        UnitCost = new("unit_cost", "The part paid for the units ordered"),
        Salvage = new("salvage", "What the stock left at the end is sold for, which comes off the cost"),
        Orders = new("orders", "The number of orders; in the long run, a period"),
        FillRate = new("fill_rate", "The share of the charged periods' demand that is met from stock in its own period", MetricUnit.Share),
        MeanDemand = new("mean_demand", "Beside the order levels: the mean demand of a period, if all periods are alike"),
        ReorderAt = new("reorder_at", "The highest inventory position at which an optimal or best policy orders in period 1, if two " +
            "levels describe it there. Below 0, it orders only for customers who are waiting"),
        OrderUpTo = new("order_up_to", "The position that it then orders up to"),
        FirstOrder = new("first_order", "What the optimal policy orders in period 1, if the state of demand is then certain"),
        CostRatio = new("cost_ratio", "Cost divided by that of the optimal policy. An upper bound is a proven guarantee")
        {
            LowerIsBetter = true,
            Role = MetricRole.RatioToOptimum,
            Title = "Cost as a multiple of the optimum",
        };

    public static ModelDescription Description { get; } = new("inventory", Declared.Metrics(typeof(InventoryMetrics)))
    {
        ChartsHeading = "Costs and orders",
        Items = new("Order levels", [MeanDemand, ReorderAt, OrderUpTo, Orders, FillRate, Cost])
        {
            Totals = [OrderUpTo, Cost],
            Caption = "When stock on hand and on order, less what is owed, is at or below 'reorder at', order up to 'order up to'. " +
                "Below 0 means: only once a customer waits. The levels are those of period 1. Orders and cost are over all " +
                "periods, or in the long run a period's.",
        },
        Charts =
        [
            new PartsChart("Cost parts", Cost, [FixedCost, HoldingCost, BacklogCost, LostSaleCost, UnitCost])
            {
                Caption = "Any salvage is not taken off.",
            },
            new LevelsChart("order_levels", "Order levels", "Inventory position", ["order_up_to", "reorder_at"])
            {
                SplitBy = "state",
                Caption = "At or below the lower level, the policy orders up to the higher one.",
                RangeMeaning = "The levels depend on what is known of demand; each listed state has equal weight in the mean.",
                GapMeaning = "Where the lines are missing, it never orders.",
            },
            new LevelsChart("order_quantities", "Order quantities", "Order", ["order"])
            {
                Caption = "What the policy orders with this stock on hand, in the states that it is likely to meet.",
                RangeMeaning = "The order also depends on the other columns of order_quantities; each row has equal weight in the mean.",
            },
        ],
    };
}
