using System.Collections;

namespace Rotable.Logs;

/// <summary>The trips between each pair of stations.</summary>
internal sealed class TripTable
{
    private readonly Pair[] pairs;
    private readonly int size;

    public TripTable(Log log, Groups stations)
    {
        size = stations.Names.Count;
        pairs = new Pair[size * size];
        for (int i = 0; i < log.Count; i++)
        {
            ref Pair pair = ref pairs[(stations.Of(log.Groups, i) * size) + stations.Of(log.Destinations, i)];
            double length = log.Lengths[i];
            pair = new Pair(pair.Count + 1, pair.Sum + length, pair.Squares + (length * length));
        }

        Core = FindCore();
    }

    /// <summary>
    /// The busiest set of stations within which a vehicle can get from each to each; empty if no vehicle can ever come back.
    /// In the long run any other station has no vehicle, or keeps all that reach it.
    /// </summary>
    public int[] Core { get; }

    /// <summary>The vehicles that the stations of the core which lose more than they gain lose in all.</summary>
    public double Drained => Core.Sum(one => Math.Max(0, Core.Sum(other => this[one, other].Count - this[other, one].Count)));

    public bool IsUnbalanced => Drained > 0.01 * Within(Core);

    public Pair this[int from, int to] => pairs[(from * size) + to];

    public int Within(int[] stations) => stations.Sum(from => stations.Sum(to => this[from, to].Count));

    // Warshall's closure; two stations are in one set if each reaches the other.
    private int[] FindCore()
    {
        int[] all = [.. Enumerable.Range(0, size)];
        BitArray[] reaches = [.. all.Select(from => new BitArray([.. all.Select(to => this[from, to].Count > 0)]))];
        foreach (int via in all)
        {
            foreach (BitArray row in reaches.Where(row => row[via])) row.Or(reaches[via]);
        }

        return all.Where(station => reaches[station][station])
            .GroupBy(station => all.First(other => reaches[station][other] && reaches[other][station]))
            .Select(set => set.ToArray())
            .MaxBy(Within) ?? [];
    }

    /// <summary>The number of trips, and the sums of their lengths and of the squares of those.</summary>
    internal readonly record struct Pair(int Count, double Sum, double Squares)
    {
        public double Mean => Sum / Count;

        public double Sd => Math.Sqrt(Math.Max(0, (Squares / Count) - (Mean * Mean)));
    }
}
