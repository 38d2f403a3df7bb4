namespace Rotable.Logs;

/// <summary>How the rate may vary in the fitted model.</summary>
internal enum ProfileChoice
{
    Auto,
    Steady,
    Day,
    Week,
    Season,
}

/// <summary>What kind of distribution is written for durations and leads.</summary>
internal enum LawChoice
{
    Auto,
    Empirical,
    Parametric,
}

/// <summary>What to make of a log once it is read.</summary>
internal sealed record FitOptions
{
    /// <summary>Null for the unit that suits the mean duration.</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>The units or vehicles that the operator had; null for the observed peak.</summary>
    public int? Units { get; init; }

    public ProfileChoice Profile { get; init; }

    public LawChoice Distribution { get; init; }

    /// <summary>Whether long gaps are time in which nothing was recorded, rather than time in which nobody came.</summary>
    public bool SkipGaps { get; init; }

    /// <summary>The experiment's folder, if the experiment is to replay the log.</summary>
    public string? ReplayFrom { get; init; }
}
