using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>A table of values and their chances. Constants, empirical laws and the counting laws all take this form.</summary>
internal sealed class DiscreteDistribution : Distribution
{
    // Sums from each value to the last, of the chances and of chance times value; both end with a 0.
    private readonly double[] tails;
    private readonly double[] tailMeans;

    public DiscreteDistribution(double[] values, double[] weights)
    {
        Require.That(values.Length > 0, nameof(values), "needs at least one value");
        Require.That(weights.Length == values.Length, nameof(weights), $"has {weights.Length} entries for {values.Length} values");
        var merged = new Dictionary<double, double>();
        for (int i = 0; i < values.Length; i++)
        {
            double value = Require.NonNegative(values[i], nameof(values)) + 0.0;
            if (Require.NonNegative(weights[i], nameof(weights)) > 0) merged[value] = merged.GetValueOrDefault(value) + weights[i];
        }

        double total = weights.Sum();
        Require.That(total > 0, nameof(weights), "must not all be 0");
        Require.That(double.IsFinite(total), nameof(weights), "are too large to add up");
        Values = [.. merged.Keys.Order()];
        Probabilities = [.. Values.Select(value => merged[value] / total)];

        tails = new double[Values.Length + 1];
        tailMeans = new double[Values.Length + 1];
        for (int i = Values.Length - 1; i >= 0; i--)
        {
            tails[i] = i == 0 ? 1 : Math.Min(1, tails[i + 1] + Probabilities[i]);
            tailMeans[i] = tailMeans[i + 1] + (Probabilities[i] * Values[i]);
        }

        Variance = Values.Zip(Probabilities, (value, chance) => chance * (value - Mean) * (value - Mean)).Sum();
    }

    /// <summary>The distinct possible values, in rising order.</summary>
    public ImmutableArray<double> Values { get; }

    public ImmutableArray<double> Probabilities { get; }

    public override double Mean => tailMeans[0];

    public override double Variance { get; }

    public override double Min => Values[0];

    public override double Max => Values[^1];

    internal override bool HasMonotoneHazard => false;

    public override double Survival(double x) => tails[FirstAbove(x)];

    /// <summary>P(X ≥ x).</summary>
    public double AtLeast(double x) => Survival(Math.BitDecrement(x));

    public override Distribution Times(double factor) =>
        new DiscreteDistribution([.. Values.Select(value => value * factor)], [.. Probabilities]);

    public override string ToString() =>
        IsConstant ? Words.Number(Min) : $"discrete({Words.Count(Values.Length, "value")}, mean {Words.Number(Mean)})";

    internal override bool IsSameAs(Distribution other) =>
        this == other || (other is DiscreteDistribution table && Values.SequenceEqual(table.Values)
            && Probabilities.SequenceEqual(table.Probabilities));

    internal override double Density(double x) => 0;

    internal override double Excess(double x)
    {
        int first = FirstAbove(x);
        return first == Values.Length ? 0 : Math.Max(0, tailMeans[first] - (x * tails[first]));
    }

    internal override double UpperQuantile(double tail)
    {
        // The slack keeps a quantile that falls exactly on a step from being pushed past it by rounding.
        int low = 0, high = Values.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (tails[middle + 1] <= tail * (1 + 1e-12)) high = middle;
            else low = middle + 1;
        }

        return Values[low];
    }

    private int FirstAbove(double x)
    {
        int index = Values.BinarySearch(x);
        return index >= 0 ? index + 1 : ~index;
    }
}
