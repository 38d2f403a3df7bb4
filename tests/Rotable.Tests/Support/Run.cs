using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Runs experiments written inline.</summary>
internal static class Run
{
    public static PointResult Solved(string yaml, params string[] edits) => Parse(yaml, edits).Solve().Points.Single();

    public static PointResult Simulated(string yaml, params string[] edits) => Parse(yaml, edits).Run().Points.Single();

    public static PointResult Scenario(Scenario scenario, RunSettings? settings = null) =>
        Experiment.Of(scenario, new() { Run = settings ?? new() }).Run().Points.Single();

    /// <summary>Simulates, and asserts that something was compared with theory and that nothing disagrees.</summary>
    public static PointResult Agreeing(string yaml, params string[] edits)
    {
        ExperimentResults results = Parse(yaml, edits).Run();
        PointResult point = results.Points.Single();
        Assert.Empty(results.FailedExpectations);
        Assert.DoesNotContain(point.Rows, row => row.Verdict == Analytics.Verdict.Disagrees);
        Assert.Contains(point.Rows, row => row.Verdict is Analytics.Verdict.Agrees or Analytics.Verdict.WithinBounds);
        return point;
    }

    /// <summary>The errors for which an experiment is refused, one a line.</summary>
    public static string Refusal(string yaml, params string[] edits) => Assert.Throws<InputException>(() => Parse(yaml, edits)).Message;

    public static Experiment Parse(string yaml, params string[] edits) =>
        Experiment.Parse(yaml, "test.yaml", new LoadOptions { Overrides = edits });

    public static double Exact(this PointResult point, string policy, string metric, string? subject = null) =>
        point.Row(policy, metric, subject)?.Exact
            ?? throw new InvalidOperationException($"No exact {metric} of {subject ?? "the total"} under {policy}.");
}
