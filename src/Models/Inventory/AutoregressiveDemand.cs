using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>D(t) = max(0, mean + correlation (D(t - 1) - mean) + a normal error), on the stock grid.</summary>
internal sealed class AutoregressiveDemand : PeriodDemand
{
    private readonly bool hasLast;

    public AutoregressiveDemand(double mean, double sd, double correlation, double? last)
    {
        (Mean, Sd) = (Require.Within(mean, AllowedSize), Require.Within(sd, AllowedSize));
        Require.That(sd >= mean / 1e6, nameof(sd), "must be at least a millionth of the mean; for known demand give a number");
        Correlation = Require.Within(correlation, AllowedCorrelation);
        (Last, hasLast) = (Require.Within(last ?? mean, Inventory.AllowedAmount, nameof(last)), last is not null);
        Laws = [Distribution.Normal(mean, sd)];
    }

    public static Allowed AllowedSize => new(1e-6, 1e12);

    public static Allowed AllowedCorrelation => new(-0.99, 0.99);

    public double Mean { get; }

    /// <summary>Of a period's demand when nothing is known of the periods before it.</summary>
    public double Sd { get; }

    public double Correlation { get; }

    /// <summary>The demand of the period before the first.</summary>
    public double Last { get; }

    /// <summary>Of a period's demand about its forecast.</summary>
    public double ErrorSd => Sd * Math.Sqrt(1 - (Correlation * Correlation));

    /// <summary>Nothing is drawn from this one; it gives the size of demand.</summary>
    internal override ImmutableArray<Distribution> Laws { get; }

    internal override double TypicalMean => Mean;

    internal override double Memory => 1 / (1 - Math.Abs(Correlation));

    internal override string? StartKey => hasLast ? "last" : null;

    public override string ToString() =>
        $"autoregressive with mean {Words.Number(Mean)}, sd {Words.Number(Sd)} and correlation {Words.Number(Correlation)}";
}
