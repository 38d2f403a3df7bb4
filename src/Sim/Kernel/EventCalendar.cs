using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rotable.Sim;

/// <summary>
/// A priority queue of model events that takes constant time when their times are spread out, and logarithmic time at worst.
/// Entries sit in order in a wheel of time slots, one to a slot, with a bit a slot to find the next. One whose slot is taken pushes
/// its way along; one that would push far, or lies more than a turn ahead, spills into a heap. The slots are resized to the events' pace.
/// </summary>
internal sealed class EventCalendar
{
    private const int SlotsPerGap = 4;
    private const int SlotsPerEntry = 24;
    private const int MostSlots = 1 << 22;
    private const int LongestPush = 8;

    private CalendarEntry[] slots = new CalendarEntry[64];
    private ulong[] taken = new ulong[1];
    private EntryHeap spilled = new();
    private int shift, inWheel, waste;
    private uint added, addedAtReview;

    // A position counts slots from tick 0, round and round the wheel. All before `open` have been emptied.
    private long now, open, firstPosition = long.MaxValue, firstTick = long.MaxValue;

    /// <summary>The tick of the earliest entry; <see cref="long.MaxValue"/> if there is none.</summary>
    public long NextTick => Math.Min(firstTick, spilled.First.Tick);

    public int Count => inWheel + spilled.Count;

    /// <summary>Adds an event no earlier than the last one removed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long tick, int code)
    {
        long position = Math.Max(tick >> shift, open);
        if (position - open < slots.Length && !IsTaken(position)) Put(position, tick, added++, code);
        else AddCrowded(position, tick, code);
    }

    /// <summary>Removes the earliest entry and returns its code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RemoveFirst()
    {
        int slot = SlotOf(firstPosition);
        if (spilled.First.Tick <= firstTick && (inWheel == 0 || spilled.First.Precedes(At(slot)))) return RemoveSpilled();

        int code = At(slot).Code;
        (now, open) = (firstTick, firstPosition + 1);
        inWheel--;
        ulong later = (WordOf(slot) ^= 1UL << slot) >> slot;
        if (later != 0) SetFirst(firstPosition + BitOperations.TrailingZeroCount(later));
        else FindFirstInLaterWord();
        return code;
    }

    /// <summary>Forgets every entry and goes back to tick 0, keeping the memory.</summary>
    public void Clear()
    {
        if (inWheel > 0) Array.Clear(taken);
        spilled.Drain();
        (inWheel, now, open, firstPosition, firstTick) = (0, 0, 0, long.MaxValue, long.MaxValue);
    }

    private int SlotOf(long position) => (int)position & (slots.Length - 1);

    // A slot comes from SlotOf, so it is in range.
    private ref CalendarEntry At(int slot) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(slots), (uint)slot);

    private ref ulong WordOf(int slot) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(taken), (uint)slot >> 6);

    private bool IsTaken(long position) => (WordOf(SlotOf(position)) & (1UL << (int)position)) != 0;

    private void SetFirst(long position) => (firstPosition, firstTick) = (position, At(SlotOf(position)).Tick);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(long position, long tick, uint order, int code)
    {
        int slot = SlotOf(position);
        WordOf(slot) |= 1UL << slot;
        At(slot) = new CalendarEntry(tick, order, code);
        inWheel++;
        if (position < firstPosition) (firstPosition, firstTick) = (position, tick);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddCrowded(long position, long tick, int code) => NoteWaste(Push(position, new CalendarEntry(tick, added++, code)));

    // Carries the later of two entries on to the next slot until one is free, and returns the effort.
    private int Push(long position, CalendarEntry entry)
    {
        for (int pushes = 0; pushes < LongestPush && position - open < slots.Length; pushes++, position++)
        {
            if (!IsTaken(position))
            {
                Put(position, entry.Tick, entry.Order, entry.Code);
                return pushes;
            }

            ref CalendarEntry there = ref slots[SlotOf(position)];
            if (!entry.Precedes(there)) continue;
            (there, entry) = (entry, there);
            if (position == firstPosition) firstTick = there.Tick;
        }

        spilled.Add(entry);
        return LongestPush;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FindFirstInLaterWord()
    {
        if (inWheel == 0)
        {
            (firstPosition, firstTick) = (long.MaxValue, long.MaxValue);
            return;
        }

        long position = (firstPosition | 63) + 1;
        int skipped = 0;
        for (; taken[SlotOf(position) >> 6] == 0; position += 64) skipped++;
        SetFirst(position + BitOperations.TrailingZeroCount(taken[SlotOf(position) >> 6]));
        if (skipped > 1) NoteWaste(skipped / 2);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int RemoveSpilled()
    {
        (now, _, int code) = spilled.First;
        open = Math.Max(open, now >> shift);
        spilled.RemoveFirst();
        return code;
    }

    // Waste must add up to several times the number of entries before a review, which spreads the cost of resizing thinly.
    private void NoteWaste(int amount)
    {
        waste += amount;
        if (waste < 256 + (4 * Count)) return;
        if (waste > (added - addedAtReview) / 2) Resize();
        (waste, addedAtReview) = (0, added);
    }

    private void Resize()
    {
        for (int word = 0; word < taken.Length; word++)
        {
            for (ref ulong bits = ref taken[word]; bits != 0; bits &= bits - 1)
                spilled.Add(slots[(word << 6) + BitOperations.TrailingZeroCount(bits)]);
        }

        Span<CalendarEntry> entries = spilled.Drain();
        int wanted = (int)Math.Min(MostSlots, BitOperations.RoundUpToPowerOf2((ulong)(entries.Length + 8) * SlotsPerEntry));
        if (wanted > slots.Length) (slots, taken) = (GC.AllocateUninitializedArray<CalendarEntry>(wanted), new ulong[wanted / 64]);

        // The nearer half of the entries sets the width of a slot, so a few far ones do not.
        int half = entries.Length / 2;
        shift = BitOperations.Log2((ulong)((entries[half].Tick - now) / (half + 1) / SlotsPerGap));
        (inWheel, open, firstPosition, firstTick) = (0, now >> shift, long.MaxValue, long.MaxValue);
        foreach (CalendarEntry entry in entries) Push(entry.Tick >> shift, entry);
    }
}
