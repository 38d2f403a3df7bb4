using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

/// <summary>The limits that Benjaafar et al. prove, approached by the exact solver and by the closed forms.</summary>
public class NetworkAsymptoticTests
{
    private const string Uneven = """
        model: network
        vehicles: 3000
        stations: [{name: a, rate: 4}, {name: b, rate: 1}, {name: c, rate: 3}]
        routing: [[0, 0.5, 0.5], [1, 0, 0], [1, 0, 0]]
        trip: 2
        """;

    [Fact]
    public void Proposition_7_gives_the_state_of_a_very_large_fleet()
    {
        // The visits are 2 : 1 : 1, so b is the bottleneck, and 1 trip a unit of time leaves each of b and c.
        var point = Run.Solved(Uneven);
        foreach ((string station, double trips, double? idle) in
            new (string, double, double?)[] { ("a", 2, 1), ("b", 1, null), ("c", 1, 0.5) })
        {
            Assert.Equal(trips, point.Exact(Free, "throughput_limit", station), 1e-12);
            Assert.Equal(trips, point.Exact(Free, "throughput", station), 1e-9);
            Assert.Equal(2 * trips, point.Exact(Free, "on_trips_limit", station), 1e-12);
            Assert.Equal(idle ?? -1, point.Row(Free, "idle_limit", station)?.Exact ?? -1, 1e-12);
            Assert.Equal(idle ?? 3000 - 8 - 1.5, point.Exact(Free, "idle", station), 1e-7);
        }

        Assert.Equal(8, point.Exact(Free, "on_trips_limit"), 1e-12);
        Assert.Equal(
            [[1, 2, 2], [1, 3, 2], [2, 1, 2], [3, 1, 2]],
            point.Policies[0].Tables.Single(table => table.Name == "on_trips_by_route").Rows
                .Select(row => row.Select(cell => Math.Round(cell!.Value, 9)).ToArray()));
    }

    [Fact]
    public void Docks_make_those_limits_approximations()
    {
        var point = Run.Solved(Uneven, "vehicles=10", "docks=20");
        Assert.Null(point.Row(Free, "idle_limit", "a"));
        Assert.Equal(1, point.Exact(Free, "dock_free_idle_limit", "a"), 1e-12);
    }

    [Fact]
    public void Proposition_7_every_station_gains_from_another_vehicle()
    {
        foreach (Network network in Random(5, 40).Draw(40))
        {
            NetworkSolution before = NetworkSolver.Solve(network),
                after = NetworkSolver.Solve(new Network(network.Map, network.Vehicles + 1));
            foreach ((StationSolution less, StationSolution more) in before.Stations.Zip(after.Stations))
            {
                Assert.InRange(more.Availability, less.Availability - 1e-12, more.AvailabilityLimit + 1e-12);
                Assert.InRange(more.Idle, less.Idle - 1e-12, (more.AvailabilityLimit / (1 - more.AvailabilityLimit)) + 1e-9);
            }
        }
    }

    // The five regimes of Proposition 3: what the refined bounds add to the first lower one.
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void Proposition_3_the_bounds_have_their_limits(int s)
    {
        const double target = 0.8, odds = target / (1 - target), each = 3;
        void Adds(int stations, double load, double availability, double lower, double upper)
        {
            (double Lower, double Upper)[] bounds = [.. new FleetFormulas(stations, load, availability).Bounds(s)];
            Assert.Equal(lower, bounds[s].Lower - bounds[0].Lower, 1e-3);
            Assert.Equal(upper, bounds[s].Upper - bounds[0].Lower - 1, 1e-3);
        }

        Adds(10, 1e-7, target, 0, 0);
        Adds(10, 1e8, target, odds * (1 - Math.Pow(target, s)), odds);
        Adds(10_000_000, 50, target, 0, 0);
        Adds(10, 50, 1 - 1e-7, 0, 0);

        double wide = 1 / (1 - target), common = each * (1 - target) / (wide + (each * (1 - target)));
        double fading = Math.Pow(each * target / (wide + each), s);
        Adds(10_000_000, each * 1e7, target, odds * common * (1 - fading), odds * (common + ((1 - common) * fading)));
    }

    [Theory]
    [InlineData(10, 1e-6, 0.83)]
    [InlineData(10, 1e6, 0.83)]
    [InlineData(100_000, 50, 0.83)]
    [InlineData(100_000, 300_000, 0.83)]
    [InlineData(10, 50, 0.999983)]
    public void In_each_regime_the_approximation_rounds_to_the_exact_fleet(int stations, double load, double target)
    {
        var formulas = new FleetFormulas(stations, load, target);
        Assert.InRange(NetworkSolver.SmallestFleet(Network.Symmetric(stations, load, 1, 1), target) - formulas.Approximate, -0.01, 1.01);
    }

    [Fact]
    public void Proposition_4_the_approximation_lies_within_every_pair_of_bounds()
    {
        foreach (FleetFormulas formulas in
            from stations in new[] { 1, 2, 10, 300 }
            from load in new[] { 0.5, 20, 4000 }
            from target in new[] { 0.2, 0.9, 0.999 }
            select new FleetFormulas(stations, load, target))
        {
            Assert.All(formulas.Bounds(30), bounds => Assert.InRange(formulas.Approximate, bounds.Lower, bounds.Upper));
        }
    }

    [Fact]
    public void Proposition_6_one_station_needs_ever_more_vehicles_but_slower_than_any_power()
    {
        double[] losses = [1e-3, 1e-6, 1e-9, 1e-12];
        int[] fleets = [.. losses.Select(loss => NetworkSolver.SmallestFleet(Network.Symmetric(1, 10, 1, 1), 1 - loss))];
        int[] steps = [.. fleets.Zip(fleets.Skip(1), (fewer, more) => more - fewer)];
        Assert.True(steps.Min() > 0 && steps.SequenceEqual(steps.OrderDescending()));
        Assert.Equal(10, new FleetFormulas(1, 10, 1 - 1e-12).Approximate, 1e-6);
    }

    [Fact]
    public void Proposition_8_the_best_availability_has_its_limits()
    {
        const double fee = 0.6, cost = 0.2;
        Assert.Equal(0, FleetFormulas.BestAvailability(1000, 10, fee, cost), 1e-12);
        Assert.Equal(1, FleetFormulas.BestAvailability(5, 1e9, fee, cost), 1e-3);
        Assert.Equal(1 - Math.Sqrt(cost / ((fee - cost) * 10)), FleetFormulas.BestAvailability(1_000_000, 1e7, fee, cost), 1e-6);

        // At 0.45 riders a station, profit needs N ≤ c / ((1 + λ) (c - (r - c) λ)) = 6.9.
        Assert.True(FleetFormulas.BestAvailability(6, 6 * 0.45, fee, cost) > 1e-4);
        Assert.Equal(0, FleetFormulas.BestAvailability(7, 7 * 0.45, fee, cost), 1e-12);
    }
}
