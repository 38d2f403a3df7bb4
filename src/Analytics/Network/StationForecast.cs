using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The riders and the returns that each station can expect over a stretch of time, if every rider finds a vehicle.</summary>
internal sealed class StationForecast(RouteMap map)
{
    // A trip's time is taken as one of this many equally likely values.
    private const int Lags = 8;

    // Returns change between the steps of a profile too.
    private const int LeastSlices = 24;

    private readonly Dictionary<Distribution, double[]> lags = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int From, int Piece), double> rowTotals = [];
    private readonly bool isSteady = map.IsSteady;

    // The stations of a symmetric network all expect what the first does.
    private int Origins => map.IsSymmetric ? 1 : map.Count;

    /// <summary>About how many slices a stretch of this length has.</summary>
    public double SlicesIn(double length) => isSteady ? 1 : LeastSlices + Timings.Sum(rate => length / rate.Cycle * rate.Rates.Length);

    /// <summary>For each station, the slices of [start, start + length). The stations of a symmetric network share one array.</summary>
    public StationSlice[][] Over(double start, double length)
    {
        double[] edges = Edges(start, length);
        double[][] returns = [.. Enumerable.Range(0, Origins).Select(_ => new double[edges.Length - 1])];
        for (int from = 0; from < Origins; from++)
        {
            Dictionary<Distribution, Arrival[]> byTrip = new(ReferenceEqualityComparer.Instance);
            for (int to = 0; to < Origins; to++)
            {
                if (!map.IsRidden(from, to)) continue;
                Distribution trip = map.Trip(from, to)!;
                if (!byTrip.TryGetValue(trip, out Arrival[]? arrivals)) byTrip[trip] = arrivals = Arrivals(from, edges, LagsOf(trip));
                double share = map.IsSymmetric ? 1 : map.SharesFrom(from)[to];
                foreach ((int slice, int piece, double riders) in arrivals)
                    returns[to][slice] += riders * share * (map.Attractions?.In(piece)[to] ?? 1);
            }
        }

        StationSlice[][] slices = [.. returns.Select((brought, station) => brought
            .Select((back, slice) => new StationSlice(RateOf(station).Total(edges[slice], edges[slice + 1]), back)).ToArray())];
        return map.IsSymmetric ? [.. Enumerable.Repeat(slices[0], map.Count)] : slices;
    }

    // One profile for each way of cutting up a cycle.
    private RateProfile[] Timings { get; } = [.. map.Profiles.Distinct().DistinctBy(rate => string.Join(',', rate.Lengths))];

    private double[] Edges(double start, double length)
    {
        int even = isSteady ? 1 : LeastSlices;
        List<double> edges = [.. Enumerable.Range(0, even + 1).Select(i => start + (length * i / even))];
        foreach (RateProfile rate in Timings)
        {
            double time = Math.Floor(start / rate.Cycle) * rate.Cycle;
            for (int piece = 0; time < start + length; time += rate.Lengths[piece++ % rate.Lengths.Length])
            {
                if (time > start) edges.Add(time);
            }
        }

        edges.Sort();
        return [.. edges.Where((edge, i) => i == 0 || edge - edges[i - 1] > 1e-9 * length)];
    }

    private double[] LagsOf(Distribution trip) => isSteady ? [0]
        : lags.GetValueOrDefault(trip) ?? (lags[trip] = [.. Enumerable.Range(0, Lags).Select(i => trip.Quantile((i + 0.5) / Lags))]);

    private Profile RateOf(int station) => map.Stations[station].Rate.Profile;

    // A station's riders by the slice in which they would end a trip of any one of the delays, and by the piece of the attractions in
    // which they set off. They are divided by what the station's weighted shares add up to in that piece.
    private Arrival[] Arrivals(int from, double[] edges, double[] delays)
    {
        Profile rate = RateOf(from);
        Dictionary<(int Slice, int Piece), double> counts = [];
        for (int slice = 0; slice + 1 < edges.Length; slice++)
        {
            foreach (double delay in delays)
            {
                double end = edges[slice + 1] - delay, nudge = 1e-9 * (edges[slice + 1] - edges[slice]);
                for (double time = edges[slice] - delay; time < end - nudge;)
                {
                    (int piece, double until) = map.Attractions?.At(time + nudge) ?? (0, end);
                    until = until > time ? Math.Min(end, until) : end;
                    counts[(slice, piece)] = counts.GetValueOrDefault((slice, piece)) + (rate.Total(time, until) / delays.Length);
                    time = until;
                }
            }
        }

        return [.. counts.Select(count => new Arrival(count.Key.Slice, count.Key.Piece, count.Value / RowTotal(from, count.Key.Piece)))];
    }

    private double RowTotal(int from, int piece) => map.Attractions is not { } attractions ? 1
        : rowTotals.TryGetValue((from, piece), out double total) ? total
        : rowTotals[(from, piece)] = attractions.Total(map.SharesFrom(from), piece);

    private readonly record struct Arrival(int Slice, int Piece, double Riders);
}
