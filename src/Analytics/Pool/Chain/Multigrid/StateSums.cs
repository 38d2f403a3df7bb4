namespace Rotable.Analytics;

/// <summary>What the sums of reward and drift in some states show of the long-run rate.</summary>
/// <param name="Proven">From the least sum to the most, each moved outward by what its rounding may be.</param>
/// <param name="Unsettled">The same with each moved inward: the spread that rounding cannot explain. Its ends may cross.</param>
/// <param name="LastSales">What <see cref="RowOrder.BestLine"/> needs.</param>
internal sealed record StateSums(Bracket Proven, Bracket Unsettled, double[] LastSales)
{
    /// <summary>The best guess at the rate, which goes by the states whose sums have the least rounding.</summary>
    public double Gain => Unsettled.Middle;

    public static StateSums Join(StateSums a, StateSums b) => new(
        Hull(a.Proven, b.Proven), Hull(a.Unsettled, b.Unsettled), [.. a.LastSales.Zip(b.LastSales, (one, other) => one + other)]);

    private static Bracket Hull(Bracket a, Bracket b) => new(Math.Min(a.Lower, b.Lower), Math.Max(a.Upper, b.Upper));
}
