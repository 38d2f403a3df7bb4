using System.Collections.Immutable;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary><c>best-schedule</c>: the best price for each class in each piece of the cycle, whatever the state.</summary>
public sealed class BestSchedule : PoolPolicy
{
    private readonly Pieces pieces;
    private readonly Quote[][] quotes;
    private readonly double[] lowestPrices;

    /// <param name="pool">A pool with no leads or one common lead, in which some class has a demand curve.</param>
    /// <param name="cancellation">Stops the solver.</param>
    public BestSchedule(Pool pool, CancellationToken cancellation = default)
        : base(Fitting(pool))
    {
        pieces = PeriodicPool.Of(pool)!.Pieces;
        quotes = pool.Profiles.Any() ? ScheduleSearch.ByPiece(pool, cancellation) : [[.. StaticOptimum.Quotes(Steady, cancellation)]];
        lowestPrices = [.. pool.Classes.Select((_, j) => quotes.Min(row => row[j].LowestPrice))];
    }

    /// <summary>The length of each piece of the cycle, within which all the pool's profiles are constant.</summary>
    public ImmutableArray<double> Lengths => pieces.Lengths;

    internal override PoolAbilities Abilities => PoolAbilities.ChoosesTariff
        | (quotes.Length > 1 ? PoolAbilities.IsTunedToProfiles | PoolAbilities.FollowsTheClock : PoolAbilities.None);

    internal override IReadOnlyList<Quote>? FixedQuotes => quotes is [var only] ? only : null;

    internal override Func<int, int, Quote> QuotesByPiece => QuoteIn;

    internal override bool HasStationaryValue => FixedQuotes is not null;

    internal override string? Note => FixedQuotes is null ? NoteOn(Pool) : "The pool has no profile, so it is the best single price.";

    /// <summary>The quote to a class in a piece of the cycle.</summary>
    public Quote QuoteIn(int piece, int customerClass) => quotes[piece][customerClass];

    /// <inheritdoc/>
    public override Quote Decide(in PoolRequest request, PoolState state) =>
        request.Fits ? quotes[pieces.At(state.Time)][request.Class] : Quote.Refuse;

    /// <inheritdoc/>
    public override double LowestPrice(int customerClass) => lowestPrices[customerClass];

    internal static Pool Fitting(Pool pool) =>
        BestStatic.Fitting(pool).Profiles.Any() && PeriodicPool.WhyUnsolvable(pool, ScheduleSearch.Evaluations) is { } why
            ? throw new SolverException($"{why}. Give the profiles one cycle, make the pool smaller, or use best-static")
            : pool;

    /// <summary>What a user must know of prices that were searched for over a cycle.</summary>
    internal static string? NoteOn(Pool pool) => !pool.HasExponentialDurations
        ? "Its prices are the best that a local search found for exponential durations with the same means."
        : LocalSearchNote(isProven: false);

    internal override PoolPerformance Stationary(CancellationToken cancellation) => PoolPerformance.OfStatic(Steady, quotes[0]);

    internal override Quote QuoteAt(int busy, int customerClass) => quotes[0][customerClass];

    internal override IEnumerable<Quote> QuotesAt(int busy, int customerClass) => quotes.Select(row => row[customerClass]);
}
