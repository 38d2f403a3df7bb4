namespace Rotable.Reports;

/// <summary>The second pass over a sweep: all that its charts and tables need, in memory that does not grow with the points.</summary>
internal sealed class SweepSummary
{
    public const int MostCurves = 6;

    private const int MostCells = 40, MostCategories = 12, MostSampledValues = 20;

    public SweepSummary(Overview overview, ExperimentResults results)
    {
        (Overview, Example) = (overview, overview.First!);
        (int metrics, int policies) = (overview.Metrics.Count, overview.Policies.Count);
        Overall = new Cell(metrics, policies);
        (Alone, Shared) = (new long[policies], new long[policies]);
        (Agreement, Answer) = (new SweepAgreement(overview), new SweepAnswer(results));
        Varying = [.. overview.Parameters.Where(parameter => parameter.Values.Count > 1)];
        List<Parameter> swept = Varying.FindAll(parameter => !parameter.IsSampled);
        Table = new PointTable(overview, swept, results.Instances > 0);
        Curves = [.. Varying.Take(MostCurves).Select(parameter => GridOf(Along(parameter, overview.Count), null))];

        // The parameter with the most numbers runs across, so that the other can give one curve for each of its values.
        if (swept.OrderByDescending(parameter => parameter.Values.Count).ToList() is [var first, var second, ..])
        {
            if (second.IsNumeric && !first.IsNumeric) (first, second) = (second, first);
            Map = GridOf(new Levels(first, MostCells, MostCells), new Levels(second, MostCells, MostCells));
        }

        if (results.Instances > 0) Sample = new SampleShape(overview);
        foreach (PointResult point in results.Points) Add(point);
    }

    public Overview Overview { get; }

    /// <summary>The number of policies that charts show.</summary>
    public int Drawn => Math.Min(Overview.Policies.Count, Palette.Count);

    /// <summary>The parameters that take more than one value, the swept ones first.</summary>
    public List<Parameter> Varying { get; }

    public Cell Overall { get; }

    /// <summary>The points by each of the first few parameters.</summary>
    public List<CellGrid> Curves { get; }

    /// <summary>The points by the two swept parameters with the most values.</summary>
    public CellGrid? Map { get; }

    /// <summary>By policy, the number of points at which it is clearly the best.</summary>
    public long[] Alone { get; }

    /// <summary>By policy, the number of points at which it shares the lead.</summary>
    public long[] Shared { get; }

    /// <summary>The number of points at which policies were ranked.</summary>
    public long Ranked { get; private set; }

    public SweepAgreement Agreement { get; }

    public SweepAnswer Answer { get; }

    public SampleShape? Sample { get; }

    public PointTable Table { get; }

    /// <summary>A point that did not fail, from near the middle of the sweep.</summary>
    public PointResult Example { get; private set; }

    private static Levels Along(Parameter parameter, long points) => parameter switch
    {
        { IsNumeric: false } => new Levels(parameter, MostCategories, 0),
        { IsSampled: true } => new Levels(parameter, MostSampledValues, (int)Math.Clamp(points / 15, 5, 30)),
        _ => new Levels(parameter, Parameter.MostValues, 100),
    };

    private CellGrid GridOf(Levels across, Levels? up) => new(across, up, Overview.Metrics.Count, Drawn, Overview.Captions);

    private void Add(PointResult point)
    {
        var rows = new ResultRow?[Overview.Metrics.Count, Overview.Policies.Count];
        foreach (ResultRow row in point.Rows)
        {
            int metric = row.Subject is null ? Overview.Metrics.IndexOf(row.Metric) : -1;
            if (metric >= 0 && Overview.Policies.IndexOf(row.Policy) is >= 0 and var policy) rows[metric, policy] = row;
        }

        IReadOnlyList<string> leaders = point.Leaders;
        Table.Add(point, rows, leaders);
        Answer.Add(point);
        if (point.Failure is not null || point.Statistic is not null) return;
        if (Overall.Points <= (Overview.Count - Overview.Failures.Total) / 2) Example = point;
        if (leaders.Count > 0) Ranked++;
        foreach (string leader in leaders)
        {
            if (Overview.Policies.IndexOf(leader) is >= 0 and var policy) (leaders.Count == 1 ? Alone : Shared)[policy]++;
        }

        Agreement.Add(point, Overall.Points);
        Overall.Add(point, rows, leaders);
        foreach (CellGrid grid in Curves) grid.Add(point, rows, leaders);
        Map?.Add(point, rows, leaders);
        Sample?.Add(rows);
    }
}
