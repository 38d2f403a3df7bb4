using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The <c>run</c> section. Null means automatic.</summary>
internal sealed record RunSettings
{
    public long Seed { get; init; } = 1;

    /// <summary>The relative 95% half-width of the main metric at which replications stop.</summary>
    public double Precision { get; init; } = 0.005;

    public double MaxSeconds { get; init; } = 60;

    public int? Replications { get; init; }

    public double? Horizon { get; init; }

    public double? Warmup { get; init; }

    public bool UsesVectorEngine { get; init; }

    public static RunSettings Read(Section? map)
    {
        var defaults = new RunSettings();
        if (map is null) return defaults;
        int? replications = map.Optional("replications")?.Integer(2, Limits.Replications);
        var settings = new RunSettings
        {
            Seed = (long)map.Number("seed", Allowed.Whole(0, 999_999_999_999_999), defaults.Seed),
            Precision = map.Number("precision", Allowed.OpenProbability, defaults.Precision),

            // Whoever fixes the replications wants them all, unless they also set a budget.
            MaxSeconds = map.Number("max_seconds", Allowed.Positive, replications is null ? defaults.MaxSeconds : double.PositiveInfinity),
            Replications = replications,
            Horizon = map.Optional("horizon")?.Number(Allowed.Positive),
            Warmup = map.Optional("warmup") is { } warmup && !warmup.Is("auto") ? warmup.Number(Allowed.NonNegative, "auto") : null,
            UsesVectorEngine = map.ChoiceOrFirst("engine", "events", "vector") == "vector",
        };
        map.Close();
        return settings;
    }
}
