using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The member of a family of laws under which some censored waits are likeliest.</summary>
/// <param name="Name">The family, as a file names it.</param>
/// <param name="Law">The member, in ticks.</param>
/// <param name="LogLikelihood">That of the waits.</param>
internal sealed record PatienceFamily(string Name, Distribution Law, double LogLikelihood)
{
    // A scale is sought within this logarithm of the exponential law's mean.
    private const double ScaleRange = 8;

    /// <summary>Its mean is all the time waited over the number who gave up, both of which must be above 0.</summary>
    public static PatienceFamily Exponential(KaplanMeier waits) =>
        Of("exponential", Distribution.Exponential(waits.TimeBeyond(0) / waits.GaveUp.Count), waits, waits.Grain);

    /// <summary>The families that have a shape, which is kept from extremes whose tails no log supports.</summary>
    public static IEnumerable<PatienceFamily> Shaped(KaplanMeier waits) => new[]
    {
        Likeliest("weibull", waits, (scale, shape) => Distribution.Weibull(Math.Clamp(shape, 0.3, 20), scale)),
        Likeliest("gamma", waits, (mean, shape) => Distribution.Gamma(mean, mean / Math.Sqrt(Math.Clamp(shape, 0.2, 400)))),
        Likeliest("lognormal", waits, (median, shape) => Lognormal(median, Math.Clamp(shape, 0.05, 2.5))),
    }.OfType<PatienceFamily>();

    private static Distribution Lognormal(double median, double logSd)
    {
        double mean = median * Math.Exp(logSd * logSd / 2);
        return Distribution.Lognormal(mean, mean * Math.Sqrt(Math.Exp(logSd * logSd) - 1));
    }

    private static PatienceFamily? Likeliest(string name, KaplanMeier waits, Func<double, double, Distribution> family)
    {
        (double mean, long grain) = (waits.TimeBeyond(0) / waits.GaveUp.Count, waits.Grain);
        PatienceFamily At(Vector<double> logs) =>
            Of(name, family(mean * Math.Exp(Math.Clamp(logs[0], -ScaleRange, ScaleRange)), Math.Exp(logs[1])), waits, grain);
        try
        {
            return At(NelderMeadSimplex.Minimum(ObjectiveFunction.Value(logs => -At(logs).LogLikelihood),
                Vector<double>.Build.Dense(2), Vector<double>.Build.Dense([-0.5, 0.3]), 1e-9, 1000).MinimizingPoint);
        }
        catch (MaximumIterationsException)
        {
            return null;
        }
    }

    // A logged wait stands for all that round to it, and a bucket for all that it holds.
    private static PatienceFamily Of(string name, Distribution law, KaplanMeier waits, long grain)
    {
        static double Log(double chance) => Math.Log(Math.Max(chance, 1e-300));
        double Within(Histogram.Bin bin)
        {
            double half = Math.Max(grain / 2.0, 0.004 * bin.Mean);
            return law.Cdf(bin.Mean + half) - law.Cdf(Math.Max(0, bin.Mean - half));
        }
        return new PatienceFamily(name, law, waits.GaveUp.Filled.Sum(bin => bin.Count * Log(Within(bin)))
            + waits.Served.Filled.Sum(bin => bin.Count * Log(1 - law.Cdf(bin.Mean))));
    }
}
