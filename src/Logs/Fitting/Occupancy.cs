namespace Rotable.Logs;

/// <summary>
/// How many units were busy within a log's period, with those that uses from before it held. A use that ends as another starts does
/// not overlap it.
/// </summary>
internal sealed class Occupancy
{
    /// <param name="log">The uses.</param>
    /// <param name="calendar">The period, and the slots of <see cref="Full"/>.</param>
    /// <param name="units">The number of busy units at which the pool is full, if known.</param>
    public Occupancy(Log log, Calendar calendar, int? units)
    {
        long first = log.SortedStarts[0], begin = first - (calendar.FirstStart - calendar.First), end = begin + calendar.Span;
        long[] earlier = [.. log.Censoring.EarlierEnds.Where(time => time > begin)];
        BeganEarlier = earlier.Length;
        long? Start(int use) => use >= log.Count ? begin : log.WasServed(use) ? log.Starts[use] : null;
        long? End(int use) => use >= log.Count ? earlier[use - log.Count] : Start(use) + log.Lengths[use];
        long[] starts = log.Fates is null && earlier.Length == 0 ? log.SortedStarts : RadixSort.Of(log.Count + earlier.Length, Start);
        long[] ends = RadixSort.Of(log.Count + earlier.Length, End);

        Full = new double[calendar.Counts.Length];
        for (int started = 0, ended = 0; started < starts.Length; started++)
        {
            // Any pairing of the starts with the ends gives the same total.
            TimeInPeriod += Math.Min(end, ends[started]) - Math.Min(end, starts[started]);
            while (ends[ended] <= starts[started]) ended++;
            int busy = started + 1 - ended;
            Peak = Math.Max(Peak, busy);
            if (!(busy >= units)) continue;

            // Full until the next start, or until enough have left.
            long until = Math.Min(ends[ended + busy - units.Value], started + 1 < starts.Length ? starts[started + 1] : end);
            long wall = log.Clock.ToWall(starts[started]);
            calendar.Spread(wall, wall + Math.Min(until, end) - starts[started], Full);
        }

        for (int i = 0; log.Fates is not null && i < log.Count; i++)
        {
            if (log.Fates[i] != Fate.Unserved) continue;
            int busy = RadixSort.Below(starts, log.Starts[i] + 1) - RadixSort.Below(ends, log.Starts[i] + 1);
            if (busy < (units ?? Peak)) LostWithUnitFree++;
        }
    }

    public int Peak { get; }

    /// <summary>The uses that were under way when the period began.</summary>
    public int BeganEarlier { get; }

    /// <summary>The ticks for which units were busy within the period.</summary>
    public double TimeInPeriod { get; }

    /// <summary>The ticks of each slot in which no unit was free.</summary>
    public double[] Full { get; }

    /// <summary>The lost requests that came while not all units were busy.</summary>
    public int LostWithUnitFree { get; }
}
