using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>The warm-up and the horizon hold with docks, policies and profiles, or the row says that they do not.</summary>
public class SettlingTests
{
    private const string Towns = """
        model: network
        stations: [{name: north, rate: 10}, {name: south, rate: 10}]
        routing: [[0.99999, 0.00001], [0.000001, 0.999999]]
        trip: {type: exponential, mean: 1}
        vehicles: 24
        policies: [no-rebalancing, {type: periodic-rebalancing, name: van, period: 24, max_moves: 0}]
        """;

    private const string Week = "{model: pool, units: 10, policies: [complete-sharing], " +
        "classes: [{rate: {rates: [20, 100], lengths: [5, 2]}, fee: 1, duration: {type: exponential, mean: 0.25}}]}";

    [Fact]
    public void A_van_that_moves_nothing_needs_the_warm_up_of_none_and_is_not_named_best()
    {
        PointResult point = Run.Simulated(Towns, "run.max_seconds=0.05");

        Assert.Equal(0.549833, point.Exact("no-rebalancing", "availability"), 1e-6);
        Assert.Equal(1, point.Policies[1].Warmup!.Value / point.Policies[0].Warmup!.Value, 0.01);
        Assert.Equal((null, Verdict.Inconclusive), (point["van", "availability"].HalfWidth, point["van", "availability"].Verdict));
        Assert.Empty(point.Leaders);
        Assert.Contains(point.Policies[1].Notes, note => note.Contains("too few") && note.Contains("Raise run.max_seconds"));
    }

    [Theory]
    [InlineData("policies=[{type: periodic-rebalancing, name: van, period: 24, max_moves: 0}]", "vehicles=24")]
    [InlineData("policies=[{type: no-rebalancing, name: van}]", "stations.north.docks=23")]
    public void Where_it_can_be_waited_for_the_estimate_is_the_exact_one(string policy, string docks)
    {
        const string Routing = "routing=[[0.997, 0.003], [0.0003, 0.9997]]";
        ResultRow row = Run.Simulated(Towns, Routing, policy, docks, "run.replications=16")["van", "availability"];

        Assert.Equal(Run.Solved(Towns, Routing).Exact("no-rebalancing", "availability"), row.Estimate!.Value, 2 * row.HalfWidth!.Value);
    }

    [Fact]
    public void A_van_that_does_move_is_not_kept_waiting()
    {
        PointResult point = Run.Simulated(Towns, "policies=[{type: periodic-rebalancing, name: van, period: 24, max_moves: 1}]");

        Assert.InRange(point.Policies[0].Warmup!.Value, 12 * 24, 5000);
        Assert.NotNull(point["van", "availability"].HalfWidth);
    }

    [Fact]
    public void A_warm_up_that_is_too_short_leaves_no_interval_and_raises_no_alarm()
    {
        ExperimentResults results = Run.Parse(Towns, "run={warmup: 100, horizon: 500}").Run();

        Assert.True(results.Passed);
        Assert.All(results.Points.Single().Rows.Where(row => row.Estimate is not null),
            row => Assert.Equal((null, Verdict.Inconclusive), (row.HalfWidth, row.Verdict)));
    }

    [Theory]
    [InlineData("run={horizon: 10}")]
    [InlineData("run={horizon: 3, warmup: 14, precision: 0.02}")]
    public void A_horizon_of_part_of_a_cycle_gives_the_long_run(string settings)
    {
        PointResult point = Run.Simulated(Week, settings);

        // From the forward equations of the periodic chain.
        Assert.Equal(
            0.4112, point.Value("complete-sharing", "blocking")!.Value, 2 * point["complete-sharing", "blocking"].HalfWidth!.Value);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("not a whole number of cycles of 7"));
    }

    [Fact]
    public void Nor_does_it_miss_a_short_peak()
    {
        ResultRow blocking = Run.Simulated(
            Week, "classes.1.rate={rates: [5, 2000], lengths: [8759, 1]}", "classes.1.duration.mean=1",
                "run={horizon: 168, replications: 20}")["complete-sharing", "blocking"];

        // From the forward equations. Off the peak it is 0.018.
        Assert.Equal(0.06095, blocking.Estimate!.Value, 2 * blocking.HalfWidth!.Value);
    }

    [Fact]
    public void A_search_for_a_size_is_not_begun_if_its_replications_are_endless()
    {
        PointResult point = Run.Simulated(
            Week, "classes.1.duration={type: discrete, values: [1, 1e6], weights: [1, 1e-6]}", "size={served: 0.95}",
                "run.max_seconds=0.01");

        Assert.Equal(Verdict.Inconclusive, point["complete-sharing", "min_units"].Verdict);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("too long for a search"));
    }

    [Fact]
    public void Cycles_with_no_common_multiple_weigh_all_their_phases_alike()
    {
        ResultRow sales = Run.Simulated("{model: pool, units: 200, classes: [{rate: {rates: [40, 0], step: 120}, duration: 0.1}, " +
            "{rate: {rates: [60, 0], step: 182.625}, duration: 0.1}]}", "run.replications=32")["complete-sharing", "sales"];

        Assert.Equal(50, sales.Estimate!.Value, 2 * sales.HalfWidth!.Value);
    }

    [Theory]
    [InlineData(Week, "run={}")]
    [InlineData(Week, "run={horizon: 70, warmup: 21}")]
    [InlineData("{model: pool, units: 9, classes: [{rate: 5, duration: {type: exponential, mean: 2}}]}", "run={engine: vector}")]
    [InlineData("{model: network, stations: 3, rate: 6, trip: 1, vehicles: 9}", "run={}")]
    public void Check_tells_the_window_that_the_run_uses(string yaml, string settings)
    {
        Experiment experiment = Run.Parse(yaml, settings, "run.replications=2");
        PolicyResult policy = experiment.Run().Points.Single().Policies[0];

        Assert.Contains(
            $"a warm-up of {Models.Words.Number(policy.Warmup!.Value, 3)} and a horizon of " +
                $"{Models.Words.Number(policy.Horizon!.Value, 3)}.",
            string.Join(' ', experiment.Describe()));
    }

    [Fact]
    public void The_deadline_is_looked_at_within_a_thousand_slow_arrivals()
    {
        using var stop = new CancellationTokenSource();
        var policy = new Stopper(stop);
        var pool = new Models.Pool(5, [Models.CustomerClass.WithFee("a", 5, 1, fee: 1)]);

        ExperimentResults results = Experiment.Of(new PoolScenario(pool).With(_ => policy)).Run(new() { Threads = 1 }, stop.Token);

        Assert.InRange(policy.Asked, 1, 1300);
        Assert.False(results.Complete);
    }

    private sealed class Stopper(CancellationTokenSource stop) : Sim.IPoolPolicy
    {
        public int Asked { get; private set; }

        public Models.Quote Decide(in Sim.PoolRequest request, Sim.PoolState state)
        {
            if (Asked++ == 0) stop.Cancel();
            return Models.Quote.Refuse;
        }
    }
}
