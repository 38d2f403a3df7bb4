using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>A pending model event. Entries are ordered by tick, then by when they were added.</summary>
internal readonly record struct CalendarEntry(long Tick, uint Order, int Code) : IComparable<CalendarEntry>
{
    public static CalendarEntry None => new(long.MaxValue, 0, 0);

    // The difference stays right when the counter wraps round.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Precedes(in CalendarEntry other) => Tick < other.Tick || (Tick == other.Tick && (int)(Order - other.Order) < 0);

    public int CompareTo(CalendarEntry other) => Tick != other.Tick ? Tick.CompareTo(other.Tick) : (int)(Order - other.Order);
}
