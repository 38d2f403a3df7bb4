using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The <c>network</c> model: stations that share a fleet.</summary>
internal sealed class NetworkKind : ModelKind
{
    public override string Name => "network";

    public override IEnumerable<string> PolicyTypes => RebalancingReader.Types;

    public override Study? Read(Section root, StudySettings settings)
    {
        var stations = StationList.Read(root);
        double[][]? routing = RoutingReader.Read(root, stations);
        (Distribution? commonTrip, Distribution?[][]? trips) = TripReader.Read(root, stations, routing);
        Field? fleet = root.Has("size")
            ? root.Optional("vehicles")
            : root.Required("vehicles", "the number of vehicles, or 'size' to have it found");
        int? vehicles = fleet?.Integer(1, Network.MostVehicles);
        if (vehicles > 0 && stations?.Stations.Contains(null) == false && Network.FitFault(vehicles.Value, stations.Stations!) is { } fault)
            fleet!.Reject(fault);
        double? fee = root.Optional("fee")?.Number(Allowed.NonNegative);
        var size = FleetQuestion.Read(root.Optional("size")?.Map(), ref fee);
        Field? log = root.Optional("replay");
        Replay<LoggedTrip>? replay = log is null || stations is null ? null : ReplayReader.Trips(log, stations.Names, settings.TimeUnit);
        IReadOnlyList<Listed<RebalancingRecipe>> policies = RebalancingReader.Read(root, stations);
        RouteMap? map = root.IsSound ? root.Try(() => new RouteMap([.. stations!.Stations!], routing, commonTrip, trips)) : null;
        if (map is null) return null;
        return new NetworkStudy(new NetworkScenario(map, fee, replay), vehicles, size, policies, root, settings.TimeUnit);
    }
}
