namespace Rotable.Models;

/// <summary>What one replication saw of a metric: losses over arrivals, profit over time, or a cost over 1.</summary>
/// <param name="Total">The numerator.</param>
/// <param name="Base">The denominator.</param>
public readonly record struct Ratio(double Total, double Base)
{
    /// <summary>What was added between two readings of running totals.</summary>
    public static Ratio operator -(Ratio later, Ratio earlier) => new(later.Total - earlier.Total, later.Base - earlier.Base);
}
