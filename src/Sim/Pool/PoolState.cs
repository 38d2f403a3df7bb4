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
        (Busy, WaitingByClass) = (BusyByClass.Sum(), new int[BusyByClass.Length]);
    }

    internal PoolState(int units, int classes, Timeline? timeline = null) =>
        (Units, BusyByClass, WaitingByClass, this.timeline) = (units, new int[classes], new int[classes], timeline);

    /// <summary>The units in service.</summary>
    public int Units { get; internal set; }

    /// <summary>The units in use now. Bookings that have not started do not count.</summary>
    public int Busy { get; internal set; }

    /// <summary>The customers who wait.</summary>
    public int Waiting { get; internal set; }

    /// <summary>The model time.</summary>
    public double Time => timeline?.Scale.ToTime(timeline.Now) ?? time;

    internal int[] BusyByClass { get; }

    internal int[] WaitingByClass { get; }

    /// <summary>Null unless requests take several units, or there are several resources.</summary>
    internal int[]? BusyByResource { get; set; }

    /// <inheritdoc cref="BusyByResource"/>
    internal int[]? PeakByResource { get; set; }

    /// <summary>In such a pool, the uses under way by class and by the need that they got.</summary>
    internal int[][]? UsesByOption { get; set; }

    /// <summary>Of the busy units, those of no class: in a replay, uses from before its period.</summary>
    internal int Held { get; set; }

    /// <summary>The units in use by one class.</summary>
    public int BusyWith(int customerClass) => BusyByClass[customerClass];

    /// <summary>The customers of one class who wait.</summary>
    public int WaitingWith(int customerClass) => WaitingByClass[customerClass];

    /// <summary>The units in use of one resource, by its index in the pool.</summary>
    public int BusyIn(int resource) => BusyByResource?[resource] ?? Busy;

    /// <summary>A request's <see cref="PoolRequest.Peak"/> in one of the resources that its class may take.</summary>
    public int PeakIn(int resource, in PoolRequest request) => PeakByResource?[resource] ?? request.Peak;

    /// <summary>The state in words.</summary>
    public override string ToString() =>
        $"{Words.Number(Busy)} of {Words.Count(Units, "unit")} busy at time {Words.Number(Time)}, by class " +
            $"[{string.Join(", ", BusyByClass)}]{(Waiting > 0 ? $", and {Words.Number(Waiting)} waiting" : "")}";

    /// <summary>What a policy of the state alone quotes to a class in this state, which need not be one that a run has reached.</summary>
    internal Quote Ask(IStatePolicy policy, int customerClass) =>
        Ask(policy, new PoolRequest(customerClass, 0, double.NaN, Busy, Busy < Units));

    internal Quote Ask(IStatePolicy policy, in PoolRequest request)
    {
        try
        {
            return policy.Decide(request, this);
        }
        catch (Exception error) when (error is not PolicyException)
        {
            throw PolicyException.Threw(error);
        }
    }
}
