using MathNet.Numerics;

namespace Rotable.Logs;

/// <summary>The p-values of the tests that a fit makes.</summary>
internal static class Chances
{
    /// <summary>The p-value below which a pattern is taken to be real.</summary>
    public const double Level = 0.001;

    public static double OfChiSquare(double statistic, int freedom) =>
        freedom < 1 ? 1 : SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2);

    public static double OfF(double ratio, int above, int below) =>
        above < 1 || below < 1 || !(ratio > 0)
            ? 1 : SpecialFunctions.BetaRegularized(below / 2.0, above / 2.0, below / (below + (above * ratio)));

    public static double Pearson(double[] counts, double[] expected) =>
        counts.Zip(expected, (count, mean) => mean > 0 ? (count - mean) * (count - mean) / mean : 0).Sum();
}
