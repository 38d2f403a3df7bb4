namespace Rotable.Logs;

/// <summary>A way in which the rate can repeat: equal pieces from an origin on the wall clock.</summary>
internal sealed record Cycle(string Name, int Pieces, long Step, long Origin)
{
    public string Words => Name == "season" ? "time of year" : Name.Replace("-of-", " of the ", StringComparison.Ordinal);
}

/// <summary>The time that a log covers, cut into slots of an hour (a day, if it has dates only), and the arrivals in each.</summary>
internal sealed class Calendar
{
    private const long Hour = TimeSpan.TicksPerHour, Day = TimeSpan.TicksPerDay, Year = (long)(365.2425 * Day);
    private const int ShortSlots = 24;

    private readonly long origin;

    public Calendar(Log log)
    {
        (First, HasDatesOnly) = (long.MaxValue, true);
        for (int i = 0; i < log.Count; i++)
        {
            long wall = log.Clock.ToWall(log.Starts[i]);
            (First, Last) = (Math.Min(First, wall), Math.Max(Last, wall));
            HasDatesOnly = HasDatesOnly && wall % Day == 0;
        }

        // The last date counts in full; after the last time comes one mean gap, as n arrivals enclose only n - 1.
        Span = Last - First + (HasDatesOnly ? Day : Last > First ? Math.Max(1,
            (Last - First) / (log.Count - 1)) : Math.Max(log.Longest.Length, 1));
        Slot = HasDatesOnly ? Day : Span >= Day ? Hour : (Span / ShortSlots) + 1;
        origin = Slot is Hour or Day ? First - (First % Slot) : First;
        Counts = new double[SlotAt(First + Span - 1) + 1];
        for (int i = 0; i < log.Count; i++) Counts[SlotAt(log.Clock.ToWall(log.Starts[i]))]++;
        Lengths = new double[Counts.Length];
        Spread(First, First + Span, Lengths);
    }

    /// <summary>The first start, on the wall clock.</summary>
    public long First { get; }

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

    /// <summary>Up to twelve parts of the year, or of the log if it is shorter.</summary>
    public Cycle Seasonal
    {
        get
        {
            int pieces = Math.Min(Counts.Length, (int)Math.Clamp(Span / (7 * Day), 4, 12));
            return new("season", pieces, ((Span > 1.02 * Year ? Year : Span) + pieces - 1) / pieces, First);
        }
    }

    public int SlotAt(long wall) => (int)((wall - origin) / Slot);

    public long StartOf(int slot) => origin + (slot * Slot);

    /// <summary>The piece of the cycle in which each slot lies.</summary>
    public int[] PiecesOf(Cycle cycle) => [.. Enumerable.Range(0, Counts.Length).Select(slot =>
        (int)((Math.Clamp(StartOf(slot) + (Slot / 2), First, First + Span - 1) - cycle.Origin) / cycle.Step % cycle.Pieces))];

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
