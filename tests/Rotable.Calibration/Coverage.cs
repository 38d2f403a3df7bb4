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

    public override string ToString() => Intervals == 0 ? "" : FormattableString.Invariant($"{100 * Share:F1}%");
}

/// <summary>What some runs of a scenario came to. A false alarm is a run in which anything disagrees.</summary>
public readonly record struct Coverage(int Runs, Hits Main, Hits Blocking, Hits AllRows, int FalseAlarms)
{
    public bool IsInRange => new[] { Main, Blocking, AllRows }.All(hits => hits.Intervals == 0 || hits.Share is >= 0.93 and <= 0.97);

    public static Coverage operator +(Coverage a, Coverage b) =>
        new(a.Runs + b.Runs, a.Main + b.Main, a.Blocking + b.Blocking, a.AllRows + b.AllRows, a.FalseAlarms + b.FalseAlarms);
}
