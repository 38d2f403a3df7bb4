using SimSharp;

namespace Rotable.Sim;

/// <summary>Converts between a model's ticks and the dates of the Sim# clock that it runs on. Either may be the finer.</summary>
internal readonly struct DateScale
{
    private readonly Simulation clock;
    private readonly DateTime origin;
    private readonly double dateTicksPerUnit;
    private readonly long room;

    /// <summary>Tick 0 is the clock's present, and one unit of model time is its default step.</summary>
    public DateScale(Simulation clock, TimeScale scale)
    {
        (this.clock, Scale, origin) = (clock, scale, clock.Now);

        // ToTimeSpan(1) would be shorter to write, but may lose a tick.
        dateTicksPerUnit = Math.Max(1, Math.Round(TimeSpan.TicksPerSecond / clock.ToDouble(TimeSpan.FromSeconds(1))));
        room = (DateTime.MaxValue - origin).Ticks;
        TicksPerDateTick = 1 + scale.ToTicks(1 / dateTicksPerUnit);
    }

    public TimeScale Scale { get; }

    public long TicksPerDateTick { get; }

    /// <summary>The nearest tick, and at most <see cref="TimeScale.Never"/>.</summary>
    public long ToTick(DateTime date) => Scale.ToTicks((date - origin).Ticks / dateTicksPerUnit);

    /// <summary>
    /// The date of a tick, and at most the last date there is. It is rounded down, so that what a model event schedules for "now"
    /// comes before the next model event.
    /// </summary>
    public DateTime ToDate(long tick)
    {
        double elapsed = Math.Round(Scale.ToTime(tick) * dateTicksPerUnit);
        DateTime date = origin.AddTicks(elapsed < room ? (long)elapsed : room);
        return date > origin && ToTick(date) > tick ? date.AddTicks(-1) : date;
    }

    /// <summary>
    /// The first date that a run until <paramref name="tick"/> leaves alone. Sim# truncates, so <c>TimeoutD(0.57)</c> falls just
    /// short of 0.57, and must still count as at that time.
    /// </summary>
    public DateTime ToEndDate(long tick)
    {
        DateTime date = ToDate(tick);
        if (date == DateTime.MaxValue) return date;
        TimeSpan truncated = clock.ToTimeSpan(Scale.ToTime(tick));
        return truncated < date - origin ? origin + truncated : date;
    }
}
