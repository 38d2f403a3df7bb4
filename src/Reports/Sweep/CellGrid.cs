namespace Rotable.Reports;

/// <summary>The points sorted into cells by one parameter or two.</summary>
internal sealed class CellGrid(Levels across, Levels? up, int metrics, int policies, Captions captions)
{
    private readonly Cell?[] cells = new Cell?[across.Count * (up?.Count ?? 1)];

    public Levels Across => across;

    public Levels? Up => up;

    /// <summary>Whether any cell holds more than one point, so that charts must show means.</summary>
    public bool Averages { get; private set; }

    /// <summary>Whether most cells hold a point, as they do not when two parameters move together.</summary>
    public bool IsDense => 2 * cells.Count(cell => cell is not null) > cells.Length;

    public Cell? this[int column, int row = 0] => cells[(row * across.Count) + column];

    public void Add(PointResult point, ResultRow?[,] rows, IReadOnlyList<string> leaders)
    {
        int column = across.Of(point), row = up?.Of(point) ?? 0;
        if (column < 0 || row < 0) return;
        Cell cell = cells[(row * across.Count) + column] ??= new Cell(metrics, policies);
        cell.Add(point, rows, leaders);
        Averages |= cell.Points > 1;
    }

    /// <summary>A metric of a policy along one row of cells. Failed points leave a gap, but do not stretch the axis at its ends.</summary>
    public List<Datum> Curve(int metric, int policy, int row = 0)
    {
        List<Datum> data = [];
        (int first, int last) = (0, across.Count - 1);
        while (first <= last && this[first, row] is null) first++;
        while (first <= last && this[last, row] is null) last--;
        for (int column = first; column <= last; column++)
        {
            if (!Averages || this[column, row] is not null) data.Add(At(metric, policy, column, row));
        }

        return data;
    }

    /// <summary>A cell's one row or, if any cell holds more, its mean and range.</summary>
    public Datum At(int metric, int policy, int column, int row = 0)
    {
        (Spread? spread, double x) = (this[column, row]?[metric, policy], across.Parameter.IsNumeric ? across.Number(column) : column);
        if (!Averages) return captions.Datum(x, spread?.Only);
        return spread is { Count: > 0 }
            ? new Datum(x) { Line = spread.Mean, Least = spread.Extent.Least, Most = spread.Extent.Most }
            : new Datum(x);
    }
}
