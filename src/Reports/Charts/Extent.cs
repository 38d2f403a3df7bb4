using System.Diagnostics.CodeAnalysis;

namespace Rotable.Reports;

/// <summary>The range of some numbers, gathered one at a time.</summary>
internal sealed class Extent
{
    public double Least { get; private set; } = double.PositiveInfinity;

    public double Most { get; private set; } = double.NegativeInfinity;

    public bool AllWhole { get; private set; } = true;

    public bool IsEmpty => Least > Most;

    /// <summary>The largest distance from zero.</summary>
    public double Size => Math.Max(Math.Abs(Least), Math.Abs(Most));

    /// <summary>Whether the numbers differ by more than rounding.</summary>
    public bool Varies => Most - Least > Math.Max(1e-290, 1e-9 * Size);

    /// <summary>Whether a number can be drawn: it is there, and arithmetic on it will not overflow.</summary>
    public static bool Fits([NotNullWhen(true)] double? value) => value is > -1e300 and < 1e300;

    public void Add(double? value)
    {
        if (!Fits(value)) return;
        (Least, Most) = (Math.Min(Least, value.Value), Math.Max(Most, value.Value));
        AllWhole &= value.Value == Math.Floor(value.Value);
    }

    /// <summary>Whether all are positive and the largest is at least this many times the smallest.</summary>
    public bool Spans(double factor) => !IsEmpty && Least > 1e-290 && Most >= factor * Least;
}
