namespace Rotable.Experiments;

/// <summary>How to carry out a run. None of these changes a row.</summary>
public sealed record RunOptions
{
    /// <summary>The results folder; null to save nothing.</summary>
    public string? Folder { get; init; }

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told how far the run has come, from any thread.</summary>
    public IProgress<RunProgress>? Progress { get; init; }
}
