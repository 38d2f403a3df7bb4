using Rotable.Experiments;

namespace Rotable.Calibration;

/// <summary>How many intervals there were, and how many held the exact value.</summary>
public readonly record struct Hits(int Covered, int Intervals)
{
    public double Share => (double)Covered / Intervals;

    public static Hits operator +(Hits a, Hits b) => new(a.Covered + b.Covered, a.Intervals + b.Intervals);

    public static Hits Of(IEnumerable<ResultRow> rows) =>
        rows.Aggregate(
            default(Hits), (hits, row) => hits + new Hits(Math.Abs((row.Estimate - row.Exact)!.Value) <= row.HalfWidth ? 1 : 0, 1));

    /// <summary>Within two points, or three standard errors where inconclusive runs leave few intervals.</summary>
    public bool IsNear95(int runs) =>
        Intervals == 0 || Math.Abs(Share - 0.95) <= Math.Max(0.02, 3 * Math.Sqrt(0.95 * 0.05 / Math.Min(runs, Intervals)));

    public override string ToString() => Intervals == 0 ? "" : FormattableString.Invariant($"{100 * Share:F1}%");
}

/// <summary>
/// What some runs of a scenario came to. A false alarm is a run in which anything disagrees; an inconclusive run has no interval for its
/// main metric.
/// </summary>
public readonly record struct Coverage(int Runs, Hits Main, Hits Blocking, Hits AllRows, int FalseAlarms, int Inconclusive)
{
    public bool IsInRange => Main.IsNear95(Runs) && Blocking.IsNear95(Runs) && AllRows.IsNear95(Runs);

    public static Coverage operator +(Coverage a, Coverage b) =>
        new(a.Runs + b.Runs, a.Main + b.Main, a.Blocking + b.Blocking, a.AllRows + b.AllRows, a.FalseAlarms + b.FalseAlarms,
            a.Inconclusive + b.Inconclusive);
}
