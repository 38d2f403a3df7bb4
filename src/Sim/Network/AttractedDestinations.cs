using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Turns destinations drawn from the routing into ones that follow the stations' attraction, by rejection.</summary>
internal sealed class AttractedDestinations(RouteMap map, Attractions attractions, Destinations routing)
{
    // Past so many rejections a walk along the row is quicker. Either way the law is the same.
    private const int MostTries = 16;

    public void Redraw(Span<Rider> riders, TimeScale scale, ref Xoshiro stream)
    {
        foreach (ref Rider rider in riders)
        {
            if (rider.Tick == TimeScale.Never) return;
            int piece = attractions.At(scale.ToTime(rider.Tick)).Piece;
            ReadOnlySpan<double> weights = attractions.In(piece);
            for (int tries = 1; stream.NextUniform() * attractions.Greatest[piece] >= weights[rider.To]; tries++)
            {
                rider.To = tries < MostTries ? routing.Next(rider.From, ref stream) : Walk(map.SharesFrom(rider.From), weights, ref stream);
                if (tries == MostTries) break;
            }
        }
    }

    private static int Walk(ReadOnlySpan<double> shares, ReadOnlySpan<double> weights, ref Xoshiro stream)
    {
        (double total, int chosen) = (0, 0);
        for (int to = 0; to < shares.Length; to++)
        {
            double weight = shares[to] * weights[to];
            total += weight;
            if (weight > 0 && stream.NextUniform() * total <= weight) chosen = to;
        }

        return chosen;
    }
}
