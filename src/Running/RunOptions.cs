namespace Rotable.Experiments;

/// <summary>How to carry out a run. None of these changes a row.</summary>
public sealed record RunOptions
{
    /// <summary>
    /// The results folder, whose journal keeps finished points for the next run; null to save nothing and hold all in memory.
    /// </summary>
    public string? Folder { get; init; }

    /// <summary>Whether to compute every point again, even if the journal has it.</summary>
    public bool Fresh { get; init; }

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told how far the run has come, from any thread.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>How many events of each policy's first replication to keep, up to a million. A folder gets them as trace.csv.</summary>
    public int Trace { get; init; }

    /// <summary>Whether to keep the values of each replication. A folder gets them as replications.csv.</summary>
    public bool Raw { get; init; }

    /// <summary>The part to compute, for a merge to join with the others; null for all.</summary>
    public Shard? Shard { get; init; }
}
