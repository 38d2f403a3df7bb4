using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// Deals vehicles out one by one, each to the station where it saves the most riders. As every station's gains fall with its stock, no
/// other levels lose fewer.
/// </summary>
internal sealed class VehicleDeal
{
    // Gains below this are rounding.
    private const double LeastGain = 1e-9;

    private readonly double[][] gains;
    private readonly int[] order;

    /// <param name="gains">For each station and stock, the lost riders that one more vehicle saves.</param>
    public VehicleDeal(double[][] gains)
    {
        this.gains = gains;
        order = [.. gains.SelectMany((each, station) => each.Select((gain, stock) => (Gain: gain, Stock: stock, Station: station)))
            .Where(place => place.Gain > LeastGain).OrderByDescending(place => place.Gain).ThenBy(place => place.Stock)
            .Select(place => place.Station)];
    }

    /// <summary>The best levels for so many vehicles. Those that would save nobody go by the weights, within the docks.</summary>
    public void Fill(int vehicles, ReadOnlySpan<double> weights, ReadOnlySpan<int> docks, Span<int> levels)
    {
        levels.Clear();
        foreach (int station in order.AsSpan(0, Math.Min(vehicles, order.Length))) levels[station]++;
        Apportion.Add(vehicles - order.Length, weights, docks, levels);
    }

    /// <summary>Cuts the vehicles wanted down to the <paramref name="total"/> that save the most riders.</summary>
    public void KeepMostUseful(Span<int> wanted, int total, Func<int, int> stock) =>
        Keep(wanted, total, (station, kept) => -Gain(station, stock(station) + kept));

    /// <summary>Cuts the vehicles to spare down to the <paramref name="total"/> that are missed the least.</summary>
    public void KeepLeastMissed(Span<int> spare, int total, Func<int, int> stock) =>
        Keep(spare, total, (station, kept) => Gain(station, stock(station) - kept - 1));

    // Of equal costs, the widest gap is narrowed first.
    private static void Keep(Span<int> gaps, int total, Func<int, int, double> cost)
    {
        int[] most = gaps.ToArray();
        if (most.Sum() == total) return;
        gaps.Clear();
        var queue = new PriorityQueue<int, (double Cost, int Left, int Station)>();
        foreach ((int station, int gap) in most.Index().Where(each => each.Item > 0))
            queue.Enqueue(station, (cost(station, 0), -gap, station));
        for (int moved = 0; moved < total; moved++)
        {
            int station = queue.Dequeue(), kept = ++gaps[station];
            if (kept < most[station]) queue.Enqueue(station, (cost(station, kept), kept - most[station], station));
        }
    }

    private double Gain(int station, int stock) => stock < gains[station].Length ? gains[station][stock] : 0;
}
