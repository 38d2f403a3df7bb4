using System.Reflection;
using System.Text.Json;
using Rotable.Reports;

namespace Rotable.Experiments;

/// <summary>A validated experiment: read from a file, or made of objects.</summary>
public sealed class Experiment
{
    private Experiment(ExperimentPlan plan) => Plan = plan;

    /// <summary>Opens, merges and reports results folders.</summary>
    public static StoredResults Folders { get; } = new(HtmlReport.For, [.. BuiltInModels.All.Select(model => model.Description)]);

    /// <summary>The experiment's <c>name</c>, or else the name of its file or its model.</summary>
    public string Name => Plan.Name;

    /// <summary>The number of points that its sweep and its sample make; 1 if it has neither.</summary>
    public int PointCount => Plan.PointCount;

    /// <inheritdoc cref="ExperimentPlan.Scenario"/>
    public Scenario Scenario => Plan.Scenario;

    internal ExperimentPlan Plan { get; }

    /// <summary>Reads an experiment file.</summary>
    /// <exception cref="InputException">It has errors; all of them are listed.</exception>
    public static Experiment Load(string path, LoadOptions? options = null) =>
        Parse(ExperimentPlan.ReadText(() => Models.SharedFile.OpenRead(path), path), path, options);

    /// <summary>
    /// Reads an experiment from YAML or JSON text. An error that only some points of a sweep have is left for the run to record.
    /// </summary>
    /// <param name="text">The experiment.</param>
    /// <param name="path">Names it in messages, and is where its relative paths start from.</param>
    /// <param name="options">What to add to it.</param>
    /// <exception cref="InputException">It has errors; all of them are listed.</exception>
    public static Experiment Parse(string text, string path = "experiment.yaml", LoadOptions? options = null)
    {
        options ??= new LoadOptions();
        return new Experiment(ExperimentPlan.Parse(text, path, options.Models(), options.OwnTypes, options.Overrides));
    }

    /// <summary>An experiment on one scenario.</summary>
    /// <param name="scenario">The model and its policies.</param>
    /// <param name="options">Its name, unit of time and run settings.</param>
    /// <exception cref="InputException">The scenario cannot be run with these options.</exception>
    public static Experiment Of(Scenario scenario, ExperimentOptions? options = null) => Of([[]], _ => scenario, options);

    /// <summary>A sweep over one parameter.</summary>
    /// <param name="parameter">The heading of its column in the results.</param>
    /// <param name="values">Its values.</param>
    /// <param name="make">Makes the scenario for a value. Any thread may call it, and more than once.</param>
    /// <param name="options">Its name, unit of time and run settings.</param>
    /// <exception cref="InputException">No point can be run.</exception>
    public static Experiment SweepOver<T>(
        string parameter, IEnumerable<T> values, Func<T, Scenario> make, ExperimentOptions? options = null)
        where T : notnull
    {
        T[] all = [.. values];
        return Of([.. all.Select(value => new[] { KeyValuePair.Create(parameter, (object)value) })], i => make(all[i]), options);
    }

    /// <summary>A sweep over several parameters, which are the properties of records or anonymous objects.</summary>
    /// <param name="points">The points, such as <c>from units in sizes from rate in rates select new { units, rate }</c>.</param>
    /// <param name="make">Makes the scenario for a point. Any thread may call it, and more than once.</param>
    /// <param name="options">Its name, unit of time and run settings.</param>
    /// <exception cref="InputException">No point can be run.</exception>
    public static Experiment Sweep<T>(IEnumerable<T> points, Func<T, Scenario> make, ExperimentOptions? options = null)
        where T : class
    {
        T[] all = [.. points];
        PropertyInfo[] parameters = [.. typeof(T).GetProperties().Where(each => each.GetIndexParameters().Length == 0)];
        KeyValuePair<string, object>[] Values(T point) => [.. parameters.Select(each =>
            KeyValuePair.Create(JsonNamingPolicy.SnakeCaseLower.ConvertName(each.Name), each.GetValue(point) ?? "none"))];
        return Of([.. all.Select(Values)], i => make(all[i]), options);
    }

    /// <summary>Sentences that say how large the job is.</summary>
    public IReadOnlyList<string> Describe() => Plan.Describe();

    /// <summary>Solves, simulates and compares. Cancelled, it returns what it has, marked incomplete.</summary>
    /// <exception cref="InputException">A policy cannot be solved, or misbehaved. In a sweep, that fails its point alone.</exception>
    /// <exception cref="IOException">The results folder is in use, or cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before it had anything.</exception>
    public ExperimentResults Run(RunOptions? options = null, CancellationToken cancellation = default) =>
        Plan.Execute(simulate: true, options ?? new RunOptions(), HtmlReport.For, cancellation);

    /// <summary>Computes the exact part alone.</summary>
    /// <inheritdoc cref="Run" path="/exception"/>
    public ExperimentResults Solve(RunOptions? options = null, CancellationToken cancellation = default) =>
        Plan.Execute(simulate: false, options ?? new RunOptions(), HtmlReport.For, cancellation);

    private static Experiment Of(
        IReadOnlyList<IReadOnlyList<KeyValuePair<string, object>>> points, Func<int, Scenario> make, ExperimentOptions? options) =>
        new(ExperimentPlan.Of(points, make, options?.Run ?? new RunSettings(), options?.Name, options?.TimeUnit));
}
