using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

/// <summary>
/// A node of a <see cref="BookingCalendar"/>. An entry holds from its tick to the next entry's. The units booked at a moment are the sum
/// of the levels on the path to it, so a step changes only the later entries of the nodes on one path.
/// </summary>
internal struct BookingNode
{
    public const int Width = 16;

    private const int Half = Width / 2;

    // The tick and the peak of an entry that is not in use. In a leaf, such an entry repeats the last level.
    private const long NoTick = long.MaxValue;
    private const int NoPeak = int.MinValue / 2;

    public Entries<long> Ticks;
    public Entries<int> Levels;

    /// <summary>Above the leaves: each entry's node, and the most that it adds to the entry's level.</summary>
    public Entries<int> Children, Peaks;

    public readonly bool IsFull => Ticks[Width - 1] != NoTick;

    public int Count => Find(NoTick - 1) + 1;

    // Written out, since without AVX-512 the library's own is a loop.
    private static Vector512<int> Indices => Vector512.Create(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);

    /// <summary>A leaf in which nothing is ever booked.</summary>
    public static BookingNode Leaf()
    {
        BookingNode leaf = default;
        leaf.Ticks[1..].Fill(NoTick);
        return leaf;
    }

    public static BookingNode Above(int child)
    {
        BookingNode node = Leaf();
        node.Peaks[1..].Fill(NoPeak);
        node.Children[0] = child;
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(Vector512<int> values)
    {
        Vector256<int> eight = Vector256.Max(values.GetLower(), values.GetUpper());
        Vector128<int> four = Vector128.Max(eight.GetLower(), eight.GetUpper());
        Vector128<int> two = Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Max(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    /// <summary>The entry that holds at a tick.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(long tick)
    {
        var sought = Vector512.Create(tick);
        ulong early = Vector512.GreaterThan(Vector512.LoadUnsafe(ref Ticks[0]), sought).ExtractMostSignificantBits();
        ulong late = Vector512.GreaterThan(Vector512.LoadUnsafe(ref Ticks[Half]), sought).ExtractMostSignificantBits();
        return Width - 1 - BitOperations.PopCount(early) - BitOperations.PopCount(late);
    }

    /// <summary>A leaf's levels strictly between two entries, raised by those above it; 0 elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> LevelsBetween(int after, int before, int above) =>
        (Load(ref Levels) + Vector512.Create(above)) & After(after) & Vector512.LessThan(Indices, Vector512.Create(before));

    /// <summary>The same for the highest levels of another node's entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> PeaksBetween(int after, int before, int above) =>
        (Load(ref Levels) + Load(ref Peaks) + Vector512.Create(above)) & After(after)
            & Vector512.LessThan(Indices, Vector512.Create(before));

    /// <summary>Adds a step to a leaf, at a tick within one of its entries, and returns its levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> AddStep(int entry, long tick, int step)
    {
        Vector512<int> levels = Load(ref Levels);
        if (Ticks[entry] != tick)
        {
            InsertTick(tick);
            levels = Repeat(ref Levels, entry++);
        }

        levels += Vector512.Create(step) & After(entry - 1);
        levels.StoreUnsafe(ref Levels[0]);
        return levels;
    }

    /// <summary>Takes note of a step in an entry's node, which now has some peak, and returns the highest level of each entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> AddStepBelow(int entry, int step, int peak)
    {
        Vector512<int> levels = Load(ref Levels) + (Vector512.Create(step) & After(entry));
        var isEntry = Vector512.Equals(Indices, Vector512.Create(entry));
        var peaks = Vector512.ConditionalSelect(isEntry, Vector512.Create(peak), Load(ref Peaks));
        levels.StoreUnsafe(ref Levels[0]);
        peaks.StoreUnsafe(ref Peaks[0]);
        return levels + peaks;
    }

    /// <summary>Moves the later half of an entry's node to a new one, which gets the next entry.</summary>
    public void SplitChild(int entry, ref BookingNode child, int number, ref BookingNode sibling, bool isLeaf)
    {
        // The new node counts from its own first level, or levels would drift without bound as time goes on.
        int rise = child.Levels[Half];
        sibling.TakeLaterHalf(ref child, isLeaf);
        sibling.Raise(-rise);
        InsertTick(sibling.Ticks[0]);
        Repeat(ref Levels, entry).StoreUnsafe(ref Levels[0]);
        Repeat(ref Peaks, entry).StoreUnsafe(ref Peaks[0]);
        Repeat(ref Children, entry).StoreUnsafe(ref Children[0]);
        (Peaks[entry], Peaks[entry + 1]) = (child.Peak(isLeaf), sibling.Peak(isLeaf));
        Levels[entry + 1] += rise;
        Children[entry + 1] = number;
    }

    /// <summary>Removes entries from the start of a node that is no leaf.</summary>
    public void DropFirst(int count)
    {
        Ticks[count..].CopyTo(Ticks);
        Levels[count..].CopyTo(Levels);
        Peaks[count..].CopyTo(Peaks);
        Children[count..].CopyTo(Children);
        Ticks[^count..].Fill(NoTick);
        Peaks[^count..].Fill(NoPeak);
    }

    public void Raise(int units) => (Load(ref Levels) + Vector512.Create(units)).StoreUnsafe(ref Levels[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Load(ref Entries<int> entries) => Vector512.LoadUnsafe(ref entries[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> After(int entry) => Vector512.GreaterThan(Indices, Vector512.Create(entry));

    // An entry twice, with those after it moved up by one. The shifted load begins in the field before, whose value is never chosen.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Repeat(ref Entries<int> values, int entry) =>
        Vector512.ConditionalSelect(After(entry), Vector512.LoadUnsafe(ref Unsafe.Subtract(ref values[0], 1)), Load(ref values));

    // In a sorted row, each place after the first gets the middle one of its own tick, the one before and the new one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void InsertTick(long tick)
    {
        var added = Vector512.Create(tick);
        var early = Vector512.Min(Vector512.LoadUnsafe(ref Ticks[1]), Vector512.Max(Vector512.LoadUnsafe(ref Ticks[0]), added));
        var late = Vector512.Min(Vector512.LoadUnsafe(ref Ticks[Half]), Vector512.Max(Vector512.LoadUnsafe(ref Ticks[Half - 1]), added));
        early.StoreUnsafe(ref Ticks[1]);
        late.StoreUnsafe(ref Ticks[Half]);
    }

    private void TakeLaterHalf(ref BookingNode full, bool isLeaf)
    {
        Vector512.LoadUnsafe(ref full.Ticks[Half]).StoreUnsafe(ref Ticks[0]);
        Vector512.Create(NoTick).StoreUnsafe(ref Ticks[Half]);
        Vector512.Create(NoTick).StoreUnsafe(ref full.Ticks[Half]);
        Divide(ref full.Levels, ref Levels, full.Levels[Half - 1], full.Levels[Width - 1]);
        if (isLeaf) return;
        Divide(ref full.Peaks, ref Peaks, NoPeak, NoPeak);
        Divide(ref full.Children, ref Children, 0, 0);

        static void Divide(ref Entries<int> early, ref Entries<int> late, int afterEarly, int afterLate)
        {
            Vector512<int> all = Load(ref early);
            Vector512.Create(all.GetLower(), Vector256.Create(afterEarly)).StoreUnsafe(ref early[0]);
            Vector512.Create(all.GetUpper(), Vector256.Create(afterLate)).StoreUnsafe(ref late[0]);
        }
    }

    private int Peak(bool isLeaf) => Max(isLeaf ? Load(ref Levels) : Load(ref Levels) + Load(ref Peaks));

    [InlineArray(Width)]
    internal struct Entries<T>
    {
        private T first;
    }
}
