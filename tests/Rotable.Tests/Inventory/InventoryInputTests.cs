using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

public class InventoryInputTests
{
    [Theory]
    [InlineData("periods=0", "periods: must be a whole number from 1 to 10,000")]
    [InlineData("lead_time=1.5", "lead_time: must be a whole number from 0 to 1,000")]
    [InlineData("holding_cost=[1, 2]", "holding_cost: has 2 entries for 6 periods")]
    [InlineData("backlog_cost=[1, 2, -3, 4, 5, 6]", "backlog_cost.3: must be a number from 0")]
    [InlineData("fixed_cost=1,5", "decimal comma")]
    [InlineData("order_capacity=-1", "order_capacity: must be a number from 0")]
    [InlineData("demand=[1, 2, 3]", "demand: has 3 entries for 6 periods")]
    [InlineData("demand={type: advance-order, rates: [1]}", "advance-orders")]
    [InlineData("demand={type: advance-orders, rates: []}", "demand.rates: needs at least 1 entry")]
    [InlineData("demand={type: markov, states: [1, 2], transitions: [[0.5, 0.4], [0, 1]]}", "demand.transitions.1: sums to 0.9, not 1")]
    [InlineData("demand={type: markov, states: [1, 2], transitions: [[0, 1], [1]]}", "demand.transitions.2: has 1 entry for 2 states")]
    [InlineData("demand={type: markov, states: [1, 2], transitions: [[0, 1]]}", "demand.transitions: has 1 row for 2 states")]
    [InlineData("demand={type: markov, states: [1], transitions: [[1]], start: 2}", "demand.start: must be a whole number from 1 to 1")]
    [InlineData("policies=[{type: reorder-point, reorder_at: 9, order_up_to: 5}]", "order_up_to: is 5, below the reorder point of 9")]
    [InlineData("policies=[{type: base-stock, level: [1, 2]}]", "level: has 2 entries for 6 periods")]
    [InlineData("policies=[base-stock]", "level: is missing")]
    [InlineData("policies=[{type: randomized-balancing, beta: -1}]", "beta: must be a number from 0")]
    [InlineData("run.warmup=5", "do not apply to an inventory")]
    public void A_fault_is_named(string edit, string message) => Assert.Contains(message, Run.Refusal(Inventories.Plain, edit));

    [Theory]
    [InlineData("lost_sale_cost: cannot be given with backlog_cost", "lost_sale_cost=4")]
    [InlineData("backlog_cost: is missing; give it, a lost_sale_cost or a target_fill_rate", "backlog_cost=none")]
    [InlineData("initial_stock: cannot be negative with lost_sale_cost", "backlog_cost=none", "lost_sale_cost=4", "initial_stock=-1")]
    [InlineData("does not work with lost_sale_cost", "backlog_cost=none", "lost_sale_cost=4", "policies=[triple-balancing]")]
    [InlineData("discount_factor: must be a number above 0 and at most 1", "discount_factor=1.1")]
    [InlineData("salvage_value: is more than it costs to order a unit in period 6", "salvage_value=1.5")]
    [InlineData("salvage_value: is more than it costs to order a unit in period 2", "salvage_value=6", "unit_cost=[5, 0, 5, 5, 5, 5]")]
    [InlineData("on_order: has a delivery in period 3, but with a lead_time of 1", "lead_time=1", "on_order=[0, 0, 5]")]
    [InlineData("on_order.1: must be a number from 0", "on_order=[-1]")]
    [InlineData("has orders booked for period 7", "demand={type: advance-orders, rates: [1], booked: [0, 0, 0, 0, 0, 0, 1]}")]
    [InlineData("demand.booked.1: must be a whole number", "demand={type: advance-orders, rates: [1], booked: [0.5]}")]
    [InlineData("demand.correlation: must be a number from -0.99 to 0.99", "demand={type: autoregressive, mean: 5, sd: 1, correlation: 1}")]
    [InlineData("target_fill_rate: must be a number above 0 and below 1", "target_fill_rate=95")]
    [InlineData("target_fill_rate: must be at most 0.999999999", "target_fill_rate=0.9999999999999999")]
    [InlineData("cannot aim at target_fill_rate; list best-reorder-point", "target_fill_rate=0.9")]
    [InlineData("needs a backlog_cost", "target_fill_rate=0.9", "backlog_cost=none", "policies=[tuned-balancing]")]
    public void Keys_that_do_not_go_together_are_refused(string message, params string[] edits) =>
        Assert.Contains(message, Run.Refusal(Inventories.Plain, edits));

    [Theory]
    [InlineData("holding_cost: is a list by period, but in the long run", "holding_cost=[1]")]
    [InlineData("demand: is a list by period, but in the long run", "demand=[1, 2]")]
    [InlineData("level: is a list by period, but in the long run", "policies=[{type: base-stock, level: [1, 2]}]")]
    [InlineData("holding_cost: must be above 0 in the long run", "holding_cost=0")]
    [InlineData("backlog_cost: must be above 0 in the long run", "backlog_cost=0")]
    [InlineData("order_capacity: is 4, and must be above the mean demand of 4", "order_capacity=4")]
    [InlineData("mean demand of 3,", "order_capacity=3", "demand={type: markov, states: [1, 9], transitions: [[0.9, 0.1], [0.3, 0.7]]}")]
    [InlineData("never or hardly ever lead to each other", "demand={type: markov, states: [1, 2], transitions: [[1, 0], [0, 1]]}")]
    [InlineData("'last' does not apply to the long run", "demand={type: autoregressive, mean: 5, sd: 1, correlation: 0, last: 4}")]
    [InlineData("end_rule: does not apply to the long run", "policies=[{type: randomized-balancing, end_rule: on}]")]
    [InlineData("eta: must be above 0 in the long run", "policies=[{type: randomized-balancing, eta: 0}]")]
    [InlineData("does not work with periods: steady", "order_capacity=9", "policies=[randomized-balancing]")]
    [InlineData("'warmup: none' does not work with 'periods: steady'", "run.warmup=none")]
    [InlineData("'horizon' must be at least 1 period", "run.horizon=1e10")]
    public void What_has_no_long_run_is_refused(string message, params string[] edits) =>
        Assert.Contains(message, Run.Refusal(Inventories.Steady, edits));

