using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The metrics of a network.</summary>
internal static class NetworkMetrics
{
    private const MetricRows ByStation = MetricRows.TotalAndSubjects;

    public static readonly Metric
        Availability =
            new("availability", "The share of riders who find a vehicle; the main metric", MetricUnit.Share) { Rows = ByStation },
        AvailabilityLimit = new("availability_limit", "What availability tends to as the fleet grows; 1 at a bottleneck. It is not the " +
            "availability of this fleet", MetricUnit.Share)
        { Rows = ByStation, Role = MetricRole.Approximation },
        Throughput = new("throughput", "Trips begun", MetricUnit.PerTime) { Rows = ByStation },
        Idle = new("idle", "The mean number of vehicles parked") { Rows = ByStation },
        ThroughputLimit = new("throughput_limit", "In an unbalanced network, what `throughput` tends to as the fleet grows",
            MetricUnit.PerTime)
        { Rows = ByStation, Role = MetricRole.Approximation },
        IdleLimit = new("idle_limit", "What `idle` tends to. A bottleneck has none, since vehicles pile up there")
        {
            Rows = MetricRows.Subjects,
            Role = MetricRole.Approximation,
        },
        OnTripsLimit = new("on_trips_limit", "What the mean number of vehicles on trips tends to; for a station, on trips from it")
        {
            Rows = ByStation,
            Role = MetricRole.Approximation,
        },
        Diverted = new(
            "diverted", "With docks: the share of trips that find their destination full", MetricUnit.Share)
        { Rows = ByStation },
        TurnedAway = new("turned_away", "In a replay: the number of riders who find no vehicle") { Rows = ByStation },
        Imbalance = new("imbalance", "Vehicles brought less vehicles taken, if every rider were served", MetricUnit.PerTime)
        {
            Rows = MetricRows.Subjects,
        },
        RebalancingFlow = new("rebalancing_flow", "The fewest moves that balance the network", MetricUnit.PerTime),
        BalancedAvailability = new("balanced_availability", "Availability if those moves were made", MetricUnit.Share),
        Moves = new("moves", "The vehicles that a policy moves", MetricUnit.PerTime),
        RebalancingCost = new("rebalancing_cost", "What those moves cost", MetricUnit.PerTime),
        Profit = new("profit", "With a `fee`: fees less the cost of moves", MetricUnit.PerTime),
        InUse = new("utilization", "In the table `over_time`: the share of the fleet that is on trips", MetricUnit.Share),
        Lost = new("loss", "In the table `over_time`: the share of riders who find no vehicle",
            MetricUnit.Share)
        { Title = "Share of riders lost" },
        Stationary = new(
            "stationary_", "With a profile or a replay: the long run at the mean rates, with unlimited docks. An approximation")
        {
            Role = MetricRole.Approximation,
            Rows = ByStation,
        },
        DockFree = new("dock_free_", "With docks that the fleet can overfill: the value with unlimited docks. An approximation")
        {
            Role = MetricRole.Approximation,
            Rows = ByStation,
        },
        MinVehicles = new("min_vehicles", "The smallest fleet for `size.availability`; empty if none reaches it. In a balanced network " +
            "it has the best bounds too")
        { LowerIsBetter = true, Role = MetricRole.LeastSize, Title = "Fewest vehicles that reach the target" },
        BalancedVehicles = new("balanced_vehicles", "In an unbalanced network, the smallest fleet if the `rebalancing_flow` were moved"),
        ApproximateVehicles = new("approximate_vehicles", "In a balanced network, the sum of the next three. An approximation")
        {
            Role = MetricRole.Approximation,
        },
        BusyVehicles = new("busy_vehicles", "The vehicles on trips at the target"),
        RoamingBuffer = new("roaming_buffer", "The vehicles added because they gather at other stations than the rider's"),
        RandomnessBuffer = new("randomness_buffer", "The vehicles added because demand and trips are random"),
        CorrectedVehicles = new("corrected_vehicles", "`approximate_vehicles` with a term for targets near 1")
        {
            Role = MetricRole.Approximation,
        },
        RealVehicles = new("real_vehicles", "For one station, the real-valued inverse of Erlang's formula"),
        BereznerLower = new("berezner_lower", "For one station, Berezner's lower bound on the smallest fleet"),
        BereznerUpper = new("berezner_upper", "For one station, Berezner's upper bound on the smallest fleet"),
        HarelLower = new("harel_lower", "Harel's lower bound on `real_vehicles`, for a fleet of at least 1"),
        HarelUpper = new("harel_upper", "Harel's upper bound on `real_vehicles`, for a fleet of at least 2"),
        HarelRational = new("harel_rational", "Harel's rational approximation of `real_vehicles`"),
        HarelRadical = new("harel_radical", "Harel's approximation of `real_vehicles` with a square root"),
        BestVehicles = new("best_vehicles", "The fleet with the highest profit less `size.unit_cost` for each vehicle")
        {
            Role = MetricRole.BestSize,
            Title = "Most profitable number of vehicles",
        },
        BestNetProfit =
            new("best_net_profit", "The profit of that fleet, less its cost", MetricUnit.PerTime) { Role = MetricRole.ValueOfBestSize },
        BestFleetAvailability = new("best_fleet_availability", "The availability of that fleet", MetricUnit.Share),
        BestAvailability = new("best_availability", "In a balanced network, the most profitable availability if the fleet is " +
            "`approximate_vehicles`", MetricUnit.Share),
        LowestAvailability = new("lowest_availability", "In the table `availability_by_size`: that of the worst station", MetricUnit.Share)
        {
            Title = "Availability of the worst station",
        };

    public static ModelDescription Description { get; } = new("network", Declared.Metrics(typeof(NetworkMetrics)))
    {
        Subject = "station",
        SizeKey = "vehicles",
        ServedMetric = Availability,
        ChartsHeading = "Stations and fleet",
        Charts =
        [
            new RankingChart(Availability, AvailabilityLimit, "limit for a very large fleet")
            {
                Caption = "The chance that a customer finds a vehicle, worst station first.",
            },
            new SizeChart("availability_by_size", [MinVehicles, BestVehicles]),
            new SubjectListing(TargetTable.Name, "Targets")
            {
                Caption = "The level of each station at each round of a cycle, if the whole fleet is parked.",
            },
        ],
    };

    /// <summary>The description of a network that has these stations on a map.</summary>
    public static ModelDescription WithMap(IReadOnlyList<MapLocation> stations) => stations.Count == 0 ? Description : Description with
    {
        Charts = [new MapChart(Availability, stations) { Caption = "A larger mark has more riders." }, .. Description.Charts],
    };

    /// <summary>The metric under a prefix, if there is one.</summary>
    public static Metric Under(this Metric metric, Metric? prefix) => prefix?.Of(metric) ?? metric;
}
