using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class LongRunOrderingTests
{
    private const string Optimal = "optimal-ordering";
    private const string Markov = "demand={type: markov, states: [1, {type: poisson, mean: 6}], transitions: [[0.8, 0.2], [0.4, 0.6]]}";

    // From a separate calculation, which tries every pair of levels.
    [Theory]
    [InlineData(21, 15, 65, 50.406)]
    [InlineData(22, 16, 68, 51.632)]
    [InlineData(23, 17, 52, 52.757)]
    [InlineData(24, 18, 54, 53.518)]
    [InlineData(51, 43, 110, 71.611)]
    [InlineData(59, 51, 126, 76.679)]
    [InlineData(63, 54, 73, 78.287)]
    public void Matches_separately_calculated_levels_and_costs(int mean, double reorderAt, double orderUpTo, double cost)
    {
        PointResult point = Run.Solved(Inventories.Steady, "fixed_cost=64", $"demand.mean={mean}");
        Assert.Equal(cost, point.Exact(Optimal, "cost"), 6e-4);
        Assert.Equal((reorderAt, orderUpTo), (point.Exact(Optimal, "reorder_at"), point.Exact(Optimal, "order_up_to")));
    }

    [Theory]
    [InlineData("lead_time=2", "unit_cost=3")]
    [InlineData("order_capacity=6", "lead_time=1")]
    [InlineData("order_capacity=5", "fixed_cost=60", Markov)]
    [InlineData("demand={type: advance-orders, rates: [0, 1, 1.5]}")]
    [InlineData("demand={type: advance-orders, rates: [0, 3]}")]
    [InlineData("demand={type: autoregressive, mean: 5, sd: 2, correlation: 0.6}")]
    [InlineData("backlog_cost=none", "lost_sale_cost=12", "unit_cost=2", Markov)]
    [InlineData("backlog_cost=none", "lost_sale_cost=12", "unit_cost=2", "lead_time=2", "order_capacity=9")]
    public void Its_cost_is_what_a_further_period_adds_and_simulation_agrees(params string[] edits)
    {
        double Over(int periods) => OrderingOptimum.Solve(Inventories.Read(Inventories.Plain, [.. edits, $"periods={periods}"])).Cost;
        PointResult point = Run.Agreeing(Inventories.Steady, edits);
        Assert.Equal(1, (Over(241) - Over(240)) / point.Exact(Optimal, "cost"), 1e-6);
        Assert.Equal(Verdict.Agrees, point[Optimal, "cost"].Verdict);
    }

    [Fact]
    public void Known_demand_gives_the_economic_order_quantity()
    {
        // Lots of 6 periods' demand: 50 / 6 a period, and a mean stock of 7.5.
        PointResult point = Run.Agreeing(Inventories.Steady, "demand=3", "fixed_cost=50", "backlog_cost=1000");
        Assert.Equal((50 / 6.0) + 7.5, point.Exact(Optimal, "cost"), 1e-12);
        Assert.Equal(Verdict.Agrees, point[Optimal, "cost"].Verdict);
        Assert.Contains(
            "The least cost in the long run is 15.833 a period, with an order every 6 periods on average and 100% of demand met on time.",
            point.Conclusion);
    }

    [Theory]
    [InlineData("demand=3", "lead_time=2", "backlog_cost=none", "lost_sale_cost=9")]
    [InlineData("demand={type: markov, states: [1, 1, 7], transitions: [[0, 1, 0], [0, 0, 1], [1, 0, 0]]}")]
    public void Known_demand_is_simulated_over_whole_cycles(params string[] edits)
    {
        PointResult point = Run.Agreeing(Inventories.Steady, [.. edits, "policies=[{type: base-stock, level: 7}]"]);
        Assert.True(point["base-stock", "cost"] is { Verdict: Verdict.Agrees, HalfWidth: 0 });
    }

    [Fact]
    public void An_item_without_demand_is_not_stocked()
    {
        PointResult point =
            Run.Agreeing(Inventories.Steady, "demand=0", "policies=[optimal-ordering, best-reorder-point, best-base-stock]");
        Assert.All(point.Policies,
            policy => Assert.Equal((0, 0), (point.Exact(policy.Name, "cost"), point.Exact(policy.Name, "order_up_to"))));
    }

    [Fact]
    public void Balancing_runs_without_a_guarantee()
    {
        PointResult point =
            Run.Agreeing(Inventories.Steady, Markov, "lead_time=1", "policies=[randomized-balancing, tuned-balancing, triple-balancing]");
        Assert.All(point.Policies, policy => Assert.True(point[policy.Name, "cost_ratio"] is { Upper: null, Value: > 1 and < 1.5 }));
        Assert.True(point.Exact("tuned-balancing", "cost") < point.Exact("randomized-balancing", "cost"));
    }

    [Fact]
    public void Balancing_decides_as_it_does_long_before_the_end()
    {
        double Over(int periods) =>
            new RandomizedBalancing(Inventories.Read(Inventories.Plain, Markov, $"periods={periods}")).Evaluate().Cost;
        Assert.Equal(Over(151) - Over(150), new RandomizedBalancing(Inventories.Read(Inventories.Steady, Markov)).Evaluate().Cost, 1e-5);
    }

    [Fact]
    public void A_level_that_is_off_by_one_disagrees()
    {
        Inventory inventory = Inventories.Read(Inventories.Steady);
        InventoryScenario UpTo(double level) => new InventoryScenario(inventory).With(at => new ReorderPoint(at, 3, level), "mine");
        Assert.Equal(Verdict.Disagrees, Run.Scenario(new Swapped(UpTo(14), UpTo(15)))["mine", "holding_cost"].Verdict);
    }

    [Fact]
    public void A_policy_sees_the_recent_past_of_a_long_run()
    {
        var simulator = new InventorySimulator(Inventories.Read(Inventories.Steady, "lead_time=3"));
        IOrderingPolicy Replacing(int back) =>
            Inventories.Policy(review => review.Period < back ? 0 : review.DemandIn(review.Period - back));
        InventoryPath replaced = simulator.RunFor(Replacing(1), default, 10_000);
        Assert.Equal(simulator.RunFor(ReorderPoint.BaseStock(Inventories.Read(Inventories.Steady), 0), default, 10_000), replaced);
        Assert.Contains("only recent periods",
            Assert.Throws<PolicyException>(() => simulator.RunFor(Replacing(4097), default, 5000)).Message);
        Assert.Throws<InvalidOperationException>(() => simulator.Run(Replacing(1), default));
    }

    [Fact]
    public void A_metric_of_your_own_is_measured_over_the_same_periods()
    {
        Inventory inventory = Inventories.Read(Inventories.Steady, "backlog_cost=none", "lost_sale_cost=9");
        PointResult point = Run.Scenario(new InventoryScenario(inventory) { Metrics = [new UnitsLost()] }.WithType(Optimal));
        Assert.Equal(point[Optimal, "lost_sale_cost"].Estimate!.Value / 9, point[Optimal, "units_lost"].Estimate!.Value, 1e-9);
    }

    private sealed class UnitsLost : IMetrics<Inventory, InventoryEvent>
    {
        public Action<InventoryEvent> Start(Inventory model, Replication replication)
        {
            Counter lost = replication.Counter(new("units_lost", "", MetricUnit.PerTime));
            return happened => lost.Add(happened.Lost);
        }
    }
}
