namespace Rotable.Sim;

/// <summary>What has happened at a station, or at all together, since time 0.</summary>
/// <param name="Riders">Those who came for a vehicle.</param>
/// <param name="Trips">Those who found one.</param>
/// <param name="Returns">The trips that reached it as their destination.</param>
/// <param name="Diverted">Those of them that found it full and rode on.</param>
/// <param name="IdleTime">The time that vehicles have stood parked, added up.</param>
public readonly record struct StationTotals(long Riders, long Trips, long Returns, long Diverted, double IdleTime)
{
    /// <summary>The share of riders who found a vehicle; NaN before the first.</summary>
    public double Availability => (double)Trips / Riders;

    internal StationTotals Plus(StationTotals other) =>
        new(Riders + other.Riders, Trips + other.Trips, Returns + other.Returns, Diverted + other.Diverted, IdleTime + other.IdleTime);
}
