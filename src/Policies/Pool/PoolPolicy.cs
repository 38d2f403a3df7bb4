using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// A built-in policy, made for one pool. It is tuned to the mean rates of the customers who come.
/// </summary>
public abstract class PoolPolicy : IStatePolicy
{
    private protected PoolPolicy(Pool pool) => (Pool, Steady) = (pool, pool.Steady());

    /// <summary>The pool that the policy was made for.</summary>
    public Pool Pool { get; }

    /// <summary>Why theory has no exact value for this policy in this pool; null if it has one.</summary>
    public string? WhyNotExact =>
        !Pool.IsStationary ? Pool.WhyNotPoisson ?? "demand varies over time"
        : Pool.HoldsDroppedBookings ? "bookings hold units until they are cancelled or not taken up"
        : !Pool.HasOneLead ? "customers book ahead by different leads"
        : WhyNoChain;

    internal Pool Steady { get; }

    internal virtual PoolAbilities Abilities => PoolAbilities.None;

    /// <summary>Each class's quote, if it is the same in every state.</summary>
    internal virtual IReadOnlyList<Quote>? FixedQuotes => null;

    /// <summary>Its quotes by the busy units of each mean duration, if it looks at more than their sum.</summary>
    internal virtual OptimalControl? Control => null;

    /// <summary>What a user must know of how it was found.</summary>
    internal virtual string? Note => Can(PoolAbilities.UsesOptimum) && !Pool.HasExponentialDurations
        ? "It is solved as if durations were exponential with the same means, and proven optimal only for those."
        : null;

    /// <summary>What a user must know of how it is carried to another size.</summary>
    internal virtual string? NoteOnSizes => null;

    /// <summary>Why even the steady pool without leads has no exact value, if so.</summary>
    internal virtual string? WhyNoChain => null;

    /// <summary>For each class, a static quote that serves everybody whom this policy might.</summary>
    internal virtual IReadOnlyList<Quote> MostGenerous => [.. Pool.Classes.Select((_, j) => Quote.At(LowestPrice(j)))];

    /// <inheritdoc/>
    public abstract Quote Decide(in PoolRequest request, PoolState state);

    /// <inheritdoc/>
    public abstract double LowestPrice(int customerClass);

    /// <summary>The exact long-run performance; null if <see cref="WhyNotExact"/> is not.</summary>
    public PoolPerformance? Evaluate(CancellationToken cancellation = default) => WhyNotExact is null ? Stationary(cancellation) : null;

    internal bool Can(PoolAbilities ability) => (Abilities & ability) != 0;

    /// <summary>The share of the optimal objective that it is proven to reach.</summary>
    /// <param name="knowsOptimum">Whether the optimal policy of this very pool is known.</param>
    internal virtual double? Guarantee(bool knowsOptimum) => null;

    /// <summary>The metrics that only this policy has.</summary>
    internal virtual IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact) => [];

    /// <summary>The performance at mean rates, without leads or dropouts, and with exponential durations where their law matters.</summary>
    internal abstract PoolPerformance Stationary(CancellationToken cancellation);

    /// <summary>
    /// The quote to a class with some units busy; where more than that matters, with those units shared evenly by the groups.
    /// </summary>
    internal abstract Quote QuoteAt(int busy, int customerClass);

    private protected static string? LocalSearchNote(bool isProven) =>
        isProven ? null : "It is the best that a local search found: no change for one class improves it.";

    private protected static Pool WithPrices(Pool pool, string alternative) => pool.HasPrices
        ? pool
        : throw new ModelException(
            nameof(pool), $"sets prices, but every class has a fixed fee. Use {alternative}, or give a class a 'demand'");

    private protected static Pool WithFees(Pool pool, string alternative) =>
        pool.Classes.FirstOrDefault(customers => customers.Demand is not null) is not { } priced
            ? pool
            : throw new ModelException(
                nameof(pool), $"sets no price, but {Words.Quote(priced.Name)} has a demand curve and needs one. Use {alternative}");

    /// <summary>Spreads values given for the classes with demand curves over all classes.</summary>
    private protected static T[] ByClass<T>(Pool pool, IEnumerable<T> prices, T forFixedFee)
    {
        var given = new Queue<T>(prices);
        int priced = pool.Classes.Count(customers => customers.Demand is not null);
        Require.That(given.Count == priced, nameof(prices),
            $"has {given.Count} entries for {Words.Count(priced, "class", "classes")} with a demand curve");
        return [.. pool.Classes.Select(customers => customers.Demand is null ? forFixedFee : given.Dequeue())];
    }
}
