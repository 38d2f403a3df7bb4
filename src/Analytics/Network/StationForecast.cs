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
    private readonly Dictionary<RateProfile, RunningTotal> totals = [];
    private readonly bool isSteady = map.IsSteady;

    // The stations of a symmetric network all expect what the first does.
    private int Origins => map.IsSymmetric ? 1 : map.Count;

    /// <summary>About how many slices a stretch of this length has.</summary>
    public double SlicesIn(double length) => isSteady ? 1 : LeastSlices + Profiles().Sum(rate => length / rate.Cycle * rate.Rates.Length);

    /// <summary>For each station, the slices of [start, start + length). The stations of a symmetric network share one array.</summary>
    public StationSlice[][] Over(double start, double length)
    {
        double[] edges = Edges(start, length);
        double[][] returns = [.. Enumerable.Range(0, Origins).Select(_ => new double[edges.Length - 1])];
        for (int from = 0; from < Origins; from++)
        {
            Dictionary<Distribution, double[]> arriving = new(ReferenceEqualityComparer.Instance);
            for (int to = 0; to < Origins; to++)
            {
                if (!map.IsRidden(from, to)) continue;
                Distribution trip = map.Trip(from, to)!;
                if (!arriving.TryGetValue(trip, out double[]? counts)) arriving[trip] = counts = Riders(from, edges, LagsOf(trip));
                double share = map.IsSymmetric ? 1 : map.SharesFrom(from)[to];
                for (int slice = 0; slice < counts.Length; slice++) returns[to][slice] += share * counts[slice];
            }
        }

        StationSlice[][] slices = [.. returns.Select((brought, station) =>
            Riders(station, edges, [0]).Zip(brought, (riders, back) => new StationSlice(riders, back)).ToArray())];
        return map.IsSymmetric ? [.. Enumerable.Repeat(slices[0], map.Count)] : slices;
    }

    // One profile for each way of cutting up a cycle.
    private IEnumerable<RateProfile> Profiles() => map.Stations.Take(Origins).Select(station => station.Rate).Where(rate => !rate.IsSteady)
        .DistinctBy(rate => string.Join(',', rate.Lengths));

    private double[] Edges(double start, double length)
    {
        int even = isSteady ? 1 : LeastSlices;
        List<double> edges = [.. Enumerable.Range(0, even + 1).Select(i => start + (length * i / even))];
        foreach (RateProfile rate in Profiles())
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

    // A station's riders in each slice, after a delay that is any one of the lags.
    private double[] Riders(int station, double[] edges, double[] delays)
    {
        RateProfile rate = map.Stations[station].Rate;
        RunningTotal total = totals.GetValueOrDefault(rate) ?? (totals[rate] = new RunningTotal(rate));
        double[] until = [.. edges.Select(edge => delays.Average(delay => total.At(edge - delay)))];
        return [.. until.Skip(1).Zip(until, (later, earlier) => Math.Max(0, later - earlier))];
    }

    /// <summary>The riders expected from time 0 to any time, which is negative before 0.</summary>
    private sealed class RunningTotal
    {
        private readonly RateProfile rate;
        private readonly double[] starts, before;

        public RunningTotal(RateProfile rate)
        {
            (this.rate, starts, before) = (rate, new double[rate.Rates.Length], new double[rate.Rates.Length]);
            for (int piece = 1; piece < starts.Length; piece++)
            {
                starts[piece] = starts[piece - 1] + rate.Lengths[piece - 1];
                before[piece] = before[piece - 1] + (rate.Lengths[piece - 1] * rate.Rates[piece - 1]);
            }
        }

        public double At(double time)
        {
            double cycles = Math.Floor(time / rate.Cycle), within = Math.Max(0, time - (cycles * rate.Cycle));
            int found = Array.BinarySearch(starts, within), piece = found >= 0 ? found : ~found - 1;
            return (cycles * rate.Cycle * rate.Mean) + before[piece] + ((within - starts[piece]) * rate.Rates[piece]);
        }
    }
}
