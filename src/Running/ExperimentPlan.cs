using Rotable.Models;

namespace Rotable.Running;

/// <summary>Makes the files of a report from results: each one's plain name in the results folder, and its text.</summary>
public delegate IEnumerable<(string Name, string Text)> ReportWriter(ExperimentResults results);

/// <summary>
/// A validated experiment on any model. <c>Experiment</c>, in Rotable.Experiments, is this with the built-in models and the report.
/// </summary>
public sealed class ExperimentPlan
{
    // A misspelt path is refused at once, however many points share it: at most about this much text is read to find a valid one.
    private const int TextTried = 2_000_000;

    private ExperimentPlan(string name, MapNode tree, PointReader reader, PointReading example) =>
        (Name, Tree, Reader, Example) = (example.Plan!.Name ?? name, tree, reader, example);

    /// <summary>The experiment's <c>name</c>, or else the name of its file.</summary>
    public string Name { get; }

    /// <summary>The number of points that its sweep and its sample make; 1 if it has neither.</summary>
    public int PointCount => Reader.Grid.Count;

    /// <summary>The model and its policies; of a sweep, those at its first valid point.</summary>
    public Scenario Scenario => Example.Plan!.Scenario;

    internal MapNode Tree { get; }

    internal PointReader Reader { get; }

    /// <summary>A valid point; without a sweep or a sample, the only one.</summary>
    internal PointReading Example { get; }

    internal IReadOnlyList<Expectation> Expectations { get; private init; } = [];

    /// <summary>
    /// The classes whose code computes the rows. Null if the experiment is made of objects, which cannot be told from others.
    /// </summary>
    internal IReadOnlyList<Type>? Code { get; private init; }

    /// <summary>Reads an experiment's text, in UTF-8 or UTF-16.</summary>
    /// <param name="open">Opens it.</param>
    /// <param name="path">Names it in messages.</param>
    /// <exception cref="InputException">It cannot be read, or is too large.</exception>
    public static string ReadText(Func<Stream> open, string path) => ExperimentText.Read(open, path);

    /// <summary>
    /// Reads an experiment from YAML or JSON. An error that only some points of a sweep have is left for the run to record.
    /// </summary>
    /// <param name="text">The experiment.</param>
    /// <param name="path">Names it in messages, and is where its relative paths start from.</param>
    /// <param name="models">The models that it may name.</param>
    /// <param name="ownTypes">The policies and metrics of your own that it may name.</param>
    /// <param name="overrides">Edits of the form <c>path=value</c>.</param>
    /// <exception cref="InputException">It has errors; all of them are listed.</exception>
    public static ExperimentPlan Parse(
        string text, string path, IReadOnlyList<ModelType> models, IReadOnlyList<Type> ownTypes, IEnumerable<string> overrides)
    {
        var context = new ReadContext(new InputFiles(Path.GetDirectoryName(path) ?? "")) { Models = models, OwnTypes = ownTypes };
        MapNode tree = ExperimentTree.Read(text, path, overrides, context.Problems);
        Section root = new Field(tree, "", context).Map()!;
        Key<string> modelKey = SharedKeys.Model(models);
        IReadOnlyList<Expectation> expectations = Expectation.ReadAll(root);
        if (Grid.Read(root) is not { } grid)
        {
            // The invalid sweep may be what gives a missing key its value, so only keys that are written are judged.
            IEnumerable<Problem> others = PointReader.Read(tree, 0, context, ReadScenario).Problems;
            throw new InputException([.. context.Problems, .. others.Where(problem => NodePath.Find(tree, problem.Key) is not null)]);
        }

        var reader = new PointReader(grid, context, ReadScenario);
        PointReading? example = reader.FindValid(tries: Math.Clamp(TextTried / (text.Length + 1), 4, 1000), context.Problems);
        foreach (Expectation expectation in expectations)
        {
            expectation.Point.Check(grid);
            if (example is not null && !grid.VariesPolicyNames)
                expectation.CheckPolicy([.. example.Plan!.Scenario.Policies.Select(policy => policy.Name)]);
        }

        context.ThrowIfInvalid();
        return new ExperimentPlan(Path.GetFileNameWithoutExtension(path), tree, reader, example!)
        {
            Expectations = expectations,
            Code = [.. models.Select(model => model.GetType()), example!.Plan!.Scenario.GetType(), .. ownTypes],
        };

        Scenario? ReadScenario(Section file, int index) =>
            file.ReadTag(modelKey) is { } name ? models.First(model => model.Description.Name == name).Read(file) : null;
    }

