namespace Rotable.Experiments;

/// <summary>The outcome of running or solving an experiment.</summary>
public sealed record ExperimentResults
{
    /// <summary>The experiment's name.</summary>
    public required string Name { get; init; }

    /// <summary>The model: <c>pool</c>, <c>network</c>, <c>inventory</c> or <c>venture</c>.</summary>
    public required string Model { get; init; }

    /// <summary>The unit of model time, if the file names one.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The points, in order, with settled verdicts.</summary>
    public required IEnumerable<PointResult> Points { get; init; }

    /// <summary>False if anything was stopped early.</summary>
    public bool Complete { get; init; }

    /// <summary>Whether simulation and theory agree, in a sentence; null if nothing was compared.</summary>
    public string? Agreement { get; init; }

    /// <summary>The number of rows whose verdict is <c>disagrees</c>.</summary>
    public long Disagreements { get; init; }

    /// <summary>The number of <c>expect</c> rows that were checked.</summary>
    public int ExpectationsChecked { get; init; }

    /// <summary>The <c>expect</c> rows that do not hold.</summary>
    public IReadOnlyList<Problem> FailedExpectations { get; init; } = [];

    /// <summary>Whether no verdict disagrees and every expectation holds.</summary>
    public bool Passed => Disagreements == 0 && FailedExpectations.Count == 0;
}
