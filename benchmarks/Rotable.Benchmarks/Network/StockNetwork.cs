using Rotable.Models;
using SimSharp;

namespace Rotable.Benchmarks;

/// <summary>A network with exponential trips as one would write it in plain Sim#: a process a rider, and a container a station.</summary>
internal sealed class StockNetwork
{
    private readonly Simulation simulation = new(randomSeed: 1);
    private readonly Container[] parked;
    private readonly double[][] cumulative;
    private readonly double meanTrip;
    private long riders, trips;

    public StockNetwork(Network network)
    {
        int count = network.Stations.Length;
        meanTrip = network.Trip(0, 0)!.Mean;
        parked = [.. network.Stations.Select(_ => new Container(simulation, network.Vehicles, network.Vehicles / count))];
        cumulative = [.. network.Stations.Select(_ => new double[count])];
        foreach ((int from, Station station) in network.Stations.Index())
        {
            double sum = 0;
            for (int to = 0; to < count; to++) cumulative[from][to] = sum += network.Routing(from, to);
            simulation.Process(Riders(from, station.Rate.Mean));
        }
    }

    public double Availability => (double)trips / riders;

    public void Run(double duration) => simulation.Run(TimeSpan.FromSeconds(duration));

    private IEnumerable<Event> Riders(int station, double rate)
    {
        while (true)
        {
            yield return simulation.TimeoutD(simulation.RandExponential(1 / rate));
            simulation.Process(Rider(station));
        }
    }

    private IEnumerable<Event> Rider(int from)
    {
        riders++;
        if (parked[from].Level < 1) yield break;
        trips++;
        yield return parked[from].Get(1);
        int found = Array.BinarySearch(cumulative[from], simulation.RandUniform(0, cumulative[from][^1]));
        yield return simulation.TimeoutD(simulation.RandExponential(meanTrip));
        yield return parked[found < 0 ? ~found : found].Put(1);
    }
}
