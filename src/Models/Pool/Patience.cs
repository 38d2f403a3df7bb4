namespace Rotable.Models;

/// <summary>How long a customer waits for a unit before leaving.</summary>
public sealed class Patience
{
    private Patience(Distribution? law) => Law = law;

    /// <summary>The customer leaves at once.</summary>
    public static Patience None { get; } = new(0);

    /// <summary>The customer never leaves.</summary>
    public static Patience Forever { get; } = new(null);

    /// <summary>Its law; null for <see cref="Forever"/>.</summary>
    public Distribution? Law { get; }

    internal double Mean => Law?.Mean ?? double.PositiveInfinity;

    /// <summary>The rate of leaving, if it does not depend on the time waited.</summary>
    internal double? Rate => Law is null ? 0 : Law.IsExponential ? 1 / Law.Mean : null;

    /// <summary>A patience that each customer draws.</summary>
    public static implicit operator Patience(Distribution law) => Of(law);

    /// <summary>A patience that each customer draws.</summary>
    public static Patience Of(Distribution law) => law.Max == 0 ? None : new(law);

    /// <summary>The patience in words.</summary>
    public override string ToString() => Law?.ToString() ?? "forever";

    /// <summary>P(patience &gt; x).</summary>
    internal double Survival(double x) => Law?.Survival(x) ?? 1;

    /// <summary>E[min(patience, x)].</summary>
    internal double LimitedMean(double x) => Law is null ? x
        : Law is ExponentialDistribution ? -Law.Mean * SmallExponent.ExpM1(-x / Law.Mean)
        : Math.Clamp(Law.LimitedMean(x), x * Law.Survival(x), x);

    internal bool IsSameAs(Patience other) => Law is null ? other.Law is null : other.Law is not null && Law.IsSameAs(other.Law);
}