    /// <summary>An experiment made of objects.</summary>
    /// <param name="points">The values that name each point, each a number or text. One point without values is no sweep.</param>
    /// <param name="make">Makes the scenario of the point with this number. Any thread may call it, and more than once.</param>
    /// <param name="settings">How to simulate.</param>
    /// <param name="name">The title of the results; the model's name if null.</param>
    /// <param name="timeUnit">The unit of time, as a file would name it.</param>
    /// <exception cref="InputException">The settings are not allowed, or no point is valid.</exception>
    public static ExperimentPlan Of(
        IReadOnlyList<IReadOnlyList<KeyValuePair<string, object>>> points, Func<int, Scenario> make, RunSettings settings,
        string? name = null, string? timeUnit = null)
    {
        Place place = Validation.InCode;
        MapNode tree = new MapNode(place, []).With(SharedKeys.Run.Name, RunKeys.Write(settings, place));
        if (name is not null) tree = tree.With(SharedKeys.Name.Name, new ScalarNode(place, name));
        if (timeUnit is not null) tree = tree.With(SharedKeys.TimeUnit.Name, new ScalarNode(place, timeUnit));
        Require.That(points.Count > 0, nameof(points), "must have at least one point");
        var context = new ReadContext(new InputFiles(""));
        var reader = new PointReader(Grid.Of(tree, points), context, (root, index) =>
            Validation.At(null, "", () => Described(make(index))));
        PointReading? example = reader.FindValid(tries: 1000, context.Problems);
        context.ThrowIfInvalid();
        return new ExperimentPlan(example!.Plan!.Scenario.Description.Name, tree, reader, example);

        // A user's model is first started when it is asked what it measures.
        static Scenario Described(Scenario scenario) =>
            scenario.Description is null ? throw new SolverException("has no description") : scenario;
    }

    /// <summary>Sentences that say how large the job is.</summary>
    public IReadOnlyList<string> Describe()
    {
        (Grid grid, PointPlan plan) = (Reader.Grid, Example.Plan!);
        string[] size = grid.IsPlain ? ["1 point."] : [grid.Describe(), $"At {grid.NameOf(Example.Index)}:"];
        return [.. size, .. plan.Scenario.Describe(plan.Settings), .. plan.Notes];
    }

    /// <summary>The points that a run would record as failed because of their values, each in words and with its errors.</summary>
    /// <param name="most">Of more points than this, only so many are tried, from all over the sweep.</param>
    /// <param name="cancellation">Stops the search.</param>
    public IEnumerable<(string Point, IReadOnlyList<Problem> Problems)> FindInvalidPoints(
        int most, CancellationToken cancellation = default)
    {
        foreach (PointReading point in Reader.ReadSome(most))
        {
            cancellation.ThrowIfCancellationRequested();
            if (point.Plan is null) yield return (Reader.Grid.NameOf(point.Index), point.Problems);
        }
    }

    /// <summary>Solves and, if asked, simulates and compares. Cancelled, it returns what it has, marked incomplete.</summary>
    /// <exception cref="InputException">A policy cannot be solved, or misbehaved. In a sweep, that fails its point alone.</exception>
    /// <exception cref="IOException">The results folder is in use, or cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before it had anything.</exception>
    public ExperimentResults Execute(bool simulate, RunOptions options, ReportWriter report, CancellationToken cancellation = default) =>
        new ExperimentRun(this, simulate, options, cancellation).Execute(report);
}
