using Rotable.Models;

namespace Rotable.Tests;

/// <summary>Seeded random pools for property tests.</summary>
internal static class RandomPools
{
    public static double LogUniform(this Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    public static DemandCurve Demand(Random random, bool regularOnly = true)
    {
        double market = random.LogUniform(0.5, 20), scale = random.LogUniform(0.5, 10);
        return random.Next(regularOnly ? 5 : 7) switch
        {
            0 => DemandCurve.Linear(market, market / scale),
            1 => DemandCurve.Exponential(market, 1 / scale),
            2 => DemandCurve.Logistic(market, 3 / scale, scale),
            3 => DemandCurve.Valuation(market, Distribution.Gamma(scale, scale / 2)),
            4 => DemandCurve.Valuation(market, Distribution.Uniform(scale / 2, scale)),
            5 => DemandCurve.Valuation(market, Distribution.Weibull(0.7, scale)),
            _ => DemandCurve.Valuation(
                market, Distribution.Discrete([scale, 1.5 * scale, 4 * scale], [random.Next(1, 9), random.Next(1, 9), 2])),
        };
    }

    public static Pool Priced(Random random, int mostClasses = 3, int mostUnits = 6, bool regularOnly = true) => new(
        random.Next(1, mostUnits + 1),
        Enumerable.Range(0, random.Next(1, mostClasses + 1)).Select(j => CustomerClass.WithDemand(
            $"c{j}", Demand(random, regularOnly), Stay(random), cost: random.Next(2) * 0.2, (Charge)random.Next(2))));

    public static Pool WithFees(Random random, int classes, int mostUnits = 8) => new(
        random.Next(1, mostUnits + 1),
        Enumerable.Range(0, classes).Select(j => CustomerClass.WithFee(
            $"c{j}", random.LogUniform(0.3, 8), Stay(random), random.LogUniform(1, 10),
                penalty: random.Next(2) * random.LogUniform(0.1, 3))));

    // A third share a mean, so that classes are grouped.
    private static Distribution Stay(Random random) => Distribution.Exponential(random.Next(3) == 0 ? 1 : random.LogUniform(0.4, 3));
}
