namespace Rotable.Models;

internal class UniformDistribution : Distribution
{
    public UniformDistribution(double min, double max)
    {
        Min = Require.NonNegative(min);
        Max = Require.Within(max, Allowed.NonNegative with { Min = min });
    }

    public override double Min { get; }

    public override double Max { get; }

    public override double Mean => (Min / 2) + (Max / 2);

    public override double Variance => Width * Width / 12;

    internal override bool HasMonotoneHazard => true;

    private double Width => Max - Min;

    public override double Survival(double x) => Math.Clamp((Max - x) / Width, 0, 1);

    public override Distribution Times(double factor) => new UniformDistribution(Min * factor, Max * factor);

    public override string ToString() => $"uniform({Words.Number(Min)} to {Words.Number(Max)})";

    internal override double Density(double x) => x >= Min && x <= Max ? 1 / Width : 0;

    internal override double Excess(double x) => x <= Min ? Mean - x : Survival(x) * Math.Max(Max - x, 0) / 2;

    internal override double UpperQuantile(double tail) => Max - (Math.Clamp(tail, 0, 1) * Width);
}
