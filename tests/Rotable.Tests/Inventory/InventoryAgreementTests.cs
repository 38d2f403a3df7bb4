using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class InventoryAgreementTests
{
    private const string Optimal = "optimal-ordering";
    private const string Several = "policies=[optimal-ordering, randomized-balancing, {type: base-stock, level: 1.1}]";

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Simulation_agrees_with_theory_and_no_policy_beats_the_optimum(int seed)
    {
        PointResult point = Run.Agreeing(Inventories.Random(seed));
        string[] parts = ["fixed_cost", "holding_cost", "backlog_cost", "unit_cost"];
        foreach (PolicyResult policy in point.Policies.Where(policy => policy.Type != "triple-balancing"))
        {
            double cost = point.Exact(policy.Name, "cost");
            Assert.True(cost >= point.Exact(Optimal, "cost") - 1e-9);
            Assert.Equal(cost, parts.Sum(part => point.Exact(policy.Name, part)), 1e-8);
        }
    }

    [Fact]
    public void The_guarantees_hold_on_random_instances()
    {
        int proven = 0;
        foreach (int seed in Enumerable.Range(100, 300).Where(seed => seed % 3 != 2 || seed < 130))
        {
            Inventory inventory = Inventories.Read(Inventories.Random(seed, mostPeriods: 10, steadyCosts: true));
            if (new RandomizedBalancing(inventory) is not { Guarantee: { } guarantee } policy) continue;
            Assert.True(policy.Evaluate().Cost <= (guarantee * OrderingOptimum.Solve(inventory).Cost) + 1e-9, $"seed {seed}");
            proven++;
        }

        Assert.True(proven > 100);
    }

    [Fact]
    public void Base_stock_costs_the_newsvendor_formula_in_every_period()
    {
        // Two periods' demand is 0, 1 or 2 with chances 1/4, 1/2, 1/4. At level 1 a quarter is held and a quarter owed.
        PointResult point = Run.Agreeing(
            Inventories.Plain, "lead_time=1", "demand={type: discrete, values: [0, 1]}", "policies=[{type: base-stock, level: 1}]");
        Assert.Equal(6 * 0.25, point.Exact("base-stock", "holding_cost"), 1e-12);
        Assert.Equal(6 * 9 * 0.25, point.Exact("base-stock", "backlog_cost"), 1e-12);
        Assert.Equal(1 + (5 * 0.5), point.Exact("base-stock", "orders"), 1e-12);
        Assert.Equal(0.5, point.Exact("base-stock", "fill_rate"), 1e-12);
    }

    [Fact]
    public void A_reorder_point_orders_at_its_level_and_decimal_steps_leave_no_dust()
    {
        // Positions go 0, 0.3, 0.2, 0.1, 0.3, 0.2: orders in periods 1 and 4.
        PointResult point =
            Run.Agreeing(Inventories.Plain, "demand=0.1", "policies=[{type: reorder-point, reorder_at: 0.1, order_up_to: 0.4}]");
        Assert.True(point.Row("reorder-point", "orders") is { Exact: 2, Estimate: 2 });
    }

    [Fact]
    public void Continuous_demand_is_rounded_openly_and_comes_close_to_the_closed_form()
    {
        // With exponential demand and no fixed cost, a period costs h mean ln(1 + b / h).
        PointResult point = Run.Agreeing(Inventories.Plain, "fixed_cost=0", "demand={type: exponential, mean: 10}");
        Assert.Equal(1, point.Exact(Optimal, "cost") / (6 * 10 * Math.Log(10)), 2e-4);
        Assert.Contains(point.Notes, note => note.StartsWith("Demand is rounded to multiples of 0.2", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("{type: normal, mean: 0.5, sd: 0.5}")]
    [InlineData("{type: gamma, mean: 1, sd: 2}")]
    [InlineData("{type: discrete, values: [0.3, 2.6]}")]
    public void A_coarse_step_changes_solver_and_simulator_alike(string demand)
    {
        PointResult point =
            Run.Agreeing(Inventories.Plain, $"demand={demand}", "demand_step=1", "fixed_cost=2", Several, "run.replications=40000");
        Assert.All(point.Policies, policy => Assert.Equal(Verdict.Agrees, point.Row(policy.Name, "cost")!.Verdict));
    }

    [Fact]
    public void Normal_demand_is_truncated_at_zero_and_the_output_says_so()
    {
        // Nothing is ordered, so one period owes the mean of the truncated law: 0.5 + 0.5 φ(1) / Φ(1).
        PointResult point = Run.Agreeing(Inventories.Plain, "periods=1", "backlog_cost=1", "demand={type: normal, mean: 0.5, sd: 0.5}");
        Assert.Equal(0.6437999855, point.Exact(Optimal, "cost"), 1e-8);
        Assert.Contains(point.Notes, note => note.Contains("truncated at zero", StringComparison.Ordinal));
    }

    [Fact]
    public void The_same_policy_under_two_names_differs_by_exactly_nothing()
    {
        PointResult point = Run.Simulated(Inventories.Plain, "policies=[randomized-balancing, {type: randomized-balancing, name: again}]");
        Assert.True(Assert.Single(point.Comparisons) is { Exact: 0, Estimate: 0, HalfWidth: 0 });
    }

    [Fact]
    public void Rows_depend_neither_on_threads_nor_on_the_other_policies()
    {
        IEnumerable<ResultRow> Rows(int threads, string policies) => Run.Parse(Inventories.Plain, policies)
            .Run(new RunOptions { Threads = threads }).Points.Single().Rows.Where(row => row.Policy == "randomized-balancing");
        Assert.Equal(Rows(1, "policies=[randomized-balancing]"), Rows(8, Several));
    }

    [Theory]
    [InlineData(4, 14, false)]
    [InlineData(3, 14, true)]
    [InlineData(4, 15, true)]
    public void A_level_that_is_off_by_one_disagrees(double reorderAt, double orderUpTo, bool isFaulty)
    {
        Inventory inventory = Inventories.Read(Inventories.Plain);
        PointResult point = Run.Scenario(
            new Swapped(Under(inventory, new ReorderPoint(inventory, 4, 14)),
                Under(inventory, new ReorderPoint(inventory, reorderAt, orderUpTo))));
        Assert.Equal(isFaulty, point.Rows.Any(row => row.Verdict == Verdict.Disagrees));
    }

    [Fact]
    public void Demand_that_is_two_percent_high_disagrees()
    {
        Inventory claimed = Inventories.TableA2(5, 9, 4, 1, 1), simulated = Inventories.TableA2(5, 9, 4.12, 1, 1);
        var policy = new OptimalOrdering(OrderingOptimum.Solve(claimed));
        PointResult point = Run.Scenario(new Swapped(Under(claimed, policy), Under(simulated, policy)));
        Assert.Equal(Verdict.Disagrees, point.Row("mine", "backlog_cost")!.Verdict);
    }

    [Fact]
    public void Any_policy_can_be_compared_with_the_optimum_and_is_named_if_it_fails()
    {
        Inventory inventory = Inventories.Read(Inventories.Plain);
        PointResult Ordering(double amount) => Run.Scenario(Under(inventory, Inventories.Policy(_ => amount)));
        Assert.True(Ordering(4).Row("mine", "cost_ratio") is { Estimate: > 1, Verdict: Verdict.WithinBounds });
        Assert.Contains("policies.mine: ordered -4", Assert.Throws<InputException>(() => Ordering(-4)).Message);
    }

    private static InventoryScenario Under(Inventory inventory, Sim.IOrderingPolicy policy) =>
        new InventoryScenario(inventory).With(_ => policy, "mine");
}
