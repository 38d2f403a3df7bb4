namespace Rotable.Running;

/// <summary>What can be done with a results folder alone, without the experiment or its models' code.</summary>
/// <param name="report">Makes the report.</param>
/// <param name="known">The descriptions to use for results that hold none, as those of the first release do not.</param>
public sealed class StoredResults(ReportWriter report, IReadOnlyList<ModelDescription> known)
{
    /// <summary>The results in a folder, whose points are read from the file on each enumeration.</summary>
    /// <exception cref="InputException">It has none, or they cannot be read.</exception>
    public ExperimentResults Open(string folder) => SavedResults.Open(folder, known);

    /// <summary>Makes the report and the charts again.</summary>
    /// <inheritdoc cref="Open" path="/exception"/>
    public ExperimentResults RebuildReport(string folder)
    {
        ExperimentResults results = Open(folder);
        ResultFiles.SaveReport(folder, results, report);
        return results;
    }

    /// <summary>Joins the shards in a folder into the results of one run.</summary>
    /// <exception cref="InputException">Shards are missing or do not belong together; nothing is then changed.</exception>
    public ExperimentResults Merge(string folder, int threads) => ShardMerge.Merge(folder, report, known, threads);
}
