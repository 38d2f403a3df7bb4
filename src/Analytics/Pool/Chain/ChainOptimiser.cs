using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>The best policy for some rewards.</summary>
/// <param name="Quotes">The policy, until the optimiser runs again.</param>
/// <param name="Gain">Its rate of reward, or with a discount that times the empty pool's value.</param>
/// <param name="Values">The states' relative values.</param>
/// <param name="Prove">
/// Gives limits within which both its objective and the best of any policy lie; null if there are no narrow ones.
/// </param>
internal sealed record ChainOptimum(QuoteTable Quotes, double Gain, double[] Values, Func<Bracket?> Prove);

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
    /// <param name="constant">What the objective is less than the rate of reward.</param>
    /// <param name="discount">The rate of discount.</param>
    public ChainOptimum Run(ClassValue[] classes, double onAvailability, double constant = 0, double discount = 0)
    {
        var best = new BestSales(chain.Space, classes, onAvailability);
        if (!chain.IsBestEliminated && Iterate(best, constant, discount, isSolved: false) is { } bracket)
            {
            double slack = Slack * Math.Abs(bracket.Middle);
            return new ChainOptimum(
                best.Quotes(values!, slack), bracket.Middle + constant, values!, () => bracket with { Lower = bracket.Lower - slack });
        }

        iteration ??= new PolicyIteration(chain, firstPrices());
        (double gain, values) = iteration.Run(classes, onAvailability, discount);
        return new ChainOptimum(iteration.QuoteFor, gain, values, () => Iterate(best, constant, discount, isSolved: true));
    }

    // Null if the bracket does not narrow.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Bracket? Iterate(BestSales best, double constant, double discount, bool isSolved)
    {
        var solver = new ValueSolver(chain, best, constant, discount, values);
        if (!solver.Solve(isSolved)) return null;
        values = solver.Values;
        return solver.Bracket;
    }
}
