using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Each sentence is true of what was computed.</summary>
public class ConclusionTests
{
    // Under a profile, such durations have no exact value.
    private const string Gamma = "classes.1.duration={type: gamma, mean: 0.5, sd: 0.4}";

    private const string Rush = "{model: pool, units: 10, policies: [complete-sharing], run: {replications: 10}, " +
        "classes: [{rate: {rates: [40, 0.5], lengths: [2, 22]}, fee: 1, duration: {type: exponential, mean: 0.5}}]}";

    private const string Erlang = "{model: pool, units: 3, classes: [{name: all, rate: 2, duration: 1}]}";

    private const string Stations = "{model: network, stations: [{name: a, rate: 4}, {name: b, rate: 4}, {name: c, rate: 4}], " +
        "routing: [[0, 0.55, 0.45], [0.45, 0, 0.55], [0.45, 0.55, 0]], trip: {type: exponential, mean: 0.3}, run: {horizon: 500}, " +
        "policies: [no-rebalancing, {type: periodic-rebalancing, period: 0.5}]}";

    [Fact]
    public void Prices_allow_for_no_shows()
    {
        PointResult point = Run.Agreeing("{model: pool, units: 10, policies: [best-static, optimal-dynamic, fluid-static], classes: " +
            "[{demand: {type: linear, market: 100, sensitivity: 1}, duration: {type: exponential, mean: 1}, no_show: 0.5}]}");

        Assert.Equal(76.44, point.Exact("best-static", "price"), 0.005);
        Assert.Equal([636.7, 644.2, 628.3], point.Policies.Select(policy => Math.Round(point.Exact(policy.Name, "profit"), 1)));
    }

    [Fact]
    public void A_best_price_says_what_it_ignored() => Assert.Contains(
        Run.Solved("{model: pool, units: 10, policies: [best-static], " +
            "classes: [{demand: {type: linear, market: 100, sensitivity: 1}, duration: 1, lead: 2, cancellation: 0.5}]}").Policies[0].Notes,
        note => note.Contains("ignores that dropped bookings hold units"));

    [Fact]
    public void A_bound_that_a_policy_can_beat_is_not_said_to_hold_for_all()
    {
        const string Mixed = "{model: pool, units: 20, policies: [best-static], " +
            "classes: [{demand: {type: linear, market: 200, sensitivity: 2}, lead: 1, duration: {type: discrete, values: [1, 14]}}]}";
        const string Split = "{model: pool, units: 20, policies: [{type: fixed-price, prices: [75, refuse]}], classes: [" +
            "{demand: {type: linear, market: 100, sensitivity: 1}, lead: 1, duration: 1}, " +
            "{demand: {type: linear, market: 100, sensitivity: 1}, lead: 1, duration: 14}]}";

        // Filling 20 units with stays of 1 from a market of 100 takes a price of 80.
        Assert.Equal(1350.2, Run.Solved(Split).Exact("fixed-price", "profit"), 0.05);
        Assert.Equal(
            "One price of 96.3 earns 95.1% of a bound on the policies that ignore the length of a stay. One that looks at it might earn " +
                "up to 1,600.",
            Run.Solved(Mixed).Conclusion[0]);
    }

    [Fact]
    public void Policies_with_fleets_of_their_own_are_compared_by_size()
    {
        PointResult point = Run.Simulated(Stations, "size={availability: 0.8}");

        Assert.Equal([17, 8], point.Policies.Select(policy => point.Value(policy.Name, "min_vehicles")));
        Assert.Equal(["periodic-rebalancing"], point.Leaders);
        Assert.StartsWith("periodic-rebalancing has the fewest vehicles, 9", point.Conclusion[^1]);
        Assert.DoesNotContain(point.Conclusion, sentence => sentence.Contains("highest availability"));
    }

    [Fact]
    public void Or_by_net_profit_which_is_confirmed_on_riders_that_the_search_did_not_meet()
    {
        PointResult point = Run.Simulated(Stations, "fee=10", "size={unit_cost: 1}", "run.replications=32");

        const string Van = "periodic-rebalancing";
        Assert.Contains("has the highest net profit", point.Conclusion[^1]);
        Assert.Equal(point.Value(Van, "profit")!.Value - point.Value(Van, "best_vehicles")!.Value,
            point.Value(Van, "best_net_profit")!.Value, 1e-9);
    }

    [Fact]
    public void A_size_by_availability_says_who_is_lost_and_one_by_customers_served_is_larger()
    {
        PointResult byTime = Run.Simulated(Rush, "size={availability: 0.95}"), byCustomers = Run.Simulated(Rush, "size={served: 0.95}");

        Assert.Matches(
            @"a unit free 95% of the time takes 8 units, which lose (48\.[5-9]|49(\.[0-4])?)% of the requests", byTime.Conclusion[^1]);
        Assert.Equal("Under complete-sharing, serving 95% of requests takes 23 units.", byCustomers.Conclusion[^1]);
    }

