using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Tests;

public class ReservationTests
{
    private const string TwoLeads = """
        model: pool
        units: 10
        classes:
          - {name: now, rate: 5, fee: 1, lead: 0, duration: 1}
          - {name: ahead, rate: 5, fee: 1, lead: 1, duration: 1}
        policies: [complete-sharing]
        run: {horizon: 1000}
        """;

    [Fact]
    public void Two_leads_block_as_a_separate_simulation_found_and_the_twin_as_the_formula_says()
    {
        var point = Run.Agreeing(TwoLeads);

        Assert.Equal(0.4376, point.Value("complete-sharing", "blocking", "now")!.Value, 0.006);
        Assert.Equal(0.6611662395, point.Row("complete-sharing", "blocking", "now")!.Upper!.Value, 1e-9);
        Assert.Equal(0.03182805731, point.Exact("complete-sharing", "virtual_blocking", "ahead"), 1e-10);
        Assert.Equal(Verdict.Agrees, point.Row("complete-sharing", "virtual_blocking", "now")!.Verdict);
    }

    [Fact]
    public void Blocking_stays_under_the_virtual_bound_and_profit_under_the_knapsack()
    {
        var random = new Random(1);
        for (int i = 0; i < 10; i++)
        {
            string Request() => $"{{lead: {random.Next(4)}, duration: {random.Next(1, 4)}, weight: {random.Next(1, 4)}}}";
            string Class(string name) => $"{{name: {name}, rate: {random.Next(1, 4)}, fee: {random.Next(1, 9)}, penalty: " +
                $"{random.Next(3)}, requests: [{Request()}, {Request()}]}}";
            var point = Run.Agreeing(
                $"{{model: pool, units: {random.Next(5, 14)}, classes: [{Class("a")}, {Class("b")}], run: {{horizon: 500, replications: " +
                    $"16}}}}",
                "policies=[class-selection, {type: trunk-reservation, limits: {b: 4}}]");

            Assert.All(point.Rows.Where(
                row => row.Metric is "blocking" or "virtual_blocking" || (row.Metric, row.Subject) == ("profit", null)), row =>
                Assert.True(row.Estimate <= (row.Upper ?? row.Exact) + (3 * (row.HalfWidth ?? 0)) + 1e-4));
        }
    }

    [Fact]
    public void The_bound_allows_for_favouring_short_stays_when_each_refusal_is_fined()
    {
        // One unit has room on average for the short stays (load 0.5) and 1/9 of the long ones (load 4.5), so 4/9 of a fine is paid.
        var customers = CustomerClass.WithFee("all", 1, Distribution.Discrete([1, 9], [1, 1]), fee: 0, penalty: 1)
            .Booking(Distribution.Uniform(0, 5));

        Assert.Equal(-4.0 / 9, ProfitBound.ForAnyPolicy(new Pool(1, [customers]), 1), 1e-9);
    }

    [Fact]
    public void The_bound_allows_for_a_price_that_follows_the_stay()
    {
        // At shadow price θ a stay of D is sold at rate (10 - θ D) / 2 to each half of the market, so θ = 2 loads 2 + 3 = 5 units.
        // The prices are then 6 and 7, for 2 × 6 + 1.5 × 7.
        var customers = CustomerClass.WithDemand("all", DemandCurve.Linear(10, 1), Distribution.Discrete([1, 2], [1, 1]))
            .Booking(Distribution.Uniform(0, 5));

        Assert.Equal(22.5, ProfitBound.ForAnyPolicy(new Pool(5, [customers]), 5), 1e-9);
    }

    [Fact]
    public void A_search_by_simulation_finds_the_limit_that_is_known_to_be_best()
    {
        // A lead of a millionth hides the exact value from the program, but hardly changes the pool.
        // Limits of 3, 4 and 5 earn 36.6, 37.1 and 36.7.
        const string yaml = """
            model: pool
            units: 6
            classes:
              - {name: dear, rate: 4, fee: 10, duration: {type: exponential, mean: 1}}
              - {name: cheap, rate: 6, fee: 4, duration: {type: exponential, mean: 1}}
            policies: [best-trunk-reservation]
            run: {horizon: 2000, replications: 8}
            """;
        var exact = Run.Solved(yaml);

        var searched = Run.Simulated(yaml, "classes.dear.lead=1e-6");

        Assert.Equal(
            exact.Exact("best-trunk-reservation", "threshold", "cheap"), searched.Exact("best-trunk-reservation", "threshold", "cheap"));
        Assert.Equal(exact.Exact("best-trunk-reservation", "profit"), searched.Value("best-trunk-reservation", "profit")!.Value, 0.4);
        Assert.Null(searched.Row("best-trunk-reservation", "profit")!.Exact);
    }

    [Fact]
    public void Those_who_drop_out_earn_nothing_and_hold_their_unit_only_until_they_do()
    {
        // With room for all, sales are 10 × 0.7 × 0.9.
        var roomy = Run.Simulated(TwoLeads, "units=100", "classes.now.rate=0",
            "classes.ahead={name: a, rate: 10, fee: 1, lead: 2, duration: 1, cancellation: 0.3, no_show: 0.1}");
        var sales = roomy.Row("complete-sharing", "profit")!;
        Assert.Equal(6.3, sales.Estimate!.Value, 2 * sales.HalfWidth!.Value);
        Assert.Equal((null, 6.3), (sales.Exact, Math.Round(roomy.Exact("complete-sharing", "stationary_profit"), 9)));

        // A no-show's booking blocks later requests for as long as it stands. With a lead above the stay, that is Erlang's system again.
        var tight = Run.Simulated(TwoLeads, "units=1", "classes=[{name: a, rate: 1, fee: 1, lead: 2, duration: 1, no_show: 0.5}]");
        Assert.Equal(
            0.5, tight.Value("complete-sharing", "blocking")!.Value, 2 * tight.Row("complete-sharing", "blocking")!.HalfWidth!.Value);
    }

    [Fact]
    public void Under_a_profile_stationary_theory_is_an_approximation_and_not_exact()
    {
        // Stays are short beside the pieces, so the arrivals meet a load of 8, not the mean load of 2.
        var point = Run.Simulated("{model: pool, units: 8, classes: [{rate: {rates: [8, 0], lengths: [500, 1500]}, fee: 1, duration: 1}]}");

        Assert.Null(point.Row("complete-sharing", "blocking")!.Exact);
        Assert.Equal(BruteForce.Erlang(8, 2), point.Exact("complete-sharing", "stationary_blocking"), 1e-12);
        Assert.Equal(BruteForce.Erlang(8, 8), point.Value("complete-sharing", "blocking")!.Value, 0.004);
    }
}
