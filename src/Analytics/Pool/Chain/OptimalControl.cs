using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best price or admission in every state, by policy iteration: evaluate the policy exactly, then quote each class as if a sale
/// cost the value that it takes from the state. That is Newton's method, so it ends in a few steps however stiff the rates.
/// </summary>
internal sealed class OptimalControl
{
    private static readonly ConditionalWeakTable<Pool, OptimalControl> Solved = [];

    private readonly Pool pool;
    private readonly ClassValue[] classes;

    // By state and class; infinite where the class is refused.
    private readonly double[] prices;

    public OptimalControl(Pool pool, double discount, int mostSteps = 200, CancellationToken cancellation = default)
    {
        this.pool = pool;
        var chain = new PoolChain(pool, cancellation);
        Space = chain.Space;
        classes = [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective, discount))];
        IEnumerable<Quote> guess =
            pool.HasNeeds ? classes.Select(each => each.BestQuote(0)) : StaticOptimum.OnFrontier(pool, pool.Objective).Quotes;
        double[] start = [.. guess.Select(quote => quote.LowestPrice)];
        prices = [.. Enumerable.Range(0, Space.Count * classes.Length).Select(at => start[at % classes.Length])];

        for (bool settled = false; !settled; Steps++)
        {
            if (Steps == mostSteps)
                throw new SolverException($"policy iteration did not settle in {mostSteps} steps, so there is no exact answer");
            double[] values = Rewards();
            double gain = discount > 0 ? chain.ToDiscountedValues(QuoteFor, values, discount) : chain.ToRelativeValues(QuoteFor, values);
            DiscountedValue = (gain - (pool.Objective.Profit * ProfitBound.Penalties(pool))) / discount;
            settled = Improve(values, Math.Abs(gain));
        }

        Performance = chain.Evaluate(QuoteFor);
    }

    public StateSpace Space { get; }

    /// <summary>The long-run performance with exponential durations.</summary>
    public PoolPerformance Performance { get; }

    /// <summary>The expected discounted objective from an empty pool; meaningless without a discount.</summary>
    public double DiscountedValue { get; }

    public int Steps { get; }

    /// <summary>Solves a pool. The average-reward solution is kept with the pool, since several policies are measured against it.</summary>
    /// <exception cref="SolverException">There are too many states.</exception>
    public static OptimalControl Of(Pool pool, double discount = 0, CancellationToken cancellation = default) => discount > 0
        ? new OptimalControl(pool, discount, cancellation: cancellation)
        : Solved.GetValue(pool, key => new OptimalControl(key, 0, cancellation: cancellation));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quote QuoteFor(int state, int customerClass) => Quote.At(prices[(state * classes.Length) + customerClass]);

    private double[] Rewards()
    {
        var rewards = new double[Space.Count];
        for (int state = 0; state < rewards.Length; state++)
        {
            if (Space.Busy(state) == pool.Units) continue;
            rewards[state] = pool.Objective.Availability;
            for (int j = 0; j < classes.Length; j++)
            {
                if (Space.OptionFor(state, j) >= 0) rewards[state] += classes[j].Of(Flow.Of(pool.Classes[j], QuoteFor(state, j)));
            }
        }

        return rewards;
    }

    // The optimum exceeds the gain by at most the largest improvement in any state, so once those are rounding, it is reached.
    private bool Improve(double[] values, double gain)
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
                Flow was = Flow.Of(pool.Classes[j], QuoteFor(state, j)), now = Flow.Of(pool.Classes[j], best);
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
