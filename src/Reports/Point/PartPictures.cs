using Rotable.Models;

namespace Rotable.Reports;

/// <summary>Charts of how a total is made up: by subject, or from other metrics.</summary>
internal sealed class PartPictures(Page page, PointResult point, List<PolicyResult> policies, Captions captions)
{
    private const int MostMarks = 40;

    public void WriteParts(PartsChart chart)
    {
        List<ResultRow> rows = [.. point.Rows.Where(row => row.Subject is null && chart.Parts.Contains(row.Metric))];
        List<string> parts = [.. chart.Parts.Where(part => rows.Exists(row => row.Metric == part && row.Value is not (null or 0)))];
        WriteBars(chart, chart.Title, chart.Total, rows, [.. parts.Select(Captions.Plain)], row => Captions.Plain(row.Metric));
    }

    /// <summary>One bar a policy, split by subject.</summary>
    public void WriteBySubject(SubjectChart chart)
    {
        List<ResultRow> rows = BySubject(chart.Metric);
        List<string> subjects = [.. rows.Select(row => row.Subject!).Distinct()];
        if (subjects.Count > 1)
            WriteBars(chart, $"{Captions.Heading(chart.Metric)} by {captions.Subject}", chart.Metric, rows, subjects, row => row.Subject!);
    }

    /// <summary>One lane a policy, with a mark for each subject, for a metric whose parts need not add up.</summary>
    public void WriteLanes(SubjectChart asked)
    {
        string metric = asked.Metric;
        List<ResultRow> rows = BySubject(metric);
        List<string> subjects = [.. rows.Select(row => row.Subject!).Distinct()];
        if (subjects.Count < 2 || rows.TrueForAll(row => row.Value is null or 0)) return;
        int most = Math.Min(Palette.Count, MostMarks / policies.Count);
        List<string> shown = [.. subjects.Take(most)];
        Lane Lane(PolicyResult policy) =>
            new(policy.Name,
                [.. shown.Select((subject, style) => new LaneEntry(style, captions.Datum(0, point.Row(policy.Name, metric, subject))))]);
        var chart = new IntervalChart(captions.AxisTitle(metric), [.. policies.Select(Lane)])
        {
            Title = $"{Captions.Heading(metric)} by {captions.Subject}",
            SeriesNames = shown,
            MarksZero = true,
        };
        page.Figure($"{metric}-by-{captions.Subject}", chart, Captions.FirstOf(most, subjects.Count, captions.Subjects) + asked.Caption);
    }

    private List<ResultRow> BySubject(string metric) => [.. point.Rows.Where(row => row.Metric == metric && row.Subject is not null)];

    private void WriteBars(
        Chart asked, string title, string metric, List<ResultRow> rows, List<string> parts, Func<ResultRow, string> partOf)
    {
        List<Bar> bars = [];
        List<string> simulated = [], unknown = [];
        foreach (PolicyResult policy in policies)
        {
            List<ResultRow> own = rows.FindAll(row => row.Policy == policy.Name && parts.Contains(partOf(row)));

            // A bar with a part missing would pass for a smaller total.
            if (own.Count == 0 || own.Exists(row => row.Value is null))
            {
                unknown.Add(policy.Name);
                continue;
            }

            double[] values = new double[Math.Min(parts.Count, Palette.Count)];
            foreach (ResultRow row in own) values[Math.Min(parts.IndexOf(partOf(row)), Palette.Count - 1)] += row.Value!.Value;
            bars.Add(new Bar(policy.Name, values));
            if (own.Exists(row => row.Exact is null)) simulated.Add(policy.Name);
        }

        int others = parts.Count - Palette.Count + 1;
        List<string> names = others > 1 ? [.. parts.Take(Palette.Count - 1), $"{Words.Number(others)} others"] : parts;
        string source = simulated.Count == 0 ? "Exact values."
            : simulated.Count == bars.Count ? "Simulated values."
            : $"Simulated for {Words.List(simulated)}; the rest are exact.";
        string missing = unknown.Count > 0 ? $" There is no such split for {Words.List(unknown)}." : "";
        page.Figure(title, new StackedBars(captions.AxisTitle(metric), names, bars) { Title = title },
            $"{source}{missing} {asked.Caption}");
    }
}
