using Rotable.Models;

namespace Rotable.Sim;

/// <summary>What a policy may know of the pool at the moment of a request.</summary>
public sealed class PoolState
{
    private readonly Timeline? timeline;
    private readonly double time;

    /// <summary>A state of your own, for testing a policy.</summary>
    /// <param name="units">The units in service.</param>
    /// <param name="busyByClass">The units in use by each class.</param>
    /// <param name="time">The model time.</param>
    public PoolState(int units, IEnumerable<int> busyByClass, double time = 0)
    {
        (Units, this.time) = (Require.Between(units, 0, Pool.MostUnits), Require.NonNegative(time));
        BusyByClass = [.. busyByClass.Select(busy => Require.Between(busy, 0, Pool.MostUnits, nameof(busyByClass)))];
        Busy = BusyByClass.Sum();
    }

    internal PoolState(int units, int classes, Timeline? timeline = null) =>
        (Units, BusyByClass, this.timeline) = (units, new int[classes], timeline);

    /// <summary>The units in service.</summary>
    public int Units { get; internal set; }

    /// <summary>The units in use now. Bookings that have not started do not count.</summary>
    public int Busy { get; internal set; }

    /// <summary>The model time.</summary>
    public double Time => timeline?.Scale.ToTime(timeline.Now) ?? time;

    internal int[] BusyByClass { get; }

    /// <summary>Of the busy units, those of no class: in a replay, uses from before its period.</summary>
    internal int Held { get; set; }

    /// <summary>The units in use by one class.</summary>
    public int BusyWith(int customerClass) => BusyByClass[customerClass];

    /// <summary>The state in words.</summary>
    public override string ToString() =>
        $"{Words.Number(Busy)} of {Words.Count(Units, "unit")} busy at time {Words.Number(Time)}, by class " +
            $"[{string.Join(", ", BusyByClass)}]";

    /// <summary>What a policy of the state alone quotes to a class in this state, which need not be one that a run has reached.</summary>
    internal Quote Ask(IStatePolicy policy, int customerClass)
    {
        try
        {
            return policy.Decide(new PoolRequest(customerClass, 0, double.NaN, Busy, Busy < Units), this);
        }
        catch (Exception error) when (error is not PolicyException)
        {
            throw PolicyException.Threw(error);
        }
    }
}
