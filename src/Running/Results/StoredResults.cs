namespace Rotable.Running;

/// <summary>What can be done with a results folder alone, without the experiment or its models' code.</summary>
/// <param name="report">Makes the report.</param>
/// <param name="known">The descriptions to use for results that hold none, as those of the first release do not.</param>
public sealed class StoredResults(ReportWriter report, IReadOnlyList<ModelDescription> known)
{
    /// <summary>The results in a folder, whose points are read from the file on each enumeration.</summary>
    /// <exception cref="InputException">It has none, or they cannot be read.</exception>
    public ExperimentResults Open(string folder) => SavedResults.Open(folder, known, Interruption.None);

    /// <summary>Makes the report and the charts again.</summary>
    /// <inheritdoc cref="Open" path="/exception"/>
    /// <exception cref="OperationCanceledException">It was cancelled, and nothing is changed.</exception>
    public ExperimentResults RebuildReport(string folder, CancellationToken cancellation = default)
    {
        using var interruption = new Interruption(cancellation);
        ExperimentResults results = SavedResults.Open(folder, known, interruption);
        ResultFiles.SaveReport(folder, results, report, interruption);
        return results;
    }

    /// <summary>Joins the shards in a folder into the results of one run.</summary>
    /// <param name="folder">The results folder.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="force">Whether to replace results that are newer than the shards and differ from theirs.</param>
    /// <param name="cancellation">Stops the merge.</param>
    /// <exception cref="InputException">Shards are missing, do not belong together or are out of date; nothing is changed.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, and nothing is changed.</exception>
    public ExperimentResults Merge(string folder, int threads, bool force = false, CancellationToken cancellation = default)
    {
        using var interruption = new Interruption(cancellation);
        return ShardMerge.Merge(folder, report, known, threads, force, interruption);
    }
}
