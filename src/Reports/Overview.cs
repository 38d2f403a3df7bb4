using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Reports;

/// <summary>A row, and the point that it belongs to in words.</summary>
internal sealed record PlacedRow(string Place, ResultRow Row);

/// <summary>The first pass over the points: what varies, and what went wrong. Its memory does not grow with their number.</summary>
internal sealed class Overview
{
    public const int MostPolicies = 50;

    private const int MostParameters = 40, MostMetrics = 6, MostDisagreements = 20;

    public Overview(ExperimentResults results, Captions captions)
    {
        (Captions, Items) = (captions, ItemTable.Of(results));
        Notes = new Remarks(30, ignoresNumbers: Items is not null);
        foreach (string path in results.SweptPaths.Concat(results.SampledPaths).Take(MostParameters))
            Parameters.Add(new Parameter(path, isSampled: !results.SweptPaths.Contains(path)));
        foreach (PointResult point in results.Points.Where(point => point.Statistic is null))
        {
            Count++;
            foreach (Parameter parameter in Parameters) parameter.Observe(point);
            if (point.Failure is { } failure) Failures.Add(failure, point);
            else Observe(point);
        }
    }

    public Captions Captions { get; }

    /// <summary>Null unless the sweep is over items.</summary>
    public ItemTable? Items { get; }

    /// <summary>The number of points, failed ones included and a sample's summaries not.</summary>
    public long Count { get; }

    /// <summary>The first point that did not fail.</summary>
    public PointResult? First { get; private set; }

    public List<Parameter> Parameters { get; } = [];

    public List<string> Policies { get; } = [];

    /// <summary>The totals that are worth following across points, the main one first.</summary>
    public List<string> Metrics { get; } = [];

    /// <summary>The range of the ratio to the optimum over all policies.</summary>
    public Extent Ratios { get; } = new();

    /// <summary>The range of the main metric over all policies.</summary>
    public Extent Main { get; } = new();

    /// <summary>Whether simulation bore out an exact value on any row.</summary>
    public bool Confirmed { get; private set; }

    /// <summary>The number of points whose simulation was stopped early.</summary>
    public long Unfinished { get; private set; }

    public Remarks Failures { get; } = new(20);

    public Remarks Notes { get; }

    public List<PlacedRow> Disagreeing { get; } = [];

    /// <summary>Whether a metric answers the experiment's question, and does not just describe the system.</summary>
    public bool IsHeadline(int metric) => metric == 0 || Captions.IsRatio(Metrics[metric]) || Captions.IsSize(Metrics[metric]);

    /// <summary>Policies' names in the order of the file, so that equal sets read the same.</summary>
    public string Names(IEnumerable<string> policies) => Words.List(Policies.Intersect(policies), most: 4);

    private void Observe(PointResult point)
    {
        First ??= point;
        if (!point.Complete) Unfinished++;
        foreach (string note in point.Notes) Notes.Add(note, point);
        foreach (PolicyResult policy in point.Policies)
        {
            if (Policies.Count < MostPolicies && !Policies.Contains(policy.Name)) Policies.Add(policy.Name);
            foreach (string note in policy.Notes) Notes.Add(note, point, policy.Name);
        }

        Follow(point.MainMetric);
        foreach (ResultRow row in point.Rows)
        {
            Confirmed |= row.Confirms;
            if (row.Verdict == Verdict.Disagrees && Disagreeing.Count < MostDisagreements)
                Disagreeing.Add(new PlacedRow(Captions.Place(point.Point), row));
            if (row.Subject is not null) continue;
            if (row.Metric == point.MainMetric) Main.Add(row.Value);
            if (Captions.IsRatio(row.Metric)) Ratios.Add(row.Value);
            if (Captions.RoleOf(row.Metric) is not (MetricRole.Plain or MetricRole.Approximation)) Follow(row.Metric);
        }

        foreach (string metric in point.Highlights)
        {
            if (!Metrics.Contains(metric) && point.Rows.Any(row => row.Metric == metric)) Follow(metric);
        }
    }

    private void Follow(string metric)
    {
        if (Metrics.Count < MostMetrics && !Metrics.Contains(metric)) Metrics.Add(metric);
    }
}
