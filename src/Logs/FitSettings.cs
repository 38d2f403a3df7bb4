namespace Rotable.Logs;

/// <summary>How to fit a log: the options of <c>rotable fit</c>. Whatever is left null is recognised from the log.</summary>
public sealed record FitSettings
{
    /// <summary>The model to fit.</summary>
    public LogKind Model { get; init; }

    /// <summary>
    /// How to read the log, by the keys of <c>replay</c>: <c>start</c>, <c>end</c>, <c>class</c> and the other columns, and
    /// <c>duration_unit</c>, <c>date_order</c>, <c>time_zone</c> and the like.
    /// </summary>
    public IReadOnlyDictionary<string, string> Reading { get; init; } = new Dictionary<string, string>();

    /// <summary>The rows to keep, each as <c>COLUMN=VALUE</c> or <c>COLUMN!=VALUE</c>.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>The rows of requests that were lost, written as <see cref="Where"/>.</summary>
    public IReadOnlyList<string> Unserved { get; init; } = [];

    /// <summary>A table of a network's stations, with their names, docks and coordinates.</summary>
    public string? Stations { get; init; }

    /// <summary>The model's unit of time, from <c>second</c> to <c>week</c>.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The units or vehicles that the operator had; null for the observed peak.</summary>
    public int? Units { get; init; }

    /// <summary>The wait that counts as good service, such as <c>20s</c>, for a log that is read with <c>wait</c>.</summary>
    public string? WaitTarget { get; init; }

    /// <summary>The cycle on which rates repeat.</summary>
    public ProfileChoice Profile { get; init; }

    /// <summary>How durations and leads are written.</summary>
    public LawChoice Distribution { get; init; }

    /// <summary>Whether long gaps are time in which nothing was recorded, rather than time in which nobody came.</summary>
    public bool SkipGaps { get; init; }

    /// <summary>Makes the experiment replay the log's own customers. This is the folder from which it will name the log.</summary>
    public string? ReplayFrom { get; init; }
}
