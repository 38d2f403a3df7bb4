using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

/// <summary>An estimate that rests on events which the run has hardly seen gets no interval, no alarm and no rank.</summary>
public class RareEventTests
{
    private const string DearLoss = "{model: pool, units: 155, policies: [complete-sharing], " +
        "classes: [{name: calls, rate: 100, fee: 1, penalty: 100000, duration: {type: exponential, mean: 1}}]}";

    // The same losses, by a limit. Refusals have no estimator of their own, as blocking has.
    private const string DearRefusal = "{model: pool, units: 156, policies: [{name: limit, type: trunk-reservation, limits: [155]}], " +
        "classes: [{name: calls, rate: 100, fee: 1, penalty: 100000, duration: {type: exponential, mean: 1}}]}";

    private const string DearOrder =
        "{model: inventory, periods: 10, fixed_cost: 1e7, holding_cost: 1, backlog_cost: 0, initial_stock: 60, " +
        "demand: {type: poisson, mean: 3}, policies: [{type: reorder-point, reorder_at: 5, order_up_to: 60}]}";

    private const string DearClass = "{model: pool, units: 20, policies: [complete-sharing], classes: [{rate: 5, fee: 1, duration: 1}, " +
        "{rate: 1e-7, fee: 1e7, duration: 1}]}";

    private const string LongStay = "{model: pool, units: 20, policies: [complete-sharing], run: {warmup: 1e4, horizon: 1e3}, " +
        "classes: [{rate: 0.01, fee: 1, duration: {type: discrete, values: [1, 1000], weights: [1, 1e-3]}}]}";

    private const string DemandTail =
        "{model: venture, resources: pooled, price: 10, policies: [merger], partners: [{cost: {quadratic: 1e-6}}], " +
        "demand: {type: discrete, values: [0, 1000, 1000.001], weights: [1e-7, 0.5, 0.5]}}";

    private const string ShortageTail = "{model: inventory, periods: 2, fixed_cost: 0, holding_cost: 1, backlog_cost: 4, " +
        "demand: {type: discrete, values: [0, 1, 2, 3000], weights: [1, 1, 1, 3e-5]}, policies: [{type: base-stock, level: 1}]}";

    private const string Profile = "classes.calls.rate={rates: [6, 6.0001], step: 12}";

    // Under a profile, such durations have no exact value.
    private const string Gamma = "classes.calls.duration={type: gamma, mean: 1, sd: 0.9}";

    // Nor has blocking on busy and quiet days, however slight they are.
    private const string BusyDays = "variation={factor: {type: uniform, min: 1, max: 1.0001}, every: 12}";

    [Theory]
    [InlineData(DearRefusal, 99.223, 32)]
    [InlineData(DearOrder, 449.97, 4000)]
    [InlineData(DearClass, 6, 32)]
    [InlineData(LongStay, 0.01998, 32)]
    [InlineData(DemandTail, 9998.999, 100)]
    [InlineData(ShortageTail, 3.5733, 4000)]
    public void A_dear_event_that_is_hardly_seen_raises_no_alarm(string yaml, double exact, int replications)
    {
        int inconclusive = 0;
        foreach (int seed in Enumerable.Range(1, 5))
        {
            ExperimentResults results = Run.Parse(yaml, $"run.seed={seed}", $"run.replications={replications}").Run();

            PointResult point = results.Points.Single();
            ResultRow main = point[point.Policies[0].Name, point.MainMetric];
            Assert.Equal(exact, main.Exact!.Value, 1e-2 * exact);
            Assert.True(results.Passed);

            // A run that happens to meet the event has an interval wide enough for it.
            if (main.HalfWidth is { } halfWidth)
            {
                Assert.Equal(main.Exact.Value, main.Estimate!.Value, halfWidth);
            }
            else if (main.Verdict == Verdict.Inconclusive
                && point.Policies[0].Notes.Any(note => note.Contains("inconclusive")))
            {
                inconclusive++;
            }
        }

        Assert.InRange(inconclusive, 3, 5);
    }

    [Theory]
    [InlineData("classes.calls.penalty=1")]
    [InlineData("units=250")]
    public void One_that_is_cheap_or_too_rare_to_matter_costs_no_verdict(string edit) =>
        Assert.Equal(Verdict.Agrees, Run.Simulated(DearLoss, edit, "run.engine=vector")["complete-sharing", "profit"].Verdict);

