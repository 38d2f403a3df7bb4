namespace Rotable.Experiments;

/// <summary>Charts of the policies' tables. A table's first column runs across.</summary>
internal sealed class TablePictures(Page page, PointResult point, List<PolicyResult> policies, Captions captions)
{
    private const int MostCharts = 6;

    public void WritePrices()
    {
        List<Source> sources = Find("price_by_occupancy");
        List<string> classes = [.. sources.SelectMany(source => source.Table.Columns.Skip(1)).Distinct()];
        foreach (string name in classes.Take(MostCharts))
        {
            List<Series> series = [.. sources.Where(source => source.Column(name) > 0).Select(source => source.Curve(source.Column(name)))];
            var chart = new LineChart("Units in use", "Price", series) { Title = "Price by occupancy" + (classes.Count > 1 ? $" for {name}" : ""), Steps = true };
            bool refuses = series.Exists(each => each.Data.SkipLast(1).Any(datum => datum.Line is null));
            page.Figure("price-by-occupancy", chart, "The price quoted to a customer who arrives when so many units are in use. "
                + (refuses ? "Where a line is missing, the policy refuses. " : "") + (name == classes[0] ? Captions.FirstOf(MostCharts, classes.Count, "classes") : ""));
        }
    }

    public void WriteSwitchingCurves()
    {
        foreach (IGrouping<string, Source> alike in Find("switching_curve").GroupBy(source => string.Join('\n', source.Table.Columns)).Take(MostCharts))
        {
            IReadOnlyList<string> columns = alike.First().Table.Columns;
            foreach (int column in Enumerable.Range(1, Math.Min(columns.Count - 1, MostCharts)))
            {
                var chart = new LineChart(columns[0], columns[column], [.. alike.Select(source => source.Curve(column))])
                {
                    Title = "Switching curve",
                    Steps = true,
                    FromZero = true,
                };
                page.Figure("switching-curve", chart, "The class is admitted in the states on and below the curve, and refused above it.");
            }
        }
    }

    public void WriteSizes()
    {
        WriteSize("profit_by_size", "Net profit by size", ["best_units"], "most profitable size");
        WriteSize("availability_by_size", "Availability by size", ["min_units", "min_vehicles"], "smallest size that reaches the target");
    }

    public void WriteOrderLevels()
    {
        foreach (Source source in Find("order_levels").Take(MostCharts))
        {
            IReadOnlyList<string> columns = source.Table.Columns;
            List<Series> series = [.. columns.Skip(1).Take(Palette.Count).Select((name, i) => Series.From(source.Table, i + 1, Captions.Plain(name), i))];
            var chart = new LineChart(Captions.Heading(columns[0]), "Inventory position", series) { Title = $"Order levels of {source.Policy}", Steps = true };
            page.Figure("order-levels", chart, Captions.FirstOf(Palette.Count, columns.Count - 1, "levels"));
        }
    }

    private void WriteSize(string table, string title, string[] answers, string meaning)
    {
        List<Source> sources = Find(table);
        if (sources.Count == 0) return;
        List<Series> curves = [], rings = [];
        foreach (Source source in sources)
        {
            Series curve = source.Curve(1);
            ResultRow? answer = answers.Select(metric => point.Row(source.Policy, metric)).FirstOrDefault(row => row is not null);
            if (curve.Data.FirstOrDefault(datum => datum.X == answer?.Value) is { } place) rings.Add(curve with { Data = [place] });

            // A size that was found by simulation comes with a simulated curve.
            bool simulated = answer is { Exact: null, Estimate: not null };
            curves.Add(simulated ? curve with { Data = [.. curve.Data.Select(datum => new Datum(datum.X) { Estimate = datum.Line })] } : curve);
        }

        IReadOnlyList<string> columns = sources[0].Table.Columns;
        page.Figure(table, new LineChart(Captions.Heading(columns[0]), captions.AxisTitle(columns[1]), curves) { Title = title, Rings = rings, RingMeaning = meaning });
    }

    private List<Source> Find(string name) =>
    [
        .. policies.SelectMany((policy, style) => policy.Tables.Where(table => table.Name == name && table.Columns.Count > 1)
            .Select(table => new Source(policy.Name, style, table))),
    ];

    private sealed record Source(string Policy, int Style, ResultTable Table)
    {
        // From the end, since a class may be called what the first column is.
        public int Column(string heading) => Table.Columns.ToList().LastIndexOf(heading);

        public Series Curve(int column) => Series.From(Table, column, Policy, Style);
    }
}
