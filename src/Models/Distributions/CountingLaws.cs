namespace Rotable.Models;

/// <summary>Tabulates the Poisson, binomial and hypergeometric laws, leaving out values below 1e-20 of the likeliest.</summary>
internal static class CountingLaws
{
    private const double Negligible = 1e-20;

    public static DiscreteDistribution Poisson(double mean)
    {
        Require.Within(mean, new Allowed(0, 1e9));
        return Tabulate(0, double.PositiveInfinity, Math.Floor(mean), k => mean / (k + 1));
    }

    public static DiscreteDistribution Binomial(int trials, double probability)
    {
        Require.Between(trials, 0, int.MaxValue);
        Require.Within(probability, Allowed.Probability);
        double odds = probability / (1 - probability);
        return Tabulate(0, trials, Math.Floor((trials + 1.0) * probability), k => odds * (trials - k) / (k + 1));
    }

    public static DiscreteDistribution Hypergeometric(int population, int successes, int draws)
    {
        Require.Between(population, 1, int.MaxValue);
        Require.Between(successes, 0, population);
        Require.Between(draws, 0, population);
        double spare = (double)population - successes - draws;
        double mode = Math.Floor((draws + 1.0) * (successes + 1.0) / (population + 2.0));
        return Tabulate(
            Math.Max(0, -spare), Math.Min(successes, draws), mode, k => (successes - k) * (draws - k) / ((k + 1) * (spare + k + 1)));
    }

    // Walks out from the mode by step(k) = P(k + 1) / P(k), which needs no factorial and cannot overflow.
    private static DiscreteDistribution Tabulate(double min, double max, double mode, Func<double, double> step)
    {
        mode = Math.Clamp(mode, min, max);
        List<double> values = [mode], weights = [1];
        for (double k = mode, weight = 1; k < max && (weight *= step(k)) > Negligible; k++)
        {
            values.Add(k + 1);
            weights.Add(weight);
        }

        for (double k = mode, weight = 1; k > min && (weight /= step(k - 1)) > Negligible; k--)
        {
            values.Add(k - 1);
            weights.Add(weight);
        }

        return new DiscreteDistribution([.. values], [.. weights]);
    }
}
