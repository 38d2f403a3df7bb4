using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class LostSalesTests
{
    private const string Optimal = "optimal-ordering", BaseStock = "best-base-stock";

    private const string Poisson = """
        model: inventory
        periods: steady
        lead_time: 2
        fixed_cost: 0
        holding_cost: 1
        lost_sale_cost: 4
        demand: {type: poisson, mean: 5}
        policies: [optimal-ordering, best-base-stock]
        run: {replications: 32, horizon: 2000}
        """;

    // From a separate calculation, by value iteration on the stock and the deliveries to come.
    [Theory]
    [InlineData(4, 1, 4.04, 4.16)]
    [InlineData(4, 2, 4.40, 4.64)]
    [InlineData(4, 3, 4.60, 4.975)]
    [InlineData(4, 4, 4.73, 5.20)]
    [InlineData(9, 2, 6.09, 6.32)]
    [InlineData(19, 3, 8.36, 8.60)]
    [InlineData(39, 1, 7.84, 7.86)]
    public void Matches_separately_calculated_costs(int price, int leadTime, double optimal, double baseStock)
    {
        PointResult point = Run.Solved(Poisson, $"lost_sale_cost={price}", $"lead_time={leadTime}");
        Assert.Equal(optimal, point.Exact(Optimal, "cost"), 0.005);
        Assert.Equal(baseStock, point.Exact(BaseStock, "cost"), 0.005);
    }

    [Fact]
    public void Matches_a_separate_solution_and_lists_its_orders()
    {
        PointResult point = Run.Agreeing(Poisson);
        Assert.Equal(4.395295135, point.Exact(Optimal, "cost"), 1e-7);
        ResultTable table = Assert.Single(point.Policies[0].Tables);
        Assert.Equal(["on_hand", "due_in_1", "order", "chance"], table.Columns);

        // What is ordered is what is sold, and the listed states hold nearly all the chance.
        double fillRate = point.Exact(Optimal, "fill_rate");
        Assert.Equal(5 * fillRate, table.Rows.Sum(row => row[2] * row[3])!.Value, 0.01);
        Assert.Equal(4 * 5 * (1 - fillRate), point.Exact(Optimal, "lost_sale_cost"), 1e-9);
        Assert.EndsWith("and 10.3% of demand lost.", point.Conclusion[0]);
        Assert.Null(point.Row(Optimal, "backlog_cost"));
    }

    [Fact]
    public void Without_a_lead_time_it_is_the_newsvendor_problem()
    {
        // Demand is 0, 1 or 2. A stock of 1 leaves 1/3 and loses 1/3, and 2/3 is bought again.
        PointResult point =
            Run.Agreeing(Poisson, "lead_time=0", "lost_sale_cost=2", "unit_cost=0.5", "demand={type: discrete, values: [0, 1, 2]}");
        Assert.Equal((1 + 2 + 1) / 3.0, point.Exact(Optimal, "cost"), 1e-9);
        Assert.Equal(1, point.Exact(Optimal, "order_up_to"));
    }

    [Fact]
    public void An_item_that_costs_more_than_losing_its_sale_is_not_stocked()
    {
        PointResult point = Run.Agreeing(Poisson, "unit_cost=4.5");
        Assert.All(point.Policies, policy => Assert.Equal(4 * 5, point.Exact(policy.Name, "cost"), 1e-9));
        Assert.Equal("never orders", point.Policies[0].Setting);
    }

    [Theory]
    [InlineData("fixed_cost=0", "order_capacity=2", "demand=[0, 0, 0, 0, 0, 0, 9]")]
    [InlineData("fixed_cost=25", "demand=[1, 1, 0, 3, 0, 0, 8]")]
    [InlineData("fixed_cost=3", "holding_cost=0", "demand={type: discrete, values: [0, 2]}")]
    public void The_top_is_as_high_as_it_pays_to_order_ahead(params string[] edits)
    {
        Inventory inventory = Inventories.Read(Inventories.Plain, ["lead_time=1", "backlog_cost=none", "lost_sale_cost=30", .. edits]);
        Assert.Equal(new InventoryTwin(inventory, 14).LeastCost, OrderingOptimum.Solve(inventory).Cost, 1e-9);
    }

    [Fact]
    public void A_long_lead_time_is_simulated()
    {
        PointResult point = Run.Simulated(Poisson, "lead_time=12");
        Assert.Contains("Use a shorter lead_time", point.Policies[0].Notes.Single());
        Assert.Contains(point.Policies[1].Notes, note => note.StartsWith("Found by a simulated search", StringComparison.Ordinal));

        // No level that is 3 away does better on the same demand.
        double level = point[BaseStock, "order_up_to"].Estimate!.Value;
        var simulator = new InventorySimulator(Inventories.Read(Poisson, "lead_time=12"));
        double Cost(double at) => simulator.RunFor(ReorderPoint.BaseStock(Inventories.Read(Poisson), at), default, 200_000).Cost;
        Assert.True(Cost(level) < Math.Min(Cost(level - 3), Cost(level + 3)));
    }

    [Fact]
    public void A_listener_hears_what_is_lost()
    {
        Inventory inventory = Inventories.Read(Inventories.Plain, "periods=2", "backlog_cost=none", "lost_sale_cost=4", "demand=5");
        List<InventoryEvent> events = [];
        InventoryPath path =
            new InventorySimulator(inventory).Run(ReorderPoint.BaseStock(inventory, 3), new Replication(default, 2), events.Add);
        Assert.True(events[^1] is { Amount: 5, Lost: 2, Unmet: 2, NetStock: 0, Position: 0 });
        Assert.True(path is { LostSaleCost: 4 * 4, BacklogCost: 0, Filled: 6 });
    }
}
