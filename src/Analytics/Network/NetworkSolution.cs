namespace Rotable.Analytics;

/// <summary>The exact long-run state of a network.</summary>
/// <param name="Total">All stations together; shares are weighted by riders.</param>
/// <param name="Stations">Each station, in the network's order.</param>
public sealed record NetworkSolution(StationSolution Total, IReadOnlyList<StationSolution> Stations);

/// <summary>The exact long-run state of a station, or of all together.</summary>
/// <param name="Availability">The share of riders who find a vehicle; NaN where there are no riders.</param>
/// <param name="AvailabilityLimit">What availability tends to as the fleet grows; 1 at a bottleneck, where vehicles pile up.</param>
/// <param name="Throughput">The trips that start in a unit of time.</param>
/// <param name="Idle">The mean number of vehicles parked.</param>
public readonly record struct StationSolution(double Availability, double AvailabilityLimit, double Throughput, double Idle);
