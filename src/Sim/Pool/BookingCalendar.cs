namespace Rotable.Sim;

/// <summary>
/// The number of units booked at each future moment. It is a treap of the ticks at which that number steps, where each node
/// knows the sum and the highest running sum of its subtree, so booking and finding a peak take logarithmic time.
/// </summary>
internal sealed class BookingCalendar
{
    // Node 0 stands for an empty subtree. Free nodes are chained through Left.
    private Node[] nodes = new Node[1];
    private int root, free, freeCount;
    private int forgotten;
    private uint priority = 1;

    /// <summary>The nodes held, which does not grow with the time that has passed.</summary>
    public int Capacity => nodes.Length;

    /// <summary>The most units booked at any moment of [start, end), for a start no earlier than the last booking's now.</summary>
    public int Peak(long start, long end)
    {
        // Down to the first node inside (start, end), then along both edges of the interval.
        int level = forgotten, at = root;
        while (at != 0 && (nodes[at].Tick <= start || nodes[at].Tick >= end))
        {
            ref Node outside = ref nodes[at];
            if (outside.Tick <= start) level += outside.Sum - nodes[outside.Right].Sum;
            at = outside.Tick <= start ? outside.Right : outside.Left;
        }

        if (at == 0) return level;
        ref Node top = ref nodes[at];
        int afterTop = level + top.Sum - nodes[top.Right].Sum;
        return Math.Max(PeakFrom(top.Left, start, level), PeakBefore(top.Right, end, afterTop));
    }

    /// <summary>Books (1) or releases (-1) a unit over [start, end). Steps up to <paramref name="now"/> may be forgotten.</summary>
    public void Change(long now, long start, long end, int units)
    {
        if (freeCount < 2) MakeRoom(now);
        if (start <= now) forgotten += units;
        else root = AddStep(root, start, units);
        root = AddStep(root, end, -units);
    }

    private int PeakFrom(int at, long start, int level)
    {
        int peak = 0;
        while (at != 0)
        {
            ref Node node = ref nodes[at];
            int after = level + node.Sum - nodes[node.Right].Sum;
            if (node.Tick > start) (peak, at) = (Math.Max(peak, after + nodes[node.Right].Highest), node.Left);
            else (level, at) = (after, node.Right);
        }

        return Math.Max(peak, level);
    }

    private int PeakBefore(int at, long end, int level)
    {
        int peak = level;
        while (at != 0)
        {
            ref Node node = ref nodes[at];
            if (node.Tick < end)
            {
                peak = Math.Max(peak, level + nodes[node.Left].Highest);
                level += node.Sum - nodes[node.Right].Sum;
                peak = Math.Max(peak, level);
            }

            at = node.Tick < end ? node.Right : node.Left;
        }

        return peak;
    }

    // Returns the subtree's new root.
    private int AddStep(int at, long tick, int step)
    {
        if (at == 0) return NewNode(tick, step);
        ref Node node = ref nodes[at];
        int child = 0;
        if (tick == node.Tick) node.Step += step;
        else if (tick < node.Tick) child = node.Left = AddStep(node.Left, tick, step);
        else child = node.Right = AddStep(node.Right, tick, step);
        if (nodes[child].Priority <= node.Priority) return Refresh(at);

        ref Node rising = ref nodes[child];
        if (child == node.Left) (node.Left, rising.Right) = (rising.Right, at);
        else (node.Right, rising.Left) = (rising.Left, at);
        Refresh(at);
        return Refresh(child);
    }

    private int Refresh(int at)
    {
        ref Node node = ref nodes[at];
        ref Node left = ref nodes[node.Left], right = ref nodes[node.Right];
        node.Sum = left.Sum + node.Step + right.Sum;
        node.Highest = Math.Max(left.Highest, left.Sum + node.Step + right.Highest);
        return at;
    }

    private int NewNode(long tick, int step)
    {
        int at = free;
        (free, freeCount) = (nodes[at].Left, freeCount - 1);

        // Priorities only balance the tree and never reach a result, so a plain congruential sequence will do.
        nodes[at] = new Node { Tick = tick, Step = step, Priority = priority = (priority * 747796405) + 2891336453 };
        return Refresh(at);
    }

    // The past is dropped only when the nodes run out, so that it costs one walk for many bookings.
    private void MakeRoom(long now)
    {
        root = ForgetThrough(root, now);
        if (freeCount >= 2 + (nodes.Length / 8)) return;
        int old = nodes.Length;
        Array.Resize(ref nodes, old + (old / 4) + 16);
        for (int at = old; at < nodes.Length; at++) Release(at);
    }

    private int ForgetThrough(int at, long now)
    {
        if (at == 0) return 0;
        ref Node node = ref nodes[at];
        node.Left = ForgetThrough(node.Left, now);
        if (node.Tick > now) return Refresh(at);
        forgotten += node.Step;
        Release(at);
        return ForgetThrough(node.Right, now);
    }

    private void Release(int at) => (nodes[at].Left, free, freeCount) = (free, at, freeCount + 1);

    private struct Node
    {
        public long Tick;
        public int Step, Sum;

        /// <summary>The highest running sum of the subtree's steps, the empty one included.</summary>
        public int Highest;
        public int Left, Right;
        public uint Priority;
    }
}
