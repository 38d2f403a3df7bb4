namespace Rotable.Models;

/// <summary>A range of finite numbers that can describe itself in an error message.</summary>
/// <param name="Min">The lower end.</param>
/// <param name="Max">The upper end.</param>
/// <param name="OpenMin">Whether the lower end is left out.</param>
/// <param name="OpenMax">Whether the upper end is left out.</param>
/// <param name="IsWhole">Whether it holds whole numbers only.</param>
public readonly record struct Allowed(double Min, double Max, bool OpenMin = false, bool OpenMax = false, bool IsWhole = false)
{
    /// <summary>Any finite number.</summary>
    public static Allowed Any => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Above 0.</summary>
    public static Allowed Positive => new(0, double.PositiveInfinity, OpenMin: true);

    /// <summary>0 or more.</summary>
    public static Allowed NonNegative => new(0, double.PositiveInfinity);

    /// <summary>From 0 to 1.</summary>
    public static Allowed Probability => new(0, 1);

    /// <summary>Above 0 and below 1.</summary>
    public static Allowed OpenProbability => new(0, 1, OpenMin: true, OpenMax: true);

    /// <summary>The whole numbers from one end to the other.</summary>
    public static Allowed Whole(double min, double max) => new(min, max, IsWhole: true);

    /// <summary>Whether the value is in the range.</summary>
    public bool Contains(double value) =>
        double.IsFinite(value)
        && (OpenMin ? value > Min : value >= Min)
        && (OpenMax ? value < Max : value <= Max)
        && (!IsWhole || double.IsInteger(value));

    /// <summary>The range as it reads after "must be".</summary>
    public override string ToString()
    {
        string noun = IsWhole ? "a whole number" : "a number";
        string min = Words.Number(Min), max = Words.Number(Max);
        if (double.IsInfinity(Min) && double.IsInfinity(Max)) return noun;
        if (double.IsInfinity(Max)) return OpenMin ? $"{noun} above {min}" : $"{noun} of {min} or more";
        if (!OpenMin && !OpenMax) return $"{noun} from {min} to {max}";
        return $"{noun} {(OpenMin ? "above" : "of at least")} {min} and {(OpenMax ? "below" : "at most")} {max}";
    }
}
