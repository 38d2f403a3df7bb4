using MathNet.Numerics.Statistics;
using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class AutoregressiveDemandTests
{
    private const string Evolving = "demand={type: autoregressive, mean: 20, sd: 5, correlation: 0.8}";

    [Theory]
    [InlineData("demand.correlation=0.7")]
    [InlineData("demand.correlation=-0.5", "lead_time=0", "order_capacity=3")]
    [InlineData("backlog_cost=none", "lost_sale_cost=7")]
    [InlineData("backlog_cost=none", "lost_sale_cost=7", "lead_time=0")]
    public void Equals_brute_force(params string[] edits)
    {
        Inventory inventory = Inventories.Read(Inventories.Plain,
        [
            "periods=3", "lead_time=1", "fixed_cost=3", "demand_step=1",
            "demand={type: autoregressive, mean: 1.5, sd: 1, correlation: 0.5, last: 3}", .. edits,
        ]);
        Assert.Equal(new InventoryTwin(inventory, 14).LeastCost, OrderingOptimum.Solve(inventory).Cost, 1e-4);
    }

    [Fact]
    public void Simulated_demand_has_the_mean_deviation_and_correlation_given()
    {
        List<double> demands = [];
        new InventorySimulator(Inventories.Read(Inventories.Steady, Evolving, "demand_step=0.1")).RunFor(Inventories.Policy(review =>
        {
            if (review.Period > 0) demands.Add(review.DemandIn(review.Period - 1));
            return 0;
        }), new ReplicationKey(1), 200_000);
        Assert.Equal(20, demands.Mean(), 0.12);
        Assert.Equal(5, demands.StandardDeviation(), 0.06);
        Assert.Equal(0.8, Correlation.Pearson(demands[1..], demands[..^1]), 0.005);
    }

    [Fact]
    public void Without_a_fixed_cost_the_level_follows_the_forecast()
    {
        // Two periods' demand after one of d has the mean 40 + 1.44 (d - 20), and the sd 3 sqrt(1 + 1.8²).
        // The 90% point is 1.2816 of those, where the normal density is 0.1755.
        PointResult point = Run.Agreeing(Inventories.Steady, Evolving, "fixed_cost=0", "lead_time=1");
        ResultTable table = Assert.Single(point.Policies[0].Tables);
        Assert.Equal(["last_demand", "reorder_at", "order_up_to"], table.Columns);
        double sd = 3 * Math.Sqrt(1 + (1.8 * 1.8));
        Assert.All(table.Rows.Where(row => row[0] > 10),
            row => Assert.Equal(40 + (1.44 * (row[0]!.Value - 20)) + (1.2816 * sd), row[2]!.Value, 0.7));
        Assert.Equal(1, point.Exact("optimal-ordering", "cost") / (10 * 0.1755 * sd), 0.015);
    }

    [Fact]
    public void Balancing_uses_the_forecast_and_keeps_its_guarantee()
    {
        double FirstOrder(int last)
        {
            Inventory inventory = Inventories.Read(Inventories.Plain, Evolving, "fixed_cost=0", $"demand.last={last}");
            return new RandomizedBalancing(inventory).Order(new InventoryReview(inventory, 0, 0));
        }

        Assert.Equal(0.8 * 20, FirstOrder(30) - FirstOrder(10), 1.01);
        PointResult point = Run.Agreeing(
            Inventories.Plain, Evolving, "periods=12", "fixed_cost=0", "lead_time=1", "policies=[randomized-balancing, best-base-stock]");
        Assert.Equal(3, point["randomized-balancing", "cost_ratio"].Upper);
        Assert.True(point.Exact("randomized-balancing", "cost") < 0.85 * point.Exact("best-base-stock", "cost"));
    }

    [Fact]
    public void Demand_that_is_cut_off_at_zero_is_noted()
    {
        PointResult point = Run.Agreeing(Inventories.Plain, Evolving, "demand.mean=4");
        Assert.Contains(point.Notes, note => note.Contains("demand that would be negative is 0", StringComparison.Ordinal));
    }
}
