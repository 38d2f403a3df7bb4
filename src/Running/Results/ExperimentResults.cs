using System.Diagnostics.CodeAnalysis;

namespace Rotable.Experiments;

/// <summary>The outcome of running or solving an experiment.</summary>
public sealed record ExperimentResults
{
    /// <summary>The experiment's name.</summary>
    public required string Name { get; init; }

    /// <summary>The model's name.</summary>
    public required string Model { get; init; }

    /// <summary>The model's metrics and charts.</summary>
    [AllowNull]
    public ModelDescription Description { get => field ?? new ModelDescription(Model, []); init; }

    /// <summary>The unit of model time, if the file names one.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>The version of Rotable that computed the results.</summary>
    public string Version { get; init; } = "";

    /// <summary>False if only the exact part was computed.</summary>
    public bool Simulated { get; init; }

    /// <summary>The paths of <c>sweep</c>; the last varies fastest.</summary>
    public IReadOnlyList<string> SweptPaths { get; init; } = [];

    /// <summary>The paths of <c>sample</c>.</summary>
    public IReadOnlyList<string> SampledPaths { get; init; } = [];

    /// <summary>The random instances at each point of the sweep; 0 without a sample.</summary>
    public int Instances { get; init; }

    /// <summary>The number of points to compute, each instance counted.</summary>
    public int PointCount { get; init; } = 1;

    /// <summary>How many of them failed; each has its <see cref="PointResult.Failure"/>.</summary>
    public int FailedPoints { get; init; }

    /// <summary>How many of them an interrupted run never reached; they are not in <see cref="Points"/>.</summary>
    public int MissingPoints { get; init; }

    /// <summary>How many of them were found in the journal instead of being computed.</summary>
    public int ReusedPoints { get; init; }

    /// <summary>
    /// The points, in order, with settled verdicts; the summaries of a sample follow its instances. A large run with a results folder
    /// reads them from there on each enumeration.
    /// </summary>
    public required IEnumerable<PointResult> Points { get; init; }

    /// <summary>False if anything failed, was stopped early, or is left to other shards.</summary>
    public bool Complete { get; init; }

    /// <summary>Whether simulation and theory agree, in a sentence; null if nothing was compared.</summary>
    public string? Agreement { get; init; }

    /// <summary>The number of rows whose verdict is <c>disagrees</c>.</summary>
    public long Disagreements { get; init; }

    /// <summary>The number of <c>expect</c> rows that were checked.</summary>
    public int ExpectationsChecked { get; init; }

    /// <summary>The <c>expect</c> rows that do not hold.</summary>
    public IReadOnlyList<Problem> FailedExpectations { get; init; } = [];

    /// <summary>Whether no point failed, no verdict disagrees and every expectation holds.</summary>
    public bool Passed => FailedPoints == 0 && Disagreements == 0 && FailedExpectations.Count == 0;

    /// <summary>The part of the experiment that these results cover; null for the whole.</summary>
    public Shard? Shard { get; init; }

    /// <summary>Whether a trace was asked for.</summary>
    internal bool HasTrace { get; init; }

    /// <summary>Whether each replication's values were asked for.</summary>
    internal bool HasReplications { get; init; }

    /// <summary>The names that a point's values can have, in order. A summary lacks the sampled paths.</summary>
    internal IReadOnlyList<string> Paths => Instances > 0 ? [.. SweptPaths, Coordinates.Sample, .. SampledPaths] : SweptPaths;

    /// <summary>Writes what results.json holds.</summary>
    public void WriteJson(Stream stream) => JsonResults.Write(this, stream);

    /// <summary>Writes what results.csv holds.</summary>
    public void WriteCsv(Stream stream) => CsvResults.Write(this, stream);

    /// <summary>The name, the first points and the agreement, as lines of text.</summary>
    public override string ToString()
    {
        const int MostPoints = 20;
        string[] points = [.. Points.Take(MostPoints + 1).Select((point, i) => i < MostPoints ? point.ToString() : "...")];
        return string.Join('\n', [Name, .. points, .. Agreement is null ? [] : new[] { Agreement }]);
    }

    /// <summary>The same results, with one of these descriptions if they have none.</summary>
    internal ExperimentResults DescribedBy(IEnumerable<ModelDescription> known) =>
        Description.Metrics.Count > 0 ? this : this with { Description = known.FirstOrDefault(each => each.Name == Model) };

    /// <summary>The same results, whose points can tell a misspelt metric from one without a value.</summary>
    internal ExperimentResults WithDescribedPoints() =>
        this with { Points = Points.Select(point => point with { Description = Description }) };
}
