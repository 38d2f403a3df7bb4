namespace Rotable.Logs;

/// <summary>The time that a log covers, cut into slots of an hour (a day, if it has dates only), and the arrivals in each.</summary>
internal sealed class Calendar
{
    private const long Hour = TimeSpan.TicksPerHour, Day = TimeSpan.TicksPerDay, Week = 7 * Day;
    private const int ShortSlots = 24;

    // With two thirds of a year, the seasons that are missing can be taken from their neighbours.
    private const long LeastForYear = 240 * Day;

    private readonly long origin;

    public Calendar(Log log)
    {
        (FirstStart, HasDatesOnly) = (long.MaxValue, true);
        for (int i = 0; i < log.Count; i++)
        {
            long wall = log.WallStart(i);
            (FirstStart, Last) = (Math.Min(FirstStart, wall), Math.Max(Last, wall));
            HasDatesOnly = HasDatesOnly && wall % Day == 0;
        }

        // The last date counts in full; after the last time comes one mean gap, as n arrivals enclose only n - 1.
        long between = Last - FirstStart, gap = between / Math.Max(1, log.Count - 1);
        long end = Last + (HasDatesOnly ? Day : Math.Max(1, between > 0 ? gap : log.Longest.Length));

        // A bound that was asked for is the period's edge, unless it lies so far out that the log cannot have covered it.
        bool IsEdge(long? bound, long start) => bound is { } edge && log.Options.Kind != LogKind.Inventory
            && (!HasDatesOnly || edge % Day == 0) && Math.Abs(edge - start) <= Math.Max(5 * gap, Math.Min(4 * Day, between / 10));
        First = IsEdge(log.Period.Since, FirstStart) ? Math.Min(FirstStart, log.Period.Since!.Value) : FirstStart;
        Span = (IsEdge(log.Period.Until, Last) ? Math.Max(Last + 1, log.Period.Until!.Value) : end) - First;
        Slot = HasDatesOnly ? Day : Span >= Day ? Hour : (Span / ShortSlots) + 1;
        origin = Slot is Hour or Day ? First - (First % Slot) : First;
        Counts = new double[SlotAt(First + Span - 1) + 1];
        for (int i = 0; i < log.Count; i++) Counts[SlotAt(log.WallStart(i))]++;
        Lengths = new double[Counts.Length];
        Spread(First, First + Span, Lengths);
    }

    /// <summary>When the period begins, on the wall clock.</summary>
    public long First { get; }

    public long FirstStart { get; }

    /// <summary>The last start.</summary>
    public long Last { get; }

    public long Span { get; }

    public long Slot { get; }

    public bool HasDatesOnly { get; }

    public double[] Counts { get; }

    /// <summary>The ticks of each slot that the log covers.</summary>
    public double[] Lengths { get; }

    public Cycle Steady => new("steady", 1, Span + Slot, origin);

    /// <summary>Null if the log is too short or too coarse to show it.</summary>
    public Cycle? Daily => Slot == Hour && Span >= 1.9 * Day ? new("hour-of-day", 24, Hour, 0) : null;

    /// <summary>From Monday, since day 0 of the clock is one. Null if the log does not cover a week.</summary>
    public Cycle? Weekly => Span >= 6.9 * Day ? new(HasDatesOnly ? "day-of-week" : "hour-of-week", (int)(7 * Day / Slot), Slot, 0) : null;

    /// <summary>Thirteen parts of the year; or up to twelve parts of a shorter log, of whole weeks if it has four.</summary>
    public Cycle Seasonal
    {
        get
        {
            long midnight = First - (First % Day), weeks = (First - midnight + Span + Week - 1) / Week, each = (weeks + 11) / 12;
            if (Span >= LeastForYear) return new(Cycle.Season, 13, 4 * Week, midnight);
            if (weeks >= 4) return new(Cycle.Season, (int)((weeks + each - 1) / each), each * Week, midnight);
            int pieces = Math.Min(Counts.Length, 4);
            return new(Cycle.Season, pieces, (Span + pieces - 1) / pieces, First);
        }
    }

    /// <summary>Whether the log has seen enough of the year twice to tell a trend from the seasons.</summary>
    public bool RepeatsYear => Span >= 1.25 * Cycle.CalendarYear;

    /// <summary>Whether a period has each day of the week twice. A business that opens in the morning has no whole first day.</summary>
    public static bool HasTwoWeeks(long begin, long end) => ((end - 1) / Day) - (begin / Day) >= 13 && end - begin > 13 * Day;

    public int SlotAt(long wall) => (int)((wall - origin) / Slot);

    public long StartOf(int slot) => origin + (slot * Slot);

    /// <summary>The piece of the cycle in which each slot lies.</summary>
    public int[] PiecesOf(Cycle cycle) => [.. Enumerable.Range(0, Counts.Length).Select(slot =>
        cycle.PieceAt(Math.Clamp(StartOf(slot) + (Slot / 2), First, First + Span - 1)))];

    /// <summary>Adds to each slot the ticks of it that lie in [from, to) and in the log's span.</summary>
    public void Spread(long from, long to, double[] slots)
    {
        (from, to) = (Math.Max(from, First), Math.Min(to, First + Span));
        for (int slot = SlotAt(from); from < to; from = StartOf(++slot)) slots[slot] += Math.Min(to, StartOf(slot + 1)) - from;
    }

    public static double[] SumBy(int[] pieces, int count, double[] slots)
    {
        var sums = new double[count];
        for (int slot = 0; slot < slots.Length; slot++) sums[pieces[slot]] += slots[slot];
        return sums;
    }
}
