using Rotable.Models;

namespace Rotable.Running;

/// <summary>One point of an experiment, validated and ready to run.</summary>
internal sealed record PointPlan(Scenario Scenario, RunSettings Settings)
{
    public string? Name { get; init; }

    public string? TimeUnit { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Reads the shared keys, has the scenario made, and closes the section; null if the context then has any error.</summary>
    public static PointPlan? Read(Section root, Func<Section, Scenario?> make)
    {
        foreach (Key other in (Key[])[SharedKeys.Sweep, SharedKeys.Sample, SharedKeys.Expect]) root.Find(other);
        root.Read(SharedKeys.Format);
        string? name = root.Read(SharedKeys.Name);
        root.Context.TimeUnit = root.Read(SharedKeys.TimeUnit);
        Section? run = root.Find(SharedKeys.Run)?.Map();
        RunSettings settings = RunKeys.Read(run);
        Scenario? scenario = make(root);
        if (settings.Metric is not null) RunKeys.CheckMetric(run, settings, root.Try(() => scenario?.Description));
        if (root.Try(() => scenario?.WhyNotRun(settings)) is { } why) root.Reject(SharedKeys.Run, why);
        root.Close();
        if (root.ErrorCount > 0) return null;
        if (WhyInvalid(scenario) is not { } flaw)
            return new PointPlan(scenario!, settings) { Name = name, TimeUnit = root.TimeUnit, Notes = [.. root.Context.Notes] };
        root.Self.Reject(flaw);
        return null;
    }

    private static string? WhyInvalid(Scenario? scenario) =>
        scenario is null ? "the model made no scenario, and gave no reason"
        : scenario.Policies.Count == 0 ? "the scenario has no policy"
        : scenario.Policies.CountBy(policy => policy.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? $"two policies are called {Words.Quote(twice)}; give each its own name"
        : null;
}
