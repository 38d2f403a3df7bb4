using MathNet.Numerics;

namespace Rotable.Models;

internal class WeibullDistribution(double shape, double scale) : Distribution
{
    public double Shape { get; } = Require.Within(shape, new Allowed(0.05, 1000));

    public double Scale { get; } = Require.Positive(scale);

    public override double Mean => Scale * SpecialFunctions.Gamma(1 + (1 / Shape));

    public override double Variance => (Scale * Scale * SpecialFunctions.Gamma(1 + (2 / Shape))) - (Mean * Mean);

    internal override bool HasMonotoneHazard => Shape >= 1;

    public override double Survival(double x) => x <= 0 ? 1 : Math.Exp(-Math.Pow(x / Scale, Shape));

    public override Distribution Times(double factor) => new WeibullDistribution(Shape, Scale * factor);

    public override string ToString() => $"weibull(shape {Words.Number(Shape)}, scale {Words.Number(Scale)})";

    internal override double Density(double x) =>
        x < 0 || Survival(x) == 0 ? 0 : Shape / Scale * Math.Pow(x / Scale, Shape - 1) * Survival(x);

    internal override double Excess(double x)
    {
        double survival = Survival(x);
        if (survival == 1) return Mean - x;
        return survival == 0 ? 0 : Mean * SpecialFunctions.GammaUpperRegularized(1 / Shape, Math.Pow(x / Scale, Shape));
    }

    internal override double UpperQuantile(double tail) => tail >= 1 ? 0 : Scale * Math.Pow(-Math.Log(tail), 1 / Shape);
}
