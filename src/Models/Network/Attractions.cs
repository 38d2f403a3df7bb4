using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>
/// How the stations' draw on riders changes over a cycle. In each piece of it, a station's riders go to the others in proportion to
/// their shares in the routing times these weights.
/// </summary>
internal sealed class Attractions
{
    private const string Key = "stations";

    private readonly double[] starts;
    private readonly double[][] weights;

    private Attractions(ImmutableArray<Station> stations, Station first)
    {
        Timing = first.Attraction!;
        bool Differs(Station each) => each.Attraction is { IsSteady: false } own && !own.Lengths.SequenceEqual(Timing.Lengths);
        if (stations.FirstOrDefault(Differs) is { } odd)
            throw new ModelException(Key, $"must all have the same pieces in 'attraction', but {odd.Label} and {first.Label} do not");
        starts = new double[Timing.Lengths.Length];
        for (int piece = 1; piece < starts.Length; piece++) starts[piece] = starts[piece - 1] + Timing.Lengths[piece - 1];
        weights = [.. starts.Select((_, piece) =>
            stations.Select(each => each.Attraction is { } own ? own.Rates[own.IsSteady ? 0 : piece] : 1).ToArray())];
        Greatest = [.. weights.Select(each => each.Max())];
    }

    /// <summary>A profile with the pieces and the cycle that all share.</summary>
    public RateProfile Timing { get; }

    /// <summary>The greatest weight in each piece.</summary>
    public ImmutableArray<double> Greatest { get; }

    /// <summary>Null if no station has an attraction.</summary>
    public static Attractions? Of(ImmutableArray<Station> stations) => stations.All(station => station.Attraction is null) ? null
        : new(stations, stations.FirstOrDefault(station => station.Attraction is { IsSteady: false })
            ?? throw new ModelException(Key, "have no 'attraction' that changes over time; put a lasting one in the routing"));

    /// <summary>The weight of each station in a piece.</summary>
    public ReadOnlySpan<double> In(int piece) => weights[piece];

    /// <summary>The piece in which a time lies, and when it ends. Times before 0 lie in earlier cycles.</summary>
    public (int Piece, double End) At(double time)
    {
        double begun = Math.Floor(time / Timing.Cycle) * Timing.Cycle;
        int found = Array.BinarySearch(starts, Math.Max(0, time - begun)), piece = found >= 0 ? found : ~found - 1;
        return (piece, begun + starts[piece] + Timing.Lengths[piece]);
    }

    /// <summary>What a row of the routing adds up to under a piece's weights.</summary>
    public double Total(ReadOnlySpan<double> shares, int piece)
    {
        double total = 0;
        for (int to = 0; to < shares.Length; to++) total += shares[to] * weights[piece][to];
        return total;
    }
}
