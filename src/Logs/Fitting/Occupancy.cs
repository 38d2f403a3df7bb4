using MathNet.Numerics;

namespace Rotable.Logs;

/// <summary>
/// How many units were busy within a log's period, with those that uses from before it held. A use that ends as another starts does
/// not overlap it.
/// </summary>
internal sealed class Occupancy
{
    private readonly Log log;
    private readonly Calendar calendar;
    private readonly long end;

    // Kept only where the size is known, since a huge log's times take much memory.
    private readonly (Moves Starts, Moves Ends, int Units)? known;

    /// <param name="log">The uses.</param>
    /// <param name="calendar">The period, and the slots of <see cref="Full"/>.</param>
    /// <param name="units">The size of the pool, if known.</param>
    public Occupancy(Log log, Calendar calendar, int? units)
    {
        (this.log, this.calendar) = (log, calendar);
        long begin = log.SortedStarts[0] - (calendar.FirstStart - calendar.First);
        end = begin + calendar.Span;
        (long Start, long End, int Needs)[] earlier = [.. log.Censoring.Earlier.Where(use => use.End > Math.Max(begin, use.Start))];
        BeganEarlier = earlier.Length;
        int count = log.Count + earlier.Length;
        long? Start(int use) =>
            use >= log.Count ? Math.Max(begin, earlier[use - log.Count].Start) : log.WasServed(use) ? log.UseStart(use) : null;
        long? End(int use) => use >= log.Count ? earlier[use - log.Count].End : Start(use) + log.Lengths[use];
        Func<int, int>? needs = log.Needs is null ? null : use => use >= log.Count ? earlier[use - log.Count].Needs : log.Needs[use];
        bool startsAreSorted = log.Fates is null && log.Waits is null && needs is null && earlier.Length == 0;
        Moves starts = startsAreSorted ? new Moves(log.SortedStarts, null) : Moves.Of(count, Start, needs);
        var ends = Moves.Of(count, End, needs);

        for (int use = 0; use < count; use++)
        {
            if (Start(use) is not { } start) continue;
            TimeInPeriod += (double)(needs?.Invoke(use) ?? 1) * (Math.Min(end, End(use)!.Value) - Math.Min(end, start));
        }

        Peak = MostBusy(starts, ends, overlap: 0);
        if (log.Waits is not null && Peak > 1) Peak = Math.Max(1, MostBusy(starts, ends, Rounding()));
        if (units is { } size) known = (starts, ends, size);
        QueueHeads? queue = log.Waits is null || log.Needs is null ? null : new QueueHeads(log);
        for (int i = 0; (log.Fates is not null || log.Waits is not null) && i < log.Count; i++)
        {
            if (log.FateOf(i) != Fate.Unserved && log.WaitOf(i) == 0) continue;

            // Halfway through a wait, rounded times cannot make it seem that a unit was free.
            long moment = log.Starts[i] + (log.WaitOf(i) / 2);
            Denied++;
            int needed = Math.Max(log.NeedsOf(i), queue?.NeedsAt(moment) ?? 0);
            if (starts.UnitsBy(moment) - ends.UnitsBy(moment) + needed <= (units ?? Peak)) DeniedWithUnitFree++;
        }
    }

    /// <summary>The most units busy at once.</summary>
    public int Peak { get; }

    /// <summary>The uses that were under way when the period began.</summary>
    public int BeganEarlier { get; }

    /// <summary>The ticks for which units were busy within the period.</summary>
    public double TimeInPeriod { get; }

    /// <summary>The requests that were lost, or had to wait.</summary>
    public int Denied { get; }

    /// <summary>Those of them for which enough units were idle, and also enough for the first in the queue.</summary>
    public int DeniedWithUnitFree { get; }

    /// <summary>The ticks of each slot in which fewer units were free than a request needs; none if the size is not known.</summary>
    public double[] Full(int needs = 1)
    {
        var ticks = new double[calendar.Counts.Length];
        if (known is not var (starts, ends, units)) return ticks;
        for (int started = 0, ended = 0; started < starts.Times.Length; started++)
        {
            // From a start until the next one, or until enough have left.
            while (ended < ends.Times.Length && starts.Units(started + 1) - ends.Units(ended) + needs > units) ended++;
            long from = starts.Times[started], next = started + 1 < starts.Times.Length ? Math.Min(end, starts.Times[started + 1]) : end;
            long until = ended == 0 ? from : Math.Min(ends.Times[ended - 1], next);
            if (until > from) calendar.Spread(log.Clock.ToWall(from), log.Clock.ToWall(from) + until - from, ticks);
        }

        return ticks;
    }

    // An overlap of so many ticks does not count.
    private static int MostBusy(Moves starts, Moves ends, long overlap)
    {
        long most = 0;
        for (int started = 0, ended = 0; started < starts.Times.Length; started++)
        {
            while (ended < ends.Times.Length && ends.Times[ended] <= starts.Times[started] + overlap) ended++;
            most = Math.Max(most, starts.Units(started + 1) - ends.Units(ended));
        }

        return (int)Math.Min(most, int.MaxValue);
    }

    // In a queue each use starts as another ends, and sums of rounded times make the two overlap by up to two steps. The allowance
    // stays short enough that a full pool often has no end within it.
    private long Rounding()
    {
        (long starts, long waits, long lengths, double load) = (0, 0, 0, 0);
        for (int i = 0; i < log.Count; i++)
        {
            starts = Euclid.GreatestCommonDivisor(starts, log.Starts[i] - log.Starts[0]);
            (waits, lengths) = (Euclid.GreatestCommonDivisor(waits, log.WaitOf(i)), Euclid.GreatestCommonDivisor(lengths, log.Lengths[i]));
            load += (double)log.NeedsOf(i) * log.Lengths[i];
        }

        long step = Math.Min(TimeSpan.TicksPerMinute, Math.Max(starts, Math.Max(waits, lengths)));
        return (long)Math.Min(2 * step, load / log.Count / Peak);
    }

    /// <summary>The times at which units were taken, or given back, in order.</summary>
    /// <param name="Times">The times.</param>
    /// <param name="Totals">The units of each move and those before it; null if each is of one unit.</param>
    private sealed record Moves(long[] Times, long[]? Totals)
    {
        public static Moves Of(int count, Func<int, long?> time, Func<int, int>? needs)
        {
            if (needs is null) return new Moves(RadixSort.Of(count, time), null);
            int[] uses = [.. Enumerable.Range(0, count).Where(use => time(use) is not null)];
            long[] times = Array.ConvertAll(uses, use => time(use)!.Value), totals = Array.ConvertAll(uses, use => (long)needs(use));
            Array.Sort(times, totals);
            for (int i = 1; i < totals.Length; i++) totals[i] += totals[i - 1];
            return new Moves(times, totals);
        }

        /// <summary>The units of the first so many moves.</summary>
        public long Units(int moves) => Totals is null || moves == 0 ? moves : Totals[moves - 1];

        public long UnitsBy(long moment) => Units(RadixSort.Below(Times, moment + 1));
    }
}
