using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

public class OrderingOptimumTests
{
    [Theory]
    [InlineData(0, 85.47600298)]
    [InlineData(100, 431.8695623)]
    public void Matches_a_separate_solution_of_Table_A2(double fixedCost, double cost) =>
        Assert.Equal(cost, OrderingOptimum.Solve(Inventories.TableA2(fixedCost, 9, 4, 1, 1)).Cost, 1e-6);

    [Fact]
    public void Matches_a_separate_solution_with_a_capacity() =>
        Assert.Equal(
            379.9037606, OrderingOptimum.Solve(new(10, PeriodDemand.AdvanceOrders([3, 3, 0]), 50, 1, 9, orderCapacity: 9)).Cost, 1e-6);

    [Fact]
    public void Solves_the_example_of_Wagner_and_Whitin()
    {
        // "Dynamic Version of the Economic Lot Size Model": the least cost is 864.
        PointResult point = Run.Agreeing(
            Inventories.Plain, "periods=12", "backlog_cost=1000", "demand=[69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56]",
            "fixed_cost=[85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114]");
        Assert.Equal(864, point.Exact("optimal-ordering", "cost"), 1e-9);
    }

    [Fact]
    public void A_period_without_an_order_pays_no_fixed_cost()
    {
        PointResult point =
            Run.Agreeing(Inventories.Plain, "fixed_cost=[110, 108, 110, 120, 125, 134]", "backlog_cost=1000", "demand=[0, 0, 0, 0, 0, 7]");
        Assert.Equal((110, 21), (point.Exact("optimal-ordering", "fixed_cost"), point.Exact("optimal-ordering", "holding_cost")));
    }

    [Fact]
    public void Equals_brute_force_on_random_instances()
    {
        foreach (int seed in Enumerable.Range(0, 60).Where(seed => seed % 3 != 2))
        {
            Inventory inventory = Inventories.Read(Inventories.Random(seed, mostPeriods: 3));
            var optimum = OrderingOptimum.Solve(inventory);
            Assert.Equal(new InventoryTwin(inventory, 2 + (3 * inventory.Horizon)).LeastCost, optimum.Cost, 1e-9);
            Assert.Equal(optimum.Cost, optimum.Parts.Cost, 1e-9);
        }
    }

    [Theory]
    [InlineData(0, null, new[] { 0.2, 0.1, 0.3 })]
    [InlineData(0, 1.0, new[] { 0.1, 0, 0.1, 0.2 })]
    [InlineData(1, 2.0, new[] { 0, 0.2, 0, 0.3 })]
    public void Equals_brute_force_with_an_order_book(int leadTime, double? capacity, double[] rates)
    {
        var inventory = new Inventory(3, PeriodDemand.AdvanceOrders(rates), 2, 0.5, 9, leadTime, unitCost: 0.3, orderCapacity: capacity);
        Assert.Equal(new InventoryTwin(inventory, 12).LeastCost, OrderingOptimum.Solve(inventory).Cost, 1e-5);
    }

    [Fact]
    public void Widens_its_range_when_the_backlog_keeps_growing()
    {
        // Full orders of 1 against a demand of 5 owe 4 t in period t.
        var inventory = new Inventory(60, PeriodDemand.Independent(5), 0, 1, 1, orderCapacity: 1);
        Assert.Equal(4 * 60 * 61 / 2, OrderingOptimum.Solve(inventory).Cost, 1e-8);
    }

    [Fact]
    public void A_long_horizon_finds_the_levels_and_cost_of_Veinott_and_Wagner()
    {
        // Their standard case: Poisson demand of 21, K = 64, h = 1 and p = 9 give (15, 65), at 50.406 a period.
        PointResult Over(int periods) => Run.Solved(Inventories.Plain, $"periods={periods}", "fixed_cost=64", "demand.mean=21");
        PointResult longer = Over(400);
        Assert.Equal(50.406, (longer.Exact("optimal-ordering", "cost") - Over(300).Exact("optimal-ordering", "cost")) / 100, 1e-3);
        ResultTable levels = Assert.Single(longer.Policies[0].Tables);
        Assert.Equal(["order_levels", "period", "reorder_at", "order_up_to"], [levels.Name, .. levels.Columns]);
        Assert.Equal([1, 15, 65], levels.Rows[0]);
    }

    [Fact]
    public void Levels_depend_on_the_state_of_demand()
    {
        PointResult point =
            Run.Solved(Inventories.Plain, "fixed_cost=0", "demand={type: markov, states: [2, 7], transitions: [[0.5, 0.5], [0.5, 0.5]]}");
        Assert.Equal([[1, 1, 1, 2], [1, 2, 6, 7]], point.Policies[0].Tables[0].Rows.Take(2));
    }

    [Fact]
    public void States_a_small_truncation_error()
    {
        Assert.InRange(OrderingOptimum.Solve(Inventories.TableA2(100, 9, 4, 1, 1)).TruncationError, 1e-15, 1e-6);
        Assert.Contains(
            Run.Solved(Inventories.Plain).Policies[0].Notes, note => note.Contains("truncation error", StringComparison.Ordinal));
    }

    [Fact]
    public void Too_many_states_are_refused_with_their_number_and_the_others_still_run()
    {
        const string LongBook = "demand={type: advance-orders, rates: [1, 1, 1, 1, 1, 1, 1, 1]}";
        PointResult point = Run.Simulated(Inventories.Plain, LongBook, "policies=[optimal-ordering, randomized-balancing]");
        Assert.Matches(@"the order book has [\d,]+ states; the limit is 200,000", point.Policies[0].Notes[0]);
        Assert.Null(point.Value("optimal-ordering", "cost"));
        Assert.True(point.Row("randomized-balancing", "cost") is { Exact: null, Estimate: > 0 });
        Assert.Contains("the order book has", Assert.Throws<InputException>(() => Run.Solved(Inventories.Plain, LongBook)).Message);
    }
}
