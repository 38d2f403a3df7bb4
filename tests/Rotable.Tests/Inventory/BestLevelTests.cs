using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class BestLevelTests
{
    private const string Best = "policies=[best-reorder-point, best-base-stock]";

    [Theory]
    [InlineData("lead_time=1")]
    [InlineData("target_fill_rate=0.99", "lead_time=1")]
    [InlineData("target_fill_rate=0.9", "backlog_cost=none")]
    [InlineData("target_fill_rate=0.6", "backlog_cost=none", "demand.mean=0.3")]
    [InlineData("target_fill_rate=0.95", "backlog_cost=none", "demand={type: discrete, values: [0, 3, 4]}")]
    [InlineData("periods=6", "run={}", "lead_time=1", "discount_factor=0.9")]
    [InlineData("periods=6", "run={}", "target_fill_rate=0.97", "backlog_cost=none")]
    [InlineData("backlog_cost=none", "lost_sale_cost=9", "lead_time=1", "fixed_cost=10")]
    [InlineData("backlog_cost=none", "lost_sale_cost=0", "target_fill_rate=0.9", "fixed_cost=10")]
    public void No_levels_in_a_full_scan_are_better(params string[] edits)
    {
        Inventory inventory = Inventories.Read(Inventories.Steady, [Best, .. edits]);
        var evaluator = new LevelEvaluator(inventory, 1, default);
        long[] Each(long level) => [.. Enumerable.Repeat(level, inventory.Periods)];
        (int Gap, double Cost)[] allowed =
        [
            .. from high in Enumerable.Range(0, 28)
               from gap in Enumerable.Range(1, high + (inventory.LosesSales ? 1 : 5))
               let costs = evaluator.Evaluate(new LevelRule(Each(high - gap), Each(high), long.MaxValue))
               where !(costs.FillRate < inventory.TargetFillRate)
               select (gap, costs.Cost),
        ];
        Assert.Equal(allowed.Min(rule => rule.Cost), ReorderPoint.Best(inventory).Evaluate().Cost, 1e-8);
        Assert.Equal(
            allowed.Where(rule => rule.Gap == 1).Min(rule => rule.Cost), ReorderPoint.BestBaseStock(inventory).Evaluate().Cost, 1e-8);
    }

    [Fact]
    public void A_narrow_dip_is_found_under_lost_sales()
    {
        // From a separate calculation, which tries every pair of levels. A lot of 61 lasts for three periods or for four.
        PointResult point = Run.Agreeing(
            Inventories.Steady, "backlog_cost=none", "lost_sale_cost=0", "target_fill_rate=0.9", "fixed_cost=100",
            "demand={type: discrete, values: [19, 20, 21]}", "policies=[best-reorder-point]");
        Assert.Equal(48.4176, point.Exact("best-reorder-point", "cost"), 1e-4);
    }

    [Fact]
    public void Never_ordering_is_tried_when_demand_waits()
    {
        // Owing 4, 8 and 12 is cheaper than one order.
        PointResult point = Run.Solved(Inventories.Plain, Best, "periods=3", "demand=4", "backlog_cost=1", "fixed_cost=50");
        Assert.All(point.Policies, policy => Assert.Equal(24, point.Exact(policy.Name, "cost"), 1e-9));
    }

    [Fact]
    public void Levels_that_are_far_apart_are_found()
    {
        // With planned backorders, the economic order quantity costs sqrt(2 K d h b / (h + b)).
        PointResult point = Run.Solved(Inventories.Steady, "fixed_cost=1e9", "policies=[optimal-ordering, best-reorder-point]");
        Assert.All(point.Policies, policy => Assert.Equal(1, point.Exact(policy.Name, "cost") / Math.Sqrt(2 * 1e9 * 4 * 0.9), 1e-6));

        // A demand of 1 a period is met S times in a cycle of 1,000 S, which costs (K + S (S - 1) / 2) / 1,000 S: least at S = 6.
        point = Run.Solved(Inventories.Steady, "demand=1", "backlog_cost=none", "target_fill_rate=0.001", "policies=[best-reorder-point]");
        Assert.Equal((20 + 15) / 6000.0, point.Exact("best-reorder-point", "cost"), 1e-12);
    }

    [Fact]
    public void Levels_too_far_apart_to_search_are_refused()
    {
        // Meeting one demand in a billion takes cycles of a billion periods.
        Inventory inventory = Inventories.Read(Inventories.Steady, Best, "demand=1", "backlog_cost=none", "target_fill_rate=1e-9");
        Assert.Contains("a higher target_fill_rate", Assert.Throws<SolverException>(() => ReorderPoint.Best(inventory)).Message);
    }

    [Fact]
    public void The_output_says_who_meets_the_target()
    {
        // Demand is 0, 1 or 2, so a level of 1 meets two thirds of it, and one of 2 meets all and holds 1.
        PointResult point = Run.Agreeing(
            Inventories.Steady, "backlog_cost=none", "fixed_cost=0", "target_fill_rate=0.9", "demand={type: discrete, values: [0, 1, 2]}",
            "policies=[best-base-stock, {type: base-stock, name: today, level: 1}]");
        Assert.Equal(
            [
                "best-base-stock (up to 2) meets the target fill rate of 90% at a cost of 1 a period.",
                "today (66.7%) misses the target fill rate of 90%.",
                "The ranking by cost takes no account of the target.",
            ],
            point.Conclusion.Take(3));
    }

    [Fact]
    public void A_target_that_the_capacity_rules_out_is_said_to_be_missed()
    {
        PointResult point = Run.Solved(
            Inventories.Steady, "backlog_cost=none", "lost_sale_cost=1", "demand=4", "order_capacity=3", "target_fill_rate=0.9",
            "policies=[best-base-stock]");
        Assert.Contains("best-base-stock (75%) misses the target fill rate of 90%.", point.Conclusion);
    }

    [Fact]
    public void A_fill_rate_that_is_only_simulated_is_not_judged_when_it_is_too_close_to_call()
    {
        string[] edits = ["policies=[triple-balancing]", "run.replications=10", "run.horizon=500"];
        double seen = Run.Simulated(Inventories.Steady, edits)["triple-balancing", "fill_rate"].Estimate!.Value;
        PointResult point = Run.Simulated(Inventories.Steady, [.. edits, FormattableString.Invariant($"target_fill_rate={seen:F4}")]);
        Assert.Contains("is met cannot be told for triple-balancing", point.Conclusion[0]);
    }

    [Fact]
    public void A_search_that_could_not_see_an_order_cycle_is_left_out()
    {
        PointResult point = Run.Solved(
            Inventories.Steady, "backlog_cost=none", "lost_sale_cost=1e9", "lead_time=9", "fixed_cost=1e9",
            "policies=[best-reorder-point, {type: base-stock, level: 50}]");
        Assert.Contains("too many for a simulated search", point.Policies[0].Notes.Single());
    }

    [Fact]
    public void Each_item_may_have_its_own_target()
    {
        const string Items = "sweep: {items: [{name: a, target_fill_rate: 0.8}, {name: b, target_fill_rate: 0.99}]}";
        ExperimentResults results =
            Run.Parse($"{Inventories.Steady}\n{Items}", "backlog_cost=0.1", "policies=[best-reorder-point]").Solve();
        double[] fillRates = [.. results.Points.Select(point => point.Exact("best-reorder-point", "fill_rate"))];
        Assert.InRange(fillRates[0], 0.8, 0.85);
        Assert.InRange(fillRates[1], 0.99, 0.999);
    }
}
