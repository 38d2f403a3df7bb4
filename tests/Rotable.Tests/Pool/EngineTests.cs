using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class EngineTests
{
    private const string Plain =
        "{model: pool, units: 3, classes: [{name: a, rate: 2, fee: 1, duration: {type: exponential, mean: 1}}], run: {engine: vector}}";

    [Theory]
    [InlineData("events")]
    [InlineData("vector")]
    public void Random_pools_agree_with_theory(string engine)
    {
        var random = new Random(5);
        var verdicts = new Verdicts(new ModelDescription("any", []));
        List<PointResult> points = [];
        for (int i = 0; i < 24; i++)
        {
            Pool pool = i % 2 == 0 ? RandomPools.Priced(random, regularOnly: false) : RandomPools.WithFees(random, 1 + (i % 3));
            PoolScenario scenario = pool.HasPrices
                ? new PoolScenario(pool).With(at => new OptimalDynamic(at)).With(at => new ConstructedStatic(at))
                    .With(at => new FluidStatic(at))
                : new PoolScenario(pool).With(at => new OptimalAdmission(at)).With(at => new ClassSelection(at))
                    .With(at => new TrunkReservation(at, at.Classes.Select((_, j) => Math.Max(0, at.Units - j))));
            var settings = new RunSettings { Replications = 32, Horizon = 1000, Engine = Enum.Parse<Engine>(engine, true), Seed = i };
            points.Add(PointRunner.Run(new PointPlan(scenario, settings), simulate: true, new RunOptions(), default));
            verdicts.Observe(points[^1]);
        }

        Assert.DoesNotContain(points.SelectMany(point => verdicts.Settle(point).Rows), row => row.Verdict == Verdict.Disagrees);
        Assert.True(points.Sum(point => point.Rows.Count(row => row.Confirms)) > 1000);
    }

    [Fact]
    public void The_vector_engines_rows_do_not_depend_on_threads()
    {
        IEnumerable<ResultRow> Rows(int threads) =>
            Run.Parse(Plain, "run.horizon=50").Run(new RunOptions { Threads = threads }).Points.Single().Rows;

        Assert.Equal(Rows(1), Rows(5));
    }

    [Fact]
    public void The_engines_agree_with_each_other_where_theory_has_no_answer()
    {
        // Eight mean durations and 60 units are far too many states to solve.
        string classes = string.Join(", ",
            Enumerable.Range(1, 8).Select(j => $"{{rate: {j}, fee: {j}, duration: {{type: exponential, mean: {9 - j}, times: 0.5}}}}"));
        string yaml = $"{{model: pool, units: 60, classes: [{classes}], policies: [{{type: trunk-reservation, limits: [50, 52, 54, 56, " +
            $"58, 60, 60, 60]}}]}}";
        ResultRow Profit(string engine) =>
            Run.Simulated(yaml, $"run={{engine: {engine}, horizon: 1000}}").Row("trunk-reservation", "profit")!;

        (ResultRow events, ResultRow vector) = (Profit("events"), Profit("vector"));

        Assert.Null(events.Exact);
        Assert.Equal(events.Estimate!.Value, vector.Estimate!.Value, 2 * double.Hypot(events.HalfWidth!.Value, vector.HalfWidth!.Value));
    }

    [Fact]
    public void The_vector_engines_probabilities_are_right_to_32_bits()
    {
        var pool = new Pool(10_000, [CustomerClass.WithFee("all", 9876.54321, Distribution.Exponential(1.1), 1)]);

        JumpPhase phase = new JumpTable(new ChainLayout(pool, PolicyView.Nothing), new CompleteSharing(pool)).Phases.Single();

        Assert.Equal(9876.54321 * 1.1, (uint)phase.SaleWidths[0] / (double)phase.ReturnWidths[0], 10_864 * Math.ScaleB(1, -31));
        Assert.Equal(1 / 1.1, phase.StepRate * Math.ScaleB(phase.ReturnWidths[0], -32), 1e-14);
    }

    [Theory]
    [InlineData("classes.a.duration=1", "the duration of 'a' is not exponential")]
    [InlineData("classes.a.lead=1", "customers book ahead")]
    [InlineData("classes.a.needs=2", "'needs'")]
    [InlineData("classes.a.seasons=[{length: 1, fee: 2}, {length: 1}]", "'seasons'")]
    [InlineData("classes.a.batch=2", "batches")]
    [InlineData("classes.a.patience=2", "the 'patience' of 'a' is neither exponential nor forever")]
    public void The_vector_engine_says_why_it_cannot_run_a_pool(string edit, string why) => Assert.Contains(why, Run.Refusal(Plain, edit));

    [Fact]
    public void The_vector_engine_refuses_rates_that_its_probabilities_cannot_hold()
    {
        var stiff = Run.Parse(Plain,
            "classes=[{rate: 1e-4, duration: {type: exponential, mean: 1e4}}, {rate: 1e3, duration: {type: exponential, mean: 1e-3}}]");

        Assert.Contains("too far apart", Assert.Throws<InputException>(() => stiff.Run()).Message);
    }

    [Fact]
    public void Gaps_of_a_nanosecond_are_not_rounded_away() => Assert.Equal(
        0.2145823431,
        Run.Agreeing("{model: pool, units: 10, classes: [{rate: 1e9, fee: 1, duration: {type: exponential, mean: 1e-8}}]}")
            .Exact("complete-sharing", "blocking"),
        1e-10);
}
