using Rotable.Analytics;
using Rotable.Calibration;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

public class OwnModelTests
{
    private const string Desk = "{model: delay-queue, rate: 2.4, servers: 3, run: {precision: 0.03}}";

    [Fact]
    public void Every_kind_of_tally_agrees_with_the_delay_formula()
    {
        PointResult point = Load(Desk).Run().Points.Single();

        Assert.Equal(["first-come", "last-come"], point.Policies.Select(policy => policy.Name));
        Assert.Equal(9, point.Rows.Count(row => row.Verdict == Verdict.Agrees));
        Assert.InRange(point["first-come", "mean_wait"].HalfWidth!.Value / point.Exact("first-come", "mean_wait"), 0, 0.03);
        Assert.All(point.Policies, policy => Assert.True(policy.Warmup > 10));
    }

    [Fact]
    public void A_model_with_a_slip_of_three_percent_disagrees()
    {
        ExperimentResults results = Load(Desk, "bias=1.03", "policies=[first-come]").Run();

        Assert.False(results.Passed);
        Assert.Equal(Verdict.Disagrees, results.Points.Single()["first-come", "mean_wait"].Verdict);
        Assert.Equal(Verdict.Disagrees, results.Points.Single()["first-come", "wait_90"].Verdict);
        Assert.Equal(Verdict.Agrees, results.Points.Single()["first-come", "served"].Verdict);
    }

    [Fact]
    public void Ordinary_processes_get_a_verdict_too() => Assert.Equal(
        Verdict.Agrees,
        Load("{model: process-queue, rate: 1, servers: 2, run: {precision: 0.05}}").Run().Points.Single()["default", "mean_wait"].Verdict);

    [Fact]
    public void Rows_are_the_same_on_any_threads_and_from_objects()
    {
        IReadOnlyList<ResultRow> file = Load(Desk).Run(new RunOptions { Threads = 1 }).Points.Single().Rows;
        Scenario both = Model.Compare(("first-come", new DelayQueue(2.4, 3)), ("last-come", new DelayQueue(2.4, 3, Discipline.LastCome)));

        Assert.Equal(file, Experiment.Of(both, new() { Run = new() { Precision = 0.03 } }).Run(new() { Threads = 3 }).Points.Single().Rows);
    }

    [Fact]
    public void The_tool_sweeps_it_in_shards_and_reports_without_the_plug_in()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("desk.yaml", "{model: delay-queue, rate: 1, sweep: {servers: [2, 3, 4]}, run: {precision: 0.2}}");
        string[] run = ["run", file, "--plugin", typeof(DelayQueue).Assembly.Location, "--out"];

        Assert.Equal(0, Scratch.Rotable([.. run, scratch.PathOf("whole")]).ExitCode);
        foreach (string shard in new[] { "1/2", "2/2" }) Scratch.Rotable([.. run, scratch.PathOf("parts"), "--shard", shard]);
        Assert.Equal(0, Scratch.Rotable("merge", scratch.PathOf("parts")).ExitCode);

