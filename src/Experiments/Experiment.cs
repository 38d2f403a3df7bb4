namespace Rotable.Experiments;

/// <summary>A validated experiment file.</summary>
public sealed class Experiment
{
    private readonly PointReader reader;
    private readonly PointReading example;
    private readonly IReadOnlyList<Expectation> expectations;

    private Experiment(string name, PointReader reader, PointReading example, IReadOnlyList<Expectation> expectations) =>
        (Name, this.reader, this.example, this.expectations) = (name, reader, example, expectations);

    /// <summary>The file's <c>name</c>, or else the name of the file.</summary>
    public string Name { get; }

    /// <summary>Reads an experiment file.</summary>
    /// <exception cref="InputException">It has faults; all of them are listed.</exception>
    public static Experiment Load(string path, LoadOptions? options = null) => Parse(ExperimentText.Read(path), path, options);

    /// <summary>Reads an experiment from YAML or JSON text.</summary>
    /// <param name="text">The experiment.</param>
    /// <param name="path">Names it in messages, and is where its relative paths start from.</param>
    /// <param name="options">What to add to it.</param>
    /// <exception cref="InputException">It has faults; all of them are listed.</exception>
    public static Experiment Parse(string text, string path = "experiment.yaml", LoadOptions? options = null)
    {
        var context = new ReadContext(new InputFiles(Path.GetDirectoryName(path) ?? ""));
        MapNode tree = ExperimentTree.Read(text, path, options?.Overrides ?? [], context.Problems);
        Section root = new Field(tree, "", context).Map()!;
        IReadOnlyList<Expectation> expectations = Expectation.ReadAll(root.Optional("expect"));
        if (Grid.Read(root) is not { } grid)
        {
            // The sweep may be what gives a missing key its value.
            IEnumerable<Problem> others = PointReader.Read(tree, context.Files).Problems;
            throw new InputException([.. context.Problems, .. others.Where(problem => NodePath.Find(tree, problem.Key) is not null)]);
        }

        var reader = new PointReader(grid, context.Files);
        PointReading? example = reader.FindValid(tries: Math.Clamp(2_000_000 / (text.Length + 1), 4, 1000), context.Problems);
        bool policiesVary = !grid.IsPlain && grid.SweptPaths.Concat(grid.SampledPaths).Any(varied => NodePath.Covers("policies", varied));
        foreach (Expectation expectation in expectations)
        {
            expectation.Point.Check(grid);
            if (example is not null && !policiesVary) expectation.CheckPolicy(example.Plan!.Study.PolicyNames);
        }

        context.ThrowIfFaulty();
        return new Experiment(example!.Plan!.Name ?? Path.GetFileNameWithoutExtension(path), reader, example, expectations);
    }

    /// <summary>Sentences that say how large the job is.</summary>
    public IReadOnlyList<string> Describe() =>
        [.. reader.Grid.IsPlain ? [] : new[] { reader.Grid.Describe() }, .. example.Plan!.Study.Describe(), .. example.Plan.Notes];

    /// <summary>Solves, simulates and compares. Cancelled while simulating, it returns what it has, marked incomplete.</summary>
    /// <exception cref="InputException">A policy cannot be solved, or misbehaved.</exception>
    public ExperimentResults Run(RunOptions? options = null, CancellationToken cancellation = default) =>
        Execute(simulate: true, options ?? new RunOptions(), cancellation);

    /// <summary>Computes the exact part alone.</summary>
    /// <exception cref="InputException">A policy cannot be solved.</exception>
    public ExperimentResults Solve(RunOptions? options = null, CancellationToken cancellation = default) =>
        Execute(simulate: false, options ?? new RunOptions(), cancellation);

    private ExperimentResults Execute(bool simulate, RunOptions options, CancellationToken cancellation)
    {
        (Grid grid, PointPlan plan) = (reader.Grid, example.Plan!);
        var points = new PointResult?[grid.Count];
        if (grid.IsPlain) points[0] = PointRunner.Run(plan, simulate, options.Threads, options.Progress, cancellation);
        else new SweepRunner(reader, simulate, options, cancellation).Run([.. Enumerable.Range(0, grid.Count)], 0, (index, _, point, _) => points[index] = grid.Label(point, index));
        ExperimentResults results = Judgement.Pass(
            new ExperimentResults
            {
                Name = Name,
                Model = plan.Model,
                TimeUnit = plan.TimeUnit,
                Simulated = simulate,
                SweptPaths = grid.SweptPaths,
                SampledPaths = grid.SampledPaths,
                Instances = grid.Instances,
                PointCount = grid.Count,
                Points = points.OfType<PointResult>(),
            },
            expectations);
        if (options.Folder is { } folder) ResultsFolder.Save(results, folder);
        return results;
    }
}
