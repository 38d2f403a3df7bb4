using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>The pending arrivals, one a source. A lone one, the usual case, never enters a calendar.</summary>
internal sealed class ArrivalQueue
{
    private readonly EventCalendar crowd = new();
    private bool crowded;
    private int loneSource;

    /// <summary>The tick of the earliest arrival; <see cref="long.MaxValue"/> if there is none.</summary>
    public long NextTick { get; private set; } = long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long tick, int source)
    {
        if (NextTick == long.MaxValue && !crowded) (NextTick, loneSource) = (tick, source);
        else AddToCrowd(tick, source);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst()
    {
        if (crowded) return RemoveFromCrowd();
        NextTick = long.MaxValue;
        return loneSource;
    }

    public void Clear()
    {
        crowd.Clear();
        (crowded, NextTick) = (false, long.MaxValue);
    }

    private void AddToCrowd(long tick, int source)
    {
        if (!crowded) crowd.Add(NextTick, loneSource);
        crowded = true;
        crowd.Add(tick, source);
        NextTick = Math.Min(NextTick, tick);
    }

    private int RemoveFromCrowd()
    {
        int source = crowd.RemoveFirst();
        NextTick = crowd.NextTick;
        return source;
    }
}
