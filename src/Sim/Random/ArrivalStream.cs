using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A Poisson process from time 0, steady or with a repeating profile.</summary>
public sealed class ArrivalStream
{
    private readonly Kernel clock;
    private readonly bool isEmpty;
    private PoissonArrivals arrivals;
    private long last;

    internal ArrivalStream(RateProfile rate, Kernel clock, Xoshiro stream)
    {
        (this.clock, isEmpty) = (clock, rate.Mean == 0);
        if (!isEmpty) arrivals = new PoissonArrivals(rate, clock.Scale, stream);
    }

    /// <summary>
    /// The time from now to the next arrival. Arrivals that came since the last call have gone by. If none comes within the
    /// replication, it is a time past its end.
    /// </summary>
    public double NextDelay()
    {
        long now = clock.Tick, end = clock.Scale.ToTicks(2 * clock.Scale.Span);

        // Sim# rounds a process's time to its own ticks, which may put the present a little after an arrival that is due.
        do last = isEmpty || last > end ? TimeScale.Never : arrivals.Next(last);
        while (last < now - clock.TicksPerDateTick);
        return clock.Scale.ToTime(Math.Clamp(last, now, Math.Max(now, end)) - now);
    }
}
