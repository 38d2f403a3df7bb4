using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Where a network's vehicles are during a run, and the means to move them. Stations go by their index.</summary>
public sealed class Fleet
{
    private readonly NetworkDynamics dynamics;

    internal Fleet(Network network, NetworkDynamics dynamics) => (Network, this.dynamics) = (network, dynamics);

    /// <summary>The network being run.</summary>
    public Network Network { get; }

    /// <summary>The model time.</summary>
    public double Time => dynamics.Timeline.Scale.ToTime(dynamics.Timeline.Now);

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
    }

    private PolicyException Impossible(int vehicles, string way, int station, string state) =>
        new($"moved {Words.Count(vehicles, "vehicle")} {way} {Network.Stations[station].Label}, which {state}");
}
