namespace Rotable.Experiments;

/// <summary>The second pass over a sweep: all that its charts and tables need, in memory that does not grow with the points.</summary>
internal sealed class Digest
{
    public const int MostCurves = 6;

    private const int MostCells = 40, MostCategories = 12, MostSampledValues = 20;

    public Digest(Survey survey, ExperimentResults results)
    {
        (Survey, Example) = (survey, survey.First!);
        (int metrics, int policies) = (survey.Metrics.Count, survey.Policies.Count);
        Overall = new Cell(metrics, policies);
        (Alone, Shared) = (new long[policies], new long[policies]);
        Agreement = new SweepAgreement(survey);
        Varying = [.. survey.Parameters.Where(parameter => parameter.Values.Count > 1)];
        List<Parameter> swept = Varying.FindAll(parameter => !parameter.IsSampled);
        Table = new PointTable(survey, swept, results.Instances > 0);
        Curves = [.. Varying.Take(MostCurves).Select(parameter => new CellGrid(Along(parameter, survey.Count), null, metrics, Drawn))];

        // The parameter with the most numbers runs across, so that the other can give one curve for each of its values.
        if (swept.OrderByDescending(parameter => parameter.Values.Count).ToList() is [var first, var second, ..])
        {
            if (second.IsNumeric && !first.IsNumeric) (first, second) = (second, first);
            Map = new CellGrid(new Levels(first, MostCells, MostCells), new Levels(second, MostCells, MostCells), metrics, Drawn);
        }

        if (results.Instances > 0) Sample = new SampleShape(survey);
        foreach (PointResult point in results.Points) Add(point);
    }

    public Survey Survey { get; }

    /// <summary>The number of policies that charts show.</summary>
    public int Drawn => Math.Min(Survey.Policies.Count, Palette.Count);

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

    private void Add(PointResult point)
    {
        var rows = new ResultRow?[Survey.Metrics.Count, Survey.Policies.Count];
        foreach (ResultRow row in point.Rows)
        {
            int metric = row.Subject is null ? Survey.Metrics.IndexOf(row.Metric) : -1;
            if (metric >= 0 && Survey.Policies.IndexOf(row.Policy) is >= 0 and var policy) rows[metric, policy] = row;
        }

        IReadOnlyList<string> leaders = Ranking.Leaders(point);
        Table.Add(point, rows, leaders);
        if (point.Failure is not null || point.Statistic is not null) return;
        if (Overall.Points <= (Survey.Count - Survey.Failures.Total) / 2) Example = point;
        if (leaders.Count > 0) Ranked++;
        foreach (string leader in leaders)
        {
            if (Survey.Policies.IndexOf(leader) is >= 0 and var policy) (leaders.Count == 1 ? Alone : Shared)[policy]++;
        }

        Agreement.Add(point, Overall.Points);
        Overall.Add(point, rows, leaders);
        foreach (CellGrid grid in Curves) grid.Add(point, rows, leaders);
        Map?.Add(point, rows, leaders);
        Sample?.Add(rows);
    }
}
