using Rotable.Models;

namespace Rotable.Reports;

/// <summary>Curves over one parameter, heat maps over two, and for more the mean and range over each in turn.</summary>
internal sealed class SweepCharts(Page page, SweepSummary sweep, Captions captions)
{
    private const int MostMaps = 4;

    private readonly Overview overview = sweep.Overview;

    public void Write()
    {
        CellGrid? map = sweep.Map is { IsDense: true } ? sweep.Map : null;
        string policies = Captions.FirstOf(Palette.Count, overview.Policies.Count, "policies");
        string parameters = Captions.FirstOf(SweepSummary.MostCurves, sweep.Varying.Count, "parameters");
        if (policies.Length + parameters.Length > 0) page.Aside(policies + parameters);
        if (map is not null) WriteLeaders(map);
        sweep.Sample?.Write(page, sweep.Overall, captions);
        List<int> metrics = [.. Enumerable.Range(0, overview.Metrics.Count).Where(metric => Varying(metric).Any())];
        foreach (int metric in metrics.Where(overview.IsHeadline))
        {
            if (map is null)
            {
                WriteCurves(metric);
                continue;
            }

            WriteMaps(map, metric);
            page.Folded($"{Captions.Heading(overview.Metrics[metric])} as curves", () => WriteSlicesAndCurves(map, metric));
        }

        List<int> others = metrics.FindAll(metric => !overview.IsHeadline(metric));
        string names = Words.List(others.Select(metric => Captions.Plain(overview.Metrics[metric])));
        if (others.Count > 0) page.Folded($"Curves of {names}", () => others.ForEach(WriteCurves));
    }

    private IEnumerable<int> Varying(int metric) =>
        Known(metric).Where(policy => sweep.Overall[metric, policy] is { Extent.Varies: true } or { Count: 0 });

    private IEnumerable<int> Known(int metric) =>
        Enumerable.Range(0, sweep.Drawn).Where(policy => sweep.Overall[metric, policy] is not null);

    private string Under(int policy) => overview.Policies.Count > 1 ? $" under {overview.Policies[policy]}" : "";

    private string Remarks(CellGrid grid, int metric, IEnumerable<int> policies, bool showsIntervals)
    {
        List<string> simulated =
            [.. policies.Where(policy => sweep.Overall[metric, policy]!.IsSimulated).Select(policy => overview.Policies[policy])];
        bool others = sweep.Varying.Count > (grid.Up is null ? 1 : 2);
        return (grid.Averages ? $"Each value is a mean{(others ? " over the other parameters" : "")}. " : "")
            + grid.Across.Remark + grid.Up?.Remark
            + (simulated.Count > 0 && !showsIntervals ? $"{Words.List(simulated)}: simulated where theory has no value. " : "");
    }

    private void WriteCurves(int metric)
    {
        string name = overview.Metrics[metric];
        foreach (CellGrid grid in sweep.Curves)
        {
            string title = $"{Captions.Heading(name)} by {grid.Across.Parameter.Path}";
            Series Curve(int policy) => new(overview.Policies[policy], policy, grid.Curve(metric, policy));
            Lane Lane(int level) =>
                new(grid.Across.Label(level), [.. Known(metric).Select(policy => new LaneEntry(policy, grid.At(metric, policy, level)))]);
            Drawing chart = grid.Across.Parameter.IsNumeric
                ? Curves(grid, name, title, [.. Known(metric).Select(Curve)])
                : new IntervalChart(captions.AxisTitle(name), [.. Enumerable.Range(0, grid.Across.Count).Select(Lane)])
                {
                    Title = title,
                    SeriesNames = overview.Policies[..sweep.Drawn],
                    LineMeaning = grid.Averages ? "mean" : "exact",
                };
            page.Figure($"{name}-by-{grid.Across.Parameter.Path}", chart, Remarks(grid, metric, Known(metric), !grid.Averages));
        }
    }

