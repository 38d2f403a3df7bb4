using Rotable.Models;

namespace Rotable.Reports;

/// <summary>Metrics against the size, with a ring on the size chosen.</summary>
internal sealed class SizePictures(Page page, PointResult point, List<PolicyResult> policies, Captions captions)
{
    public void Write(SizeChart chart)
    {
        foreach (string prefix in captions.Approximations.Prepend("")) Write(prefix, chart);
    }

    private void Write(string prefix, SizeChart asked)
    {
        (string table, IReadOnlyList<string> answers) = asked;
        List<PolicyTable> sources = PolicyTable.Find(policies, prefix + table);
        if (sources.Count == 0) return;
        string? answer = answers.FirstOrDefault(metric => sources.Exists(source => point.Row(source.Policy, prefix + metric) is not null));
        IReadOnlyList<string> columns = sources[0].Table.Columns;
        for (int column = 1; column < columns.Count; column++)
        {
            if (column > 1 && !sources.Exists(source => source.Table.Rows.Any(row => Math.Abs((row[column] - row[1]) ?? 0) > 1e-9)))
                continue;
            List<Series> curves = [], rings = [];
            foreach (PolicyTable source in sources)
            {
                Series curve = source.Curve(column);
                ResultRow? size = point.Row(source.Policy, prefix + answer);
                if (curve.Data.FirstOrDefault(datum => datum.X == size?.Value) is { } place) rings.Add(curve with { Data = [place] });
                if (prefix.Length == 0 && IsSimulated(source.Policy, size))
                    curve = curve with { Data = [.. curve.Data.Select(datum => new Datum(datum.X) { Estimate = datum.Line })] };
                curves.Add(curve);
            }

            var chart = new LineChart(Captions.Heading(columns[0]), captions.AxisTitle(prefix + columns[column]), curves)
            {
                Title = $"{Captions.Heading(prefix + columns[column])} by size",
                Rings = rings,
                RingMeaning = captions.RoleOf(answer ?? "") == MetricRole.BestSize
                    ? "most profitable size"
                    : "smallest size that reaches the target",
            };
            page.Figure(prefix + (column == 1 ? table : $"{columns[column]}_by_size"), chart, asked.Caption ?? "");
        }
    }

    // A table does not say where it comes from, but the size that was read off it does, or else the policy's main row.
    private bool IsSimulated(string policy, ResultRow? size) =>
        (size?.Value is null ? point.Row(policy, point.MainMetric) : size)?.Exact is null;
}
