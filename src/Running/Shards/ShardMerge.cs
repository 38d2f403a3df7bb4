using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// Joins the shards in a folder into the results of a single run. The shard that was written last says which run is meant.
/// </summary>
internal static class ShardMerge
{
    private const string Missing = "missing", Unfinished = "not finished", Damaged = "damaged";
    private const string Stale = "left from another experiment, command or build", StaleData = "computed from other contents of ";

    /// <exception cref="InputException">Shards are missing or do not belong together; nothing is then changed.</exception>
    public static ExperimentResults Merge(
        string path, ReportWriter report, IEnumerable<ModelDescription> known, int threads, bool force, Interruption interruption)
    {
        List<ShardFile> files = [.. ShardFile.In(path)];
        if (files.Count == 0)
        {
            throw Error(path, File.Exists(path) ? "is a file; give the results folder"
                : Directory.Exists(path) ? "has no shards; 'rotable run FILE --shard I/N --out DIR' makes them"
                : "does not exist");
        }

        using ResultsFolder folder = ResultFiles.Claim(path, null, interruption);
        ShardFile latest = files.Find(file => file.ReadHeader() is not null)
            ?? throw Error(path, "has no shard that this version can read");
        (Fingerprint run, ShardHeader header) = latest.ReadHeader()!.Value;
        var records = new JournalRecord[header.Run.PointCount];
        var digests = new SortedDictionary<string, string>(StringComparer.Ordinal);
        DateTime written = default;
        string?[] errors = [.. Enumerable.Repeat(Missing, latest.Shard.Count)];
        foreach (ShardFile file in files.Where(file => file.Shard.Count == errors.Length)) errors[file.Shard.Number - 1] = Take(file);
        if (errors.Any(error => error is not null)) throw Incomplete(path, errors);

        string resolved = ResolvedExperiment.Text(header.Experiment, header.Run.Version, header.Run.Simulated, digests);
        ExperimentResults results = Judgement.Pass(
            interruption.Watch(header.Run.DescribedBy(known) with { Points = RecordReader.Points(records).Select(saved => saved.Point) }),
            ReadExpectations(resolved, Path.Combine(path, OwnFiles.Resolved)));
        if (!force && NewerResults.Difference(folder, written, results, resolved) is { } difference)
        {
            throw Error(path, $"its results are newer than its shards, and {difference}. " +
                "Run the shards again, or replace the results with 'rotable merge --force'");
        }

        ResultFiles.Save(folder, results, resolved, report, threads);
        return results;

        string? Take(ShardFile file)
        {
            interruption.Check();
            if (file.ReadHeader() is not var (itsRun, its)) return Damaged;
            if (itsRun != run) return Stale;
            if (!its.IsFinished) return Unfinished;
            foreach ((string name, string digest) in its.Digests)
            {
                if (!digests.TryAdd(name, digest) && digests[name] != digest) return StaleData + Words.Quote(name);
            }

            // Copying a shard can make its file seem new.
            DateTime itsTime = its.Written ?? File.GetLastWriteTimeUtc(file.Location);
            if (itsTime > written) written = itsTime;
            return file.Locate(records, interruption) ? null : Damaged;
        }
    }

    private static IReadOnlyList<Expectation> ReadExpectations(string resolved, string path)
    {
        var context = new ReadContext(new InputFiles(""));
        MapNode tree = ExperimentTree.Read(resolved, path, [], context.Problems);
        IReadOnlyList<Expectation> expectations = Expectation.ReadAll(new Field(tree, "", context).Map()!);
        context.ThrowIfInvalid();
        return expectations;
    }

    private static InputException Incomplete(string path, string?[] errors)
    {
        IEnumerable<string> sentences = errors.Index().Where(shard => shard.Item is not null)
            .GroupBy(shard => shard.Item, shard => shard.Index + 1)
            .Select(same => same.Count() == 1
                ? $"shard {same.First()} of {errors.Length} is {same.Key}"
                : $"shards {Ranges([.. same])} of {errors.Length} are {same.Key}");
        return Error(path, $"{string.Join("; ", sentences)}. Run what is lacking with --shard I/{errors.Length}; finished points are kept");
    }

    // "2,5-7", which sbatch --array takes as it is.
    private static string Ranges(int[] numbers) => string.Join(',', numbers.Index()
        .GroupBy(pair => pair.Item - pair.Index, pair => pair.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private static InputException Error(string path, string message) => new(new Problem(path, 0, "", message));
}
