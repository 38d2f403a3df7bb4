namespace Rotable.Experiments;

/// <summary>A validated experiment file.</summary>
public sealed class Experiment
{
    private readonly PointPlan plan;
    private readonly IReadOnlyList<Expectation> expectations;

    private Experiment(string name, PointPlan plan, IReadOnlyList<Expectation> expectations) =>
        (Name, this.plan, this.expectations) = (name, plan, expectations);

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
        Field? expect = root.Optional("expect");
        var plan = PointPlan.Read(root);
        IReadOnlyList<Expectation> expectations = Expectation.ReadAll(expect);
        foreach (Expectation expectation in plan is null ? [] : expectations) expectation.CheckPolicy(plan!.Study.PolicyNames);
        context.ThrowIfFaulty();
        return new Experiment(plan!.Name ?? Path.GetFileNameWithoutExtension(path), plan, expectations);
    }

    /// <summary>Sentences that say how large the job is.</summary>
    public IReadOnlyList<string> Describe() => [.. plan.Study.Describe(), .. plan.Notes];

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
        PointResult point = PointRunner.Run(plan, simulate, options.Threads, options.Progress, cancellation);
        var verdicts = new Verdicts();
        verdicts.Observe(point);
        point = verdicts.Settle(point);
        Expectation[] due = [.. expectations.Where(expectation => simulate || !expectation.NeedsSimulation)];
        var results = new ExperimentResults
        {
            Name = Name,
            Model = plan.Model,
            TimeUnit = plan.TimeUnit,
            Points = [point],
            Complete = point.Complete,
            Agreement = verdicts.Sentence,
            Disagreements = verdicts[Analytics.Verdict.Disagrees],
            ExpectationsChecked = due.Length,
            FailedExpectations = [.. due.Select(expectation => expectation.Check(point)).OfType<Problem>()],
        };
        if (options.Folder is { } folder) ResultsFolder.Save(results, folder);
        return results;
    }
}
