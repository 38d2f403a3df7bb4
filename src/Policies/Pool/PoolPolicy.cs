using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// A built-in policy, made for one pool. The optimal and best ones are tuned to its profiles, and the others to its mean rates.
/// </summary>
public abstract class PoolPolicy : IStatePolicy, IBuiltInPolicy
{
    private PoolPerformance? exact, approximate;

    private protected PoolPolicy(Pool pool) => (Pool, Steady) = (pool, pool.Steady());

    /// <summary>The pool that the policy was made for.</summary>
    public Pool Pool { get; }

    /// <summary>Why theory has no exact value for this policy in this pool; null if it has one.</summary>
    public string? WhyNotExact => WhyNoTheory(Pool) ?? (
        Pool.HasQueue ? Load.WhyUnstable ?? QueueTheory.WhyNotExact(Pool, QueueRule)
        : Pool.IsSteady ? WhyNoChain
        : WhyNotPeriodic(Pool, MostGenerous));

    PoolAbilities IBuiltInPolicy.Abilities => Abilities;

    bool IBuiltInPolicy.DrawsAtRandom => FixedQuotes?.Any(quote => quote.Chance is > 0 and < 1) ?? Control?.Draws > 0;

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
        Pool is { Shifts: null, HasQueue: false } && (ChainSize.IsQuick(Pool) || (WhyNoChain is null && !NeedsChain));

    /// <summary>Whether <see cref="Stationary"/> must solve a chain that making the policy has not.</summary>
    private protected virtual bool NeedsChain => Steady.HasNeeds && ProductForm.WhyNot(Steady) is not null;

    /// <summary>From so many units booked or waited for on, its quotes stay the same.</summary>
    internal virtual int SteadyFrom => 0;

    /// <summary>The policy in a pool with a queue.</summary>
    internal QueueRule QueueRule => field ??= new(QuoteAt, SteadyFrom, [.. Pool.Classes.Select((_, j) => LowestPrice(j))])
    {
        ByPiece = FixedQuotes is null ? QuotesByPiece : null,
    };

    internal QueueLoad Load => field ??= new QueueLoad(Pool, QueueRule, QueueRule.LowestPrices);

    /// <summary>What <see cref="Approximate"/> is, in words.</summary>
    internal string Approximation => Pool.HasQueue
        ? Pool.IsSteady ? "an approximation by a queue with exponential durations of one mean"
            : "an approximation that takes each piece as steady"
        : !Pool.IsSteady ? "the best approximation that follows the cycle"
        : HasStationaryValue ? "an approximation by exponential durations with the same means"
        : "an approximation, Erlang's fixed point";

    /// <summary>Its quotes by the busy units of each mean duration, if it looks at more than their sum.</summary>
    internal virtual OptimalControl? Control => null;

    /// <summary>What a user must know of how it was found.</summary>
    internal virtual string? Note => Can(PoolAbilities.UsesOptimum) && !Pool.HasExponentialDurations
        ? "It is solved as if durations were exponential with the same means, and proven optimal only for those."
        : null;

    /// <summary>What a user must know of how it is carried to another size.</summary>
    internal virtual string? NoteOnSizes => null;

    /// <summary>Why even the steady pool without leads has no exact value, if so.</summary>
    internal virtual string? WhyNoChain => StaticValue.WhyNotExact(Steady);

    /// <summary>For each class, a static quote that serves everybody whom this policy might.</summary>
    internal virtual IReadOnlyList<Quote> MostGenerous => [.. Pool.Classes.Select((_, j) => Quote.At(LowestPrice(j)))];

    /// <inheritdoc/>
    public abstract Quote Decide(in PoolRequest request, PoolState state);

    /// <inheritdoc/>
    public abstract double LowestPrice(int customerClass);

    /// <summary>The exact long-run performance; null if <see cref="WhyNotExact"/> is not.</summary>
    public PoolPerformance? Evaluate(CancellationToken cancellation = default) => WhyNotExact is not null ? null : exact ??=
        Pool.HasQueue ? QueueTheory.Exact(Pool, QueueRule, cancellation)
        : Pool.IsSteady ? Stationary(cancellation)
        : Periodic(cancellation);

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

