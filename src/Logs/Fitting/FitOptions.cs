namespace Rotable.Logs;

/// <summary>How the rate may vary in the fitted model.</summary>
public enum ProfileChoice
{
    /// <summary>As the log shows.</summary>
    Auto,

    /// <summary>Not at all.</summary>
    Steady,

    /// <summary>By the hour of the day.</summary>
    Day,

    /// <summary>Over the week.</summary>
    Week,

    /// <summary>Over the year.</summary>
    Season,
}

/// <summary>What kind of distribution is written for durations and leads.</summary>
public enum LawChoice
{
    /// <summary>Whichever suits the log.</summary>
    Auto,

    /// <summary>The log's own values.</summary>
    Empirical,

    /// <summary>The family that fits best.</summary>
    Parametric,
}

/// <summary>What to make of a log once it is read.</summary>
internal sealed record FitOptions
{
    public const int MostUnits = 1_000_000;

    /// <summary>Null for the unit that suits the mean duration.</summary>
    public TimeUnit? TimeUnit { get; init; }

    /// <summary>The units or vehicles that the operator had; null for the observed peak.</summary>
    public int? Units { get; init; }

    /// <summary>The wait that counts as good service; null for one that suits the durations.</summary>
    public GivenLength? WaitTarget { get; init; }

    public ProfileChoice Profile { get; init; }

    public LawChoice Distribution { get; init; }

    /// <summary>Whether long gaps are time in which nothing was recorded, rather than time in which nobody came.</summary>
    public bool SkipGaps { get; init; }

    /// <summary>A table of a network's stations, with their names, docks and coordinates.</summary>
    public string? Stations { get; init; }

    /// <summary>The experiment's folder, if the experiment is to replay the log.</summary>
    public string? ReplayFrom { get; init; }

    /// <summary>The unit that a word names; null unless a model can have it.</summary>
    public static TimeUnit? ModelUnit(string word) => TimeUnit.Parse(word) is { Ticks: >= TimeSpan.TicksPerSecond } unit ? unit : null;
}
