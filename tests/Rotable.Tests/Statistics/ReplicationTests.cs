using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

public class ReplicationTests
{
    private const string Priced = """
        model: pool
        units: 4
        classes: [{name: all, demand: {type: linear, market: 8, sensitivity: 1}, duration: {type: exponential, mean: 1}}]
        policies: [{type: fixed-price, name: first, prices: [4]}]
        run: {horizon: 500}
        """;

    [Fact]
    public void The_same_policy_twice_differs_by_exactly_zero()
    {
        var point = Run.Simulated(Priced, "policies=[{type: fixed-price, name: a, prices: 4}, {type: fixed-price, name: b, prices: 4}]");

        Assert.Equal((0.0, 0.0), (point.Comparisons.Single().Estimate, point.Comparisons.Single().HalfWidth));
        Assert.Contains("a and b tie for the highest profit.", point.Conclusion);
    }

    [Fact]
    public void Policies_meet_the_same_customers_so_their_difference_is_sharper_than_either()
    {
        // The second price needs a band of customers that the first leaves out.
        var point =
            Run.Simulated(Priced, "policies=[{type: fixed-price, name: a, prices: 6.02}, {type: fixed-price, name: b, prices: 5.98}]");

        Comparison pair = point.Comparisons.Single();
        Assert.True(pair.HalfWidth < point.Row("a", "profit")!.HalfWidth / 2);
        Assert.Equal(pair.Exact!.Value, pair.Estimate!.Value, 2 * pair.HalfWidth!.Value);
    }

    [Fact]
    public void Rows_do_not_depend_on_threads_or_on_other_policies()
    {
        static ResultRow[] RowsOfFirst(int threads, params string[] edits) =>
            [.. Run.Parse(Priced, edits)
                .Run(new RunOptions { Threads = threads }).Points.Single().Rows.Where(row => row.Policy == "first")];

        ResultRow[] alone = RowsOfFirst(1);

        Assert.Equal(alone, RowsOfFirst(8));
        Assert.Equal(alone, RowsOfFirst(2, "policies=[optimal-dynamic, {type: fixed-price, name: first, prices: [4]}]"));
        Assert.NotEqual(alone, RowsOfFirst(1, "run.seed=2"));
    }

    [Fact]
    public void Replications_go_on_until_the_precision_is_reached()
    {
        ResultRow profit = Run.Simulated(Priced, "run.precision=0.002").Row("first", "profit")!;

        Assert.True(profit.Replications > 32);
        Assert.InRange(profit.HalfWidth!.Value / profit.Estimate!.Value, 0.0014, 0.002);
    }

    [Fact]
    public void A_run_that_cannot_reach_its_precision_in_time_stops_and_says_so()
    {
        ExperimentResults results = Run.Parse(Priced, "run.precision=1e-7", "run.max_seconds=0.3").Run();

        PointResult point = results.Points.Single();
        Assert.False(results.Complete);
        string made = Models.Words.Count(point.Row("first", "profit")!.Replications!.Value, "replication");
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("time budget") && note.Contains(made));
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("--engine vector"));
    }

    [Fact]
    public void A_warm_up_that_is_too_short_gets_a_warning()
    {
        const string slow = "{model: pool, units: 100, classes: [{rate: 1, fee: 1, duration: 100}], run: {horizon: 300, replications: 32}}";

        Assert.Contains(
            Run.Simulated(slow, "run.warmup=0").Policies[0].Notes, note => note.Contains("could not settle"));
        Assert.Empty(Run.Agreeing(slow).Policies[0].Notes);
    }

    [Fact]
    public void An_overloaded_pool_with_equal_stays_does_not_keep_the_rhythm_of_its_start() => Assert.Equal(
        Verdict.Agrees,
        Run.Agreeing("{model: pool, units: 200, classes: [{rate: 600, fee: 1, duration: 1}]}").Row("complete-sharing", "profit")!.Verdict);

    [Fact]
    public void The_automatic_warm_up_grows_when_the_model_underrates_it()
    {
        var estimation = new Estimation(new SlowStart(), new RunSettings { Replications = 32 }, threads: 1);

        estimation.Run(new Deadline(double.PositiveInfinity, CancellationToken.None));

        Assert.True(estimation.Window!.Warmup >= 100);
        Assert.Equal(1, estimation.Tallies[0].Mean, 2 * estimation.Tallies[0].Interval.HalfWidth);
    }

    [Theory]
    [InlineData(0.3, "a and b cannot be told apart for the highest profit.")]
    [InlineData(0.1, "a has the highest profit, 0.2 ± 0.1 above b.")]
    public void A_policy_is_named_best_only_when_the_paired_interval_supports_it(double halfWidth, string sentence)
    {
        var point = new PointResult { MainMetric = "profit", Comparisons = [new Comparison("a", "b", null, 0.2, halfWidth, 32)] };

        Assert.Equal([sentence], Ranking.Conclude(point));
    }

    // Its rate is 1 - exp(-t / 50) plus noise, but it claims to settle at once.
    private sealed class SlowStart : SteadyStateSimulation
    {
        public override IReadOnlyList<Measure> Measures => [new(new Metric("level", ""))];

        public override double SettlingTime => 1;

        public override double ArrivalRate => 1000;

        public override IRun Start(ReplicationKey key, double span, EventTrace? trace) => new Path(key.Stream(Purpose.Demand));

        private sealed class Path(Xoshiro stream) : IRun
        {
            private Xoshiro stream = stream;
            private double now, noise;

            public void RunUntil(double time) => (noise, now) = (noise + (0.05 * Math.Sqrt(time - now) * stream.NextNormal()), time);

            public void Read(Span<Ratio> totals) => totals[0] = new Ratio(now + (50 * Math.Exp(-now / 50)) + noise, now);
        }
    }
}
