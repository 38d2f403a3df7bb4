namespace Rotable.Models;

internal class ExponentialDistribution(double mean) : Distribution
{
    public override double Mean { get; } = Require.Positive(mean);

    public override double Variance => Mean * Mean;

    internal override bool HasMonotoneHazard => true;

    public override double Survival(double x) => x <= 0 ? 1 : Math.Exp(-x / Mean);

    public override Distribution Times(double factor) => new ExponentialDistribution(Mean * factor);

    public override string ToString() => $"exponential(mean {Words.Number(Mean)})";

    internal override double Density(double x) => x < 0 ? 0 : Survival(x) / Mean;

    internal override double Excess(double x) => x <= 0 ? Mean - x : Mean * Survival(x);

    internal override double UpperQuantile(double tail) => tail >= 1 ? 0 : -Mean * Math.Log(tail);
}
