using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

/// <summary>
/// The number of units booked at each future moment. It is a B+ tree of the ticks at which that number steps, so booking and finding a
/// peak take logarithmic time whatever the ticks are. Each walks the paths to the two ends of its interval, a vector operation a node.
/// </summary>
internal sealed class BookingCalendar
{
    // Nodes off the left edge are at least half full, so this is more than any memory holds.
    private const int MostHeight = 12;

    // Dropping the past costs a walk down the left edge, so it waits for this many new leaves.
    private const int SplitsToForget = 16;

    private readonly BookingNodes nodes = new();
    private int root, height, splits;

    // A booking mostly follows the question for its peak, and uses the same paths. They go from the leaf up.
    private Path toStart, toEnd;
    private (long Start, long End) found = (-1, -1);

    public BookingCalendar()
    {
        root = nodes.Add();
        nodes[root] = BookingNode.Leaf();
    }

    /// <summary>The steps that there is room for, which does not grow with the time that has passed.</summary>
    public int Capacity => nodes.Capacity * BookingNode.Width;

    /// <summary>The most units booked at any moment of [start, end), for a start no earlier than the last booking's now.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Peak(long start, long end)
    {
        found = (start, end);
        ref BookingNode all = ref nodes.First;
        int left = root, right = root, leftBase = 0, rightBase = 0;
        Vector512<int> peaks = Vector512<int>.Zero;
        for (int level = height; ; level--)
        {
            ref BookingNode a = ref Unsafe.Add(ref all, left), b = ref Unsafe.Add(ref all, right);
            int first = a.Find(start), last = b.Find(end);
            (toStart[level], toEnd[level]) = (new Place(left, first), new Place(right, last));

            // Until the paths part, all entries between them are in one node. Where that is cannot be guessed, so it is no branch.
            int apart = -Unsafe.BitCast<bool, byte>(left != right);
            int leftEnd = last + (BookingNode.Width & apart);
            if (level == 0)
            {
                int reached = Unsafe.BitCast<bool, byte>(b.Ticks[last] != end);
                peaks = Vector512.Max(peaks, a.LevelsBetween(first - 1, Math.Max(first + 1, leftEnd + reached), leftBase));
                return BookingNode.Max(Vector512.Max(peaks, b.LevelsBetween(-1, (last + reached) & apart, rightBase)));
            }

            peaks = Vector512.Max(peaks, a.PeaksBetween(first, leftEnd, leftBase));
            peaks = Vector512.Max(peaks, b.PeaksBetween(-1, last & apart, rightBase));
            (leftBase, left) = (leftBase + a.Levels[first], a.Children[first]);
            (rightBase, right) = (rightBase + b.Levels[last], b.Children[last]);
        }
    }

    /// <summary>Books units over [start, end), or releases them if negative. Steps up to <paramref name="now"/> may be forgotten.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Change(long now, long start, long end, int units)
    {
        start = Math.Max(start, now);
        if (splits >= SplitsToForget) ForgetBefore(now);
        if (found != (start, end)) Peak(start, end);

        // The later step goes first, since it moves nothing on the path to the earlier one unless a node splits.
        AddStep(ref toEnd, end, -units);
        if (SplitIfFull(ref toEnd)) Peak(start, end);
        AddStep(ref toStart, start, units);
        SplitIfFull(ref toStart);
        found = (-1, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddStep(ref Path path, long tick, int step)
    {
        ref BookingNode all = ref nodes.First;
        Vector512<int> peaks = Unsafe.Add(ref all, path[0].Node).AddStep(path[0].Entry, tick, step);
        for (int level = 1; level <= height; level++)
            peaks = Unsafe.Add(ref all, path[level].Node).AddStepBelow(path[level].Entry, step, BookingNode.Max(peaks));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SplitIfFull(ref Path path)
    {
        if (!nodes[path[0].Node].IsFull) return false;
        for (int level = 0; level <= height && nodes[path[level].Node].IsFull; level++) Split(ref path, level);
        splits++;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Split(ref Path path, int level)
    {
        if (level == height)
        {
            int above = nodes.Add();
            nodes[above] = BookingNode.Above(root);
            (root, path[++height]) = (above, new Place(above, 0));
        }

        int sibling = nodes.Add();
        nodes[path[level + 1].Node].SplitChild(path[level + 1].Entry, ref nodes[path[level].Node], sibling, ref nodes[sibling], level == 0);
    }

    private void ForgetBefore(long now)
    {
        (found, splits) = ((-1, -1), 0);
        for (int level = height, at = root; level > 0; level--, at = nodes[at].Children[0])
        {
            int present = nodes[at].Find(now);
            for (int entry = 0; entry < present; entry++) Release(nodes[at].Children[entry], level - 1);
            nodes[at].DropFirst(present);
        }

        for (; height > 0 && nodes[root].Count == 1; height--)
        {
            int only = nodes[root].Children[0];
            nodes[only].Raise(nodes[root].Levels[0]);
            nodes.Free(root);
            root = only;
        }
    }

    private void Release(int at, int level)
    {
        for (int entry = 0; level > 0 && entry < nodes[at].Count; entry++) Release(nodes[at].Children[entry], level - 1);
        nodes.Free(at);
    }

    private readonly record struct Place(int Node, int Entry);

    [InlineArray(MostHeight)]
    private struct Path
    {
        private Place first;
    }
}
