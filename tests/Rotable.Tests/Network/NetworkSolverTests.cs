using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public class NetworkSolverTests
{
    [Fact]
    public void A_balanced_network_matches_a_separate_implementation() =>
        Assert.Equal(0.8872143417, Run.Solved(Alike).Exact(Free, "availability"), 1e-9);

    [Fact]
    public void One_station_is_an_Erlang_loss_system() =>
        Assert.Equal(0.9751880824, NetworkSolver.Solve(Network.Symmetric(1, 1000, 1, 1000)).Total.Availability, 1e-9);

    [Fact]
    public void An_unbalanced_network_has_limits_and_a_bottleneck()
    {
        var point = Run.Solved(Lopsided);
        Assert.Equal(0.9868829019, point.Exact(Free, "availability", "station-1"), 1e-9);
        Assert.Equal(0.6579219346, point.Exact(Free, "availability", "station-2"), 1e-9);
        Assert.Equal(1, point.Exact(Free, "availability_limit", "station-1"));
        Assert.Equal(2.0 / 3, point.Exact(Free, "availability_limit", "station-2"), 1e-12);
        Assert.Equal(5.0 / 6, point.Exact(Free, "availability_limit"), 1e-12);
        Assert.Contains(point.Conclusion, line => line.Contains("pile up at station-1, and no fleet lifts station-2 above 66.7%"));
    }

    [Fact]
    public void Periodic_routing_is_solved()
    {
        var network = new Network(Stations([4, 1, 3]), [[0, 0.5, 0.5], [1, 0, 0], [1, 0, 0]], 1, 10);
        Assert.Equal(
            [0.4834206926, 0.9668413851, 0.3222804617],
            NetworkSolver.Solve(network).Stations.Select(station => Math.Round(station.Availability, 10)));
    }

    [Fact]
    public void Random_networks_match_a_sum_over_all_states()
    {
        foreach (Network network in Random(4, 7).Draw(60))
        {
            (double[] availability, double[] idle) = SumOverStates(network);
            foreach ((int i, StationSolution station) in NetworkSolver.Solve(network).Stations.Index())
            {
                Assert.Equal(availability[i], station.Availability, 1e-10);
                Assert.Equal(idle[i], station.Idle, 1e-10);
            }
        }
    }

    [Fact]
    public void Limits_match_the_closed_form_of_a_reversible_routing()
    {
        // With symmetric weights a vehicle visits each station in proportion to its row's sum. 53 stations span several blocks.
        double[][] weights =
            [.. Enumerable.Range(0, 53).Select(i => Enumerable.Range(0, 53).Select(j => (i * j % 7) + (i + j) % 2.0).ToArray())];
        double[] sums = [.. weights.Select(row => row.Sum())];
        var network =
            new Network(Stations([.. sums.Select(_ => 1.0)]), [.. weights.Select(row => row.Select(w => w / row.Sum()).ToArray())], 1, 9);
        Assert.All(NetworkSolver.Solve(network).Stations.Zip(sums), pair =>
            Assert.Equal(pair.Second / sums.Max(), pair.First.AvailabilityLimit, 1e-12));
    }

    [Fact]
    public void A_nearly_split_routing_keeps_its_digits()
    {
        var network = new Network(Stations([1, 1]), [[1, 1e-20], [4e-20, 1]], 1, 5);
        Assert.Equal(0.25, NetworkSolver.Solve(network).Stations[1].AvailabilityLimit, 1e-14);
    }

    [Fact]
    public void A_long_slope_does_not_overflow()
    {
        // Each station of a line is visited 99 times as often as the one before: 1e398 from end to end.
        const int Count = 200;
        double[][] routing = [.. Enumerable.Range(0, Count).Select(_ => new double[Count])];
        for (int i = 0; i < Count; i++) (routing[i][Math.Max(0, i - 1)], routing[i][Math.Min(Count - 1, i + 1)]) = (0.01, 0.99);
        NetworkSolution solution = NetworkSolver.Solve(new Network(Stations([.. routing.Select(_ => 1.0)]), routing, 1, 5));
        Assert.Equal(1.0 / 99, solution.Stations[^2].AvailabilityLimit, 1e-14);
    }

    [Fact]
    public void Unequal_rates_that_balance_get_the_closed_forms()
    {
        var point = Run.Solved(Lopsided, "stations=[{rate: 60}, {rate: 40}]", "size.availability=0.9");
        Assert.Equal(Run.Solved(Alike, "stations=2", "rate=100", "vehicles=100").Exact(Free, "availability"),
            point.Exact(Free, "availability"), 1e-12);
        Assert.Equal(0, point.Exact(Free, "rebalancing_flow"));
        Assert.Equal(9, point.Exact(Free, "roaming_buffer"), 1e-9);
    }

    [Fact]
    public void The_solver_refuses_what_has_no_exact_answer()
    {
        Assert.Contains(
            "docks", Assert.Throws<SolverException>(() => NetworkSolver.Solve(Network.Symmetric(2, 1, 1, 4, docks: 3))).Message);
        var profile = new RateProfile([1, 0], [1, 1]);
        Assert.Contains("varies", Assert.Throws<SolverException>(() => NetworkSolver.Solve(Network.Symmetric(2, profile, 1, 4))).Message);
    }

    [Fact]
    public void A_fleet_too_large_to_solve_is_refused_at_once()
    {
        var circuit = new Circuit([1, .. Enumerable.Repeat(0.5, 999)], 10);
        Assert.Contains("50,000,000 vehicles", Assert.Throws<SolverException>(() => circuit.Curve().GrowTo(100_000_000)).Message);
    }

    // The product form itself: a state weighs Π (r/λ)^x times T^y / y!, with y vehicles on trips and T their mean time a visit.
    private static (double[] Availability, double[] Idle) SumOverStates(Network network)
    {
        int[] all = [.. Enumerable.Range(0, network.Stations.Length)];
        double[] visits = [.. all.Select(_ => 1.0)], available = new double[all.Length], idle = new double[all.Length];
        for (int step = 0; step < 2000; step++)
            visits = [.. all.Select(j => (visits[j] + all.Sum(i => visits[i] * network.Routing(i, j))) / 2)];
        double riding = all.Sum(i => all.Sum(j => visits[i] * network.Routing(i, j) * network.Trip(i, j)!.Mean)), total = 0;
        Place([], network.Vehicles, 1);
        return ([.. available.Select(sum => sum / total)], [.. idle.Select(sum => sum / total)]);

        void Place(int[] parked, int left, double weight)
        {
            int next = parked.Length;
            for (int x = 0; x <= left && next < all.Length; x++)
                Place([.. parked, x], left - x, weight * Math.Pow(visits[next] / network.Stations[next].Rate.Mean, x));
            if (next < all.Length) return;
            for (int y = 1; y <= left; y++) weight *= riding / y;
            total += weight;
            foreach (int i in all) (available[i], idle[i]) = (available[i] + (parked[i] > 0 ? weight : 0), idle[i] + (weight * parked[i]));
        }
    }
}
