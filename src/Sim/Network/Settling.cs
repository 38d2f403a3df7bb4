using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Finds how long a network needs to forget its start. Where vehicles drift freely, <see cref="Drift"/> tells. Docks and policies can
/// shorten that by any amount or not at all, so pairs of pilot runs start at opposite ends of the slowest disturbance until they meet.
/// </summary>
/// <param name="setup">The network and its policy.</param>
/// <param name="cancellation">Stops the pilot runs.</param>
internal sealed class Settling(NetworkSetup setup, CancellationToken cancellation)
{
    // What is left of a start after this many relaxation times is far below the noise of the horizon that follows.
    private const int Relaxations = 4, Pairs = 4;

    // A warm-up of so few riders is not worth a pilot; a pilot run is given up after so many; and it has met with this share left.
    private const double CheapRiders = 10_000, MostRiders = 2e6, Left = 0.05;
    private readonly Network network = setup.Network;

    /// <summary>The time, which may be endless.</summary>
    /// <param name="resets">Whether each round of the policy leaves no trace of where the parked vehicles stood.</param>
    public double Time(bool resets)
    {
        Traffic traffic = setup.Tables.Traffic;
        double cycle = network.Map.Profiles.Select(profile => profile.Cycle).DefaultIfEmpty().Max();
        double least = traffic.LongTrip + setup.Offset + (2 * Math.Max(cycle, setup.Period));
        if (resets && 2 * network.Map.Rate * traffic.MeanTrip < network.Vehicles) return least;

        var parts = setup.Tables.Drifts.Zip(network.VehiclesByPart(), (drift, vehicles) => drift.Settle(vehicles)).ToArray();
        double free = Relaxations * parts.Max(part => part.Relaxation);
        if (setup.Policy is null && !network.DocksCanBind) return least + free;

        double filling = resets ? 0 : 2 * traffic.FillingTime(network.Vehicles);
        if (free <= filling || parts.All(part => part.Slowest is null)) return least + filling;
        if (free * network.Map.Rate <= CheapRiders) return least + free;
        double[] sides = new double[network.Map.Count];
        foreach ((int[] part, double[]? slowest) in network.Map.Parts.Zip(parts.Select(part => part.Slowest)))
        {
            foreach ((int place, int station) in part.Index()) sides[station] = Math.Sign(slowest?[place] ?? 0);
        }

        return least + Math.Max(filling, TimeToMeet(sides, Math.Min(free, MostRiders / network.Map.Rate), cycle) ?? free);
    }

    private double? TimeToMeet(double[] sides, double most, double cycle)
    {
        (int[] high, int[] low) = (Heaped(sides, 1), Heaped(sides, -1));
        double atStart = sides.Select((side, i) => side * (high[i] - low[i])).Sum();
        double first = Math.Max(Math.Max(cycle, setup.Period), Math.Max(setup.Tables.Traffic.LongTrip, 100 / network.Map.Rate));
        if (atStart <= 0 || first > most) return atStart <= 0 ? 0 : null;

        // The two runs of a pair meet the same riders. No result does.
        NetworkSimulator[] runs = [.. Enumerable.Range(0, 2 * Pairs).Select(i => new NetworkSimulator(
            new NetworkSetup(network, setup.Policy, parked: i % 2 == 0 ? high : low) { NewPolicy = setup.NewPolicy },
            most, ReplicationKey.ForSearch(0, i / 2)))];
        for ((double time, double then, double before) = (first, 0, 0); time <= most; (then, time) = (time, 2 * time))
        {
            double gap = runs.Select((run, i) => (i % 2 == 0 ? 1 : -1) * Surplus(run, time, sides)).Sum() / Pairs;
            if (Math.Abs(gap - before) / (time - then) <= Left * atStart) return time;
            before = gap;
        }

        return null;
    }

    // The time that vehicles have spent on one side, parked or on trips from it, less that on the other.
    private double Surplus(NetworkSimulator run, double time, double[] sides)
    {
        cancellation.ThrowIfCancellationRequested();
        run.RunUntil(time);
        return sides.Select((side, i) => side * (run.At(i).IdleTime + (run.At(i).Trips * setup.Tables.Traffic.MeanTrips[i]))).Sum();
    }

    // Each part's vehicles on one side of it, as far as the docks allow.
    private int[] Heaped(double[] sides, int side)
    {
        int[] parked = new int[sides.Length], docks = [.. network.Stations.Select(station => station.Capacity)];
        foreach ((int[] part, int vehicles) in network.Map.Parts.Zip(network.VehiclesByPart()))
        {
            int[] here = [.. part.Where(i => sides[i] != -side)], counts = new int[here.Length], room = [.. here.Select(i => docks[i])];
            Apportion.Add((int)Math.Min(vehicles, room.Sum(each => (long)each)), [.. here.Select(i => network.Stations[i].Rate.Mean)], room,
                counts);
            foreach ((int i, int count) in here.Zip(counts)) parked[i] = count;
        }

        Apportion.Add(network.Vehicles - parked.Sum(), new double[parked.Length], docks, parked);
        return parked;
    }
}
