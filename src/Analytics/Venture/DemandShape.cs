using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The extremes of a demand's density. Every continuous law here rises to one mode and then falls.</summary>
internal static class DemandShape
{
    /// <summary>The highest density from 0 to a point; infinite for a discrete law.</summary>
    public static double PeakDensity(Distribution demand, double upTo = double.PositiveInfinity) =>
        Mode(demand) is { } mode ? demand.Density(Math.Min(mode, upTo)) : double.PositiveInfinity;

    public static double LeastDensity(Distribution demand, double from, double to) => Math.Min(demand.Density(from), demand.Density(to));

    private static double? Mode(Distribution demand) => demand switch
    {
        ExponentialDistribution or UniformDistribution => demand.Min,
        NormalDistribution law => law.Location,
        LognormalDistribution law => Math.Exp(law.LogMean - (law.LogSd * law.LogSd)),
        GammaDistribution { Shape: >= 1 } law => (law.Shape - 1) * law.Scale,
        WeibullDistribution { Shape: >= 1 } law => law.Scale * Math.Pow(1 - (1 / law.Shape), 1 / law.Shape),
        _ => null,
    };
}