    [Fact]
    public void All_conflicts_come_in_one_pass_with_their_lines()
    {
        string[] faults = Run.Refusal($"{Inventories.Steady}\nlost_sale_cost: 4\ninitial_stock: 3\ndiscount_factor: 0.9").Split('\n');
        Assert.Equal(["9", "10", "11"], faults.Select(fault => fault.Split(':')[1]));
    }

    [Fact]
    public void All_faults_come_in_one_pass_with_their_lines()
    {
        string[] faults = Run.Refusal("""
            model: inventory
            periods: 3
            lead_time: 1
            fixed_cost: [1, 2]
            holding_cost: free
            backlog_cost: 9
            demand: [1, 2, 3]
            policies: [{type: randomized-balancing, delta: 1}]
            """).Split('\n');
        Assert.Equal(["4", "5", "7", "8"], faults.Select(fault => fault.Split(':')[1]));
        Assert.Contains("3 periods and a lead time of 1, which need 4", faults[2]);
    }

    [Fact]
    public void A_row_of_ten_tenths_is_accepted()
    {
        string tenths = $"[{string.Join(", ", Enumerable.Repeat("0.1", 10))}]", rows = string.Join(", ", Enumerable.Repeat(tenths, 10));
        PointResult point = Run.Solved(
            Inventories.Plain, $"demand={{type: markov, states: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], transitions: [{rows}], start: {tenths}}}",
            "fixed_cost=0", "unit_cost=1");
        Assert.Equal(6 * 4.5, point.Exact("optimal-ordering", "cost"), 1e-9);
    }

    [Fact]
    public void A_cost_list_may_go_by_decision_or_by_calendar_period()
    {
        double Cost(string holding) =>
            Run.Solved(Inventories.Plain, "periods=3", "lead_time=2", $"holding_cost={holding}").Exact("optimal-ordering", "cost");
        Assert.Equal(Cost("[1, 2, 3]"), Cost("[50, 50, 1, 2, 3]"));
    }

    [Theory]
    [InlineData("[100, 200, 0, 0, 0, 0]", 1, false)]
    [InlineData("{type: poisson, mean: 3, times: 0.25}", 0.25, false)]
    [InlineData("{type: poisson, mean: 3, times: 100000}", 100000, false)]
    [InlineData("{type: normal, mean: 100, sd: 30}", 1, true)]
    [InlineData("{type: uniform, min: 0, max: 1e-6}", 1e-8, true)]
    public void The_step_suits_the_demand(string demand, double step, bool rounds)
    {
        string yaml = Inventories.Plain.Replace("{type: poisson, mean: 4}", demand, StringComparison.Ordinal);
        Assert.Equal(new StockGrid(step, rounds), Inventories.Read(yaml).Grid);
    }

    [Fact]
    public void A_stock_between_steps_is_moved_openly() => Assert.Contains(
        "initial_stock is taken as 3, since stock is counted in steps of 1.",
        Run.Solved(Inventories.Plain, "initial_stock=3.14159265358979").Notes);

    [Theory]
    [InlineData("demand=0", "initial_stock=0.7071067811865476")]
    [InlineData("fixed_cost=0", "holding_cost=0", "backlog_cost=0")]
    [InlineData("holding_cost=0", "lead_time=3")]
    [InlineData("order_capacity=0", "periods=1")]
    [InlineData("order_capacity=1e15")]
    [InlineData("initial_stock=1e15")]
    [InlineData("initial_stock=-1e12")]
    [InlineData("fixed_cost=1e15", "holding_cost=1e-9", "backlog_cost=1e15")]
    [InlineData("demand=1234567.891", "periods=1")]
    [InlineData("demand={type: uniform, min: 1e14, max: 1e15}", "periods=2")]
    [InlineData("demand={type: exponential, mean: 1e-50}", "periods=2")]
    [InlineData("demand={type: weibull, shape: 0.05, scale: 1e-10}")]
    [InlineData("demand={type: advance-orders, rates: [0, 0]}")]
    [InlineData("demand={type: advance-orders, rates: [1, 0, 0, 0, 2]}", "periods=1", "order_capacity=1.5")]
    [InlineData("demand_step=1e-9")]
    [InlineData("demand_step=1e15")]
    public void An_extreme_file_ends_in_results_that_do_not_disagree(params string[] edits)
    {
        const string All = "policies=[optimal-ordering, randomized-balancing, triple-balancing, {type: base-stock, level: 5}]";
        PointResult point = Run.Simulated(Inventories.Plain, [All, "run.replications=1000", .. edits]);
        Assert.DoesNotContain(point.Rows, row => row.Verdict == Analytics.Verdict.Disagrees);
        Assert.NotNull(point.Value("base-stock", "cost"));
    }

    [Fact]
    public void The_starter_runs() => Assert.Equal(4, Run.Agreeing(Starters.Text("inventory")).Policies.Count);
}
