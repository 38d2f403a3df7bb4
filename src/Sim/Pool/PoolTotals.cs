using System.Collections.Immutable;

namespace Rotable.Sim;

/// <summary>What happened in a pool since time 0.</summary>
/// <param name="Time">The time that has passed.</param>
/// <param name="FreeTime">The time during which a unit was free.</param>
/// <param name="Classes">The totals of each class.</param>
public sealed record PoolTotals(double Time, double FreeTime, ImmutableArray<ClassTotals> Classes)
{
    /// <summary>The profit of all classes.</summary>
    public double Profit => Classes.Sum(each => each.Profit);

    /// <summary>For each of several resources, the time for which its units were in use; otherwise empty.</summary>
    public ImmutableArray<double> ResourceBusyTimes { get; init; } = [];
}

/// <summary>
/// What happened to one class. Where customers who cannot buy are skipped, the first three are scaled up to the whole market.
/// </summary>
/// <param name="Arrivals">The requests.</param>
/// <param name="Blocked">Those that found no unit, and no place to wait.</param>
/// <param name="Rejected">Those that the policy refused though there was room.</param>
/// <param name="Sales">The bookings that are used, counted when they are made.</param>
/// <param name="BusyTime">The time for which units were in use, added over units.</param>
/// <param name="Profit">Takings less costs and penalties.</param>
public readonly record struct ClassTotals(double Arrivals, double Blocked, double Rejected, double Sales, double BusyTime, double Profit)
{
    /// <summary>The sales that got another need than the class's first.</summary>
    public double Upgrades { get; init; }

    /// <summary>What buyers would have paid beyond the price. The event engine counts it, if the objective weighs welfare.</summary>
    public double Surplus { get; init; }

    /// <summary>All 0 in a pool where nobody can wait.</summary>
    public WaitingTotals Waiting { get; init; }

    /// <summary>Two classes as one.</summary>
    internal ClassTotals Plus(ClassTotals other) => new(
        Arrivals + other.Arrivals, Blocked + other.Blocked, Rejected + other.Rejected, Sales + other.Sales, BusyTime + other.BusyTime,
        Profit + other.Profit)
    {
        Upgrades = Upgrades + other.Upgrades,
        Surplus = Surplus + other.Surplus,
        Waiting = Waiting.Plus(other.Waiting),
    };
}

/// <summary>
/// What became of a class's customers, each counted when their wait is over. Those who find the price too high, or drop out, are none.
/// </summary>
/// <param name="TurnedAway">Those who were blocked or refused, and would have paid the policy's lowest price.</param>
/// <param name="Admitted">Those who took a unit or a place.</param>
/// <param name="Waited">Of those, the ones who joined the queue.</param>
/// <param name="Abandoned">Of those, the ones who left it unserved.</param>
/// <param name="InTime">Those who started within the pool's wait target.</param>
/// <param name="WaitTime">The sum of the waits that are over.</param>
/// <param name="QueueTime">The sum of all time waited so far.</param>
public readonly record struct WaitingTotals(
    double TurnedAway, double Admitted, double Waited, double Abandoned, double InTime, double WaitTime, double QueueTime)
{
    internal double Customers => TurnedAway + Admitted;

    internal WaitingTotals Plus(WaitingTotals other) => new(
        TurnedAway + other.TurnedAway, Admitted + other.Admitted, Waited + other.Waited, Abandoned + other.Abandoned,
        InTime + other.InTime, WaitTime + other.WaitTime, QueueTime + other.QueueTime);
}
