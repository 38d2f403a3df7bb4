namespace Rotable.Logs;

/// <summary>
/// Gives a length to the uses that have not ended and to the requests that were lost, and in a network a destination, from the completed
/// uses of the same class and needs, or station. The choices are spread evenly, and do not depend on the order of the rows.
/// </summary>
internal static class UnknownLengths
{
    // Its multiples, less their whole parts, fill [0, 1) evenly.
    private const double GoldenRatio = 0.6180339887498949;

    public static void Fill(Log log)
    {
        (int, int) Group(int record) => (log.Groups?[record] ?? 0, log.NeedsOf(record));
        bool IsKnown(int record) => log.Lengths[record] != Log.Unknown && log.Destinations?[record] != Log.Unknown;
        ILookup<(int, int), int> wanting = Enumerable.Range(0, log.Count).Where(record => !IsKnown(record)).ToLookup(Group);
        if (wanting.Count == 0) return;

        Dictionary<(int, int), Donors> donors = wanting.ToDictionary(group => group.Key, _ => new Donors(log));
        var all = new Donors(log);
        for (int i = 0; i < log.Count; i++)
        {
            if (!IsKnown(i) || log.FateOf(i) == Fate.Unserved) continue;
            all.Add(i);
            donors.GetValueOrDefault(Group(i))?.Add(i);
        }

        if (all.Lengths.Count == 0)
            throw new LogException("no row has a use that was served and has ended, so nothing tells how long uses last");
        foreach (IGrouping<(int, int), int> group in wanting)
        {
            int[] records = [.. group.OrderBy(record => (log.UseStart(record), log.Starts[record]))];
            Fill(log, records, donors[group.Key].Lengths.Count > 0 ? donors[group.Key] : all);
        }
        log.FindLongest();
    }

    // From the oldest to the youngest, a use that has not ended takes the length of one known to have lasted longer. That gives the
    // Kaplan-Meier law: Efron, "The two sample problem with censored data". Past the longest completed use, the tail is exponential.
    private static void Fill(Log log, int[] records, Donors donors)
    {
        Histogram known = donors.Lengths;
        int[] open = Array.FindAll(records, log.WasServed);
        double mean = (known.Sum + open.Sum(record => (double)(log.Censoring.Latest - log.UseStart(record)))) / known.Count;
        long grain = known.Grain;
        List<long> given = [];
        foreach ((int turn, int record) in open.Index())
        {
            long age = log.Censoring.Latest - log.UseStart(record);
            int longer = known.CountAbove(age), rank = (int)(Draw(turn) * (longer + given.Count));
            long tail = age + (grain * (long)Math.Ceiling(Math.Min(-mean * Math.Log(Draw(turn)), LengthCell.Longest) / grain));
            given.Add(log.Lengths[record] = longer == 0 ? tail : rank < longer ? known.At(known.Count - 1 - rank) : given[rank - longer]);
        }

        foreach ((int turn, int record) in records.Index())
        {
            int rank = (int)(Draw(turn) * (known.Count + given.Count));
            if (log.Lengths[record] == Log.Unknown) log.Lengths[record] = rank < known.Count ? known.At(rank) : given[rank - known.Count];
            if (log.Destinations?[record] == Log.Unknown) log.Destinations[record] = donors.Destination(Draw(turn, Math.Sqrt(2)));
        }
    }

    /// <summary>Shares that fill [0, 1) evenly. Those of different irrational steps are unrelated.</summary>
    public static double Draw(int turn, double step = GoldenRatio) => (0.5 + (turn * step)) % 1;

    private sealed class Donors(Log log)
    {
        private readonly Dictionary<int, int> trips = [];
        private KeyValuePair<int, int>[]? byName;

        public Histogram Lengths { get; } = new();

        public void Add(int record)
        {
            Lengths.Add(log.Lengths[record]);
            if (log.Destinations?[record] is { } to) trips[to] = trips.GetValueOrDefault(to) + 1;
        }

        public int Destination(double share)
        {
            byName ??= [.. trips.OrderBy(pair => log.Names.Names[pair.Key], StringComparer.OrdinalIgnoreCase)];
            int below = 0;
            return byName.First(pair => (below += pair.Value) > share * Lengths.Count).Key;
        }
    }
}
