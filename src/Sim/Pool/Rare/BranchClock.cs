using SimSharp;

namespace Rotable.Sim;

/// <summary>A clock that its owner steps and sets back, so that a path can branch. It knows when each event was scheduled.</summary>
internal sealed class BranchClock : Simulation, IModelClock
{
    public PriorityQueue<(int Code, long Since), long> Events { get; } = new();

    /// <summary>Is offered each event's tick and code, and says whether the owner sees to it in another way.</summary>
    public Func<long, int, bool> TakesOver { get; set; } = (_, _) => false;

    public long Tick { get; set; }

    public long NextTick => Events.TryPeek(out _, out long tick) ? tick : long.MaxValue;

    long IModelClock.Now => Tick;

    bool IModelClock.IsStopped => false;

    void IModelClock.Schedule(long at, int code)
    {
        if (!TakesOver(at, code)) Events.Enqueue((code, Tick), at);
    }

    void IModelClock.ScheduleArrival(long at, int source) => throw new NotSupportedException("The owner draws the arrivals.");

    void IModelClock.RunUntil(long end) => throw new NotSupportedException("The owner steps this clock.");
}
