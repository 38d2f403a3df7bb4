using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary><c>run.metric</c> names the metric that the precision applies to, in any model.</summary>
public class AskedMetricTests
{
    private const string Pool = "{model: pool, units: 5, classes: [{rate: 3, fee: 1, duration: 1}], policies: [complete-sharing]}";

    private static readonly Metric Noisy = new("noisy", "A value that varies much");

    [Fact]
    public void Replications_go_on_until_it_is_precise()
    {
        var model = new Inline(
            run =>
            {
                run.Counter(Inline.Value).Add(100 + run.Stream("a").NextUniform());
                run.Counter(Noisy).Add(run.Stream("b").NextExponential(1));
            },
            duration: 1);
        double Precision(PointResult point) => point["default", "noisy"].HalfWidth!.Value / point["default", "noisy"].Estimate!.Value;

        PointResult asked = Run.Scenario(model, new() { Metric = "noisy", Precision = 0.02 });

        Assert.True(Precision(Run.Scenario(model, new() { Precision = 0.02 })) > 0.025);
        Assert.InRange(Precision(asked), 0.015, 0.02);
        Assert.Equal("value", asked.MainMetric);
        Assert.Matches(@"^Under default, the simulated noisy is [01]\.\d{3} ± 0\.0\d\d\.$", asked.Conclusion.Single());
    }

    [Fact]
    public void One_that_the_model_lacks_is_refused_on_reading() =>
        Assert.Matches("run.metric: the pool model has no metric 'blockng'.*'blocking'", Run.Refusal(Pool, "run.metric=blockng"));

    [Theory]
    [InlineData("best_units")]
    [InlineData("mean_wait")]
    public void One_that_is_not_simulated_is_refused_with_those_that_are(string metric) => Assert.Contains(
        $"run.metric is '{metric}', of which it simulates no total. It simulates profit, sales, blocking",
        Assert.Throws<InputException>(() => Run.Simulated(Pool, $"run.metric={metric}")).Message);

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void A_weighted_estimate_that_one_replication_carries_has_no_interval(bool isWeighted, bool hasInterval)
    {
        IReadOnlyList<SimulatedValue> values = new SolveContext(new()).Confirm(new OneOutlier(isWeighted), replications: 40);

        Assert.Equal(hasInterval, values[0].IsTrusted);
    }

    private sealed class OneOutlier(bool isWeighted) : TerminatingSimulation
    {
        public override IReadOnlyList<Measure> Measures { get; } = [new(Noisy) { IsWeighted = isWeighted }];

        public override void Run(ReplicationKey key, Span<Ratio> totals, EventTrace? trace) =>
            totals[0] = new Ratio(key.Index == 7 ? 50 : new RandomStream(key, "a").NextUniform(), 1);
    }
}
