using Rotable.Models;

namespace Rotable.Running;

/// <summary>The keys of <c>run</c>.</summary>
internal static class RunKeys
{
    private const double Automatic = -1, None = -2;
    private static readonly RunSettings Defaults = new();

    private static readonly Key<double>
        Seed = new("seed", Form.Number(Allowed.Whole(0, 999_999_999_999_999)), "The rows depend on the file and the seed alone")
        {
            Default = Defaults.Seed,
        },
        Precision = new("precision", Form.Number(Allowed.OpenProbability),
            "Each policy is replicated until the 95% half-width of `metric` is this share of its estimate, however small that is")
        { Default = Defaults.Precision },
        MaxSeconds = new("max_seconds", Form.Number(Allowed.Positive),
            "The time for simulating one point. Results that it cuts short are marked incomplete")
        { Omitted = "60; no limit with `replications`" },
        Horizon = new("horizon", Form.Number(Allowed.Positive),
            "The time measured in each replication of a long run, after the warm-up; rounded up to whole cycles")
        {
            Omitted = "automatic",
        },
        Warmup = new("warmup", Form.Number(Allowed.NonNegative, ("auto", Automatic), ("none", None)),
            "The time before measuring starts; one that is too short makes the rows inconclusive. " +
                "`none` asks about the time from 0 to `horizon` instead of the long run")
        { Omitted = "`auto`" };

    private static readonly Key<string> MetricKey = new("metric", Form.Text,
        "The simulated metric whose total `precision` applies to. Policies are still ranked by the main metric. " +
            "A pool's `blocking` is then estimated even where it is very rare")
    { Omitted = "the main metric" };

    private static readonly Key<int> Replications =
        new("replications", Form.WholeNumber(2, Limits.Replications), "A fixed number") { Omitted = "by precision" };

    private static readonly Key<Engine> EngineKey =
        new("engine", Form.Choice<Engine>(), "`vector` is many times faster, for a model that allows it") { Default = Engine.Events };

    public static IReadOnlyList<Key> All { get; } = [Seed, Precision, MetricKey, MaxSeconds, Replications, Horizon, Warmup, EngineKey];

    public static RunSettings Read(Section? map)
    {
        if (map is null) return Defaults;
        double? warmup = map.ReadOrNull(Warmup);
        var settings = new RunSettings
        {
            Seed = (long)map.Read(Seed),
            Precision = map.Read(Precision),
            Metric = map.Read(MetricKey),
            MaxSeconds = map.ReadOrNull(MaxSeconds),
            Replications = map.ReadOrNull(Replications),
            Horizon = map.ReadOrNull(Horizon),
            Warmup = warmup is Automatic ? null : warmup is None ? 0 : warmup,
            FromStart = warmup is None,
            Engine = map.Read(EngineKey),
        };
        if (settings is { FromStart: true, Horizon: null })
            map.Reject(Warmup, "'none' measures from time 0 to the horizon, so it needs a 'horizon'");
        map.Close();
        return settings;
    }

    /// <summary>Refuses a <c>metric</c> that the model does not have.</summary>
    public static void CheckMetric(Section? map, RunSettings settings, ModelDescription? model)
    {
        if (settings.Metric is not { } name || model is null || model.Find(name) is not null) return;
        string[] names = [.. model.Metrics.Where(metric => !metric.IsPrefix).Select(metric => metric.Name)];
        map!.Reject(MetricKey, $"the {model.Name} model has no metric {Words.Quote(name)}. {Spelling.Advice(name, names)}");
    }

    /// <summary>The settings as a file would give them, so that those made in C# are checked and recorded alike.</summary>
    public static MapNode Write(RunSettings settings, Place place)
    {
        static string? Text(double? number) => number is { } value ? Words.Exact(value) : null;
        (Key Key, string? Text)[] values =
        [
            (Seed, Text(settings.Seed)), (Precision, Text(settings.Precision)), (MaxSeconds, Text(settings.MaxSeconds)),
            (Replications, Text(settings.Replications)), (Horizon, Text(settings.Horizon)), (MetricKey, settings.Metric),
            (Warmup, !settings.FromStart ? Text(settings.Warmup) : settings.Warmup is null or 0 ? "none" : "a Warmup with FromStart"),
            (EngineKey, settings.Engine.ToString().ToLowerInvariant()),
        ];
        return new MapNode(place,
            [.. values.Where(each => each.Text is not null)
                .Select(each => new MapEntry(place, each.Key.Name, new ScalarNode(place, each.Text)))]);
    }
}