    [Fact]
    public void One_that_is_within_reach_is_waited_for()
    {
        // Rejection is 6.2e-6, so that the first round sees losses in about five replications.
        ResultRow profit = Run.Simulated(
            DearRefusal, "units=21", "policies.limit.limits=[20]", "classes.calls.rate=6.2",
            "classes.calls.penalty=2000")["limit", "profit"];

        Assert.Equal(Verdict.Agrees, profit.Verdict);
        Assert.True(profit.Replications > 32);
    }

    [Fact]
    public void Without_theory_nothing_is_ranked_on_it_and_no_loss_seen_is_not_called_none()
    {
        PointResult point = Run.Simulated(
            DearLoss, Profile, BusyDays, "units=30", "policies=[complete-sharing, {type: trunk-reservation, limits: [29]}]",
                "run.replications=32");

        Assert.Empty(point.Leaders);
        Assert.Equal((0, null, Verdict.Inconclusive), point["complete-sharing", "blocking"] is var row
            ? (row.Estimate, row.HalfWidth, row.Verdict) : default);
        Assert.Contains(point.Conclusion, sentence => sentence.Contains("cannot be told, since complete-sharing and trunk-reservation"));
        Assert.Matches(@"fewer than about 1 in [\d,]+ requests find no unit", point.Conclusion[0]);
        Assert.Contains(point.Conclusion, sentence => sentence.Contains("do not apply where demand has a 'variation'."));
    }

    [Fact]
    public void Nor_is_a_network_said_to_serve_everybody() => Assert.Matches(
        @"fewer than about 1 in [\d,]+ riders find none",
        Run.Simulated("{model: network, stations: 2, rate: 4, trip: 1, vehicles: 60, policies: [{type: periodic-rebalancing, period: 1}]}")
            .Conclusion[0]);

    [Fact]
    public void No_size_is_built_on_it()
    {
        PointResult point = Run.Simulated(
            DearRefusal, Profile, Gamma, "units=25", "policies.limit.limits=[24]", "classes.calls.penalty=1e7",
            "size={unit_cost: 0.1, availability: 0.9999999}", "run.replications=32");

        foreach (string metric in new[] { "best_units", "best_net_profit", "min_units" })
        {
            Assert.Equal((null, Verdict.Inconclusive), (point["limit", metric].Value, point["limit", metric].Verdict));
        }

        Assert.Contains(point.Conclusion, sentence => sentence.Contains("best size cannot be told") && sentence.Contains("27 units"));
    }

    [Fact]
    public void A_size_whose_losses_a_longer_search_can_see_is_the_one_that_theory_gives()
    {
        string[] edits = ["units=16", "classes.calls.penalty=300", "size={unit_cost: 0.1}", "run.replications=10"];
        PointResult steady = Run.Solved(DearLoss, [.. edits, "classes.calls.rate=6"]), simulated =
            Run.Simulated(DearLoss, [.. edits, Profile, Gamma]);

        Assert.Equal(steady.Exact("complete-sharing", "best_units"), simulated.Value("complete-sharing", "best_units"));
    }

    [Fact]
    public void A_model_of_your_own_can_name_its_rare_events()
    {
        var claim = Distribution.Discrete([1, 2, 1e6], [1, 1, 1e-6]);
        Inline Insurer(params RareEvent[] rare) => new(
            run => run.Counter(Inline.Value).Add(run.Stream("claims").Next(claim)), duration: 1, rows =>
                rows.Set(Inline.Value, exact: 2), rare);

        Assert.Equal(Verdict.Inconclusive, Run.Scenario(Insurer(RareEvent.InTail(new(Inline.Value), claim, effect: 1, draws: 1)),
            new() { Replications = 2000 })["default", "value"].Verdict);
        Assert.Equal(Verdict.Disagrees, Run.Scenario(Insurer(), new() { Replications = 2000 })["default", "value"].Verdict);
    }

    [Fact]
    public void Policies_whose_difference_never_varied_are_not_ranked()
    {
        static Inline Cost(double premium, double risk) => new(
            run => run.Counter(Inline.Value)
                .Add(run.Stream("a").NextUniform() + premium + (run.Stream("b").NextUniform() < 1e-9 ? risk : 0)), 1);

        PointResult point = Run.Scenario(Model.Compare(("insure", Cost(0.5, 0)), ("risk", Cost(0, 1e9))), new() { Replications = 100 });

        Assert.Contains("cannot be told apart", point.Conclusion.Single());
    }
}