    private LineChart Curves(CellGrid grid, string metric, string title, List<Series> series) =>
        new(grid.Across.Parameter.Path, captions.AxisTitle(metric), series)
        {
            Title = title,
            LogX = grid.Across.IsLogarithmic,
            LogYFrom = grid.Across.IsLogarithmic ? 50 : 1000,
            LineMeaning = grid.Averages ? "mean" : "exact",
        };

    // With few values of the second parameter, each gets a curve, which shows the intervals that a heat map cannot.
    private void WriteSlicesAndCurves(CellGrid map, int metric)
    {
        (string name, Levels up) = (overview.Metrics[metric], map.Up!);
        bool sliced = up.Count <= Palette.Count && map.Across.Parameter.IsNumeric && !map.Averages;
        foreach (int policy in sliced ? Varying(metric).Take(MostMaps) : [])
        {
            List<Series> series = [.. Enumerable.Range(0, up.Count)
                .Select(row => new Series($"{up.Parameter.Path} = {up.Label(row)}", row, map.Curve(metric, policy, row)))];
            string title = $"{Captions.Heading(name)} by {map.Across.Parameter.Path}{Under(policy)}";
            page.Figure($"{name}-curves-{overview.Policies[policy]}", Curves(map, name, title, series));
        }

        if (!sliced || overview.Policies.Count > 1) WriteCurves(metric);
    }

    private void WriteMaps(CellGrid map, int metric)
    {
        string name = overview.Metrics[metric];
        List<int> all = [.. Varying(metric)], policies = [.. all.Take(MostMaps)];
        var scale = new Extent();
        HeatMap Chart(int policy) => new(map.Across.AsSide(), map.Up!.AsSide(), (column, row) => map[column, row]?[metric, policy]?.Mean)
        {
            Title = Captions.Heading(name) + Under(policy),
            ScaleTitle = captions.AxisTitle(name),
            Scale = scale,
        };

        foreach (int policy in policies) Chart(policy).AddTo(scale);
        foreach (int policy in policies)
        {
            string rest = policy == policies[^1] ? Captions.FirstOf(MostMaps, all.Count, "policies") : "";
            string gaps = !map.Averages && sweep.Overall[metric, policy]!.Count < map.Across.Count * map.Up!.Count
                ? "A cell that is struck through has no value. "
                : "";
            string remarks = Remarks(map, metric, [policy], showsIntervals: false);
            page.Figure($"{name}-map-{overview.Policies[policy]}", Chart(policy), remarks + gaps + rest);
        }
    }

    private void WriteLeaders(CellGrid map)
    {
        string? Label(Cell? cell) => cell?.Leaders switch
        {
            null => null,
            [] => "varies within the cell",
            [var alone] => alone,
            var level => $"level: {overview.Names(level)}",
        };

        // The commonest outcomes get a colour each, and the rest share the last.
        List<string> outcomes = [.. Enumerable.Range(0, map.Across.Count * map.Up!.Count)
            .Select(cell => Label(map[cell % map.Across.Count, cell / map.Across.Count])).OfType<string>()
            .GroupBy(label => label).OrderByDescending(same => same.Count()).Select(same => same.Key)];
        if (outcomes.Count < 2) return;
        double? Category(int column, int row) =>
            Label(map[column, row]) is { } label ? Math.Min(outcomes.IndexOf(label), Palette.Count - 1) : null;
        var chart = new HeatMap(map.Across.AsSide(), map.Up.AsSide(), Category)
        {
            Title = $"The policy with the {(sweep.Example.LowerIsBetter ? "lowest" : "highest")} {Captions.Plain(overview.Metrics[0])}",
            Categories = outcomes.Count > Palette.Count ? [.. outcomes.Take(Palette.Count - 1), "other"] : outcomes,
        };
        page.Figure("best-policy", chart, $"Policies are level if they tie or cannot be told apart. {map.Across.Remark}{map.Up.Remark}");
    }
}
