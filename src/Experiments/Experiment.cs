namespace Rotable.Experiments;

/// <summary>A validated experiment file.</summary>
public sealed class Experiment
{
    // A misspelt path is refused at once, however many points share it: at most about this much text is read to find a valid one.
    private const int TextTried = 2_000_000;

    private Experiment()
    {
    }

    /// <summary>The file's <c>name</c>, or else the name of the file.</summary>
    public string Name { get; private init; } = "";

    /// <summary>The number of points that its sweep and its sample make; 1 if it has neither.</summary>
    public int PointCount => Reader.Grid.Count;

    internal MapNode Tree { get; private init; } = null!;

    internal PointReader Reader { get; private init; } = null!;

    /// <summary>A valid point; without a sweep or a sample, the only one.</summary>
    internal PointReading Example { get; private init; } = null!;

    internal IReadOnlyList<Expectation> Expectations { get; private init; } = [];

    /// <summary>Changes with the program and with the code that was added to it.</summary>
    internal string CodeIdentity => Build.Identity + AddedCode;

    private string AddedCode { get; init; } = "";

    /// <summary>Reads an experiment file.</summary>
    /// <exception cref="InputException">It has faults; all of them are listed.</exception>
    public static Experiment Load(string path, LoadOptions? options = null) => Parse(ExperimentText.Read(path), path, options);

    /// <summary>
    /// Reads an experiment from YAML or JSON text. A fault that only some points of a sweep have is left for the run to record.
    /// </summary>
    /// <param name="text">The experiment.</param>
    /// <param name="path">Names it in messages, and is where its relative paths start from.</param>
    /// <param name="options">What to add to it.</param>
    /// <exception cref="InputException">It has faults; all of them are listed.</exception>
    public static Experiment Parse(string text, string path = "experiment.yaml", LoadOptions? options = null)
    {
        var context = new ReadContext(new InputFiles(Path.GetDirectoryName(path) ?? ""));
        var own = new OwnPolicies(options?.Policies ?? []);
        MapNode tree = ExperimentTree.Read(text, path, options?.Overrides ?? [], context.Problems);
        Section root = new Field(tree, "", context).Map()!;
        IReadOnlyList<Expectation> expectations = Expectation.ReadAll(root.Optional("expect"));
        if (Grid.Read(root) is not { } grid)
        {
            // The faulty sweep may be what gives a missing key its value, so only keys that are written are judged.
            IEnumerable<Problem> others = PointReader.Read(tree, context.Files, own).Problems;
            throw new InputException([.. context.Problems, .. others.Where(problem => NodePath.Find(tree, problem.Key) is not null)]);
        }

        var reader = new PointReader(grid, context.Files, own);
        PointReading? example = reader.FindValid(tries: Math.Clamp(TextTried / (text.Length + 1), 4, 1000), context.Problems);
        foreach (Expectation expectation in expectations)
        {
            expectation.Point.Check(grid);
            if (example is not null && !grid.VariesPolicyNames) expectation.CheckPolicy(example.Plan!.Study.PolicyNames);
        }

        context.ThrowIfFaulty();
        return new Experiment
        {
            Name = example!.Plan!.Name ?? Path.GetFileNameWithoutExtension(path),
            Tree = tree,
            Reader = reader,
            Example = example,
            Expectations = expectations,
            AddedCode = own.Identity,
        };
    }

    /// <summary>Sentences that say how large the job is.</summary>
    public IReadOnlyList<string> Describe()
    {
        (Grid grid, PointPlan plan) = (Reader.Grid, Example.Plan!);
        string[] size = grid.IsPlain ? ["1 point."] : [grid.Describe(), $"At {grid.NameOf(Example.Index)}:"];
        return [.. size, .. plan.Study.Describe(), .. plan.Notes];
    }

    /// <summary>Solves, simulates and compares. Cancelled, it returns what it has, marked incomplete.</summary>
    /// <exception cref="InputException">A policy cannot be solved, or misbehaved. In a sweep, that fails its point alone.</exception>
    /// <exception cref="IOException">The results folder is in use, or cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before it had anything.</exception>
    public ExperimentResults Run(RunOptions? options = null, CancellationToken cancellation = default) =>
        new ExperimentRun(this, simulate: true, options ?? new RunOptions(), cancellation).Execute();

    /// <summary>Computes the exact part alone.</summary>
    /// <inheritdoc cref="Run" path="/exception"/>
    public ExperimentResults Solve(RunOptions? options = null, CancellationToken cancellation = default) =>
        new ExperimentRun(this, simulate: false, options ?? new RunOptions(), cancellation).Execute();
}
