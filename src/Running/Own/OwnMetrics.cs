using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>The key <c>metrics</c>, for a model that tells listeners of its events.</summary>
public static class OwnMetrics
{
    /// <summary>The key, to be listed among the model's.</summary>
    public static Key Key { get; } =
        new("metrics", TypeList.FormOf([], []),
            "Metrics of your own: each is a class of a plug-in, or a map with `type` and its parameters")
        {
            Omitted = "none",
        };

    /// <summary>Reads the key, and makes each class that it lists.</summary>
    public static IReadOnlyList<IMetrics<TModel, TEvent>> Read<TModel, TEvent>(Section file)
    {
        if (file.Find(Key) is not { } list) return [];
        Variant<Section, IMetrics<TModel, TEvent>>[] types = [.. OwnClasses.Variants<Section, IMetrics<TModel, TEvent>>(
            file.Context.OwnTypes, typeof(IMetrics<TModel, TEvent>), null, make => (IMetrics<TModel, TEvent>)make(null))];
        return [.. TypeList.Read(list, 0, types, "metric").Select(item => item.Type.Read(item.Map, file))
            .OfType<IMetrics<TModel, TEvent>>()];
    }
}

/// <summary>A user's metrics on one model, which are measured after the model's own.</summary>
/// <typeparam name="TModel">The model.</typeparam>
/// <typeparam name="TEvent">What it tells its listeners.</typeparam>
public sealed class OwnMetrics<TModel, TEvent>
{
    private readonly TModel model;
    private readonly IReadOnlyList<IMetrics<TModel, TEvent>> all;
    private readonly string? whyNoLongRun;

    /// <summary>Starts the metrics once, to learn what they measure.</summary>
    /// <exception cref="PolicyException">One threw.</exception>
    public OwnMetrics(TModel model, IReadOnlyList<IMetrics<TModel, TEvent>> metrics)
    {
        (this.model, all) = (model, metrics);
        if (IsEmpty) return;
        var probe = new Replication(default, 1e6);
        Start(probe);
        (Measures, whyNoLongRun) = ([.. probe.Tallies.Select(TallyRun.MeasureOf)], TallyRun.WhyNoLongRun(probe));
    }

    /// <summary>Whether there are none.</summary>
    public bool IsEmpty => all.Count == 0;

    /// <summary>What they measure.</summary>
    public IReadOnlyList<Measure> Measures { get; } = [];

    /// <summary>The first few totals, which deserve a column in the summary table.</summary>
    public IEnumerable<Metric> Highlights => Measures.Where(each => each.Subject is null).Take(2).Select(each => each.Metric);

    /// <summary>A model's description with these metrics.</summary>
    public ModelDescription AddTo(ModelDescription description) =>
        IsEmpty ? description : description with { Metrics = [.. description.Metrics, .. Measures.Select(each => each.Metric).Distinct()] };

    /// <summary>Why they cannot be measured; null if they can.</summary>
    /// <param name="builtIn">The model's description without them.</param>
    /// <param name="isLongRun">Whether the run is of the long run.</param>
    public string? WhyNot(ModelDescription builtIn, bool isLongRun) =>
        Measures.Select(each => each.Metric.Name).FirstOrDefault(name => builtIn.Find(name) is not null) is { } taken
            ? $"the {builtIn.Name} model already has a metric called {Words.Quote(taken)}; give yours another name"
            : isLongRun ? whyNoLongRun : null;

    /// <summary>Makes their tallies in a replication, and returns what is to be told of its events; null if there are none.</summary>
    public Action<TEvent>? Start(Replication replication) => all.Aggregate((Action<TEvent>?)null, (listeners, metrics) =>
    {
        string who = $"the metric {PolicyEntry.TypeOf(metrics.GetType())} ";
        Action<TEvent>? listener = null;
        Learners.Guarded<Replication>(each => listener = metrics.Start(model, each), who)(replication);
        return listener is null ? listeners : listeners + Learners.Guarded(listener, who);
    });

    /// <summary>The model's run with their tallies after its own.</summary>
    /// <param name="run">The model's run, on the replication's clock.</param>
    /// <param name="measures">How many measures that has.</param>
    /// <param name="replication">The replication that <see cref="Start"/> was given.</param>
    public IRun After(IRun run, int measures, Replication replication) => new TallyRun(replication, Measures, run, measures);
}
