using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The share of riders who must find a vehicle: at every station, or over all of them together.</summary>
internal sealed class AvailabilityTarget(double availability, bool isOverall = false)
{
    public double Availability { get; } = Require.Within(availability, Allowed.OpenProbability);

    public bool IsOverall => isOverall;

    /// <summary>Whether an availability that only tends to this limit ever gets to the target.</summary>
    public bool IsBelow(double limit) => limit == 1 || Availability < limit - Circuit.Rounding;

    public override string ToString() => $"{Words.Percent(Availability)} availability {(isOverall ? "overall" : "at every station")}";
}
