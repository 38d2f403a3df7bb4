namespace Rotable.Reports;

/// <summary>One curve of a <see cref="LineChart"/>.</summary>
/// <param name="Name">Its label in the key; empty for none.</param>
/// <param name="Style">Its place in the <see cref="Palette"/>.</param>
/// <param name="Data">Its points, from left to right.</param>
internal sealed record Series(string Name, int Style, IReadOnlyList<Datum> Data);

/// <summary>What is known at one place on a curve. A missing value leaves a gap.</summary>
internal sealed record Datum(double X)
{
    /// <summary>The height of the line: an exact value, or a mean.</summary>
    public double? Line { get; init; }

    public double? Estimate { get; init; }

    public double? HalfWidth { get; init; }

    public double? Lower { get; init; }

    public double? Upper { get; init; }

    /// <summary>The bottom of the band, where the line is a mean.</summary>
    public double? Least { get; init; }

    /// <summary>The top of the band.</summary>
    public double? Most { get; init; }

    public void AddTo(Extent extent)
    {
        extent.Add(Line);
        extent.Add(Estimate - (HalfWidth ?? 0));
        extent.Add(Estimate + (HalfWidth ?? 0));
        extent.Add(Lower);
        extent.Add(Upper);
        extent.Add(Least);
        extent.Add(Most);
    }
}
