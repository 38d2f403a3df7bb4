using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

public class ProvenTopTests
{
    private const string Optimal = "optimal-ordering";

    // A burst of n periods comes after 100 on average. One order covers it, and holds n - 1, n - 2, ..., 0; a lead time loses one sale.
    [Theory]
    [InlineData(4, (11 + 6) / 104.0, "fixed_cost=11", "backlog_cost=none", "lost_sale_cost=4.5")]
    [InlineData(10, (100 + 45) / 110.0, "fixed_cost=100", "backlog_cost=none", "lost_sale_cost=25")]
    [InlineData(10, (100 + 25 + 36) / 110.0, "fixed_cost=100", "backlog_cost=none", "lost_sale_cost=25", "lead_time=1")]
    public void A_rare_burst_is_ordered_for_at_once(int length, double cost, params string[] edits) =>
        Assert.Equal(cost, Run.Solved(Inventories.Steady, [Bursts(length), .. edits]).Exact(Optimal, "cost"), 1e-8);

    [Fact]
    public void A_short_season_is_ordered_for_at_once()
    {
        // Three weeks of 10 in a year: one order, after which 20 and 10 are held.
        string demand = Chain([.. Enumerable.Range(0, 52).Select(week => week < 49 ? 0 : 10)], leaving: 1);
        Assert.Equal((25 + 20 + 10) / 52.0, Run.Solved(Inventories.Steady, demand, "fixed_cost=25").Exact(Optimal, "cost"), 1e-8);
    }

    [Fact]
    public void A_much_higher_top_finds_nothing_better()
    {
        var random = new Random(1);
        string Any(params string[] choices) => random.GetItems(choices, 1)[0];
        string[] demands =
        [
            "demand={type: poisson, mean: 2}", "demand={type: discrete, values: [0, 5], weights: [3, 1]}",
            "demand={type: autoregressive, mean: 2, sd: 0.6, correlation: 0.7}", Chain([0, 2, 2, 3], 0.2), Chain([1, 0, 0, 4, 4], 1),
        ];
        for (int i = 0; i < 40; i++)
        {
            string[] horizon = i % 2 == 0 ? ["periods=steady"] : ["periods=9", $"discount_factor={Any("1", "0.8")}"];
            (bool waits, string demand) = (i % 8 == 0, Any(demands));
            Inventory inventory = Inventories.Read(Inventories.Plain,
            [
                .. horizon, demand, "lead_time=1", $"fixed_cost={Any("0", "2", "9", "40")}", $"unit_cost={Any("0", "1")}",
                $"order_capacity={Any("none", "none", "4")}", $"demand_step={(demand.Contains("auto") ? "0.5" : "1")}",
                .. waits ? Array.Empty<string>() : ["backlog_cost=none", $"lost_sale_cost={Any("2", "9", "20")}"],
            ]);
            var optimum = OrderingOptimum.Solve(inventory);
            if (optimum.Program is not var (_, lowest, highest)) continue;
            OrderingSolver higher = waits
                ? new LongRunProgram(new InformationChain(optimum.Forecast), lowest, 2 * highest)
                : new LostSalesProgram(optimum.Forecast, highest + 15);
            Assert.Equal(higher.Solve(default).Cost, optimum.Cost, 1e-7);
        }
    }

    [Fact]
    public void A_policy_that_is_not_proven_optimal_is_not_called_the_least()
    {
        // Under a capacity, only the cost of a lost sale bounds the stock.
        string[] edits =
        [
            "backlog_cost=none", "lost_sale_cost=5000", "lead_time=2", "order_capacity=9", "fixed_cost=0",
            "policies=[optimal-ordering, {type: base-stock, level: 20}]",
        ];
        PointResult point = Run.Solved(Inventories.Steady, edits);
        Assert.Contains(point.Policies[0].Notes, note => note.StartsWith("Its cost is exact, but may not be", StringComparison.Ordinal));
        Assert.EndsWith("not proven optimal", point.Policies[0].Setting);
        Assert.DoesNotContain(point.Conclusion, sentence => sentence.Contains("least") || sentence.Contains("optimum"));
        Assert.Null(point.Row("base-stock", "cost_ratio"));
        Assert.Throws<SolverException>(() => OrderingOptimum.Solve(Inventories.Read(Inventories.Steady, edits)));
    }

    [Fact]
    public void A_cost_below_the_optimum_is_reported_as_seen()
    {
        Inventory inventory = Inventories.Read(Inventories.Plain);
        PointResult point = Run.Scenario(new InventoryScenario(inventory).With(_ => Inventories.Policy(_ => 4), "mine"));
        string Said(double ratio, double halfWidth) => new InventoryConclusion(inventory, new HashSet<string>())
            .Gaps([point["mine", "cost_ratio"] with { Estimate = ratio, HalfWidth = halfWidth }]).Single();
        Assert.Equal("Cost below the optimum, which no policy's expected cost can be: mine about 9%.", Said(0.91, 0.02));
        Assert.Equal("Cost below the optimum, but within the error of the simulation: mine about 1%.", Said(0.99, 0.02));
        Assert.Equal("Cost above the optimum: mine about 1%.", Said(1.01, 0.02));
    }

    [Fact]
    public void Rounding_is_not_reported_as_lost_demand()
    {
        PointResult point =
            Run.Solved(Inventories.Plain, "periods=4", "holding_cost=0", "backlog_cost=none", "lost_sale_cost=9", "lead_time=2");
        Assert.EndsWith("and 0% of demand lost.", point.Conclusion[0]);
    }

    private static string Bursts(int length) => Chain([0, .. Enumerable.Repeat(1, length)], leaving: 0.01);

    // The states follow each other in a ring, and the first is left with this chance.
    private static string Chain(int[] demands, double leaving)
    {
        double Chance(int from, int to) => to == (from + 1) % demands.Length ? from == 0 ? leaving : 1 : from + to == 0 ? 1 - leaving : 0;
        string Row(int from) => $"[{string.Join(", ", demands.Select((_, to) => FormattableString.Invariant($"{Chance(from, to)}")))}]";
        string rows = string.Join(", ", demands.Select((_, from) => Row(from)));
        return $"demand={{type: markov, states: [{string.Join(", ", demands)}], transitions: [{rows}]}}";
    }
}
