using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The best price or admission in every state.</summary>
internal sealed class OptimalControl
{
    private static readonly ConditionalWeakTable<Pool, OptimalControl> Solved = [];

    private readonly int classes;

    // By state and class: the prices, which are infinite for a refusal, or else the chances of being admitted.
    private readonly double[] prices = [];
    private readonly double[]? chances;
    private readonly double[] discountedValues = [];

    /// <summary>Solves a pool without regard to its promises.</summary>
    public OptimalControl(Pool pool, double discount, int mostSteps = PolicyIteration.MostSteps, CancellationToken cancellation = default)
    {
        var chain = new PoolChain(pool, cancellation);
        (Space, classes) = (chain.Space, pool.Classes.Length);
        ClassValue[] values = [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective, discount))];
        IEnumerable<Quote> guess =
            pool.HasNeeds ? values.Select(each => each.BestQuote(0)) : StaticOptimum.OnFrontier(pool, pool.Objective).Quotes;
        var iteration = new PolicyIteration(pool, chain, [.. guess.Select(quote => quote.LowestPrice)]);
        (double gain, double[] relative, Steps) = iteration.Run(values, pool.Objective.Availability, discount, mostSteps);
        prices = iteration.Prices;
        Performance = chain.Evaluate(QuoteFor);
        if (discount == 0) return;
        double fromEmpty = (gain - (pool.Objective.OnProfit * ProfitBound.Penalties(pool))) / discount;
        discountedValues = Array.ConvertAll(relative, value => fromEmpty + (value - relative[0]));
    }

    /// <summary>A policy that admits each class in each state with a given chance.</summary>
    public OptimalControl(PoolChain chain, double[] chances)
    {
        (Space, classes, this.chances) = (chain.Space, chances.Length / chain.Space.Count, chances);
        Draws = chances.Count(chance => chance is > 0 and < 1);
        Performance = chain.Evaluate(QuoteFor);
    }

    public StateSpace Space { get; }

    /// <summary>The long-run performance with exponential durations.</summary>
    public PoolPerformance Performance { get; }

    public int Steps { get; }

    /// <summary>In how many pairs of state and class it admits at random.</summary>
    public int Draws { get; }

    /// <summary>Solves a pool. The average-reward solution is kept with the pool, since several policies are measured against it.</summary>
    /// <exception cref="SolverException">There are too many states.</exception>
    public static OptimalControl Of(Pool pool, double discount = 0, CancellationToken cancellation = default) => discount > 0
        ? new OptimalControl(pool, discount, cancellation: cancellation)
        : Solved.GetValue(pool, key => new OptimalControl(key, 0, cancellation: cancellation));

    /// <summary>With a discount, the expected objective from a state on, without what the uses under way still earn.</summary>
    public double DiscountedValue(int state = 0) => discountedValues[state];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quote QuoteFor(int state, int customerClass) => chances is null
        ? Quote.At(prices[(state * classes) + customerClass])
        : Quote.Either(Quote.Accept, chances[(state * classes) + customerClass], Quote.Refuse);
}
