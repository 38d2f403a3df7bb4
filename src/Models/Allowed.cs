namespace Rotable.Models;

/// <summary>A range of finite numbers that can describe itself in an error message.</summary>
internal readonly record struct Allowed(double Min, double Max, bool OpenMin = false, bool OpenMax = false, bool IsWhole = false)
{
    public static Allowed Any => new(double.NegativeInfinity, double.PositiveInfinity);

    public static Allowed Positive => new(0, double.PositiveInfinity, OpenMin: true);

    public static Allowed NonNegative => new(0, double.PositiveInfinity);

    public static Allowed Probability => new(0, 1);

    public static Allowed OpenProbability => new(0, 1, OpenMin: true, OpenMax: true);

    public static Allowed Whole(double min, double max) => new(min, max, IsWhole: true);

    public bool Contains(double value) =>
        double.IsFinite(value)
        && (OpenMin ? value > Min : value >= Min)
        && (OpenMax ? value < Max : value <= Max)
        && (!IsWhole || double.IsInteger(value));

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
