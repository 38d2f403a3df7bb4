using Rotable.Models;

namespace Rotable.Running;

/// <summary>Sums up the random instances of one sweep point as three more points: the minimum, mean and maximum of each row.</summary>
internal sealed class SampleSummary(PointResult first, int instances)
{
    public static readonly string[] Statistics = ["min", "mean", "max"];

    private readonly OrderedDictionary<(string Policy, string Metric, string? Subject), RowSummary> rows = [];
    private readonly OrderedDictionary<string, PolicyResult> policies = [];
    private PointResult? example;
    private int solved, complete;

    private int SweepPoint => first.Index / instances;

    /// <summary>The points, with the summaries after the last instance of each sweep point.</summary>
    public static IEnumerable<PointResult> Insert(IEnumerable<PointResult> points, int instances)
    {
        SampleSummary? open = null;
        foreach (PointResult point in points)
        {
            if (open?.SweepPoint != point.Index / instances)
            {
                foreach (PointResult summary in open?.Close() ?? []) yield return summary;
                open = new SampleSummary(point, instances);
            }

            open.Add(point);
            yield return point;
        }

        foreach (PointResult summary in open?.Close() ?? []) yield return summary;
    }

    /// <summary>The metric that compares a policy with the optimum, which is what a sample is mostly drawn to see.</summary>
    public static string RatioOf(PointResult point) => $"{point.MainMetric}_ratio";

    private void Add(PointResult point)
    {
        if (point.Failure is not null) return;
        example ??= point;
        solved++;
        if (point.Complete) complete++;
        foreach (PolicyResult policy in point.Policies) policies.TryAdd(policy.Name, new PolicyResult(policy.Name, policy.Type));
        foreach (ResultRow row in point.Rows)
        {
            if (!rows.TryGetValue((row.Policy, row.Metric, row.Subject), out RowSummary? summary))
                rows[(row.Policy, row.Metric, row.Subject)] = summary = new RowSummary(row);
            summary.Add(row, point.Instance!.Value);
        }
    }

    private IEnumerable<PointResult> Close() => example is null ? [] : Statistics.Select(statistic => new PointResult
    {
        Point = [.. first.Point.TakeWhile(pair => pair.Key != Coordinates.Sample), new(Coordinates.Sample, statistic)],
        Statistic = statistic,
        Complete = complete == instances,
        MainMetric = example.MainMetric,
        LowerIsBetter = example.LowerIsBetter,
        Highlights = example.Highlights,
        Policies = [.. policies.Values],
        Rows = [.. rows.Values.Select(summary => summary.Row(statistic))],
        Notes = [.. Notes()],
        Conclusion = [.. Conclude(statistic)],
    });

    private IEnumerable<string> Notes()
    {
        if (solved < instances) yield return $"The summary covers only {Words.Number(solved)} of {Words.Count(instances, "instance")}.";
        string[] patchy =
            [.. rows.Where(pair => pair.Value.Count > 0 && pair.Value.Count < solved).Select(pair => pair.Key.Metric).Distinct()];
        if (patchy.Length > 0)
            yield return $"Some instances have no value for {Words.List(patchy)}; the summary is of those that have one.";
    }

    private IEnumerable<string> Conclude(string statistic)
    {
        foreach (string policy in policies.Keys)
        {
            string metric = rows.ContainsKey((policy, RatioOf(example!), null)) ? RatioOf(example!) : example!.MainMetric;
            if (!rows.TryGetValue((policy, metric, null), out RowSummary? summary) || summary.Row(statistic).Value is not { } number)
                continue;
            string value = $"{(summary.IsExact ? "" : "about ")}{Words.Number(number, 5)}";
            string what = $"{metric.Replace('_', ' ')} of {policy} over {Words.Count(summary.Count, "instance")} is {value}";
            yield return statistic switch
            {
                "min" => $"The lowest {what} (instance {summary.Extremes.Min}).",
                "max" => $"The highest {what} (instance {summary.Extremes.Max}).",
                _ => $"The mean {what}.",
            };
        }
    }
}
