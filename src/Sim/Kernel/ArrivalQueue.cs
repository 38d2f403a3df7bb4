using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// The pending arrivals, one a source. The usual few sit in a sorted row with the earliest last, where the busiest sources hardly move;
/// only a crowd enters a calendar.
/// </summary>
internal sealed class ArrivalQueue
{
    private const int MostInRow = 32;

    // The first place holds a tick that nothing passes.
    private readonly (long Tick, int Source)[] row = new (long, int)[MostInRow + 1];
    private EventCalendar? crowd;
    private int inRow;

    public ArrivalQueue() => row[0].Tick = long.MaxValue;

    /// <summary>The tick of the earliest arrival; <see cref="long.MaxValue"/> if there is none.</summary>
    public long NextTick { get; private set; } = long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long tick, int source)
    {
        if (crowd is not null || inRow == MostInRow)
        {
            AddToCrowd(tick, source);
            return;
        }

        int at = ++inRow;
        for (; row[at - 1].Tick <= tick; at--) row[at] = row[at - 1];
        row[at] = (tick, source);
        NextTick = row[inRow].Tick;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst()
    {
        if (crowd is not null) return RemoveFromCrowd(crowd);
        NextTick = row[inRow - 1].Tick;
        return row[inRow--].Source;
    }

    public void Clear() => (crowd, inRow, NextTick) = (null, 0, long.MaxValue);

    private void AddToCrowd(long tick, int source)
    {
        crowd ??= new EventCalendar();
        for (; inRow > 0; inRow--) crowd.Add(row[inRow].Tick, row[inRow].Source);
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
