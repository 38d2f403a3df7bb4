namespace Rotable.Analytics;

/// <summary>Proven limits on a long-run rate.</summary>
internal readonly record struct Bracket(double Lower, double Upper)
{
    public double Width => Upper - Lower;

    public double Middle => Lower + (Width / 2);

    /// <summary>Widened, if need be, to hold a value.</summary>
    public Bracket With(double value) => new(Math.Min(Lower, value), Math.Max(Upper, value));
}
