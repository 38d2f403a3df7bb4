using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class BalancingTests
{
    [Theory]
    [InlineData(0, 93.71097609)]
    [InlineData(100, 613.6960253)]
    public void Exact_cost_matches_a_separate_solution(double fixedCost, double cost) =>
        Assert.Equal(cost, new RandomizedBalancing(Inventories.TableA2(fixedCost, 9, 4, 1, 1)).Evaluate().Cost, 1e-6);

    [Fact]
    public void Marginal_costs_equal_their_definitions_summed_over_all_paths()
    {
        foreach (int seed in Enumerable.Range(0, 45).Where(seed => seed % 3 != 2))
        {
            Inventory inventory = Inventories.Read(Inventories.Random(seed));
            int mode = inventory.Demand is MarkovDemand ? 1 : 0;
            if (inventory.UnitCost.Max() == 0)
                AssertMarginalCosts(inventory, new StockState(1, mode, (seed % 5) - 2, []), (seed % 5) - 2, mode, 1e-9);
        }

        // Booked: 1 for now, 2 for the next period and 1 for the one after.
        var booked =
            new Inventory(5, PeriodDemand.AdvanceOrders([0.2, 0, 0.1, 0.2]), 30, new double[] { 1, 2, 3, 1, 2 }, 9, orderCapacity: 2);
        AssertMarginalCosts(booked, new StockState(1, 0, 0, [2, 1]), 1, 0x010201, 1e-5);
    }

    [Theory]
    [InlineData(1, 1, 1, false, 20 / 30.0, 15)] // θ = 0 < K: the lot leaves 10 to hold, and ψ = 20.
    [InlineData(0.5, 1, 3, false, 60 / 65.0, 10)]
    [InlineData(0, 1, 1, false, 1, 5)]
    [InlineData(1, 1, 0, true, 0, 15)]
    public void One_known_period_follows_the_formulas(double beta, double gamma, double eta, bool endRule, double chance, double order)
    {
        IOrderRule rule = new RandomizedBalancing(new Inventory(1, PeriodDemand.Independent(5), 10, 1, 4), new(beta, gamma, eta, endRule));
        OrderChoice choice = rule.Choose(new StockState(0, 0, 0, []));
        Assert.Equal(chance, choice.Chance, 1e-12);
        Assert.Equal(order, choice.Steps, 1e-12);
    }

    [Fact]
    public void Gamma_weighs_backlog_in_the_balancing_quantity()
    {
        // Demand is 0 or 10: q / 2 = γ (10 - q) / 2.
        IOrderRule rule = new RandomizedBalancing(
            new Inventory(1, PeriodDemand.Independent(Distribution.Discrete([0, 10], [1, 1])), 1, 1, 1), new(Gamma: 3));
        Assert.Equal(new OrderChoice(1, 7.5), rule.Choose(new StockState(0, 0, 0, [])));
    }

    [Theory]
    [InlineData(31, 0)] // Never ordering costs 5 + 10 + 15.
    [InlineData(30, 5 / 35.0)]
    public void The_end_rule_orders_nothing_when_all_backlog_to_come_costs_less_than_an_order(double fixedCost, double chance)
    {
        IOrderRule rule = new RandomizedBalancing(new Inventory(3, PeriodDemand.Independent(5), fixedCost, 1, 1), new(EndRule: true));
        Assert.Equal(chance, rule.Choose(new StockState(0, 0, 0, [])).Chance, 1e-12);
    }

    [Theory]
    [InlineData("periods=6", 3.0)]
    [InlineData("order_capacity=6", 6.0)]
    [InlineData("unit_cost=2", 3.0)]
    [InlineData("unit_cost=10", null)]
    [InlineData("fixed_cost=[20, 20, 20, 20, 20, 90]", null)]
    [InlineData("policies=[{type: randomized-balancing, gamma: 2}]", null)]
    [InlineData("policies=[{type: randomized-balancing, end_rule: on}]", null)]
    public void The_guarantee_is_shown_only_where_it_is_proven(string edit, double? guarantee)
    {
        ResultRow ratio = Run.Solved(Inventories.Plain, "policies=[randomized-balancing]", edit).Row("randomized-balancing", "cost_ratio")!;
        Assert.Equal((1, guarantee), (ratio.Lower, ratio.Upper));
        Assert.True(ratio.Exact > 1);
    }

    [Fact]
    public void Tuning_averages_within_a_tenth_of_the_optimum_over_Table_A2()
    {
        double[][] free = [[4, 1, 4], [4, 1, 2], [4, 1, 1], [3, 1, 2], [2, 1, 3], [1, 1, 4]];
        double[][] dear = [[5, 1, 0], [4, 1, 1], [3, 1, 2], [2, 1, 3], [1, 1, 4], [0, 1, 5]];
        Inventory[] table =
        [
            .. free.Select(rates => Inventories.TableA2(0, 9, rates)),
            Inventories.TableA2(5, 9, 4, 1, 1), Inventories.TableA2(5, 9, 1, 1, 4), Inventories.TableA2(5, 1, 4, 1, 1),
            .. dear.Select(rates => Inventories.TableA2(100, 9, rates)),
        ];
        Assert.InRange(table.Average(each => RandomizedBalancing.Tuned(each).Evaluate().Cost / OrderingOptimum.Solve(each).Cost), 1, 1.10);
    }

    [Fact]
    public void Tuning_does_not_depend_on_threads()
    {
        var forecast = DemandForecast.For(Inventories.TableA2(5, 9, 4, 1, 1), default);
        Assert.Equal(
            new BalancingTuner(forecast, 7, 1, default).Tune().Parameters, new BalancingTuner(forecast, 7, 8, default).Tune().Parameters);
    }

    [Fact]
    public void Triple_balancing_waits_until_the_backlog_would_cost_more_than_an_order()
    {
        // It owes 4 and then 8, for 12 in all. In period 3 it orders the 12 owed and due, 4 held once, and 4 more held twice.
        PointResult point =
            Run.Agreeing(Inventories.Plain, "periods=4", "demand=4", "fixed_cost=12", "backlog_cost=1", "policies=[triple-balancing]");
        double Part(string metric) => point.Exact("triple-balancing", metric);
        Assert.Equal((12, 12, 12), (Part("fixed_cost"), Part("holding_cost"), Part("backlog_cost")));
        Assert.Equal(3, point.Row("triple-balancing", "cost_ratio")!.Upper);
    }

    [Fact]
    public void Triple_balancing_keeps_its_guarantee_on_known_demand()
    {
        var random = new Random(5);
        for (int i = 0; i < 300; i++)
        {
            double[] Draw(int most) => [.. Enumerable.Range(0, 8).Select(_ => (double)random.Next(most))];
            var inventory = new Inventory(
                8, PeriodDemand.ByPeriod(Draw(9).Select(Distribution.Constant)), random.Next(40), Draw(4), Draw(
                    9), initialStock: random.Next(-3, 9));
            var policy = new TripleBalancing(inventory);
            double least = OrderingOptimum.Solve(inventory).Cost;
            Assert.InRange(policy.Evaluate().Cost, least - 1e-9, (policy.Guarantee!.Value * least) + 1e-9);
        }
    }

    [Fact]
    public void A_rare_failure_defeats_triple_balancing_but_not_randomized_balancing()
    {
        PointResult point =
            Run.Agreeing(File.ReadAllText(Path.Combine(Scratch.Repository, "experiments", "spare-parts-rare-failure.yaml")));
        Assert.True(point.Row("triple-balancing", "cost_ratio") is { Estimate: > 20, Upper: null });
        Assert.InRange(point.Exact("randomized-balancing", "cost_ratio"), 1, 3);
    }

    // Shi's (2.3), and (2.4) or with a capacity (2.25).
    private static void AssertMarginalCosts(Inventory inventory, StockState state, int position, long known, double within)
    {
        var costs = new MarginalCosts(DemandForecast.For(inventory, default), 100, default);
        int t = state.Period;
        Func<Func<int, int, double>, double> expect = new InventoryTwin(inventory, 0).Expectation(t, known);
        for (int order = 0; order <= (inventory.OrderCapacity ?? 1); order++)
        {
            double held = expect((s, demand) => inventory.HoldingCost[s] * Math.Max(0, order - Math.Max(0, demand - position)));
            double owed = expect((s, demand) => inventory.BacklogCost[s] * (inventory.OrderCapacity is { } most
                ? Math.Clamp(demand - position - order - ((s - t) * most), 0, most - order)
                : s == t ? Math.Max(0, demand - position - order) : 0));
            Assert.Equal(held, costs.Holding.After(state, order) - costs.Holding.After(state, 0), within);
            Assert.Equal(owed, costs.Blamed(state, order), within);
        }

        double never = expect((s, demand) => inventory.BacklogCost[s] * Math.Max(0, demand - position));
        Assert.Equal(never, costs.BacklogWithoutOrders.After(state, 0), 10 * within);
    }
}
