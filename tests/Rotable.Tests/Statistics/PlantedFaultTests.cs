using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Theory is worked out for one pool, while a slightly different one is simulated with the default settings.</summary>
public class PlantedFaultTests
{
    private const string Fleet = """
        model: pool
        units: 40
        classes:
          - {name: contract, rate: 20, fee: 10, duration: {type: exponential, mean: 1}}
          - {name: walk-in, rate: 25, fee: 5, duration: {type: exponential, mean: 1}}
        policies: [{type: trunk-reservation, limits: {walk-in: 38}}]
        """;

    [Theory]
    [InlineData("events", "units=39")]
    [InlineData("vector", "units=39")]
    [InlineData("events", "classes.contract.duration.mean=1.02", "classes.walk-in.duration.mean=1.02")]
    [InlineData("vector", "classes.contract.duration.mean=1.02", "classes.walk-in.duration.mean=1.02")]
    [InlineData("events", "classes.contract.duration.mean=1.01", "classes.walk-in.duration.mean=1.01")]
    [InlineData("events", "policies.trunk-reservation.limits.walk-in=37")]
    [InlineData("vector", "policies.trunk-reservation.limits.walk-in=37")]
    public void A_fault_in_the_simulated_model_disagrees(string engine, params string[] fault) =>
        Assert.True(Disagreements(engine, fault) > 0);

    [Theory]
    [InlineData("events")]
    [InlineData("vector")]
    public void Without_a_fault_nothing_disagrees(string engine) => Assert.Equal(0, Disagreements(engine, []));

    private static long Disagreements(string engine, string[] fault)
    {
        PointPlan Plan(string[] edits)
        {
            var context = new ReadContext(new InputFiles(""));
            MapNode tree = ExperimentTree.Read(Fleet, "test.yaml", [$"run.engine={engine}", .. edits], context.Problems);
            return PointPlan.Read(new Field(tree, "", context).Map()!)!;
        }

        PointPlan sound = Plan([]);
        PointResult point = PointRunner.Run(
            sound with { Study = new Swapped(sound.Study, Plan(fault).Study) }, simulate: true, 2, null, CancellationToken.None);
        var verdicts = new Verdicts();
        verdicts.Observe(point);
        verdicts.Settle(point);
        return verdicts[Verdict.Disagrees];
    }

    private sealed class Swapped(Study theory, Study simulated) : Study
    {
        public override string MainMetric => theory.MainMetric;

        public override IReadOnlyList<string> PolicyNames => theory.PolicyNames;

        public override IEnumerable<string> Describe() => [];

        public override IEnumerable<string> Conclude(PointResult result) => [];

        public override IReadOnlyList<Contender> Solve(StudyContext context)
        {
            IReadOnlyList<Contender> contenders = theory.Solve(context);
            foreach ((Contender kept, Contender faulty) in contenders.Zip(simulated.Solve(context))) kept.Trial = faulty.Trial;
            return contenders;
        }
    }
}
