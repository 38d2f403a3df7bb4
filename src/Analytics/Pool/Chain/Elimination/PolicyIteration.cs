using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Evaluates a policy exactly, then quotes each class as if a sale cost the value that it takes from the state. That is Newton's method,
/// so it ends in a few steps however stiff the rates. Each run starts from the policy that the last one left.
/// </summary>
/// <param name="chain">The pool's chain.</param>
/// <param name="start">Each class's first price, in every state.</param>
internal sealed class PolicyIteration(PoolChain chain, double[] start)
{
    private const int MostSteps = 200;

    // By state and class; infinite where the class is refused.
    private readonly double[] prices = [.. Enumerable.Range(0, chain.Space.Count * start.Length).Select(at => start[at % start.Length])];

    private StateSpace Space => chain.Space;

    public Quote QuoteFor(int state, int customerClass) => Quote.At(prices[(state * start.Length) + customerClass]);

    /// <summary>Returns the best rate of reward, or with a discount that times the empty pool's value, and the relative values.</summary>
    public (double Gain, double[] Values) Run(ClassValue[] classes, double onAvailability, double discount = 0, int mostSteps = MostSteps)
    {
        for (int step = 1; step <= mostSteps; step++)
        {
            (double[][] sales, double[] values) = (chain.Sales(QuoteFor), chain.Rewards(QuoteFor, classes, onAvailability));
            double gain = discount > 0
                ? chain.Elimination.ToDiscountedValues(sales, values, discount)
                : chain.Elimination.ToRelativeValues(sales, values);
            if (Improve(classes, values, Math.Abs(gain))) return (gain, values);
        }

        throw new SolverException($"policy iteration did not settle in {mostSteps} steps, so there is no exact answer");
    }

    // The optimum exceeds the gain by at most the largest improvement in any state, so once those are rounding, it is reached.
    private bool Improve(ClassValue[] classes, double[] values, double gain)
    {
        bool settled = true;
        for (int state = 0; state < values.Length; state++)
        {
            for (int j = 0; j < classes.Length; j++)
            {
                if (Space.OptionFor(state, j) is not (>= 0 and int option)) continue;
                double here = values[state], next = values[Space.Up(state, Space.GroupFor(j, option))], cost = here - next;
                if (!double.IsFinite(cost)) throw new SolverException("the states' values lie too far apart to compute");
                Quote best = classes[j].BestQuote(cost);
                Flow was = Flow.Of(classes[j].Customers, QuoteFor(state, j)), now = Flow.Of(classes[j].Customers, best);
                double improvement = classes[j].Of(now) - classes[j].Of(was) - (cost * (now.Sales - was.Sales));
                double rounding =
                    1e-13 * ((Math.Abs(now.Sales - was.Sales) * (Math.Abs(here) + Math.Abs(next))) + Math.Abs(classes[j].Of(now)));
                bool matters = improvement > (1e-12 * gain) + rounding;
                settled &= !matters;

                // A choice between a few options keeps the old one in a tie, or it might go round for ever.
                if (matters || classes[j].IsSmooth) prices[(state * classes.Length) + j] = best.LowestPrice;
            }
        }

        return settled;
    }
}
