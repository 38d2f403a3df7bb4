namespace Rotable.Reports;

/// <summary>Charts over time: of each metric in the tables <c>over_time</c> and <c>cumulative</c>, with a curve for each policy.</summary>
internal static class TimePictures
{
    private const string HalfWidth = "_half_width";

    public static void Write(Page page, PointResult point, Captions captions)
    {
        List<PolicyResult> policies = [.. point.Policies.Take(Palette.Count)];
        Write(page, PolicyTable.Find(policies, "cumulative"), captions, isSum: true);
        Write(page, PolicyTable.Find(policies, "over_time"), captions, isSum: false);
    }

    private static void Write(Page page, List<PolicyTable> sources, Captions captions, bool isSum)
    {
        if (sources.Count == 0) return;
        string axis = sources[0].Table.Columns[0];
        (string across, string over) = axis switch
        {
            "date" => ("Date", "by date"),
            "hour" => ("Hour of the cycle", "by hour"),
            "time_in_cycle" => ($"Time in the cycle{captions.InTime}", "over the cycle"),
            _ => ($"Time{captions.InTime}", "over time"),
        };
        foreach (string metric in sources[0].Table.Columns.Skip(1).Where(name => !name.EndsWith(HalfWidth, StringComparison.Ordinal)))
        {
            string title = isSum ? $"Cumulative {Captions.Plain(metric)}" : $"{Captions.Heading(metric)} {over}";
            List<Series> series = [.. sources.Where(source => source.Column(metric) > 0).Select(source => Curve(source, metric))];
            var chart = new LineChart(across, isSum ? title : captions.AxisTitle(metric), series)
            {
                Title = title,
                FromZero = true,
                Steps = !isSum,
                XIsDate = axis == "date",
                LineMeaning = "simulated",
                BandMeaning = "95% interval",
            };
            page.Figure(title, chart, isSum ? "Simulated, and added up from time 0."
                : "Simulated. Each value is for the step that begins there.");
        }
    }

    private static Series Curve(PolicyTable source, string metric)
    {
        (int value, int half) = (source.Column(metric), source.Column(metric + HalfWidth));
        return new Series(source.Policy, source.Style, [.. source.Table.Rows.Select(row => new Datum(row[0] ?? 0)
        {
            Line = row[value],
            Least = row[value] - (half < 0 ? 0 : row[half] ?? 0),
            Most = row[value] + (half < 0 ? 0 : row[half] ?? 0),
        })]);
    }
}
