using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class WaitingRunTests
{
    private const string Sharing = "complete-sharing", One = "duration: {type: exponential, mean: 1}", Short =
        "run: {replications: 16, horizon: 1500}";

    [Theory]
    [InlineData(
        "units: 3, waiting_room: 2, classes: [{rate: 3, ONE, patience: {type: uniform, min: 0.1, max: 1}, penalty: 2}, {rate: 1, ONE}]")]
    [InlineData("units: 2, classes: [{rate: 3, ONE, patience: {type: discrete, values: [0, 0.2, 1]}, no_show: 0.3, penalty: 1}]")]
    [InlineData("units: 3, classes: [{rate: 1, ONE, patience: forever, priority: 3, waiting_cost: 1}, {rate: 1, ONE, patience: forever}]")]
    [InlineData("units: 3, classes: [{demand: {type: linear, market: 20, sensitivity: 2}, ONE, patience: 1}], " +
        "policies: [{type: price-table, prices: [6, 6, 7, 8, 9, refuse]}]")]
    [InlineData("units: 0, waiting_room: 2, classes: [{rate: 3, ONE, patience: 0.5, waiting_cost: 1}]")]
    public void The_simulator_agrees_with_theory_on_how_customers_wait(string keys)
    {
        PointResult point = Run.Agreeing($"{{model: pool, wait_target: 0.2, {Short}, {keys.Replace("ONE", One)}}}");
        Assert.All(["mean_wait", "queue_length", "wait_probability"],
            metric => Assert.Equal(Analytics.Verdict.Agrees, point[point.Policies[0].Name, metric].Verdict));
    }

    // The percentiles share their observations, from which a warm-up as long as the horizon must be taken only once.
    [Theory]
    [InlineData("{rate: 4.5, ONE, patience: forever}")]
    [InlineData("{rate: 2, ONE, patience: forever}, {rate: 2.5, ONE, patience: forever}")]
    public void Percentiles_leave_out_the_warm_up(string classes)
    {
        PointResult point = Run.Agreeing(
            $"{{model: pool, units: 5, run: {{replications: 16, warmup: 1000, horizon: 1000}}, classes: [{classes.Replace("ONE", One)}]}}");
        Assert.All(point.Rows.Where(row => row.Metric is "wait_p50" or "wait_p90"), row =>
            Assert.Equal(Analytics.Verdict.Agrees, row.Verdict));
    }

    [Fact]
    public void The_queue_goes_by_priority_and_then_by_arrival_and_interrupts_nobody()
    {
        CustomerClass[] classes = [Waiting("low") with { Priority = 1 }, Waiting("high")];
        List<PoolEvent> events = Replayed(new Pool(1, classes), new(0, 0, 0, 10), new(1, 0, 0, 1), new(2, 1, 0, 1), new(3, 1, 0, 1));
        Assert.Equal([(1, 0), (3, 8), (4, 8), (2, 11)], Of(events, PoolEventKind.Sale));
    }

    [Fact]
    public void A_small_request_does_not_pass_a_large_one_but_one_for_another_resource_does()
    {
        Need Of(string name, int units) => new(new PoolResource(name, units));
        var pool = Pool.Of([new("cores", 2), new("cards", 1)],
            [Waiting("small") with { Needs = [Of("cores", 1)] }, Waiting("large") with { Needs = [Of("cores", 2)] },
                Waiting("other") with { Needs = [Of("cards", 1)] }]);
        List<PoolEvent> events = Replayed(pool, new(0, 0, 0, 5), new(1, 1, 0, 2), new(2, 0, 0, 9), new(3, 2, 0, 1));
        Assert.Equal([(1, 0), (4, 0), (2, 4), (3, 5)], WaitingRunTests.Of(events, PoolEventKind.Sale));
    }

    [Fact]
    public void A_logged_customer_gives_up_when_they_did_unless_a_unit_comes_back_just_then()
    {
        List<PoolEvent> events = Replayed(new Pool(1, [Waiting("all")]),
            new(0, 0, 0, 5), new(1, 0, 0, 1) { Waited = 2, GaveUp = true }, new(2, 0, 0, 1) { Waited = 3, GaveUp = true });
        Assert.Equal([(2, 2)], Of(events, PoolEventKind.Abandonment));
        Assert.Equal([(1, 0), (3, 3)], Of(events, PoolEventKind.Sale));
    }

    [Fact]
    public void A_logged_request_that_is_larger_than_the_pool_holds_nobody_up()
    {
        List<PoolEvent> events = Replayed(new Pool(2, [Waiting("all")]), new(0, 0, 0, 1) { Needs = 9 }, new(1, 0, 0, 1) { Needs = 2 });
        Assert.Equal([(1, 0)], Of(events, PoolEventKind.Blocked));
        Assert.Equal([(2, 0)], Of(events, PoolEventKind.Sale));
    }

    // Of 400 who meet a busy unit, half should leave at once; the standard deviation is 10.
    [Fact]
    public void Those_whom_the_log_served_at_once_may_be_of_the_kind_that_will_not_queue()
    {
        var pool = new Pool(1, [Waiting("all") with { Patience = Distribution.Discrete([0, 1e6], [1, 1]) }]);
        List<PoolEvent> events =
            Replayed(pool, [new(0, 0, 0, 500), .. Enumerable.Range(1, 400).Select(time => new LoggedRequest(time, 0, 0, 1))]);
        Assert.InRange(Of(events, PoolEventKind.Abandonment).Count(), 160, 240);
    }

    [Fact]
    public void A_replay_follows_its_queue_past_the_end_of_the_log()
    {
        var log = new Replay<LoggedRequest>([new(0, 0, 0, 4), new(0, 0, 0, 4), new(0, 0, 0, 4)]);
        PointResult point = Experiment.Of(new PoolScenario(new Pool(1, [Waiting("all")]).WithWaitTarget(4)) { Replay = log },
            new() { TimeUnit = "hour" }).Run().Points.Single();
        Assert.Equal((0 + 4 + 8) / 3.0, point[Sharing, "mean_wait"].Value!.Value, 1e-6);
        Assert.Equal(2 / 3.0, point[Sharing, "service_level"].Value!.Value, 1e-9);
        Assert.Equal(1, point[Sharing, "utilization"].Value!.Value, 1e-6);
    }

    // Two start as each shift opens, and their units come back as it closes.
    [Theory]
    [InlineData(1)]
    [InlineData(1 / 3.0)]
    public void Nobody_starts_on_a_shift_that_has_just_ended(double step) => Assert.Equal(1 / step, Run.Simulated(
        $"{{model: pool, units: {{values: [2, 0], step: {step}}}, run: {{replications: 4, horizon: 100}}, " +
        $"classes: [{{rate: 60, duration: {step}, patience: 5}}]}}")[Sharing, "sales"].Estimate!.Value, 1e-6);

    // A load of 0.4: 1 - 0.4 exp(-0.025 × 0.6 / 0.084), and 0.084 × 0.4 / 0.6 hours.
    [Fact]
    public void Waits_are_told_in_a_unit_that_suits_them() => Assert.Contains(
        "66.5% start within 90 seconds, the mean wait is 3.36 minutes",
        Run.Solved("{model: pool, time_unit: hour, units: 1, wait_target: 0.025, " +
            "classes: [{rate: 4.761905, duration: {type: exponential, mean: 0.084}, patience: forever}]}").Conclusion[0]);

    [Fact]
    public void A_policy_of_your_own_sees_the_queue()
    {
        var pool = new Pool(1, [Waiting("all")]);
        PointResult point = Run.Scenario(new PoolScenario(pool).With(_ => new ShortQueue()), new() { Replications = 16, Horizon = 2000 });

        // At a load of 1, each of 0 to 3 present is as likely.
        ResultRow row = point["short-queue", "rejection"];
        Assert.Equal(0.25, row.Estimate!.Value, 2 * row.HalfWidth!.Value);
    }

    [Theory]
    [InlineData("units: 5, classes: [{rate: 2.5, duration: 2, patience: forever}]", "a load of 5 to 5 units. Give at least 6")]
    [InlineData("units: 2, classes: [{rate: 3, duration: 1, patience: 1e13}]", "too many to follow")]
    [InlineData("units: 5, classes: [{rate: 1,\n duration: 1,\n patience: -1}]", "test.yaml:3")]
    [InlineData("units: 5, classes: [{rate: 1, duration: 1, patience: always}]", "'forever'")]
    [InlineData("units: 5, classes: [{rate: 1, duration: 1, lead: 1},\n {rate: 1, duration: 1, patience: 1}]", "test.yaml:2")]
    [InlineData("units: 5, size: {service_level: 0.8}, classes: [{rate: 1, duration: 1, patience: 1}]", "'wait_target'")]
    [InlineData("units: 5, size: {served: 0.8, per: 1}, classes: [{rate: 1, duration: 1}]", "same at all times")]
    [InlineData("units: 5, size: {served: 0.8, per: 0.7}, classes: [{rate: {rates: [1, 2]}, duration: 1}]", "whole pieces")]
    [InlineData("units: 5, classes: [{rate: 1, duration: 1, patience: 1}], policies: [bid-price]", "'patience'")]
    [InlineData("units: 5, classes: [{rate: 1, duration: {type: exponential, mean: 1}, patience: 1}], run: {engine: vector}", "'patience'")]
    [InlineData("units: 5, classes: [{rate: 1, duration: 1, patience: 1}, {rate: 1, duration: 2}], policies: [optimal-admission]",
        "mean durations differ")]
    public void Bad_input_is_refused_with_its_place_and_cause(string keys, string words) =>
        Assert.Contains(words, Run.Refusal($"{{model: pool, {keys}}}"));

    // Only one request of 3 fits in 4 units, and the overtaking class leaves the other too little.
    [Theory]
    [InlineData("units: 4, classes: [{rate: 1.2, needs: 3, ONE, patience: forever}]")]
    [InlineData("units: 1, classes: [{rate: 0.8, ONE, patience: forever, priority: 1}, {rate: 2, ONE, patience: 5}]")]
    public void A_queue_that_grows_below_its_load_is_found_by_a_trial(string keys) => Assert.Contains("grows without end",
        Assert.Throws<InputException>(() => Run.Simulated($"{{model: pool, {keys.Replace("ONE", One)}}}")).Message);

    // Pieces of 100 stays are all but steady, so each needs what Erlang's delay formula says.
    [Fact]
    public void A_plan_of_long_pieces_gives_each_its_steady_size()
    {
        PointResult point = Run.Simulated($"{{model: pool, units: 20, wait_target: 0.1, size: {{service_level: 0.7, per: piece}}, " +
            $"run: {{replications: 16, horizon: 3000}}, classes: [{{rate: {{rates: [2, 8, 0], step: 100}}, {One}, patience: forever}}]}}");
        static int Needed(double rate) => Enumerable.Range((int)rate + 1, 20)
            .First(units => Calibration.DelayQueue.ErlangC(units, rate) * Math.Exp(-0.1 * (units - rate)) <= 0.3);
        Assert.Equal([Needed(2), Needed(8), 0], Enumerable.Range(1, 3).Select(piece =>
            point.Row(Sharing, "plan_units", $"piece {piece}")!.Estimate));
        Assert.Contains(point.Conclusion, sentence => sentence.Contains("plan of 5 units on average and 11 at most"));
    }

    private static CustomerClass Waiting(string name) =>
        CustomerClass.WithFee(name, 1, Distribution.Exponential(1), 0) with { Patience = Patience.Forever };

    private static IEnumerable<(long, double)> Of(List<PoolEvent> events, PoolEventKind kind) =>
        events.Where(each => each.Kind == kind).Select(each => (each.Id, Math.Round(each.Waited, 6)));

    private static List<PoolEvent> Replayed(Pool pool, params LoggedRequest[] requests)
    {
        var log = new Replay<LoggedRequest>(requests);
        var simulation = PoolSimulation.Replaying(pool, new CompleteSharing(pool), log);
        List<PoolEvent> events = [];
        simulation.Listen(events.Add);
        simulation.RunUntil(log.End);
        simulation.RunOut();
        return events;
    }

    private sealed class ShortQueue : IPoolPolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state) => state.Waiting < 2 ? Quote.Accept : Quote.Refuse;
    }
}
