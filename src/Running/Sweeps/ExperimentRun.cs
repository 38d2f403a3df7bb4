using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// One run of an experiment: claims the folder, finds the saved work, computes the rest, judges it and saves the results.
/// </summary>
internal sealed class ExperimentRun(ExperimentPlan experiment, bool simulate, RunOptions options, CancellationToken cancellation)
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly PointReader reader = experiment.Reader;
    private readonly Grid grid = experiment.Reader.Grid;
    private int reused;

    public ExperimentResults Execute(ReportWriter report)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        Require.Between(options.Trace, 0, Limits.TracedEvents, nameof(options.Trace));
        if (options.Shard is not null && (experiment.Code is null || options.Folder is null))
            throw new ArgumentException("A shard needs an experiment file and a results folder.");
        ExperimentResults whole = Outline();
        if (options.Folder is not { } path) return Judgement.Pass(Compute(whole, null, null), experiment.Expectations);

        var keys = new WorkKeys(Build.Identity(experiment.Code ?? []), simulate ? $"run {options.Trace} {options.Raw}" : "solve");
        using var interruption = new Interruption(cancellation, Grace);
        using ResultsFolder folder = options.Shard is null
            ? ResultFiles.Claim(path, whole, interruption)
            : ResultsFolder.Claim(path, options.Shard.Name, [], interruption);
        using var journal = new Journal(folder, keys.Family);
        string body = (experiment.Code is null ? "# Its scenarios were built in C#, and are not recorded.\n"
            : "") + NodeText.Block(experiment.Tree);
        if (options.Shard is not { } shard)
        {
            ExperimentResults results =
                Judgement.Pass(interruption.Watch(Compute(whole, journal, experiment.Code is null ? null : keys)), experiment.Expectations);
            string resolved = ResolvedExperiment.Text(body, whole.Version, simulate, reader.Files.Digests);
            ResultFiles.Save(folder, results, resolved, report, options.Threads);
            return results;
        }

        // From here on, no merge can take an earlier result of this shard for the present one.
        Fingerprint run = keys.Of(experiment.Tree);
        ShardFile.Save(folder, shard, run, new ShardHeader(whole, body, [], IsFinished: false), []);
        ExperimentResults part = interruption.Watch(Compute(whole, journal, keys));
        var finished = new ShardHeader(whole, body, reader.Files.Digests, IsFinished: true) { Written = DateTime.UtcNow };
        if (!cancellation.IsCancellationRequested) ShardFile.Save(folder, shard, run, finished, part.Points);
        return Judgement.Pass(part, []);
    }

    private ExperimentResults Outline() => new()
    {
        Name = experiment.Name,
        Model = experiment.Example.Plan!.Scenario.Description.Name,
        Description = experiment.Example.Plan.Scenario.Description,
        TimeUnit = experiment.Example.Plan.TimeUnit,
        Version = Build.Version,
        Simulated = simulate,
        HasTrace = simulate && options.Trace > 0,
        HasReplications = simulate && options.Raw,
        SweptPaths = grid.SweptPaths,
        SampledPaths = grid.SampledPaths,
        Instances = grid.Instances,
        PointCount = grid.Count,
        Points = [],
    };

    private ExperimentResults Compute(ExperimentResults whole, Journal? journal, WorkKeys? keys)
    {
        var store = new PointStore(grid, journal);
        List<int> wanted = FindUnsaved(store, options.Fresh || keys is null ? null : journal?.Saved(), keys);
        bool any = reused > 0;
        PointReading only = experiment.Example;
        if (wanted.Count > 0 && grid.IsPlain)
            Keep(0, only, PointRunner.Run(only.Plan!, simulate, options, cancellation));
        else if (wanted.Count > 0)
            new SweepRunner(reader, simulate, options, cancellation).Run(wanted, reused, Keep);

        // With nothing to show, earlier results are left in place.
        if (!any) cancellation.ThrowIfCancellationRequested();
        options.Progress?.Report(new RunProgress("Writing the results", 1));
        return whole with { Points = store.Points, Shard = options.Shard, PointCount = reused + wanted.Count, ReusedPoints = reused };

        // A point that its time budget cut is finished work; one that was interrupted or failed is tried again by the next run.
        void Keep(int index, PointReading reading, PointResult point)
        {
            bool isFinished = point.Failure is null && (point.Complete || !cancellation.IsCancellationRequested);
            store.Add(index, isFinished ? keys?.Of(reading) : null, point);
            any = true;
        }
    }

    private List<int> FindUnsaved(PointStore store, Dictionary<Fingerprint, JournalRecord>? saved, WorkKeys? keys)
    {
        List<int> unsaved = [];
        using var records = new RecordReader();
        for (int index = 0; index < grid.Count; index++)
        {
            if (options.Shard?.Has(index) == false) continue;
            if (saved is not null && IsSaved(index)) reused++;
            else unsaved.Add(index);
        }

        return unsaved;

        bool IsSaved(int index)
        {
            cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report(new RunProgress("Looking for saved work", (double)index / grid.Count));
            PointReading reading = grid.IsPlain ? experiment.Example : reader.Read(index);
            return reading.Plan is not null && saved!.TryGetValue(keys!.Of(reading), out JournalRecord record)
                && store.Reuse(index, record, records);
        }
    }
}
