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
        PointPlan Plan(string[] edits) => Run.Parse(Fleet, [$"run.engine={engine}", .. edits]).Plan.Example.Plan!;
        PointPlan sound = Plan([]);
        return Experiment.Of(new Swapped(sound.Scenario, Plan(fault).Scenario), new() { Run = sound.Settings }).Run().Disagreements;
    }
}
