using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class RareShortageTests
{
    // At level 2 a unit is held half the time, and once in 20,000 paths 100 units are owed at 100 each.
    private const string Rare = """
        model: inventory
        periods: 1
        fixed_cost: 20
        holding_cost: 1
        backlog_cost: 100
        demand: {type: discrete, values: [1, 2, 102], weights: [10000, 9999, 1]}
        policies: [{type: base-stock, level: 2}]
        """;

    [Theory]
    [InlineData(-2)]
    [InlineData(1)]
    [InlineData(4)]
    public void The_skew_is_that_of_the_shortages_listed_one_by_one(int level)
    {
        double[] values = [1, 2, 5, 9], chances = [0.4, 0.3, 0.2, 0.1];
        double Moment(int power) => values.Zip(chances, (value, chance) => chance * Math.Pow(3 * Math.Max(0, value - level), power)).Sum();
        var inventory = new Inventory(1, PeriodDemand.Independent(Distribution.Discrete(values, chances)), 0, 1, 3, initialStock: level);
        (double paths, double cost) = ReorderPoint.BaseStock(inventory, level).Evaluate().RareShortages;
        Assert.Equal(Math.Pow(Moment(3), 2) / Math.Pow(Moment(2), 3), paths, 1e-9);
        Assert.Equal(Math.Pow(Moment(2), 2) / Moment(3), cost, 1e-9);
    }

    [Fact]
    public void The_run_is_long_enough_to_meet_a_rare_dear_shortage()
    {
        ResultRow cost = Run.Agreeing(Rare).Row("base-stock", "cost")!;
        Assert.Equal(20 + 0.5 + 0.5, cost.Exact!.Value, 1e-9);
        Assert.True(cost is { Verdict: Verdict.Agrees, Replications: >= 999_999 });
    }

    [Fact]
    public void A_run_too_short_to_meet_it_is_inconclusive_and_says_why()
    {
        PointResult point = Run.Simulated(Rare, "run.replications=500");
        Assert.Equal(Verdict.Inconclusive, point.Row("base-stock", "cost")!.Verdict);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("about 1,000,000 replications", StringComparison.Ordinal));
    }

    [Fact]
    public void A_policy_without_an_exact_cost_is_not_said_to_beat_the_optimum_for_want_of_shortages()
    {
        // The stock covers two periods unless a demand of 102 comes, and no order is worth its cost.
        PointResult point = Run.Simulated(
            Rare, "lead_time=1", "initial_stock=4", "fixed_cost=1000", "policies=[triple-balancing]", "run.replications=500");
        Assert.True(point.Row("triple-balancing", "cost") is { Exact: null, Verdict: Verdict.Inconclusive });
    }

    [Fact]
    public void Balancing_on_known_demand_raises_no_false_alarm()
    {
        // Wagner and Whitin, "Dynamic Version of the Economic Lot Size Model": the optimum is 864. The policy rarely skips an order.
        PointResult point = Run.Agreeing("""
            model: inventory
            periods: 12
            fixed_cost: [85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114]
            holding_cost: 1
            backlog_cost: 1000
            demand: [69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56]
            policies: [optimal-ordering, {type: randomized-balancing, beta: 0.649, gamma: 0.5, eta: 29.8, end_rule: on}]
            """);
        Assert.Equal(864, point.Exact("optimal-ordering", "cost"), 1e-9);
        Assert.Equal(Verdict.Agrees, point.Row("randomized-balancing", "cost")!.Verdict);
    }
}
