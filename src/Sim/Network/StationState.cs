using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>One station during a run. All that a trip touches lies together.</summary>
internal struct StationState
{
    public int Idle, Docks;
    public long Riders, Trips, Returns, Diverted;

    private long changed;
    private double idleTicks;

    public readonly bool IsFull => Idle >= Docks;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long now, int vehicles)
    {
        (idleTicks, changed) = (IdleTicks(now), now);
        Idle += vehicles;
    }

    /// <summary>The integral of the parked vehicles over time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double IdleTicks(long now) => idleTicks + ((double)Idle * (now - changed));
}
