using Rotable.Models;

namespace Rotable.Tests;

/// <summary>Seeded random ventures, with corners, kinks and ties, and profits computed without the solver.</summary>
internal static class RandomVentures
{
    /// <summary>Runs a check on instance after instance; a failure names its seed.</summary>
    public static void Check(int count, Action<Random> check)
    {
        for (int seed = 0; seed < count; seed++)
        {
            Exception? failure = Record.Exception(() => check(new Random(seed)));
            if (failure is not null) Assert.Fail($"Seed {seed}: {failure}");
        }
    }

    public static double Between(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    public static JointVenture Venture(
        this Random random, VentureResources resources, int? partners = null, Func<InvestmentCost>? cost = null)
    {
        int count = partners ?? random.Next(1, 6);
        double scale = resources == VentureResources.Pooled ? 1 : 0.5;
        cost ??= () => random.Cost(scale);
        return Of(resources, random.Next(8, 30), random.Demand(), [.. Enumerable.Range(0, count).Select(_ => cost())]);
    }

    public static JointVenture Of(VentureResources resources, double price, Distribution demand, params InvestmentCost[] costs) =>
        new(resources, price, demand, costs.Select((cost, i) => new Partner($"partner-{i + 1}", cost)));

    public static RevenueShares Shares(this Random random, int count) => random.Next(4) switch
    {
        0 => RevenueShares.Equal(count),
        1 => RevenueShares.InProportionTo(Enumerable.Range(0, count).Select(_ => (double)random.Next(4))),
        _ => RevenueShares.InProportionTo(Enumerable.Range(0, count).Select(_ => random.Between(0.3, 1))),
    };

    public static InvestmentCost Quadratic(this Random random, double scale = 1) => InvestmentCost.Quadratic(
        scale * Math.Exp(random.Between(-5, -1)), random.Next(3) == 0 ? 0 : scale * random.Between(0, 4), random.Fixed());

    public static double Profit(JointVenture venture, IReadOnlyList<double> investments) =>
        Revenue(venture, investments) - venture.Partners.Select((partner, i) => Cost(partner.Cost, investments[i])).Sum();

    public static double Profit(JointVenture venture, IReadOnlyList<double> investments, RevenueShares shares, int partner) =>
        (shares[partner] * Revenue(venture, investments)) - Cost(venture.Partners[partner].Cost, investments[partner]);

    /// <summary>Capacities to try: a grid over all that matter, and ever closer neighbours of one.</summary>
    public static IEnumerable<double> Around(double capacity) => Enumerable.Range(0, 151).Select(step => 2.0 * step)
        .Concat(Enumerable.Range(0, 6).Select(digit => Math.Pow(10, -digit))
            .SelectMany(step => new[] { capacity + step, Math.Max(0, capacity - step) }));

    /// <summary>Investments near the given ones, at several distances, with some moves that keep the total.</summary>
    public static IEnumerable<double[]> Neighbours(this Random random, IReadOnlyList<double> investments)
    {
        for (int trial = 0; trial < 200; trial++)
        {
            double reach = Math.Pow(10, random.Between(-3, 2));
            double[] near = [.. investments.Select(each => Math.Max(0, each + (reach * random.Between(-1, 1))))];
            double factor = trial % 2 == 0 && near.Sum() > 0 ? investments.Sum() / near.Sum() : 1;
            yield return [.. near.Select(each => each * factor)];
        }
    }

    private static Distribution Demand(this Random random) => random.Next(10) switch
    {
        0 => Distribution.Exponential(random.Between(20, 80)),
        1 => Distribution.Uniform(random.Next(2) * 30, random.Between(60, 150)),
        2 => Distribution.Normal(random.Between(30, 100), random.Between(5, 40)),
        3 => Distribution.Lognormal(random.Between(30, 100), random.Between(10, 80)),
        4 => Distribution.Gamma(random.Between(30, 100), random.Between(10, 60)),
        5 => Distribution.Weibull(random.Between(0.7, 4), random.Between(30, 100)),
        6 => Distribution.Poisson(random.Between(3, 80)),
        7 => Distribution.Constant(random.Next(10, 100)),
        8 => Distribution.Empirical(Enumerable.Range(0, 30).Select(_ => random.Between(0, 120))),
        _ => Distribution.Empirical(Enumerable.Range(0, 4).Select(_ => 20.0 * random.Next(7))),
    };

    private static InvestmentCost Cost(this Random random, double scale) => random.Next(5) switch
    {
        0 => InvestmentCost.Quadratic(0, scale * random.Next(1, 7), random.Fixed()),
        1 when random.Between(1.2, 3.5) is var exponent =>
            InvestmentCost.Power(scale * random.Between(0.5, 4) / Math.Pow(30, exponent - 1), exponent, random.Next(2), random.Fixed()),
        _ => random.Quadratic(scale),
    };

    private static double Fixed(this Random random) => random.Next(3) == 0 ? random.Between(0, 40) : 0;

    private static double Revenue(JointVenture venture, IReadOnlyList<double> investments) =>
        venture.Price * venture.Demand.LimitedMean(venture.Resources == VentureResources.Pooled ? investments.Sum() : investments.Min());

    private static double Cost(InvestmentCost cost, double capacity) =>
        (cost.Coefficient * Math.Pow(capacity, cost.Exponent)) + (cost.Linear * capacity) + cost.Fixed;
}
