using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// The pending arrivals, one a source. The earliest is kept apart, which is all that a lone source needs. The usual few others sit in a
/// sorted row with the earliest last, where the busiest sources hardly move; only a crowd enters a calendar.
/// </summary>
internal sealed class ArrivalQueue
{
    private const int MostInRow = 32;

    // The first place holds a tick that nothing passes.
    private readonly (long Tick, int Source)[] row = new (long, int)[MostInRow + 1];
    private EventCalendar? crowd;
    private int count, firstSource;

    public ArrivalQueue() => row[0].Tick = long.MaxValue;

    /// <summary>The tick of the earliest arrival; <see cref="long.MaxValue"/> if there is none.</summary>
    public long NextTick { get; private set; } = long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long tick, int source)
    {
        if (crowd is not null || count > MostInRow) AddToCrowd(tick, source);
        else if (count++ == 0) (NextTick, firstSource) = (tick, source);
        else AddToRow(tick, source);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst()
    {
        if (crowd is not null) return RemoveFromCrowd(crowd);
        int source = firstSource;
        if (--count == 0) NextTick = long.MaxValue;
        else (NextTick, firstSource) = row[count];
        return source;
    }

    public void Clear() => (crowd, count, NextTick) = (null, 0, long.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToRow(long tick, int source)
    {
        int at = count - 1;
        if (tick < NextTick)
        {
            (row[at], NextTick, firstSource) = ((NextTick, firstSource), tick, source);
            return;
        }

        for (; row[at - 1].Tick <= tick; at--) row[at] = row[at - 1];
        row[at] = (tick, source);
    }

    private void AddToCrowd(long tick, int source)
    {
        if (crowd is null)
        {
            crowd = new EventCalendar();
            crowd.Add(NextTick, firstSource);
            while (--count > 0) crowd.Add(row[count].Tick, row[count].Source);
        }

        crowd.Add(tick, source);
        NextTick = Math.Min(NextTick, tick);
    }

    private int RemoveFromCrowd(EventCalendar calendar)
    {
        int source = calendar.RemoveFirst();
        NextTick = calendar.NextTick;
        return source;
    }
}
