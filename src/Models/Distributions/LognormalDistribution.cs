namespace Rotable.Models;

internal class LognormalDistribution : Distribution
{
    private readonly double sd;

    public LognormalDistribution(double mean, double sd)
    {
        Mean = Require.Positive(mean);
        this.sd = Require.Within(sd, new Allowed(mean * 1e-6, mean * 1e6));
        LogSd = Math.Sqrt(Math.Log(1 + (sd / mean * (sd / mean))));
        LogMean = Math.Log(mean) - (LogSd * LogSd / 2);
    }

    public double LogMean { get; }

    public double LogSd { get; }

    public override double Mean { get; }

    public override double Variance => sd * sd;

    internal override bool HasMonotoneHazard => false;

    public override double Survival(double x) => x <= 0 ? 1 : NormalTail(Score(x));

    public override Distribution Times(double factor) => new LognormalDistribution(Mean * factor, sd * factor);

    public override string ToString() => $"lognormal(mean {Words.Number(Mean)}, sd {Words.Number(Math.Sqrt(Variance))})";

    internal override double Density(double x) => x <= 0 ? 0 : MathNet.Numerics.Distributions.LogNormal.PDF(LogMean, LogSd, x);

    internal override double Excess(double x) => x <= 0 ? Mean - x : Math.Max(0, (Mean * NormalTail(Score(x) - LogSd)) - (x * Survival(x)));

    internal override double UpperQuantile(double tail) => tail >= 1 ? 0 : Math.Exp(LogMean + (LogSd * NormalUpperQuantile(tail)));

    private double Score(double x) => (Math.Log(x) - LogMean) / LogSd;
}
