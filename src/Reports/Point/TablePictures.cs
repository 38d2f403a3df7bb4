namespace Rotable.Reports;

/// <summary>Charts of the policies' tables.</summary>
internal sealed class TablePictures(Page page, List<PolicyResult> policies)
{
    private const int MostCharts = 6, MostSplits = 4, MostListed = 28, MostLines = 2000;

    public void WriteCurves(CurveChart asked)
    {
        List<PolicyTable> sources = PolicyTable.Find(policies, asked.Table);
        List<string> columns = [.. sources.SelectMany(source => source.Table.Columns.Skip(1)).Distinct()];
        if (columns.Count > MostCharts) page.Aside(Captions.FirstOf(MostCharts, columns.Count, "columns"));
        foreach (string name in columns.Take(MostCharts))
        {
            List<Series> series = [.. sources.Where(source => source.Column(name) > 0).Select(source => source.Curve(source.Column(name)))];
            string title = asked.Title + (columns.Count > 1 ? $" for {name}" : "");
            page.Figure(
                asked.Title + (columns.Count > 1 ? $"-{name}" : ""),
                new LineChart(asked.XTitle, asked.YTitle, series)
                {
                    Title = title,
                    Steps = asked.Steps || asked.HoldsUntilNext,
                    HoldsUntilNext = asked.HoldsUntilNext,
                    XIsDate = sources[0].Table.Columns[0] == "date",
                },
                $"{asked.Caption} {(HasGaps(series) ? asked.GapMeaning : "")}");
        }
    }

    public void WriteBoundaries(BoundaryChart asked)
    {
        foreach ((int turn, PolicyTable source) in PolicyTable.Find(policies, asked.Table).Take(MostCharts).Index())
        {
            // The table runs to one short of the capacity, unless it was thinned.
            Series curve = source.Curve(1);
            int capacity = curve.Data.Count;
            Series? full = capacity > 0 && curve.Data[^1].X == capacity - 1
                ? new Series(
                    asked.FullMeaning, Palette.Count - 1, [.. curve.Data.Select(datum => datum with { Line = capacity - datum.X })])
                : null;
            if (turn > 0 && full is not null && full.Data.SequenceEqual(curve.Data)) continue;
            var chart = new LineChart(source.Table.Columns[0], source.Table.Columns[1], full is null ? [curve] : [full, curve])
            {
                Title = asked.Title,
                Steps = true,
                FromZero = true,
            };
            page.Figure(asked.Title, chart, asked.Caption ?? "");
        }
    }

    public void WriteLevels(LevelsChart asked)
    {
        foreach (PolicyTable source in PolicyTable.Find(policies, asked.Table).Take(MostCharts))
        {
            ResultTable table = source.Table;
            int split = source.Column(asked.SplitBy ?? "");
            var groups = table.Rows.GroupBy(row => split > 0 ? row[split] : null).ToList();
            bool apart = groups is { Count: > 1 and <= MostSplits };
            List<Series> series = [];
            foreach (int column in asked.Columns.Select(source.Column).Where(column => column > 0))
            {
                string name = Captions.Plain(table.Columns[column]);
                if (!apart) series.Add(Means(table.Rows, column, name, series.Count));
                foreach (var group in apart ? groups : [])
                    series.Add(Means(group, column, $"{name}, {asked.SplitBy} {Captions.Value(group.Key ?? double.NaN)}", series.Count));
            }

            bool banded = series.Exists(each => each.Data.Any(datum => datum.Least < datum.Most));
            var chart = new LineChart(Captions.Heading(table.Columns[0]), asked.YTitle, series)
            {
                Title = $"{asked.Title} of {source.Policy}",
                Steps = !banded,
                LineMeaning = "mean",
            };
            string caption = $"{asked.Caption} {(banded ? asked.RangeMeaning : "")} {(HasGaps(series) ? asked.GapMeaning : "")}";
            page.Figure($"{asked.Title}-{source.Policy}", chart, caption);
        }
    }

    public void WriteListings(SubjectListing asked, Captions captions)
    {
        foreach ((string policy, _, ResultTable table) in PolicyTable.Find(policies, asked.Table))
        {
            int[] subjects = [.. Enumerable.Range(1, table.Columns.Count - 1).Take(MostLines)];
            PageColumn<int> Column(IReadOnlyList<double?> row) => new($"{Captions.Heading(table.Columns[0])} {Text(row[0])}",
                subject => Text(row.ElementAtOrDefault(subject)), IsNumber: true);
            page.Folded($"{asked.Title} of {policy}", () =>
            {
                page.Aside(Captions.FirstOf(MostLines, table.Columns.Count - 1, captions.Subjects)
                    + Captions.FirstOf(MostListed, table.Rows.Count, "columns") + asked.Caption);
                page.Table(subjects,
                    [new(Captions.Capital(captions.Subject), subject => table.Columns[subject]),
                        .. table.Rows.Take(MostListed).Select(Column)]);
            });
        }

        static string Text(double? value) => value is { } number ? Models.Words.Number(number) : "";
    }

    private static bool HasGaps(List<Series> series) => series.Exists(each => each.Data.Any(datum => datum.Line is null));

    private static Series Means(IEnumerable<IReadOnlyList<double?>> rows, int column, string name, int style) => new(name, style,
    [
        .. rows.GroupBy(row => row[0], row => row[column])
            .Select(place => new Datum(place.Key ?? 0) { Line = place.Average(), Least = place.Min(), Most = place.Max() }),
    ]);
}
