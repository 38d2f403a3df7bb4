using Rotable.Models;

namespace Rotable.Reports;

/// <summary>One metric of one policy over some points: its minimum, mean and maximum, and where the extremes are.</summary>
internal sealed class Spread
{
    private double sum;
    private long rows;
    private ResultRow? first;

    /// <summary>The number of points with an exact value, or a simulated one that is not inconclusive.</summary>
    public long Count { get; private set; }

    /// <summary>Whether any value is a simulated one, for want of an exact one.</summary>
    public bool IsSimulated { get; private set; }

    public Extent Extent { get; } = new();

    public IReadOnlyList<KeyValuePair<string, object>> LeastAt { get; private set; } = [];

    public IReadOnlyList<KeyValuePair<string, object>> MostAt { get; private set; } = [];

    public double? Mean => Count > 0 ? sum / Count : null;

    /// <summary>The row, if there is just one.</summary>
    public ResultRow? Only => rows == 1 ? first : null;

    public void Add(ResultRow row, PointResult point)
    {
        first = rows++ == 0 ? row : null;
        if (row.TrustedValue is not { } value || !Extent.Fits(value)) return;
        if (value < Extent.Least) LeastAt = point.Point;
        if (value > Extent.Most) MostAt = point.Point;
        Extent.Add(value);
        (sum, Count, IsSimulated) = (sum + value, Count + 1, IsSimulated || row.Exact is null);
    }

    /// <summary>One of its numbers in four digits; a tilde marks a simulated one.</summary>
    public string Brief(double? value) => Count > 0 && value is { } number ? (IsSimulated ? "~" : "") + Words.Number(number, 4) : "";
}
