namespace Rotable.Sim;

/// <summary>The running counts of one class in a pool with a queue. See <see cref="WaitingTotals"/>.</summary>
internal sealed class WaitLedger
{
    private long waited, abandoned, inTime, zerosAdded;
    private double waitTicks, queueTicks;

    public long TurnedAway { get; set; }

    /// <summary>Those who started without waiting.</summary>
    public long AtOnce { get; set; }

    /// <summary>The last tick at which one of the class joined while none of it waited.</summary>
    public long LastEmpty { get; set; }

    /// <summary>Null unless percentiles are wanted. Read it through <see cref="Observations"/>.</summary>
    public Histogram? Waits { private get; set; }

    /// <summary>Every wait that is over, those of 0 too.</summary>
    public Histogram Observations
    {
        get
        {
            Waits!.Add(0, AtOnce - zerosAdded);
            zerosAdded = AtOnce;
            return Waits;
        }
    }

    public void Join(long now) => queueTicks -= now;

    /// <summary>Counts a wait that is over.</summary>
    public void End(long now, long ticks, bool isServed, bool isInTime, TimeScale scale)
    {
        (queueTicks, waitTicks) = (queueTicks + now, waitTicks + ticks);
        waited++;
        abandoned += isServed ? 0 : 1;
        inTime += isInTime ? 1 : 0;
        Waits?.Add(scale.ToTime(ticks));
    }

    public WaitingTotals Totals(int waiting, long now, TimeScale scale) => new(
        TurnedAway, AtOnce + waited, waited, abandoned, AtOnce + inTime, scale.ToTime(waitTicks),
        scale.ToTime(queueTicks + ((double)waiting * now)));
}