    /// <summary>The best approximation for profiles, a queue or needs that have no exact value; null if there is none.</summary>
    internal PoolPerformance? Approximate(CancellationToken cancellation)
    {
        if (WhyNoTheory(Pool) is not null) return null;
        if (Pool.HasQueue) return approximate ??= Load.IsStable ? QueueTheory.Approximate(Pool, QueueRule, cancellation) : null;
        if (Pool.IsSteady)
        {
            return approximate ??= !Pool.HasNeeds ? null
                : HasStationaryValue ? Stationary(cancellation)
                : FixedQuotes is { } given ? StaticValue.Best(Steady, given, cancellation)
                : null;
        }

        if (PeriodicPool.Of(Pool) is not { } cycle) return null;
        return approximate ??= QuotesByPiece is { } quotes && !Pool.HasNeeds ? CarriedLoad.Of(cycle, quotes, cancellation)
            : PeriodicPool.WhyUnsolvable(Pool, 1, MostGenerous) is null ? Periodic(cancellation)
            : null;
    }

    internal bool Can(PoolAbilities ability) => (Abilities & ability) != 0;

    /// <summary>The share of the optimal objective that it is proven to reach.</summary>
    /// <param name="knowsOptimum">Whether the optimal policy of this very pool is known.</param>
    internal virtual double? Guarantee(bool knowsOptimum) => null;

    /// <summary>The metrics that only this policy has.</summary>
    internal virtual IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact) => [];

    /// <summary>Those that it has for a class.</summary>
    internal virtual IEnumerable<(Metric Metric, int Class, double Value)> OwnMetricsByClass() => [];

    /// <summary>The performance at mean rates, without leads or dropouts, and with exponential durations where their law matters.</summary>
    internal abstract PoolPerformance Stationary(CancellationToken cancellation);

    /// <summary>
    /// The quote to a class with some units busy; where more than that matters, with those units shared evenly by the groups.
    /// </summary>
    internal abstract Quote QuoteAt(int busy, int customerClass);

    /// <summary>Every quote that a class gets over the cycle with some units busy.</summary>
    internal virtual IEnumerable<Quote> QuotesAt(int busy, int customerClass) => [QuoteAt(busy, customerClass)];

    /// <summary>Every quote that a class gets while there is room.</summary>
    internal virtual IEnumerable<Quote> AllQuotes(int customerClass) =>
        Enumerable.Range(0, QuotesByPiece is null ? Levels : 1).SelectMany(busy => QuotesAt(busy, customerClass));

    /// <summary>For how many counts of units booked or waited for, from 0, its quotes are worth listing.</summary>
    internal int Levels => !Pool.HasQueue ? Pool.Layout.Capacities.Max()
        : Math.Min(Pool.Places(0), Math.Max(Pool.Layout.Capacities.Max(), SteadyFrom + 1));

    /// <summary>Its quotes in the states of a chain.</summary>
    private protected QuoteTable On(StateSpace space)
    {
        if (Pool.Layout.Count == 1) return (state, j) => QuoteAt(space.Busy(state), j);
        var questions = new ChainQuestions(Pool, space, this);
        return (state, j) => questions.Ask(state, j, Pool.Units);
    }

    private protected PoolPerformance OfStatic(IReadOnlyList<Quote> quotes, CancellationToken cancellation) =>
        StaticValue.Best(Steady, quotes, cancellation) ?? throw new SolverException("theory has no value for it");

    /// <summary>Refuses a pool with a queue or needs, for a policy that rests on Erlang's model.</summary>
    private protected static Pool OfErlang(Pool pool, string alternative) => pool.BeyondErlang is not { } key ? pool
        : throw new ModelException(nameof(pool), $"rests on Erlang's loss model, which has no {key}. Use {alternative}");

    /// <summary>The periodic steady state, with exponential durations.</summary>
    private protected virtual PoolPerformance Periodic(CancellationToken cancellation)
    {
        var chain = new PeriodicChain(PeriodicPool.Of(Pool)!, cancellation);
        QuoteTable table = On(chain.Space);
        return chain.Evaluate(QuotesByPiece is { } quotes ? (piece, _, j) => quotes(piece, j) : (_, state, j) => table(state, j));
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