        Assert.Equal(File.ReadAllText(scratch.PathOf("whole/results.csv")), File.ReadAllText(scratch.PathOf("parts/results.csv")));
        Assert.Contains("The share who wait", File.ReadAllText(scratch.PathOf("parts/report.html")));
    }

    [Theory]
    [InlineData("server=2", "Did you mean 'servers'?")]
    [InlineData("servers=0", "servers: must be")]
    [InlineData("policies=[first-came]", "Did you mean 'first-come'?")]
    [InlineData("run.engine=vector", "vector")]
    public void Its_keys_are_checked_like_any_others(string edit, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Load(Desk, edit)).Message);

    [Fact]
    public void A_model_with_a_duration_is_measured_from_start_to_end()
    {
        // The arrivals of a Poisson process of rate 0.4 before time 5, or before the third if that comes sooner.
        var model = new Inline(
            replication =>
            {
                Counter count = replication.Counter(Inline.Value);
                ArrivalStream arrivals = replication.Arrivals("all", 0.4);
                new Script(replication, (self, seen) =>
                {
                    count.Add();
                    if (seen == 2) self.End();
                    self.After(arrivals.NextDelay(), seen + 1);
                }).After(arrivals.NextDelay());
            },
            duration: 5,
            rows => rows.Set(Inline.Value, exact: 3 - (Math.Exp(-2) * (3 + (2 * 2) + 2))));

        Assert.Equal(Verdict.Agrees, Run.Scenario(model, new() { Precision = 0.01 })["default", "value"].Verdict);
    }

    [Fact]
    public void A_queue_that_grows_without_end_gets_no_long_run_average()
    {
        var model = new Inline(replication =>
        {
            TimeAverage level = replication.TimeAverage(Inline.Value);
            RandomStream random = replication.Stream("steps");
            new Script(replication, (self, _) =>
            {
                level.Level = Math.Max(0, level.Level + (random.NextUniform() < 0.51 ? 1 : -1));
                self.After(1);
            }).After(1);
        });

        Assert.Contains("does not settle: value still drifts", Assert.Throws<InputException>(() => Run.Scenario(model)).Message);
    }

    [Theory]
    [InlineData(0, "is an event scheduled again and again with no delay?")]
    [InlineData(double.PositiveInfinity, "a model that ends needs a Duration")]
    [InlineData(-1, "The delay of Monday must be 0 or more")]
    public void A_model_whose_time_does_not_pass_is_refused(double delay, string message)
    {
        var model = new Inline(replication =>
        {
            replication.TimeAverage(Inline.Value);
            new Script(replication, (self, _) => self.After(delay)).After(1);
        });

        Assert.Contains(message, Assert.Throws<InputException>(() => Run.Scenario(model)).Message);
    }

    [Fact]
    public void A_busy_profile_that_a_process_makes_is_measured_over_whole_cycles()
    {
        static IEnumerable<SimSharp.Event> Door(Replication run, Counter count)
        {
            ArrivalStream arrivals = run.Arrivals("all", new RateProfile([3000, 1000], [6, 6]));
            while (true)
            {
                yield return run.Clock.TimeoutD(arrivals.NextDelay());
                count.Add();
            }
        }

        var model = new Inline(run => run.Clock.Process(Door(run, run.Counter(DelayQueue.Served))));

        Assert.Equal(2000, Run.Scenario(model, new() { Replications = 4 }).Value("default", "served")!.Value, 10.0);
    }

    [Fact]
    public void Processes_too_quick_for_the_clock_are_inconclusive()
    {
        var model = new Inline(run =>
        {
            Average gap = run.Average(Inline.Value);
            run.Clock.Process(Tick());
            IEnumerable<SimSharp.Event> Tick()
            {
                for (double then = 0; ; then = run.Now)
                {
                    yield return run.Clock.TimeoutD(run.Stream("gaps").NextExponential(1e-6));
                    gap.Add(run.Now - then);
                }
            }
        });

        ResultRow row = Experiment.Of(model, new() { TimeUnit = "second", Run = new() { Replications = 4 } }).Run()
            .Points.Single()["default", "value"];

        Assert.Equal((null, Verdict.Inconclusive), (row.HalfWidth, row.Verdict));
    }

    [Fact]
    public void State_that_outlives_a_replication_is_refused()
    {
        int calls = 0;
        var model = new Inline(run => run.Counter(Inline.Value).Add(calls++ < 2 ? 1 : 0), duration: 1);

        Assert.Contains("two results for the same replication", Assert.Throws<InputException>(() => Run.Scenario(model)).Message);
    }

    [Fact]
    public void Theory_that_no_tally_measures_is_said_to_be_untested() => Assert.Contains(
        "No tally measures value of typo, so that theory is not tested.",
        Run.Scenario(new Inline(run => run.Counter(Inline.Value).Add(), 1, rows => rows.Set(Inline.Value, "typo", 9))).Policies[0].Notes);

    [Fact]
    public void A_far_percentile_gets_the_replications_that_it_needs()
    {
        var model = new Inline(run => run.Percentile(Inline.Value, 0.999).Add(run.Stream("x").NextExponential(1)), duration: 1);

        ResultRow row = Run.Scenario(model, new() { Precision = 0.2 })["default", "value"];

        Assert.Equal(Math.Log(1000), row.Estimate!.Value, 2 * row.HalfWidth!.Value);
    }

    [Fact]
    public void A_share_must_be_one() => Assert.Contains("it must be from 0 to 1", Assert.Throws<InputException>(() =>
        Run.Scenario(new Inline(run => run.Average(DelayQueue.Waits).Add(50), duration: 1))).Message);

    [Fact]
    public void A_sum_has_no_long_run() => Assert.Contains(
        "MetricUnit.PerTime", Assert.Throws<InputException>(() => Run.Scenario(new Inline(run => run.Counter(Inline.Value)))).Message);

    private static Experiment Load(string yaml, params string[] edits) =>
        Experiment.Parse(
            yaml, options: new LoadOptions { Overrides = edits, Plugins = [typeof(DelayQueue).Assembly, typeof(ProcessQueue).Assembly] });
}
