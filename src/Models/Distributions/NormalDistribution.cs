namespace Rotable.Models;

/// <summary>A normal law truncated at zero: negative values are left out and the rest rescaled.</summary>
internal class NormalDistribution : Distribution
{
    private readonly double kept;

    public NormalDistribution(double mean, double sd)
    {
        Location = Require.NonNegative(mean);
        Scale = Require.Positive(sd);
        double cut = -mean / sd;
        kept = NormalTail(cut);

        // Moments of a truncated normal, with h the hazard rate of the standard normal at the cut.
        double hazard = StandardDensity(cut) / kept;
        Mean = mean + (sd * hazard);
        Variance = sd * sd * (1 + (hazard == 0 ? 0 : hazard * (cut - hazard)));
    }

    /// <summary>The mean before truncation.</summary>
    public double Location { get; }

    /// <summary>The standard deviation before truncation.</summary>
    public double Scale { get; }

    /// <summary>The share of the untruncated law that lies below zero.</summary>
    public double TruncatedShare => NormalTail(Location / Scale);

    public override double Mean { get; }

    public override double Variance { get; }

    internal override bool HasMonotoneHazard => true;

    public override double Survival(double x) => x <= 0 ? 1 : NormalTail((x - Location) / Scale) / kept;

    public override Distribution Times(double factor) => new NormalDistribution(Location * factor, Scale * factor);

    public override string ToString() => $"normal(mean {Words.Number(Location)}, sd {Words.Number(Scale)})";

    internal override double Density(double x) => x < 0 ? 0 : StandardDensity((x - Location) / Scale) / (Scale * kept);

    internal override double Excess(double x)
    {
        if (x <= 0) return Mean - x;
        double z = (x - Location) / Scale;
        return Math.Max(0, Scale * (StandardDensity(z) - (z * NormalTail(z))) / kept);
    }

    internal override double UpperQuantile(double tail) =>
        tail >= 1 ? 0 : Math.Max(0, Location + (Scale * NormalUpperQuantile(tail * kept)));

    private static double StandardDensity(double z) => MathNet.Numerics.Distributions.Normal.PDF(0, 1, z);
}
