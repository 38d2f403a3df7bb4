namespace Rotable.Logs;

/// <summary>
/// Finds the few starts that lie far before or after all the others, and would stretch the period over which rates are taken.
/// </summary>
internal static class Strays
{
    private const int LeastRecords = 8;

    // At most this share of the records, coming at under this share of the others' rate, over at least this share of their time.
    private const double MostShare = 0.1, MostRate = 0.05, LeastStretch = 0.02;

    // A long weekend before or after a log's busy days is part of its period.
    private const long Weekend = 4 * TimeSpan.TicksPerDay;

    /// <summary>Drops them, except at an end of the period that the user has set.</summary>
    public static void Remove(Log log, EndedOnly? endedOnly)
    {
        if (log.Count < LeastRecords) return;
        long[] starts = log.SortedStarts;
        int most = Math.Max(1, (int)(MostShare * log.Count));

        // The others' rate is taken between the points that strays cannot reach, so that those at one end do not hide those at the other.
        double core = starts[^(most + 1)] - starts[most], rate = (log.Count - (2 * most) - 1) / core;
        if (core == 0) return;
        int early = log.Period.Since is not null ? 0 : BeforeFirstEnd(log, endedOnly, Count(i => starts[i] - starts[0], most, rate, core));
        int late = log.Period.Until is not null || endedOnly is not null ? 0 : Count(i => starts[^1] - starts[^(i + 1)], most, rate, core);
        if (early + late == 0) return;

        (long from, long to) = (starts[early], starts[^(late + 1)]);
        for (int i = 0; i < log.Count; i++)
        {
            if (log.Starts[i] >= from || !log.WasServed(i)) continue;
            long start = log.UseStart(i);
            log.Censoring.AddEarlier(start, log.Lengths[i] == Log.Unknown ? null : start + log.Lengths[i], log.NeedsOf(i));
        }

        string Date(long start) => Clock.Date(log.Clock.ToWall(start));
        log.Remove(record => log.Starts[record] < from || log.Starts[record] > to, Skip.Stray);
        log.Skipped.Locate(Skip.Stray, string.Join(", and ", new[]
        {
            early > 0 ? $"as early as {Date(starts[0])}; {log.Options.Spell("since", Date(starts[0]))} keeps such rows" : null,
            late > 0 ? $"as late as {Date(starts[^1])}; {log.Options.Spell("until", Date(starts[^1] + TimeSpan.TicksPerDay))} keeps such " +
                "rows" : null,
        }.OfType<string>()));
    }

    // The cut that leaves out the most time for the fewest starts. Since each costs 1 / MostRate, growth does not pass for strays.
    private static int Count(Func<int, long> stretch, int most, double rate, double core)
    {
        (int best, double gain) = (0, 0);
        for (int count = 1; count <= most; count++)
        {
            double surplus = (stretch(count) * rate) - (count / MostRate);
            if (surplus > gain && stretch(count) >= Math.Max(LeastStretch * core, Math.Min(Weekend, core))) (best, gain) = (count, surplus);
        }

        return best;
    }

    // A log of the uses that ended in some period has only the longest of those that began before it. Their starts thin out
    // backwards from the first end, whereas in a log that is complete they come as often before it as after.
    private static int BeforeFirstEnd(Log log, EndedOnly? endedOnly, int found)
    {
        long[] starts = log.SortedStarts;
        long firstEnd = long.MaxValue;
        for (int i = 0; i < log.Count; i++)
        {
            if (log.Lengths[i] != Log.Unknown && log.Starts[i] >= starts[found])
                firstEnd = Math.Min(firstEnd, log.Starts[i] + log.Lengths[i]);
        }

        if (firstEnd >= starts[^1]) return found;
        int before = RadixSort.Below(starts, firstEnd);

        // The starts after the first end are no yardstick where they thin out too.
        if (endedOnly?.BeginsWith(firstEnd, starts[found]) == true) return before;
        long stretch = firstEnd - starts[found], span = starts[^1] - firstEnd;
        if (2 * before > log.Count || stretch < Math.Max(LeastStretch * span, Math.Min(Weekend, span))) return found;

        // The rate just after the first end is the yardstick, since demand may have grown since.
        long window = Math.Min(stretch, span);
        double due = (double)(RadixSort.Below(starts, firstEnd + window + 1) - before) * stretch / window;
        return due >= (2 * (before - found)) + (1 / MostRate) ? before : found;
    }
}
