using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A customer in the queue.</summary>
internal struct Waiter
{
    public int Class;

    /// <summary>The units of a logged request; 0 for what its class needs.</summary>
    public int OwnUnits;

    /// <summary>The request as listeners know it; -1 if there are none.</summary>
    public int Told;

    /// <summary>In ticks. Patience ends at <see cref="Deadline"/>, which is -1 once the customer has left the queue.</summary>
    public long Arrived, Length, Deadline;

    /// <summary>What is taken at the start, besides the fee that accrues.</summary>
    public double Takings;

    /// <summary>What the customer would pay beyond that.</summary>
    public double Surplus;

    // Kept by the line.
    public long Serial;
    public int Next, Previous;
}

/// <summary>
/// Those who wait, by priority and then by arrival. They stand in lanes, each a linked list, so that anybody can leave in constant time:
/// a lane for each priority or, where classes need different units, for each class.
/// </summary>
internal sealed class WaitingLine
{
    private const int MostWaiting = 10_000_000;

    private readonly Slots<Waiter> waiters = new();
    private readonly (int First, int Last, int Priority)[] lanes;
    private readonly int[] laneOf;
    private readonly PoolState state;
    private readonly int room;
    private long serial;

    public WaitingLine(Pool pool, PoolState state, bool hasLaneByClass)
    {
        (this.state, room) = (state, pool.WaitingRoom ?? int.MaxValue);
        (int Priority, int Class) KeyOf(int j) => (pool.Classes[j].Priority, hasLaneByClass ? j : 0);
        int[] classes = [.. Enumerable.Range(0, pool.Classes.Length)];
        (int Priority, int Class)[] keys = [.. classes.Where(j => pool.Classes[j].Waits).Select(KeyOf).Distinct().Order()];
        lanes = [.. keys.Select(key => (-1, -1, key.Priority))];
        laneOf = [.. classes.Select(j => pool.Classes[j].Waits ? Array.BinarySearch(keys, KeyOf(j)) : -1)];
    }

    public int Lanes => lanes.Length;

    public ref Waiter this[int slot] => ref waiters[slot];

    public bool HasPlaceFor(int j) => laneOf[j] >= 0 && state.Waiting < room;

    public int LaneOf(int j) => laneOf[j];

    /// <summary>The class of the first in a lane, if it has anybody who goes before a newcomer of some priority; otherwise -1.</summary>
    public int ClassAhead(int lane, int priority) =>
        lanes[lane].First >= 0 && lanes[lane].Priority <= priority ? waiters[lanes[lane].First].Class : -1;

    /// <summary>Puts a customer at the end of their lane, and returns their slot.</summary>
    public int Join(Waiter waiter)
    {
        if (++state.Waiting > MostWaiting)
            throw new SolverException($"the queue grows without end: {Words.Number(MostWaiting)} wait at time {Words.Number(state.Time)}");
        state.WaitingByClass[waiter.Class]++;
        ref (int First, int Last, int Priority) lane = ref lanes[laneOf[waiter.Class]];
        (waiter.Serial, waiter.Next, waiter.Previous) = (serial++, -1, lane.Last);
        int slot = waiters.Add(waiter);
        (lane.Last < 0 ? ref lane.First : ref waiters[lane.Last].Next) = slot;
        return lane.Last = slot;
    }

    /// <summary>The slot of the next to be served, in the lanes that are not passed over; -1 if there is none.</summary>
    public int First(ReadOnlySpan<bool> passedOver = default)
    {
        for (int at = 0, best = -1; ; at++)
        {
            if (at == lanes.Length || (best >= 0 && lanes[at].Priority > lanes[at - 1].Priority)) return best;
            int first = passedOver.IsEmpty || !passedOver[at] ? lanes[at].First : -1;
            if (first >= 0 && (best < 0 || waiters[first].Serial < waiters[best].Serial)) best = first;
        }
    }

    public Waiter Remove(int slot)
    {
        Waiter waiter = waiters[slot];
        ref (int First, int Last, int Priority) lane = ref lanes[laneOf[waiter.Class]];
        (waiter.Previous < 0 ? ref lane.First : ref waiters[waiter.Previous].Next) = waiter.Next;
        (waiter.Next < 0 ? ref lane.Last : ref waiters[waiter.Next].Previous) = waiter.Previous;
        waiters[slot].Deadline = -1;
        waiters.Free(slot);
        state.Waiting--;
        state.WaitingByClass[waiter.Class]--;
        return waiter;
    }
}
