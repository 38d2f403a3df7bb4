using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A customer in a lane's queue: when they joined, what they pay if they are served, and their class.</summary>
internal readonly record struct LaneWaiter(double Joined, double Takings, int Class);

/// <summary>Those of one group who wait in one lane, in order. One who gives up leaves a gap, until gaps are the majority.</summary>
internal struct LaneLine()
{
    private const int Gone = -1;

    private LaneWaiter[] waiters = [];
    private int first, end, gaps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in LaneWaiter waiter)
    {
        if (end == waiters.Length) CloseGaps();
        waiters[end++] = waiter;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneWaiter RemoveFirst()
    {
        for (; waiters[first].Class == Gone; first++) gaps--;
        return waiters[first++];
    }

    /// <summary>Removes one at random.</summary>
    public LaneWaiter RemoveAny(ref Xoshiro stream)
    {
        if (2 * gaps > end - first) CloseGaps();
        int at;
        do at = first + (int)Math.BigMul(stream.NextBits(), (ulong)(end - first), out _);
        while (waiters[at].Class == Gone);
        LaneWaiter waiter = waiters[at];
        (waiters[at], gaps) = (waiter with { Class = Gone }, gaps + 1);
        return waiter;
    }

    public readonly void AddWaits(double time, Span<double> byClass)
    {
        foreach (LaneWaiter waiter in waiters.AsSpan(first..end))
        {
            if (waiter.Class != Gone) byClass[waiter.Class] += time - waiter.Joined;
        }
    }

    // Moves all to the start of an array that leaves room for as many again.
    private void CloseGaps()
    {
        int count = end - first - gaps;
        if (count > JumpTable.LongestQueue)
            throw JumpTable.Refusal($"more than {Words.Number(JumpTable.LongestQueue)} customers wait at once");
        LaneWaiter[] closed = waiters.Length >= (2 * count) + 32 ? waiters : new LaneWaiter[(3 * count) + 64];
        int kept = 0;
        foreach (LaneWaiter waiter in waiters.AsSpan(first..end))
        {
            if (waiter.Class != Gone) closed[kept++] = waiter;
        }

        (waiters, first, end, gaps) = (closed, 0, count, 0);
    }
}
