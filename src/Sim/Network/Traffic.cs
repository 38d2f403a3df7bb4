using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// The time scales of a network's trips and stations if every rider found a vehicle. They size the warm-up, and nothing else.
/// </summary>
internal sealed class Traffic
{
    // The share of the time on trips that may still be missing when the warm-up ends.
    private const double Tail = 1e-4;

    private readonly RouteMap map;
    private readonly double[] inflows;

    public Traffic(RouteMap map)
    {
        this.map = map;
        inflows = [.. map.Stations.Select(station => map.IsSymmetric ? station.Rate.Mean : 0)];
        MeanTrips = [.. map.Stations.Select(_ => map.CommonTrip?.Mean ?? 0)];
        Dictionary<Distribution, double> shares = map.CommonTrip is { } common ? new() { [common] = 1 } : [];
        for (int from = 0; from < map.Count && !map.IsSymmetric; from++)
        {
            double rate = map.Stations[from].Rate.Mean;
            ReadOnlySpan<double> row = map.SharesFrom(from);
            for (int to = 0; to < row.Length && rate > 0; to++)
            {
                inflows[to] += rate * row[to];
                if (map.CommonTrip is not null || row[to] == 0) continue;
                Distribution law = map.Trip(from, to)!;
                MeanTrips[from] += row[to] * law.Mean;
                shares[law] = shares.GetValueOrDefault(law) + (rate * row[to] / map.Rate);
            }
        }

        MeanTrip = shares.Sum(pair => pair.Value * pair.Key.Mean);
        LongTrip = 3 * MeanTrip;
        while (LongTrip is > 0 and < 1e150 && shares.Sum(pair => pair.Value * pair.Key.Excess(LongTrip)) > Tail * MeanTrip) LongTrip *= 1.2;
    }

    /// <summary>The mean time of the trips from each station.</summary>
    public double[] MeanTrips { get; }

    public double MeanTrip { get; }

    /// <summary>A time that nearly all trips, weighted by their length, end within.</summary>
    public double LongTrip { get; }

    /// <summary>How long the slowest station takes to fill or empty, by drift or by chance, whichever is quicker.</summary>
    public double FillingTime(int vehicles) => map.Stations.Zip(inflows, (station, inflow) =>
    {
        double range = Math.Min(Math.Min(station.Capacity, vehicles), 2 + (4.0 * vehicles / map.Count)), outflow = station.Rate.Mean;
        return inflow + outflow > 0 ? range * range / (inflow + outflow + (range * Math.Abs(inflow - outflow))) : 0;
    }).Max();
}
