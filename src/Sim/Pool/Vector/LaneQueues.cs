using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

internal enum QueueEvent
{
    Join = 1,
    Start,
    Leave,
}

/// <summary>One step of all lanes: the rows that it found, and a code for what happened in each queue; 0 for nothing.</summary>
internal struct QueueStep
{
    public const int EventBits = 2;

    public Vector512<int> Rows, Codes;

    public static int Code(QueueEvent happened, int group) => (group << EventBits) + (int)happened;
}

/// <summary>
/// The customers who wait in each lane. The chain says when one of a group joins, starts or gives up, and this follows who it was. Each
/// wait is measured, so nothing here rests on a formula for queues.
/// </summary>
internal sealed class LaneQueues
{
    private const int Lanes = VectorSimulation.Lanes;

    private readonly AlignedArray<QueueStep> path = new(LaneDraws.Block);
    private readonly ChainGroup[] groups;
    private readonly double target;
    private readonly Xoshiro[] streams;

    // By group or class, and lane.
    private readonly LaneLine[] lines;
    private readonly EndedWaits[] ended;

    public LaneQueues(ChainLayout layout, ReplicationKey first)
    {
        (groups, target) = (layout.Groups, layout.Pool.WaitTarget ?? 0);
        streams = [.. Enumerable.Range(0, Lanes).Select(lane => (first with { Index = first.Index + lane }).Stream(Purpose.Patience))];
        (lines, ended) = (new LaneLine[groups.Length * Lanes], new EndedWaits[layout.Pool.Classes.Length * Lanes]);
        Array.Fill(lines, new LaneLine());
    }

    /// <summary>Where the walk writes a block of steps.</summary>
    public Span<QueueStep> Path => path.Span;

    /// <summary>Follows the steps of the path, whose times are in mean gaps from a start.</summary>
    [MethodImpl(VectorSimulation.Loop)]
    public void Follow(JumpPhase phase, double start, ReadOnlySpan<Vector512<float>> times)
    {
        double gap = 1 / phase.StepRate;
        ReadOnlySpan<float> clocks = MemoryMarshal.Cast<Vector512<float>, float>(times);
        for (int step = 0; step < times.Length; step++)
        {
            ref QueueStep taken = ref path.Span[step];
            ReadOnlySpan<int> rows = ByLane(ref taken.Rows), codes = ByLane(ref taken.Codes);
            ReadOnlySpan<float> clock = clocks.Slice(step * Lanes, Lanes);

            // One kind of event at a time, since which one a lane has cannot be guessed.
            for (ulong lanes = LanesWith(QueueEvent.Join, taken.Codes); lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                Join(lane, codes[lane] >> QueueStep.EventBits, start + (gap * clock[lane]), phase.Offers.Kinds[phase.KindOf(rows[lane])]);
            }

            for (ulong lanes = LanesWith(QueueEvent.Start, taken.Codes); lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                Start(lane, codes[lane] >> QueueStep.EventBits, start + (gap * clock[lane]));
            }

            for (ulong lanes = LanesWith(QueueEvent.Leave, taken.Codes); lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                Leave(lane, codes[lane] >> QueueStep.EventBits, start + (gap * clock[lane]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(int lane, int group, double time)
    {
        LaneWaiter waiter = lines[(group * Lanes) + lane].RemoveFirst();
        ref EndedWaits waits = ref ended[(waiter.Class * Lanes) + lane];
        double waited = time - waiter.Joined;
        waits.Served++;
        waits.InTime += Unsafe.BitCast<bool, byte>(waited < target);
        waits.Time += waited;
        waits.Takings += waiter.Takings;
    }

    public EndedWaits Ended(int lane, int customerClass) => ended[(customerClass * Lanes) + lane];

    /// <summary>Adds, by class, how long those who still wait have done so.</summary>
    public void AddOpenWaits(int lane, double time, Span<double> byClass)
    {
        for (int at = lane; at < lines.Length; at += Lanes) lines[at].AddWaits(time, byClass);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<int> ByLane(ref Vector512<int> values) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<Vector512<int>, int>(ref values), Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LanesWith(QueueEvent happened, Vector512<int> codes) =>
        Vector512.Equals(codes & Vector512.Create((1 << QueueStep.EventBits) - 1), Vector512.Create((int)happened))
            .ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int lane, int group, double time, Offers offers)
    {
        int[] classes = groups[group].Classes;
        int j = classes.Length == 1 ? classes[0] : DrawClass(classes, offers.ByClass, streams[lane].NextUniform());
        lines[(group * Lanes) + lane].Add(new LaneWaiter(time, offers.ByClass[j].Takings, j));
    }

    // Patience has no memory, so all who wait are as likely to be the one.
    private void Leave(int lane, int group, double time)
    {
        LaneWaiter waiter = lines[(group * Lanes) + lane].RemoveAny(ref streams[lane]);
        ref EndedWaits waits = ref ended[(waiter.Class * Lanes) + lane];
        waits.Abandoned++;
        waits.Time += time - waiter.Joined;
    }

    private static int DrawClass(int[] classes, Offer[] offers, double uniform)
    {
        double all = 0, below = 0;
        foreach (int j in classes) all += offers[j].Buyers;
        int at = 0;
        while (at < classes.Length - 1 && (below += offers[classes[at]].Buyers) <= uniform * all) at++;
        return classes[at];
    }
}

/// <summary>The waits of one class that are over: how they ended, their sum, and what those who were served paid.</summary>
internal struct EndedWaits
{
    public long Served, InTime, Abandoned;
    public double Time, Takings;
}
