using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// A priority queue of model events that takes constant time when their times are spread out, and logarithmic time at worst.
/// Most entries sit in a wheel of time slots, one to a slot, with a bit a slot to find the next. An entry whose slot is
/// taken, or lies more than one turn ahead, spills into a heap. The slots are resized when too many spill or stand empty.
/// </summary>
internal sealed class EventCalendar
{
    private const int SlotsPerGap = 16;
    private const int SlotsPerEntry = 48;
    private const int MostSlots = 1 << 22;

    private CalendarEntry[] slots = new CalendarEntry[64];
    private ulong[] taken = new ulong[1];
    private EntryHeap spilled = new();
    private int shift, inWheel;
    private long now, wheelFirst = long.MaxValue;
    private uint added, addedAtReview;
    private int waste;

    /// <summary>The tick of the earliest entry; <see cref="long.MaxValue"/> if there is none.</summary>
    public long NextTick => wheelFirst < spilled.First.Tick ? wheelFirst : spilled.First.Tick;

    public int Count => inWheel + spilled.Count;

    /// <summary>Adds an event no earlier than the last one removed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long tick, int code)
    {
        var entry = new CalendarEntry(tick, added++, code);
        if (!TryAddToWheel(entry)) Spill(entry);
    }

    /// <summary>Removes the earliest entry and returns its code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst()
    {
        int slot = (int)(wheelFirst >> shift) & (slots.Length - 1);
        if (spilled.First.Tick <= wheelFirst && (inWheel == 0 || spilled.First.Precedes(slots[slot]))) return RemoveSpilled();

        int code = slots[slot].Code;
        now = wheelFirst;
        inWheel--;
        ulong later = (taken[slot >> 6] ^= 1UL << slot) >> slot;
        wheelFirst = later != 0 ? slots[slot + BitOperations.TrailingZeroCount(later)].Tick : FirstAfterWord(slot >> 6);
        return code;
    }

    /// <summary>Forgets every entry and goes back to tick 0, keeping the memory.</summary>
    public void Clear()
    {
        if (inWheel > 0) Array.Clear(taken);
        spilled.Drain();
        (inWheel, now, wheelFirst) = (0, 0, long.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAddToWheel(CalendarEntry entry)
    {
        long position = entry.Tick >> shift;
        if (position - (now >> shift) >= slots.Length) return false;
        int slot = (int)position & (slots.Length - 1);
        ref ulong word = ref taken[slot >> 6];
        if ((word & (1UL << slot)) != 0) return false;
        word |= 1UL << slot;
        slots[slot] = entry;
        inWheel++;
        wheelFirst = Math.Min(wheelFirst, entry.Tick);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long FirstAfterWord(int word)
    {
        if (inWheel == 0) return long.MaxValue;
        int skipped = 0;
        while (taken[word = (word + 1) & (taken.Length - 1)] == 0) skipped++;
        wheelFirst = slots[(word << 6) + BitOperations.TrailingZeroCount(taken[word])].Tick;
        if (skipped >= 4) NoteWaste(skipped / 4);
        return wheelFirst;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Spill(CalendarEntry entry)
    {
        spilled.Add(entry);
        NoteWaste(1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int RemoveSpilled()
    {
        (now, _, int code) = spilled.First;
        spilled.RemoveFirst();
        return code;
    }

    // Waste must add up to the number of entries before a review, which spreads the cost of resizing thinly.
    private void NoteWaste(int amount)
    {
        waste += amount;
        if (waste < 64 + Count) return;
        if (waste > (added - addedAtReview) / 8) Resize();
        (waste, addedAtReview) = (0, added);
    }

    private void Resize()
    {
        for (int word = 0; word < taken.Length; word++)
        {
            for (; taken[word] != 0; taken[word] &= taken[word] - 1) spilled.Add(slots[(word << 6) + BitOperations.TrailingZeroCount(taken[word])]);
        }

        Span<CalendarEntry> entries = spilled.Drain();
        int wanted = (int)Math.Min(MostSlots, BitOperations.RoundUpToPowerOf2((ulong)(entries.Length + 8) * SlotsPerEntry));
        if (wanted > slots.Length) (slots, taken) = (new CalendarEntry[wanted], new ulong[wanted / 64]);

        // The nearer half of the entries sets the width of a slot, so a few far ones do not.
        int half = entries.Length / 2;
        shift = BitOperations.Log2((ulong)((entries[half].Tick - now) / (half + 1) / (SlotsPerGap / 2)));
        (inWheel, wheelFirst) = (0, long.MaxValue);
        foreach (CalendarEntry entry in entries)
        {
            if (!TryAddToWheel(entry)) spilled.Add(entry);
        }
    }
}
