using MathNet.Numerics;

namespace Rotable.Models;

internal class GammaDistribution : Distribution
{
    public GammaDistribution(double mean, double sd)
    {
        Mean = Require.Positive(mean);
        Require.Within(sd, new Allowed(mean * 1e-4, mean * 1e3));
        Shape = mean / sd * (mean / sd);
        Scale = mean / Shape;
    }

    public double Shape { get; }

    public double Scale { get; }

    public override double Mean { get; }

    public override double Variance => Mean * Scale;

    internal override bool HasMonotoneHazard => Shape >= 1;

    public override double Survival(double x) => x <= 0 ? 1 : Tail(Shape, x);

    public override Distribution Times(double factor) => new GammaDistribution(Mean * factor, Mean / Math.Sqrt(Shape) * factor);

    public override string ToString() => $"gamma(mean {Words.Number(Mean)}, sd {Words.Number(Math.Sqrt(Variance))})";

    internal override double Density(double x) => x < 0 ? 0 : MathNet.Numerics.Distributions.Gamma.PDF(Shape, 1 / Scale, x);

    internal override double Excess(double x) => x <= 0 ? Mean - x : Math.Max(0, (Mean * Tail(Shape + 1, x)) - (x * Survival(x)));

    private double Tail(double shape, double x) =>
        double.IsInfinity(x / Scale) ? 0 : SpecialFunctions.GammaUpperRegularized(shape, x / Scale);
}
