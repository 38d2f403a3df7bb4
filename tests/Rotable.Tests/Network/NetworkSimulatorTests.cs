using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using SimSharp;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public class NetworkSimulatorTests
{
    private static readonly double[][] Star = [[0, 0.5, 0.5], [1, 0, 0], [1, 0, 0]];

    [Fact]
    public void Ten_vehicles_with_equal_trips_are_ten_after_every_event() =>
        AssertConserved(new Network(Stations([4, 1, 3]), Star, 1, 10), null);

    [Fact]
    public void Vehicles_are_conserved_and_fit_their_docks_in_random_networks()
    {
        foreach ((int turn, Network free) in Random(6, 30).Draw(60).Index())
        {
            int count = free.Stations.Length, docks = ((free.Vehicles + count - 1) / count) + (turn % 3);
            int[] all = [.. Enumerable.Range(0, count)];
            var docked = new Network(
                Stations([.. free.Stations.Select(station => station.Rate.Mean)], docks),
                [.. all.Select(i => all.Select(j => free.Routing(i, j)).ToArray())],
                [.. all.Select(i => all.Select(j => free.Routing(i, j) > 0 ? free.Trip(i, j) : null).ToArray())],
                free.Vehicles);
            AssertConserved(turn % 4 == 0 ? free : docked, turn % 2 == 0 ? null : new PeriodicRebalancing(1.5, maxMoves: turn % 5));
        }
    }

    [Fact]
    public void The_kernel_and_a_stock_simulation_give_the_same_path()
    {
        var network = new Network([new("a", 4, 5), new("b", new RateProfile([2, 0], [1, 1]), 3), new("c", 3)], Star, 1, 10);
        var policy = new PeriodicRebalancing(7);
        NetworkSimulator flat = new(network, 500, policy, new(5)), stock = new(network, 500, policy, new(5), new Simulation());
        for (int time = 1; time <= 500; time++)
        {
            flat.RunUntil(time);
            stock.RunUntil(time);
            Assert.Equal(Enumerable.Range(0, 3).Select(flat.At), Enumerable.Range(0, 3).Select(stock.At));
        }

        Assert.True(flat.Total.Diverted > 0 && flat.Fleet.Moves > 0);
        Assert.Equal(flat.Fleet.Moves, stock.Fleet.Moves);
    }

    [Fact]
    public void Every_policy_and_fleet_meets_the_same_riders()
    {
        var network = new Network(Stations([4, 1, 3]), Star, Distribution.Exponential(1), 10);
        NetworkSimulator one = new(network, 100), other = new(network.WithVehicles(3), 100, new PeriodicRebalancing(2));
        one.RunUntil(100);
        other.RunUntil(100);
        Assert.All(Enumerable.Range(0, 3), i => Assert.Equal(one.At(i).Riders, other.At(i).Riders));
        Assert.NotEqual(one.Total.Trips, other.Total.Trips);
    }

    [Fact]
    public void Destinations_follow_sparse_and_dense_rows()
    {
        const int Draws = 40_000;
        var stream = default(ReplicationKey).Stream(Purpose.Routing);
        foreach (Network network in Random(12, 1).Draw(10))
        {
            var destinations = new Destinations(network.Map);
            for (int from = 0; from < network.Stations.Length; from++)
            {
                var counts = new double[network.Stations.Length];
                for (int draw = 0; draw < Draws; draw++) counts[destinations.Next(from, ref stream)]++;
                double[] means = [.. counts.Select((_, to) => Draws * network.Routing(from, to))];
                Assert.All(counts.Zip(means), pair => Assert.Equal(pair.Second, pair.First, 5 * Math.Sqrt(pair.Second)));
            }
        }
    }

    [Fact]
    public void A_share_below_sixteen_bits_is_drawn_at_its_rate()
    {
        var destinations = new Destinations(new Network(Stations([1, 1]), [[1 - 4e-6, 4e-6], [1, 0]], 1, 1).Map);
        var stream = default(ReplicationKey).Stream(Purpose.Routing);
        int rare = 0;
        for (int draw = 0; draw < 25_000_000; draw++) rare += destinations.Next(0, ref stream);
        Assert.InRange(rare, 60, 140);
    }

    [Fact]
    public void A_process_on_the_same_clock_can_move_vehicles()
    {
        var kernel = new Kernel(10);
        var run = new NetworkSimulator(new Network(Stations([1e-9, 0]), [[1, 0], [0, 0]], 1, 4), 10, simulation: kernel);
        kernel.Process(Van());
        run.RunUntil(10);
        Assert.Equal(3 * 6, run.At(1).IdleTime, 1e-9);

        IEnumerable<Event> Van()
        {
            yield return kernel.TimeoutD(4);
            run.Fleet.Move(0, 1, 3);
        }
    }

    [Fact]
    public void Nothing_is_allocated_for_a_trip_a_detour_or_a_round()
    {
        var run =
            new NetworkSimulator(Network.Symmetric(20, 200, Distribution.Exponential(1), 350, docks: 20), 3000, new PeriodicRebalancing(1));
        run.RunUntil(1000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        run.RunUntil(3000);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000);
        Assert.True(run.Total.Diverted > 100);
    }

    private static void AssertConserved(Network network, IRebalancingPolicy? policy)
    {
        var kernel = new Kernel(1e4);
        Fleet fleet = new NetworkSimulator(network, 1e4, policy, simulation: kernel).Fleet;
        int[] all = [.. Enumerable.Range(0, network.Stations.Length)];
        for (int step = 0; step < 2000; step++)
        {
            Assert.Equal(network.Vehicles, all.Sum(fleet.Idle) + fleet.Travelling);
            Assert.Equal(fleet.Travelling + (policy is null ? 0 : 1), kernel.Events.Count);
            Assert.True(all.All(i => fleet.Idle(i) >= 0 && fleet.Room(i) >= 0));
            kernel.Step();
        }
    }
}
