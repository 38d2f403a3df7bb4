namespace Rotable.Reports;

/// <summary>What the points that share a place on a chart come to.</summary>
internal sealed class Cell(int metrics, int policies)
{
    private readonly Spread?[] spreads = new Spread?[metrics * policies];

    public long Points { get; private set; }

    /// <summary>
    /// The policies that lead at every one of the points: none if the lead changes hands, and null if nothing was ranked.
    /// </summary>
    public List<string>? Leaders { get; private set; }

    public Spread? this[int metric, int policy] => policy < policies ? spreads[(metric * policies) + policy] : null;

    /// <param name="point">The point.</param>
    /// <param name="rows">Its totals, by metric and policy.</param>
    /// <param name="leaders">Its best policies.</param>
    public void Add(PointResult point, ResultRow?[,] rows, IReadOnlyList<string> leaders)
    {
        Points++;
        if (leaders.Count > 0) (Leaders ??= [.. leaders]).RemoveAll(name => !leaders.Contains(name));
        for (int i = 0; i < spreads.Length; i++)
        {
            if (rows[i / policies, i % policies] is { } row) (spreads[i] ??= new Spread()).Add(row, point);
        }
    }
}
