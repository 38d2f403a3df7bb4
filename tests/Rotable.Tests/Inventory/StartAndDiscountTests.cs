using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class StartAndDiscountTests
{
    private const string Optimal = "optimal-ordering";

    [Fact]
    public void Matches_separate_solutions()
    {
        var booked = new Inventory(12, PeriodDemand.AdvanceOrders([4, 1, 1], booked: [9, 9]), 100, 1, 9);
        Assert.Equal(424.8097499, OrderingOptimum.Solve(booked).Cost, 1e-6);
        Inventory discounted = Inventories.Read(
            Inventories.Plain, "periods=8", "fixed_cost=5", "backlog_cost=4", "unit_cost=2", "discount_factor=0.9", "salvage_value=1.5",
            "demand.mean=6");
        Assert.Equal(116.5059811, OrderingOptimum.Solve(discounted).Cost, 1e-6);
    }

    [Fact]
    public void Each_cost_counts_by_the_period_in_which_it_falls()
    {
        // 1 + 3 meet the 2 of period 1, when 7 - 4 are ordered. Period 2 is left with 2 + 3 - 2, which are sold in period 3.
        PointResult point = Run.Agreeing(
            Inventories.Plain, "periods=1", "lead_time=1", "demand=2", "initial_stock=1", "on_order=[3]", "unit_cost=4", "salvage_value=2",
            "discount_factor=0.5", "policies=[{type: base-stock, level: 7}]");
        Assert.True(point.Row("base-stock", "holding_cost") is { Exact: 0.5 * 3, Estimate: 0.5 * 3 });
        Assert.True(point.Row("base-stock", "salvage") is { Exact: 0.25 * 2 * 3, Estimate: 0.25 * 2 * 3 });
        Assert.True(point.Row("base-stock", "cost") is { Exact: 20 + (4 * 3), Estimate: 20 + (4 * 3) });
    }

    [Fact]
    public void Equals_brute_force_on_random_instances()
    {
        foreach (int seed in Enumerable.Range(0, 90).Where(seed => seed % 3 != 2))
        {
            string yaml = Inventories.Random(seed, mostPeriods: 3);
            Inventory inventory = Inventories.Read(yaml, Inventories.Extras(seed, yaml));
            var optimum = OrderingOptimum.Solve(inventory);
            Assert.Equal(new InventoryTwin(inventory, 2 + (3 * inventory.Horizon)).LeastCost, optimum.Cost, 1e-9);
            Assert.InRange(optimum.TruncationError, 0, 1e-8);
        }
    }

    [Theory]
    [InlineData("lead_time=0", "demand={type: advance-orders, rates: [0.2, 0.1, 0.3], booked: [2, 1, 3]}")]
    [InlineData("lead_time=1", "demand={type: advance-orders, rates: [0.3], booked: [0, 1, 0, 4]}", "order_capacity=2", "on_order=[0, 1]")]
    public void Equals_brute_force_with_a_starting_book(params string[] edits)
    {
        Inventory inventory = Inventories.Read(
            Inventories.Plain, ["periods=3", "fixed_cost=2", "unit_cost=1", "discount_factor=0.8", "salvage_value=1", .. edits]);
        Assert.Equal(new InventoryTwin(inventory, 12).LeastCost, OrderingOptimum.Solve(inventory).Cost, 1e-5);
    }

    [Fact]
    public void Simulation_agrees_with_theory_on_random_instances()
    {
        foreach (int seed in Enumerable.Range(0, 24))
        {
            string yaml = Inventories.Random(seed);
            PointResult point = Run.Agreeing(yaml, Inventories.Extras(seed, yaml));
            Assert.All(point.Policies, policy => Assert.False(point[policy.Name, "cost"].Exact < point.Exact(Optimal, "cost") - 1e-9));
        }
    }

    [Fact]
    public void The_guarantees_hold_where_they_are_claimed()
    {
        int proven = 0;
        foreach (int seed in Enumerable.Range(100, 400).Where(seed => seed % 2 == 1 && (seed % 3 != 2 || seed < 160)))
        {
            string yaml = Inventories.Random(seed, mostPeriods: 8, steadyCosts: true);
            Inventory inventory = Inventories.Read(yaml, Inventories.Extras(seed, yaml));
            if (new RandomizedBalancing(inventory) is not { Guarantee: { } guarantee } policy) continue;
            Assert.True(inventory.DiscountFactor == 1 || inventory.FixedCost[0] == 0);
            Assert.True(policy.Evaluate().Cost <= (guarantee * OrderingOptimum.Solve(inventory).Cost) + 1e-9, $"seed {seed}");
            proven++;
        }

        Assert.True(proven > 40);
    }

    [Theory]
    [InlineData("demand={type: advance-orders, rates: [0], booked: [3, 0, 5, 2, 4, 1]}", "demand=[3, 0, 5, 2, 4, 1]")]
    [InlineData("demand={type: advance-orders, rates: [0, 0, 0, 1e-12], booked: [3, 0, 5, 2, 4, 1]}", "demand=[3, 0, 5, 2, 4, 1]")]
    [InlineData("on_order=[5]", "initial_stock=5")]
    public void Every_policy_takes_what_is_known_at_the_start_into_account(string one, string other)
    {
        string[] rest = ["discount_factor=0.9", "fixed_cost=6", "policies=[optimal-ordering, randomized-balancing, best-reorder-point]"];
        PointResult first = Run.Solved(Inventories.Plain, [one, .. rest]), second = Run.Solved(Inventories.Plain, [other, .. rest]);
        Assert.All(first.Policies, policy => Assert.Equal(second.Exact(policy.Name, "cost"), first.Exact(policy.Name, "cost"), 1e-6));
    }

    [Fact]
    public void A_policy_sees_the_book_and_the_deliveries_to_come()
    {
        Inventory inventory = Inventories.Read(
            Inventories.Plain, "periods=2", "lead_time=2", "on_order=[1, 2, 3]",
            "demand={type: advance-orders, rates: [0], booked: [4, 5, 6]}");
        List<double[]> seen = [];
        new InventorySimulator(inventory).Run(Inventories.Policy(review =>
        {
            seen.Add([review.NetStock, review.Position, review.Arriving(1), review.Arriving(2), review.Booked(0), review.Booked(2)]);
            return 10;
        }), default);
        Assert.Equal([[1, 6, 2, 3, 4, 6], [-1, 12, 13, 0, 5, 0]], seen);
    }

    [Theory]
    [InlineData("9", "backlog_cost=9")]
    [InlineData("8", "backlog_cost=none", "lost_sale_cost=30")]
    public void The_output_says_what_to_order_now(string amount, params string[] edits)
    {
        // One order serves periods 3 and 4, which need 10. Periods 1 and 2 need 10 and get 9, and 2 more come in period 3;
        // the unit that they lack is made up only if its customer waits.
        PointResult point = Run.Agreeing(
            Inventories.Plain, ["periods=2", "lead_time=2", "demand=5", "initial_stock=5", "on_order=[0, 4, 2]", .. edits]);
        Assert.Contains($"In period 1, optimal-ordering orders {amount}.", point.Conclusion);
    }

    [Fact]
    public void A_cost_below_zero_has_no_ratio()
    {
        PointResult point = Run.Agreeing(Inventories.Plain, "periods=1", "initial_stock=50", "unit_cost=5", "salvage_value=4");
        Assert.Equal((1 - 4) * 46, point.Exact(Optimal, "cost"), 1e-9);
        Assert.Contains("There is no cost_ratio, because the optimal cost is below 0.", point.Notes);
    }
}
