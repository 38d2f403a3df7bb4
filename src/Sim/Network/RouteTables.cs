using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>What the simulator draws from. It is built once for a network, whatever the fleet, policy or replication.</summary>
internal sealed class RouteTables
{
    private static readonly ConditionalWeakTable<RouteMap, RouteTables> Built = [];

    private readonly Variate? commonTrip;
    private readonly Variate?[][] trips = [];
    private readonly Lazy<Drift[]> drifts;

    private RouteTables(RouteMap map)
    {
        int[] all = [.. Enumerable.Range(0, map.Count)];
        Destinations = new Destinations(map);
        if (map.Attractions is { } attractions) Attracted = new AttractedDestinations(map, attractions, Destinations);
        if (map.CommonTrip is { } law) commonTrip = Variate.For(law);
        else trips = [.. all.Select(from => Array.ConvertAll(all, to => map.IsRidden(from, to) ? Variate.For(map.Trip(from, to)!) : null))];
        Groups = DemandGroup.Of(map);
        Traffic = new Traffic(map);
        Detours = new Detours(map, Traffic.MeanTrip);
        drifts = new(() => [.. map.Parts.Select(part => new Drift(map, part, Traffic))]);
    }

    public DemandGroup[] Groups { get; }

    public Destinations Destinations { get; }

    /// <summary>Null if riders go by the routing at all times.</summary>
    public AttractedDestinations? Attracted { get; }

    public Traffic Traffic { get; }

    public Detours Detours { get; }

    /// <summary>One for each closed part.</summary>
    public Drift[] Drifts => drifts.Value;

    public static RouteTables For(RouteMap map) => Built.GetValue(map, key => new RouteTables(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Variate Trip(int from, int to) => commonTrip ?? trips[from][to]!;
}
