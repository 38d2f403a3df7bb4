using Rotable.Models;

namespace Rotable.Running;

/// <summary>What a reader of results must know of a model. It is saved with them, so a report needs none of the model's code.</summary>
/// <param name="Name">The value of <c>model</c>, in lower case with hyphens.</param>
/// <param name="Metrics">Every metric that its rows may have.</param>
public sealed record ModelDescription(string Name, IReadOnlyList<Metric> Metrics)
{
    /// <summary>The prefix that theory's rows get when a run measures from time 0, and so cannot be compared with them.</summary>
    internal static readonly Metric LongRun = new("long_run_", "The value in the long run, where the simulation measures from time 0");

    /// <summary>What the subject of a row is, such as "class" or "station".</summary>
    public string Subject { get; init; } = "part";

    /// <summary>
    /// The key that gives its size, such as <c>units</c>; null if it has none. A sweep over it is asked which size serves.
    /// </summary>
    public string? SizeKey { get; init; }

    /// <summary>The metric for the share of customers served, by which such a sweep is answered.</summary>
    public string? ServedMetric { get; init; }

    /// <summary>The heading over its charts.</summary>
    public string ChartsHeading { get; init; } = "Inside the model";

    /// <summary>The charts of one point, besides those that every model gets.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>What a run of many items shows of each; null for the main metric and the highlights.</summary>
    public ItemColumns? Items { get; init; }

    /// <summary>The metric of this name, with any prefix; null if the model has none.</summary>
    public Metric? Find(string name)
    {
        foreach (Metric metric in Metrics)
        {
            if (metric.Name == name) return metric.IsPrefix ? null : metric;
        }

        return Metrics.Append(LongRun).Where(metric => metric.IsPrefix && name.StartsWith(metric.Name, StringComparison.Ordinal))
            .Select(prefix => Find(name[prefix.Name.Length..]) is { } rest ? prefix.Of(rest) : null).FirstOrDefault();
    }
}
