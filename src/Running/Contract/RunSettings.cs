namespace Rotable.Running;

/// <summary>The means of simulation.</summary>
public enum Engine
{
    /// <summary>Event by event, on the Sim# kernel.</summary>
    Events,

    /// <summary>Many replications side by side, for a model that allows it.</summary>
    Vector,
}

/// <summary>The <c>run</c> section of an experiment. Null means automatic.</summary>
public sealed record RunSettings
{
    /// <summary>The rows depend on the experiment and this alone.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The 95% half-width of <see cref="Metric"/>, as a share of its estimate, at which replications stop.</summary>
    public double Precision { get; init; } = 0.005;

    /// <summary>The name of the metric whose total <see cref="Precision"/> applies to; null for the main metric.</summary>
    public string? Metric { get; init; }

    /// <summary>The time for simulating one point. Left out, it is 60, or has no limit if <see cref="Replications"/> is given.</summary>
    public double? MaxSeconds { get; init; }

    /// <summary>A fixed number of replications, in place of a precision.</summary>
    public int? Replications { get; init; }

    /// <summary>The time measured in each replication, after the warm-up.</summary>
    public double? Horizon { get; init; }

    /// <summary>The time before measuring starts.</summary>
    public double? Warmup { get; init; }

    /// <summary>
    /// Whether the question is about the time from 0 to <see cref="Horizon"/>, rather than the long run. In a file, <c>warmup: none</c>.
    /// </summary>
    public bool FromStart { get; init; }

    /// <summary>The means of simulation.</summary>
    public Engine Engine { get; init; }

    // Whoever fixes the replications wants them all, unless they also set a budget.
    internal double TimeBudget => MaxSeconds ?? (Replications is null ? 60 : double.PositiveInfinity);
}
