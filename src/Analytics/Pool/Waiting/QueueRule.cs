using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A policy as the theory of queues sees it.</summary>
/// <param name="QuoteAt">Its quote by the customers present, in use or waiting, and by class.</param>
/// <param name="SteadyFrom">From so many present on, its quotes stay the same.</param>
/// <param name="LowestPrices">Each class's lowest price.</param>
internal sealed record QueueRule(Func<int, int, Quote> QuoteAt, int SteadyFrom, IReadOnlyList<double> LowestPrices)
{
    /// <summary>Its quotes by piece of the cycle and class, if they go by the clock; they then ignore the state.</summary>
    public Func<int, int, Quote>? ByPiece { get; init; }

    public static QueueRule Of(IReadOnlyList<Quote> quotes) =>
        new((_, j) => quotes[j], 0, [.. quotes.Select(quote => quote.LowestPrice)]);

    public Quote In(int piece, int present, int j) => ByPiece?.Invoke(piece, j) ?? QuoteAt(Math.Min(present, SteadyFrom), j);

    /// <summary>Each class's mean rate of buyers while so many are present.</summary>
    public double[] Buyers(Pool pool, int present)
    {
        if (ByPiece is null) return [.. pool.Steady().Classes.Select((each, j) => Flow.Of(each, In(0, present, j)).Sales)];
        PeriodicPool cycle = PeriodicPool.Of(pool)!;
        return [.. cycle.Steady.Classes.Select((each, j) => cycle.Pieces.Lengths
            .Select((length, piece) =>
                length * cycle.Factor(piece, j) * Flow.Of(each, ByPiece(piece, j)).Sales).Sum() / cycle.Pieces.Cycle)];
    }

    /// <summary>Each class's mean rate of those who would buy at its lowest price. With a fee, that is all of them.</summary>
    public double[] Customers(Pool pool) =>
        [.. pool.Steady().Classes.Select((each, j) => Flow.Of(each, each.Demand is null ? Quote.Accept : Quote.At(LowestPrices[j])).Sales)];
}
