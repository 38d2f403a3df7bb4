namespace Rotable.Analytics;

/// <summary>What one replication saw of a metric: losses over arrivals, profit over time, or a cost over 1.</summary>
internal readonly record struct Ratio(double Total, double Base)
{
    public static Ratio operator -(Ratio later, Ratio earlier) => new(later.Total - earlier.Total, later.Base - earlier.Base);
}
