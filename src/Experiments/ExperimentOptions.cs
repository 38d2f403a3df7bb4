namespace Rotable.Experiments;

/// <summary>The keys that all experiment files share, for an experiment made of objects.</summary>
public sealed record ExperimentOptions
{
    /// <summary>The title of the results; the model's name if null.</summary>
    public string? Name { get; init; }

    /// <summary><c>second</c>, <c>minute</c>, <c>hour</c>, <c>day</c> or <c>week</c>.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>How to simulate.</summary>
    public RunSettings Run { get; init; } = new();
}
