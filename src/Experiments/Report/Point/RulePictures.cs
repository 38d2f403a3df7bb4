namespace Rotable.Experiments;

/// <summary>Charts of the policies' rules, from their tables.</summary>
internal sealed class RulePictures(Page page, List<PolicyResult> policies)
{
    private const int MostCharts = 6, MostStates = 4;

    public void WritePrices()
    {
        List<PolicyTable> sources = PolicyTable.Find(policies, "price_by_occupancy");
        List<string> classes = [.. sources.SelectMany(source => source.Table.Columns.Skip(1)).Distinct()];
        if (classes.Count > MostCharts) page.Aside(Captions.FirstOf(MostCharts, classes.Count, "classes"));
        foreach (string name in classes.Take(MostCharts))
        {
            List<Series> series = [.. sources.Where(source => source.Column(name) > 0).Select(source => source.Curve(source.Column(name)))];
            string title = "Price by occupancy" + (classes.Count > 1 ? $" for {name}" : "");
            bool refuses = series.Exists(each => each.Data.Any(datum => datum.Line is null));
            page.Figure(
                "price-by-occupancy" + (classes.Count > 1 ? $"-{name}" : ""),
                new LineChart("Units in use", "Price", series) { Title = title, Steps = true },
                "The price quoted to a customer who arrives when so many units are in use."
                + (refuses ? " Where a line is missing, the policy refuses." : "")
                + (classes.Count > 1 ? " A price that depends on the mix of durations in use is shown for an even mix." : ""));
        }
    }

    public void WriteSwitchingCurves()
    {
        foreach ((int turn, PolicyTable source) in PolicyTable.Find(policies, "switching_curve").Take(MostCharts).Index())
        {
            // The table runs to one unit short of the pool, unless it was thinned.
            Series curve = source.Curve(1);
            int units = curve.Data.Count;
            Series? full = units > 0 && curve.Data[^1].X == units - 1
                ? new Series("no unit free", Palette.Count - 1, [.. curve.Data.Select(datum => datum with { Line = units - datum.X })])
                : null;
            if (turn > 0 && full is not null && full.Data.SequenceEqual(curve.Data)) continue;
            var chart = new LineChart(source.Table.Columns[0], source.Table.Columns[1], full is null ? [curve] : [full, curve])
            {
                Title = "Switching curve",
                Steps = true,
                FromZero = true,
            };
            page.Figure(
                "switching-curve", chart, "The class is admitted in the states below the policy's curve, and refused on and above it.");
        }
    }

    /// <summary>The table has a period, then what is known of demand, and last the two levels.</summary>
    public void WriteOrderLevels()
    {
        foreach (PolicyTable source in PolicyTable.Find(policies, "order_levels").Take(MostCharts))
        {
            ResultTable table = source.Table;
            int[] levels = [table.Columns.Count - 1, table.Columns.Count - 2];
            var states = table.Rows.GroupBy(row => table.Columns[1] == "state" ? row[1] : null).ToList();
            bool apart = states is { Count: > 1 and <= MostStates };
            List<Series> series = [];
            foreach (int column in levels)
            {
                string name = Captions.Plain(table.Columns[column]);
                if (!apart) series.Add(ByPeriod(table.Rows, column, name, series.Count));
                foreach (var state in apart ? states : [])
                    series.Add(ByPeriod(state, column, $"{name}, state {Captions.Value(state.Key!)}", series.Count));
            }

            bool banded = series.Exists(each => each.Data.Any(datum => datum.Least < datum.Most));
            var chart = new LineChart("Period", "Inventory position", series)
            {
                Title = $"Order levels of {source.Policy}",
                Steps = !banded,
                LineMeaning = "mean over states",
            };
            page.Figure($"order-levels-{source.Policy}", chart, "At or below the lower level, the policy orders up to the higher one. "
                + (banded ? "The levels depend on what is known of demand; each listed state has equal weight in the mean. " : "")
                + (series[0].Data.Any(datum => datum.Line is null) ? "Where the lines are missing, it never orders." : ""));
        }
    }

    private static Series ByPeriod(IEnumerable<IReadOnlyList<double?>> rows, int column, string name, int style) => new(name, style,
    [
        .. rows.GroupBy(row => row[0], row => row[column])
            .Select(period => new Datum(period.Key ?? 0) { Line = period.Average(), Least = period.Min(), Most = period.Max() }),
    ]);
}
