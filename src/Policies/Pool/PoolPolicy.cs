using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// A built-in policy, made for one pool. The optimal and best ones are tuned to its profiles, and the others to its mean rates.
/// </summary>
public abstract class PoolPolicy : IStatePolicy, IBuiltInPolicy
{
    private PoolPerformance? periodic, approximate;

    private protected PoolPolicy(Pool pool) => (Pool, Steady) = (pool, pool.Steady());

    /// <summary>The pool that the policy was made for.</summary>
    public Pool Pool { get; }

    /// <summary>Why theory has no exact value for this policy in this pool; null if it has one.</summary>
    public string? WhyNotExact =>
        WhyNoTheory(Pool) ?? (Pool.IsSteady ? WhyNoChain : WhyNotPeriodic(Pool, MostGenerous));

    PoolAbilities IBuiltInPolicy.Abilities => Abilities;

    bool IBuiltInPolicy.DrawsAtRandom => FixedQuotes?.Any(quote => quote.Chance is > 0 and < 1) ?? false;

    internal Pool Steady { get; }

    internal virtual PoolAbilities Abilities => PoolAbilities.None;

    /// <summary>Each class's quote, if it is the same in every state.</summary>
    internal virtual IReadOnlyList<Quote>? FixedQuotes => null;

    /// <summary>Its quotes by piece of the cycle and class, if they are the same in every state.</summary>
    internal virtual Func<int, int, Quote>? QuotesByPiece => FixedQuotes is { } quotes ? (_, j) => quotes[j] : null;

    /// <summary>Its quotes by state and time, if they depend on both.</summary>
    internal virtual PeriodicControl? TimedControl => null;

    /// <summary>Whether <see cref="Stationary"/> says anything of it.</summary>
    internal virtual bool HasStationaryValue =>
        Pool.Shifts is null && (FixedQuotes is not null || WhyNoChain is null || StateSpace.WhyTooLarge(Pool) is null);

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
    public PoolPerformance? Evaluate(CancellationToken cancellation = default) =>
        WhyNotExact is not null ? null : Pool.IsSteady ? Stationary(cancellation) : periodic ??= Periodic(cancellation);

    /// <summary>Why no policy has an exact value in a pool, whatever its durations and size.</summary>
    internal static string? WhyNoTheory(Pool pool) => pool.WhyNotPoisson ?? (
        pool.HasSeasons ? "the customers change with the seasons"
        : pool.HoldsDroppedBookings ? "bookings hold units until they are cancelled or not taken up"
        : !pool.HasOneLead ? "customers book ahead by different leads"
        : pool.HasLeads && pool.HasVaryingFees ? "customers book ahead at fees that vary"
        : null);

    /// <summary>Why a pool with profiles has no exact value under quotes that are at most so generous.</summary>
    internal static string? WhyNotPeriodic(Pool pool, IReadOnlyList<Quote> quotes, bool groupsClasses = true) =>
        pool.HasExponentialDurations
            ? PeriodicPool.WhyUnsolvable(pool, 1, quotes, groupsClasses)
            : $"{(pool.Shifts is null ? "demand varies" : "the units vary")} over time and the durations are not all exponential";

    /// <summary>The best approximation under profiles that have no exact value; null if there is none.</summary>
    internal PoolPerformance? Approximate(CancellationToken cancellation)
    {
        if (Pool.IsSteady || WhyNoTheory(Pool) is not null || PeriodicPool.Of(Pool) is not { } cycle) return null;
        return approximate ??= QuotesByPiece is { } quotes ? CarriedLoad.Of(cycle, quotes, cancellation)
            : PeriodicPool.WhyUnsolvable(Pool, 1, MostGenerous) is null ? Periodic(cancellation)
            : null;
    }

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

    /// <summary>Every quote that a class gets over the cycle with some units busy.</summary>
    internal virtual IEnumerable<Quote> QuotesAt(int busy, int customerClass) => [QuoteAt(busy, customerClass)];

    /// <summary>Every quote that a class gets while a unit is free.</summary>
    internal virtual IEnumerable<Quote> AllQuotes(int customerClass) =>
        Enumerable.Range(0, QuotesByPiece is null ? Pool.Units : 1).SelectMany(busy => QuotesAt(busy, customerClass));

    /// <summary>The periodic steady state, with exponential durations.</summary>
    private protected virtual PoolPerformance Periodic(CancellationToken cancellation)
    {
        var chain = new PeriodicChain(PeriodicPool.Of(Pool)!, cancellation);
        return chain.Evaluate(QuotesByPiece is { } quotes
            ? (piece, _, j) => quotes(piece, j)
            : (_, state, j) => QuoteAt(chain.Space.Busy(state), j));
    }

    /// <summary>Whether a pool has profiles, and a solution that takes so many evaluations can follow them.</summary>
    private protected static bool CanFollow(Pool pool, double evaluations) =>
        pool.Profiles.Any() && PeriodicPool.WhyUnsolvable(pool, evaluations) is null;

    /// <summary>For a policy that would have been tuned to the profiles, why it was not.</summary>
    private protected string? NoteIfNotTuned(double evaluations) =>
        Pool.Profiles.Any() && PeriodicPool.WhyUnsolvable(Pool, evaluations) is { } why
            ? $"It cannot be solved over the cycle: {why}. {PeriodicPool.Remedy(Pool)} to allow it."
            : null;

    private protected static string? LocalSearchNote(bool isProven) =>
        isProven ? null : "It is the best that a local search found: no change for one class improves it.";

    private protected static Pool WithPrices(Pool pool, string alternative) => pool.HasPrices
        ? pool
        : throw new ModelException(
            nameof(pool), $"sets prices, but every class has a fixed fee. Use {alternative}, or give a class a 'demand'");

    internal static Pool WithFees(Pool pool, string alternative) =>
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