    [Fact]
    public void Those_refused_are_not_served()
    {
        // With one unit held back from all, 3 units serve as 2 do: 1 - B(2, 2) = 0.6. So 4 serve 1 - B(3, 2) = 15/19.
        PointResult point = Run.Solved(Erlang, "policies=[{type: trunk-reservation, limits: [2]}]", "size={served: 0.7}");

        Assert.Equal(0.6, point.Exact("trunk-reservation", "served"), 1e-12);
        Assert.Equal(4, point.Exact("trunk-reservation", "min_units"));
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("its limits move with the size"));
        Assert.Equal(15.0 / 19, point.Exact("trunk-reservation", "min_units_served"), 1e-12);
    }

    [Fact]
    public void Agreement_counts_distinct_comparisons_with_exact_values()
    {
        // Five policies, each with profit, sales, blocking, utilization and availability. The one class repeats the totals.
        Assert.Equal(
            "Simulation and theory agree on all 25 comparisons with exact values.",
            Experiment.Load(Path.Combine(Scratch.Repository, "experiments", "one-price.yaml")).Run().Agreement);
    }

    [Fact]
    public void A_loose_bound_is_not_called_agreement()
    {
        using var scratch = new Scratch();

        ExperimentResults results = Run.Parse(Rush, Gamma).Run(new() { Folder = scratch.Folder });

        Assert.Equal("No exact value was put to the test; 1 estimate respects a proven bound.", results.Agreement);
        Assert.DoesNotContain("class=\"good\"", File.ReadAllText(scratch.PathOf("report.html")));
    }

    [Fact]
    public void Where_nobody_pays_the_customers_served_come_first() =>
        Assert.StartsWith("Under complete-sharing, 78.9% of requests are served", Run.Solved(Erlang).Conclusion[0]);

    [Theory]
    [InlineData(Erlang, "sweep={units: {from: 0, to: 8, count: 9}}",
        "4 is the smallest shown to serve 90% of the customers, 5 to serve 95%, 7 to serve 99% and 8 to serve 99.9%.")]
    [InlineData("{model: pool, units: 1, classes: [{demand: {type: linear, market: 8, sensitivity: 1}, duration: 1}], " +
        "policies: [{type: fixed-price, prices: [1]}]}", "sweep={policies.1.prices.1: [2, 4, 6, 7]}", "prices.1 = 6 has the highest " +
            "profit (4).")]
    [InlineData("{model: pool, units: 1, classes: [{demand: {type: linear, market: 8, sensitivity: 1}, duration: 1}], " +
        "policies: [best-static, {type: fixed-price, name: mine, prices: [1]}]}", "sweep={policies.mine.prices.1: [2, 4, 7]}",
        "Under mine, of all points, policies.mine.prices.1 = 7 has the highest profit (3.5), at the end of the range tried.")]
    public void A_sweep_answers_its_question_on_the_screen_and_in_the_report(string yaml, string sweep, string answer)
    {
        // B(C, 2) is 0.4, 0.21, 0.095, 0.037, 0.012, 0.0034 and 0.00086 from 2 to 8 units. One unit earns p (8 - p) / (9 - p).
        using var scratch = new Scratch();

        Outcome outcome = Scratch.Piped(yaml, "solve", "-", "--set", sweep, "--out", scratch.Folder);

        string report = File.ReadAllText(scratch.PathOf("report.html"));
        Assert.Contains(answer, outcome.Output);
        Assert.Contains(answer, report);
        Assert.DoesNotContain(">Mean<", report);
    }

    [Fact]
    public void A_sweep_names_no_best_point_among_those_that_it_could_not_judge()
    {
        using var scratch = new Scratch();

        Run.Parse(Rush, Gamma, "classes.1.penalty=1e7", "sweep={units: [10, 20, 700]}").Run(new() { Folder = scratch.Folder });

        string report = File.ReadAllText(scratch.PathOf("report.html"));
        Assert.Contains("over the 2 of 3 points with a trusted value", report);
        Assert.Contains("That leaves out 1 point at which the share served is inconclusive", report);
        Assert.DoesNotContain("Best at", report);
    }

    [Theory]
    [InlineData("optimal-admission", "vector")]
    [InlineData("fluid-threshold", "events")]
    [InlineData("best-trunk-reservation", "events")]
    public void With_no_units_every_penalty_is_paid(string policy, string engine)
    {
        PointResult point =
            Run.Agreeing("{model: pool, units: 0, classes: [{rate: 2, fee: 3, penalty: 1, duration: {type: exponential, mean: 1}}, " +
            "{rate: 2, fee: 1, duration: {type: exponential, mean: 2}}]}", $"policies=[{policy}]", $"run.engine={engine}");

        Assert.Equal((-2, 1), (point.Exact(policy, "profit"), point.Exact(policy, "blocking")));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_automatic_step_fits_the_solver(int periods)
    {
        PointResult point = Run.Solved($"{{model: inventory, periods: {periods}, fixed_cost: 0, holding_cost: 1, backlog_cost: 4, " +
            "demand: {type: lognormal, mean: 10, sd: 50}, policies: [optimal-ordering]}");

        // The newsvendor's cost is (h + b) mean (Φ(σ - z) - h / (h + b)), with z the normal quantile of 0.8. Rounding can only add to it.
        double sigma = Math.Sqrt(Math.Log(26)), least = 50 * (MathNet.Numerics.Distributions.Normal.CDF(0, 1, sigma - 0.841621) - 0.2);
        Assert.InRange(point.Exact("optimal-ordering", "cost") / periods / least, 1, periods == 1 ? 1.01 : 1.5);
    }
}
