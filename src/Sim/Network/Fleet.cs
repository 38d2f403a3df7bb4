using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Where a network's vehicles are during a run, and the means to move them. Stations go by their index.</summary>
public sealed class Fleet
{
    private readonly NetworkDynamics dynamics;
    private readonly double startTime;

    /// <summary>A fleet of your own, for testing a policy. The vehicles that are not parked are on trips.</summary>
    /// <param name="network">The network.</param>
    /// <param name="parked">The vehicles at each station.</param>
    /// <param name="time">The model time.</param>
    public Fleet(Network network, IReadOnlyList<int> parked, double time = 0)
        : this(network, new NetworkDynamics(new NetworkSetup(network), new Kernel(1), 1, default))
    {
        Require.That(parked.Count == network.Stations.Length, nameof(parked), "needs a number for each station");
        foreach ((int i, Station station) in network.Stations.Index())
            dynamics.Stations[i].Idle = Require.Between(parked[i], 0, Math.Min(station.Capacity, network.Vehicles), nameof(parked));
        Require.That(parked.Sum(count => (long)count) <= network.Vehicles, nameof(parked), "adds up to more than the fleet");
        (dynamics.Travelling, startTime) = (network.Vehicles - parked.Sum(), Require.NonNegative(time));
    }

    internal Fleet(Network network, NetworkDynamics dynamics) => (Network, this.dynamics) = (network, dynamics);

    /// <summary>The network being run.</summary>
    public Network Network { get; }

    /// <summary>The model time.</summary>
    public double Time => startTime + dynamics.Timeline.Scale.ToTime(dynamics.Timeline.Now);

    /// <summary>The vehicles on trips.</summary>
    public int Travelling => dynamics.Travelling;

    /// <summary>The vehicles moved since time 0.</summary>
    public long Moves { get; private set; }

    /// <summary>The vehicles parked at a station.</summary>
    public int Idle(int station) => dynamics.Stations[station].Idle;

    /// <summary>How many more vehicles a station can take.</summary>
    public int Room(int station) => dynamics.Stations[station].Docks - Idle(station);

    /// <summary>Moves parked vehicles from one station to another, at once.</summary>
    /// <exception cref="PolicyException">The vehicles are not there, or do not fit.</exception>
    public void Move(int origin, int destination, int vehicles = 1)
    {
        StationState[] stations = dynamics.Stations;
        if ((uint)origin >= stations.Length || (uint)destination >= stations.Length)
            throw new PolicyException($"moved vehicles from index {origin} to {destination}; the stations are 0 to {stations.Length - 1}");
        if (vehicles < 0 || vehicles > Idle(origin)) throw Impossible(vehicles, "from", origin, $"had {Words.Number(Idle(origin))}");
        if (origin == destination) return;
        if (vehicles > Room(destination)) throw Impossible(vehicles, "to", destination, $"had room for {Words.Number(Room(destination))}");

        long now = dynamics.Timeline.Now;
        stations[origin].Add(now, -vehicles);
        stations[destination].Add(now, vehicles);
        Moves += vehicles;
        if (vehicles == 0) return;
        dynamics.Events?.Tell(NetworkEventKind.Pickup, 0, origin, vehicles);
        dynamics.Events?.Tell(NetworkEventKind.Dropoff, 0, destination, vehicles);
    }

    /// <summary>Where the vehicles are, in words.</summary>
    public override string ToString() => $"At time {Words.Number(Time)}: {Words.Number(Travelling)} on trips, and " +
        Words.List(Network.Stations.Select((station, i) => $"{Words.Number(Idle(i))} at {station.Label}"), most: 10);

    private PolicyException Impossible(int vehicles, string way, int station, string state) =>
        new($"moved {Words.Count(vehicles, "vehicle")} {way} {Network.Stations[station].Label}, which {state}");
}
