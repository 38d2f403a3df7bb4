namespace Rotable.Sim;

/// <summary>
/// A binary heap of calendar entries. Unlike <see cref="PriorityQueue{TElement, TPriority}"/>, it can be sorted in place.
/// </summary>
internal struct EntryHeap()
{
    private CalendarEntry[] entries = new CalendarEntry[16];

    public int Count { get; private set; }

    /// <summary>The earliest entry, or <see cref="CalendarEntry.None"/>.</summary>
    public CalendarEntry First = CalendarEntry.None;

    public void Add(CalendarEntry entry)
    {
        if (Count == entries.Length) Array.Resize(ref entries, 2 * Count);
        int hole = Count++;
        for (; hole > 0 && entry.Precedes(entries[(hole - 1) / 2]); hole = (hole - 1) / 2) entries[hole] = entries[(hole - 1) / 2];
        entries[hole] = entry;
        First = entries[0];
    }

    public void RemoveFirst()
    {
        CalendarEntry last = entries[--Count];
        int hole = 0;
        for (int child = 1; child < Count; child = (2 * hole) + 1)
        {
            if (child + 1 < Count && entries[child + 1].Precedes(entries[child])) child++;
            if (!entries[child].Precedes(last)) break;
            entries[hole] = entries[child];
            hole = child;
        }

        entries[hole] = last;
        First = Count > 0 ? entries[0] : CalendarEntry.None;
    }

    /// <summary>
    /// Empties the heap and returns its entries in order. Adding them back in that order overwrites none before it is read.
    /// </summary>
    public Span<CalendarEntry> Drain()
    {
        Span<CalendarEntry> all = entries.AsSpan(0, Count);
        all.Sort();
        (Count, First) = (0, CalendarEntry.None);
        return all;
    }
}
