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
}

/// <summary>
/// What happened to one class. Where customers who cannot buy are skipped, the first three are scaled up to the whole market.
/// </summary>
/// <param name="Arrivals">The requests.</param>
/// <param name="Blocked">Those that found no unit.</param>
/// <param name="Rejected">Those that the policy refused though a unit was free.</param>
/// <param name="Sales">The bookings that are used, counted when they are made.</param>
/// <param name="BusyTime">The time for which units were in use, added over units.</param>
/// <param name="Profit">Takings less costs and penalties.</param>
public readonly record struct ClassTotals(double Arrivals, double Blocked, double Rejected, double Sales, double BusyTime, double Profit);
