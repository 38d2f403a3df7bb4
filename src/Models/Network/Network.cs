using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>Stations that share a fleet: a rider takes a vehicle at one and leaves it at another, or at the same one.</summary>
public sealed class Network
{
    internal const int MostVehicles = 200_000_000;
    internal const int MostStations = 100_000;
    internal const int MostRoutedStations = 5_000;

    /// <summary>A network whose trips all follow one law.</summary>
    /// <param name="stations">The stations, each with a name of its own.</param>
    /// <param name="routing">For each station, the share of its riders that go to each. A station with no riders may have zeros.</param>
    /// <param name="trip">How long a trip takes.</param>
    /// <param name="vehicles">The size of the fleet.</param>
    public Network(IEnumerable<Station> stations, IReadOnlyList<IReadOnlyList<double>> routing, Distribution trip, int vehicles)
        : this(new RouteMap([.. stations], routing, trip, null), vehicles)
    {
    }

    /// <summary>A network with a law of trip times for each pair of stations, which may be null where nobody rides.</summary>
    public Network(
        IEnumerable<Station> stations,
        IReadOnlyList<IReadOnlyList<double>> routing,
        IReadOnlyList<IReadOnlyList<Distribution?>> trip,
        int vehicles)
        : this(new RouteMap([.. stations], routing, null, trip), vehicles)
    {
    }

    internal Network(RouteMap map, int vehicles)
    {
        (Map, Vehicles) = (map, Require.Between(vehicles, 1, MostVehicles));
        if (FitError(vehicles, Stations) is { } error) throw new ModelException(nameof(vehicles), error);
    }

    /// <summary>The stations, in the order of the routing's rows and columns.</summary>
    public ImmutableArray<Station> Stations => Map.Stations;

    /// <summary>The size of the fleet.</summary>
    public int Vehicles { get; }

    internal RouteMap Map { get; }

    /// <summary>Whether a rider can ever find a station full.</summary>
    internal bool DocksCanBind => Vehicles > Map.FewestDocks;

    /// <summary>Like stations that share a total <paramref name="rate"/>; a rider is as likely to go to one as to any other.</summary>
    public static Network Symmetric(int stations, RateProfile rate, Distribution trip, int vehicles, int? docks = null) =>
        new(new RouteMap(LikeStations(stations, rate, docks), null, trip, null), vehicles);

    /// <summary>The share of one station's riders that go to another.</summary>
    public double Routing(int origin, int destination) => Map.SharesFrom(origin)[destination];

    /// <summary>How long a trip between two stations takes; null if that is not given.</summary>
    public Distribution? Trip(int origin, int destination) => Map.Trip(origin, destination);

    /// <summary>The same network with another fleet.</summary>
    public Network WithVehicles(int vehicles) => new(Map, vehicles);

    /// <summary>Its fleet and stations in words.</summary>
    public override string ToString() =>
        $"Network of {Words.Count(Vehicles, "vehicle")} at {Words.List(Stations.Select(each => $"[{each}]"), most: 5)}";

    /// <summary>Null if the vehicles fit in the docks.</summary>
    internal static string? FitError(int vehicles, IReadOnlyList<Station> stations)
    {
        long capacity = stations.Sum(station => (long)station.Capacity);
        if (vehicles <= capacity) return null;
        string docks = Words.List(stations.Select(station => $"{Words.Number(station.Capacity)} at {station.Label}"), most: 5);
        return $"{Words.Count(vehicles, "vehicle")} do not fit in {Words.Count(capacity, "dock")} ({docks})";
    }

    internal static ImmutableArray<Station> LikeStations(int stations, RateProfile rate, int? docks)
    {
        Require.Between(stations, 1, MostStations);
        var each = new RateProfile(rate.Rates.Select(piece => piece / stations), rate.Lengths);
        return [.. Enumerable.Range(1, stations).Select(number => new Station($"station-{number}", each, docks))];
    }

    /// <summary>
    /// The vehicles in each of <see cref="RouteMap.Parts"/>. No vehicle leaves its part, so this belongs to the problem:
    /// parts share the fleet in proportion to their riders, or equally if none has any.
    /// </summary>
    internal int[] VehiclesByPart()
    {
        var vehicles = new int[Map.Parts.Count];
        Apportion.Add(Vehicles, [.. Map.Parts.Select(part => part.Sum(station => Stations[station].Rate.Mean))], [], vehicles);
        return vehicles;
    }
}
