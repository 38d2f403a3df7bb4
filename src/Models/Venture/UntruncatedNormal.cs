using Gaussian = MathNet.Numerics.Distributions.Normal;

namespace Rotable.Models;

/// <summary>
/// The textbook newsvendor's normal demand, which may be negative and then counts against revenue. Only a venture can have it.
/// </summary>
internal class UntruncatedNormal(double mean, double sd) : Distribution
{
    public override double Mean { get; } = Require.Positive(mean);

    public double Scale { get; } = Require.Positive(sd);

    public override double Variance => Scale * Scale;

    public override double Min => double.NegativeInfinity;

    internal override bool HasMonotoneHazard => true;

    public override double Survival(double x) => NormalTail((x - Mean) / Scale);

    public override Distribution Times(double factor) => new UntruncatedNormal(Mean * factor, Scale * factor);

    public override string ToString() => $"untruncated normal(mean {Words.Number(Mean)}, sd {Words.Number(Scale)})";

    internal override double Density(double x) => Gaussian.PDF(Mean, Scale, x);

    internal override double Excess(double x) => Math.Max(0, (Variance * Density(x)) - ((x - Mean) * Survival(x)));

    internal override double UpperQuantile(double tail) => Mean + (Scale * NormalUpperQuantile(Math.Clamp(tail, 0, 1)));
}
