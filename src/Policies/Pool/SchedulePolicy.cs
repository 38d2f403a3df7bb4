using System.Collections.Immutable;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>A policy that gives each class one quote in each piece of the cycle, whenever its request fits.</summary>
public abstract class SchedulePolicy : PoolPolicy
{
    private readonly Pieces pieces;
    private readonly Quote[][] quotes;
    private readonly double[] lowestPrices;

    private protected SchedulePolicy(Pool pool, Quote[][] quotes)
        : base(pool)
    {
        (pieces, this.quotes) = (PeriodicPool.Of(pool)!.Pieces, quotes);
        lowestPrices = [.. pool.Classes.Select((_, j) => quotes.Min(row => row[j].LowestPrice))];
    }

    /// <summary>The length of each piece of the cycle, within which all the pool's profiles are constant.</summary>
    public ImmutableArray<double> Lengths => pieces.Lengths;

    internal override PoolAbilities Abilities => FixedQuotes is null ? PoolAbilities.FollowsTheClock : PoolAbilities.None;

    internal sealed override IReadOnlyList<Quote>? FixedQuotes => quotes is [var only] ? only : null;

    internal sealed override Func<int, int, Quote> QuotesByPiece => QuoteIn;

    internal sealed override bool HasStationaryValue => FixedQuotes is not null && base.HasStationaryValue;

    /// <summary>The quote to a class in a piece of the cycle.</summary>
    public Quote QuoteIn(int piece, int customerClass) => quotes[piece][customerClass];

    /// <inheritdoc/>
    public sealed override Quote Decide(in PoolRequest request, PoolState state) =>
        request.Fits ? quotes[pieces.At(state.Time)][request.Class] : Quote.Refuse;

    /// <inheritdoc/>
    public sealed override double LowestPrice(int customerClass) => lowestPrices[customerClass];

    internal sealed override PoolPerformance Stationary(CancellationToken cancellation) => OfStatic(quotes[0], cancellation);

    internal sealed override Quote QuoteAt(int busy, int customerClass) => quotes[0][customerClass];

    internal sealed override IEnumerable<Quote> QuotesAt(int busy, int customerClass) => quotes.Select(row => row[customerClass]);
}
