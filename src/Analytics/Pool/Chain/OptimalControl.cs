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
    public OptimalControl(PoolChain chain, double discount)
    {
        Pool pool = chain.Pool;
        (Space, classes) = (chain.Space, pool.Classes.Length);
        ClassValue[] values = [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective, discount))];
        IEnumerable<Quote> Guess() =>
            pool.HasNeeds ? values.Select(each => each.BestQuote(0)) : StaticOptimum.OnFrontier(pool, pool.Objective).Quotes;
        ChainOptimum optimum = new ChainOptimiser(chain, () => [.. Guess().Select(quote => quote.LowestPrice)])
            .Run(values, pool.Objective.Availability, discount);

        // The table of prices is made last, when the solvers' memory is free.
        Performance = chain.Evaluate(optimum.Quotes, discount > 0 ? null : optimum.Prove);
        prices = Tabulate(optimum.Quotes, chain.Cancellation);
        if (discount == 0) return;
        double fromEmpty = optimum.Gain / discount;
        discountedValues = Array.ConvertAll(optimum.Values, value => fromEmpty + (value - optimum.Values[0]));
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

    /// <summary>In how many pairs of state and class it admits at random.</summary>
    public int Draws { get; }

    /// <summary>Solves a pool. The average-reward solution is kept with the pool, since several policies are measured against it.</summary>
    /// <exception cref="SolverException">There are too many states.</exception>
    public static OptimalControl Of(Pool pool, double discount = 0, CancellationToken cancellation = default) => discount > 0
        ? new OptimalControl(new PoolChain(pool, cancellation), discount)
        : Solved.GetValue(pool, key => new OptimalControl(new PoolChain(key, cancellation), discount: 0));

    /// <summary>With a discount, the expected objective from a state on, without what the uses under way still earn.</summary>
    public double DiscountedValue(int state = 0) => discountedValues[state];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quote QuoteFor(int state, int customerClass) => chances is null
        ? Quote.At(prices[(state * classes) + customerClass])
        : Quote.Either(Quote.Accept, chances[(state * classes) + customerClass], Quote.Refuse);

    /// <summary>Every quote that a class gets while it fits, without repeats from one state to the next.</summary>
    public IEnumerable<Quote> QuotesOf(int customerClass)
    {
        Quote? last = null;
        for (int state = 0; state < Space.Count; state++)
        {
            Quote quote = QuoteFor(state, customerClass);
            if (quote != last && Space.OptionFor(state, customerClass) >= 0) yield return (last = quote).Value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Tabulate(QuoteTable quotes, CancellationToken cancellation)
    {
        RowOrder.FreeMemory(Space.Count);
        var table = new double[Space.Count * classes];
        for (int state = 0, at = 0; state < Space.Count; state++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < classes; j++) table[at++] = quotes(state, j).LowestPrice;
        }

        return table;
    }
}
