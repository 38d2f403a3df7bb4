namespace Rotable.Experiments;

/// <summary>The outcome of running or solving an experiment.</summary>
public sealed record ExperimentResults
{
    /// <summary>The experiment's name.</summary>
    public required string Name { get; init; }

    /// <summary>The model: <c>pool</c>, <c>network</c>, <c>inventory</c> or <c>venture</c>.</summary>
    public required string Model { get; init; }

    /// <summary>The unit of model time, if the file names one.</summary>
    public string? TimeUnit { get; internal init; }

    /// <summary>The version of Rotable that computed the results.</summary>
    public string Version { get; internal init; } = "";

    /// <summary>False if only the exact part was computed.</summary>
    public bool Simulated { get; internal init; }

    /// <summary>The paths of <c>sweep</c>; the last varies fastest.</summary>
    public IReadOnlyList<string> SweptPaths { get; internal init; } = [];

    /// <summary>The paths of <c>sample</c>.</summary>
    public IReadOnlyList<string> SampledPaths { get; internal init; } = [];

    /// <summary>The random instances at each point of the sweep; 0 without a sample.</summary>
    public int Instances { get; internal init; }

    /// <summary>The number of points to compute, each instance counted.</summary>
    public int PointCount { get; internal init; } = 1;

    /// <summary>How many of them failed; each has its <see cref="PointResult.Failure"/>.</summary>
    public int FailedPoints { get; internal init; }

    /// <summary>How many of them an interrupted run never reached; they are not in <see cref="Points"/>.</summary>
    public int MissingPoints { get; internal init; }

    /// <summary>How many of them were found in the journal instead of being computed.</summary>
    public int ReusedPoints { get; internal init; }

    /// <summary>
    /// The points, in order, with settled verdicts; the summaries of a sample follow its instances. A large run with a results folder
    /// reads them from there on each enumeration.
    /// </summary>
    public required IEnumerable<PointResult> Points { get; init; }

    /// <summary>False if anything failed, was stopped early, or is left to other shards.</summary>
    public bool Complete { get; internal init; }

    /// <summary>Whether simulation and theory agree, in a sentence; null if nothing was compared.</summary>
    public string? Agreement { get; internal init; }

    /// <summary>The number of rows whose verdict is <c>disagrees</c>.</summary>
    public long Disagreements { get; internal init; }

    /// <summary>The number of <c>expect</c> rows that were checked.</summary>
    public int ExpectationsChecked { get; internal init; }

    /// <summary>The <c>expect</c> rows that do not hold.</summary>
    public IReadOnlyList<Problem> FailedExpectations { get; internal init; } = [];

    /// <summary>Whether no point failed, no verdict disagrees and every expectation holds.</summary>
    public bool Passed => FailedPoints == 0 && Disagreements == 0 && FailedExpectations.Count == 0;

    /// <summary>The part of the experiment that these results cover; null for the whole.</summary>
    internal Shard? Shard { get; init; }

    /// <summary>Whether there is a sweep or a sample.</summary>
    internal bool Varies => SweptPaths.Count > 0 || Instances > 0;

    /// <summary>The names that a point's values can have, in order. A summary lacks the sampled paths.</summary>
    internal IReadOnlyList<string> Paths => Instances > 0 ? [.. SweptPaths, Coordinates.Sample, .. SampledPaths] : SweptPaths;
}
