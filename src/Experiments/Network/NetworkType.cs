using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Reads <c>model: network</c>.</summary>
internal sealed class NetworkType : ModelType
{
    private static readonly Key<int> Vehicles = new(
        "vehicles",
        Form.WholeNumber(1, Network.MostVehicles).Called("the number of vehicles, or 'size' to have it found"),
        "The fleet. Without it each policy runs the smallest fleet found for it, or with only `size.unit_cost` the most profitable")
    { RequiredUnless = "size" };

    public override ModelDescription Description => NetworkMetrics.Description;

    public override IReadOnlyList<Key> Keys =>
    [
        .. StationList.Keys, RoutingReader.Key, TripReader.Key, Vehicles, FleetSize.Fee, RebalancingTypes.List.Key, FleetSize.Key,
        ReplayReader.Key, OwnMetrics.Key,
    ];

    public override Scenario? Read(Section file)
    {
        var stations = StationList.Read(file);
        double[][]? routing = RoutingReader.Read(file, stations);
        (Distribution? commonTrip, Distribution?[][]? trips) = TripReader.Read(file, stations, routing);
        int? vehicles = file.Read(Vehicles) is > 0 and var count ? count : null;
        if (vehicles > 0 && stations?.Stations.Contains(null) == false && Network.FitError(vehicles.Value, stations.Stations!) is { } error)
            file.Reject(Vehicles, error);
        double? fee = file.ReadOrNull(FleetSize.Fee);
        var size = FleetSize.Read(file.Find(FleetSize.Key)?.Map(), ref fee);
        Field? log = file.Find(ReplayReader.Key);
        Replay<LoggedTrip>? replay = log is null || stations is null ? null : ReplayReader.Trips(log, stations.Names, stations.Ids);
        var policies = RebalancingTypes.List.Read<Network, IRebalancingPolicy>(file, stations, [RebalancingTypes.None], make => new(make));
        var metrics = OwnMetrics.Read<Network, NetworkEvent>(file);
        RouteMap? map = file.IsValid ? file.Try(() => new RouteMap([.. stations!.Stations!], routing, commonTrip, trips)) : null;
        return map is null ? null : new NetworkScenario(map, vehicles)
        {
            Fee = fee,
            Size = size,
            Replay = replay,
            Locations = stations!.Locations,
            Listed = policies,
            Metrics = metrics,
            File = file,
        };
    }
}
