using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>The best policy for some rewards.</summary>
/// <param name="Quotes">The policy, until the optimiser runs again.</param>
/// <param name="Gain">Its rate of reward, or with a discount that times the empty pool's value.</param>
/// <param name="Values">The states' relative values.</param>
/// <param name="Prove">Gives what the values show of both its gain and the best of any policy; null if they do not settle.</param>
internal sealed record ChainOptimum(QuoteTable Quotes, double Gain, double[] Values, Func<StateSums?> Prove);

/// <summary>Finds the best policy in a chain, by whichever method fits it. Each run starts from where the last one ended.</summary>
/// <param name="chain">The chain.</param>
/// <param name="firstPrices">Each class's price in the policy that elimination starts from.</param>
internal sealed class ChainOptimiser(PoolChain chain, Func<double[]> firstPrices)
{
    // The share of the objective that may be given up to settle ties.
    private const double Slack = 1e-10;

    private PolicyIteration? iteration;
    private double[]? values;

    /// <param name="classes">What each class's sales are worth.</param>
    /// <param name="onAvailability">The reward while a unit is free.</param>
    /// <param name="discount">The rate of discount.</param>
    public ChainOptimum Run(ClassValue[] classes, double onAvailability, double discount = 0)
    {
        var best = new BestSales(chain.Space, classes, onAvailability);
        if (!chain.IsBestEliminated && Iterate(best, discount, isSolved: false) is { } sums)
        {
            double slack = Slack * Math.Abs(sums.Gain);
            Bracket proven = sums.Proven with { Lower = sums.Proven.Lower - slack };
            return new ChainOptimum(best.Quotes(values!, slack), sums.Gain, values!, () => sums with { Proven = proven });
        }

        iteration ??= new PolicyIteration(chain, firstPrices());
        (double gain, values) = iteration.Run(classes, onAvailability, discount);
        return new ChainOptimum(iteration.QuoteFor, gain, values, () => Iterate(best, discount, isSolved: true));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StateSums? Iterate(BestSales best, double discount, bool isSolved)
    {
        var solver = new ValueSolver(chain, best, discount, values);
        StateSums? sums = solver.Solve(isSolved);
        if (sums is not null) values = solver.Values;
        return sums;
    }
}
