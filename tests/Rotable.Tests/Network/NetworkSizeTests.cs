using CsCheck;
using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public class NetworkSizeTests
{
    [Theory]
    [InlineData(1, 10, 0.98, 17)]
    [InlineData(10, 200, 0.9, 263)]
    [InlineData(1, 1000, 0.99, 1029)]
    [InlineData(1, 1e7, 0.999, 9_990_925)]
    [InlineData(1, 1, 0.8, 2)] // B(2, 1) is 0.2 exactly.
    [InlineData(1, 1, 1e-15, 1)]
    public void The_smallest_fleet_is_the_known_one(int stations, double load, double target, int vehicles) =>
        Assert.Equal(vehicles, NetworkSolver.SmallestFleet(Network.Symmetric(stations, load, 1, 1), target));

    [Fact]
    public void Every_refinement_of_the_bounds_encloses_the_exact_fleet()
    {
        var instances = Gen.Select(Gen.OneOf(Gen.Int[1, 3], Gen.Int[1, 200]), Between(-2, 4), Between(0.01, 0.999));
        foreach ((int stations, double exponent, double target) in instances.Draw(1500))
        {
            double load = Math.Pow(10, exponent);
            int exact = NetworkSolver.SmallestFleet(Network.Symmetric(stations, load, 1, 1), target);
            Assert.All(new FleetFormulas(stations, load, target).Bounds(100), bounds => Assert.InRange(exact, bounds.Lower, bounds.Upper));
        }
    }

    [Fact]
    public void The_bounds_and_the_approximation_match_a_separate_implementation()
    {
        PointResult point = Run.Solved(Alike, "size={availability: 0.9, refinements: 5}");
        Assert.Equal(262.2696, point.Row(Free, "min_vehicles")!.Lower!.Value, 1e-4);
        Assert.Equal(264.7906, point.Row(Free, "min_vehicles")!.Upper!.Value, 1e-4);
        string[] metrics = ["busy_vehicles", "roaming_buffer", "randomness_buffer", "approximate_vehicles"];
        Assert.Equal([180, 81, 1.5, 262.5], metrics.Select(metric => Math.Round(point.Exact(Free, metric), 9)));
    }

    [Theory]
    [InlineData("harel_upper", 160.19)]
    [InlineData("real_vehicles", 116.88)]
    [InlineData("harel_radical", 111.21)]
    [InlineData("harel_rational", 148.50)]
    [InlineData("harel_lower", 108.00)]
    [InlineData("approximate_vehicles", 99.98)]
    [InlineData("corrected_vehicles", 114.64)]
    public void One_station_has_the_first_row_of_Table_4(string metric, double printed) =>
        Assert.Equal(printed, Run.Solved(Alike, "stations=1", "rate=100", "size.availability=0.99").Exact(Free, metric), 0.005);

    [Theory]
    [InlineData(0.05, 0.3)]
    [InlineData(10, 0.01)]
    [InlineData(49, 0.5)]
    [InlineData(51, 0.005)]
    [InlineData(300, 0.99)]
    public void The_real_fleet_solves_the_integral_form_of_Erlangs_formula(double load, double target)
    {
        double size = new ErlangInverse(load, target).Exact(NetworkSolver.SmallestFleet(Network.Symmetric(1, load, 1, 1), target));
        double integral = MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(
            t => Math.Exp((size * Math.Log(1 + (t / load))) - t), 0, 300, 300_000);
        Assert.Equal(1 - target, 1 / integral, 1e-8);
    }

    [Fact]
    public void The_smallest_fleet_of_an_unbalanced_network_is_the_first_that_serves_its_worst_station()
    {
        foreach (Network network in Random(5, 1).Draw(40))
        {
            double Worst(int vehicles) => NetworkSolver.Solve(network.WithVehicles(vehicles)).Stations.Min(station => station.Availability);
            double target = 0.95 * NetworkSolver.Solve(network).Stations.Min(station => station.AvailabilityLimit);
            int fleet = NetworkSolver.SmallestFleet(network, target);
            Assert.True(Worst(fleet) >= target && (fleet == 1 || Worst(fleet - 1) < target));
        }
    }

    [Fact]
    public void An_overall_target_counts_riders_rather_than_stations()
    {
        double fleet = Run.Solved(Lopsided, "size={availability: 0.8, scope: overall}").Exact(Free, "min_vehicles");
        Assert.True(Run.Solved(Lopsided, Edit("vehicles", fleet)).Exact(Free, "availability") >= 0.8);
        Assert.True(Run.Solved(Lopsided, Edit("vehicles", fleet - 1)).Exact(Free, "availability") < 0.8);
    }

    [Fact]
    public void A_target_out_of_reach_names_the_cap_and_what_rebalancing_would_take()
    {
        PointResult point = Run.Solved(Lopsided, "size.availability=0.9");
        Assert.Null(point.Row(Free, "min_vehicles")!.Exact);
        Assert.Contains(point.Conclusion, line => line.Contains("caps station-2 at 66.7%"));
        Assert.Equal(10, point.Exact(Free, "rebalancing_flow"), 1e-12);
        Assert.Equal(-10, point.Exact(Free, "imbalance", "station-2"), 1e-12);
        Assert.Equal(NetworkSolver.SmallestFleet(Network.Symmetric(2, 100, 1, 1), 0.9), point.Exact(Free, "balanced_vehicles"));
    }

    [Fact]
    public void A_target_equal_to_a_limit_is_out_of_reach()
    {
        var network = new Network(Stations([1, 2]), [[0, 1], [1, 0]], 1, 1);
        Assert.Contains("s1 at 50%", Assert.Throws<SolverException>(() => NetworkSolver.SmallestFleet(network, 0.5)).Message);
    }

    [Theory]
    [InlineData(2, 10)]
    [InlineData(5, 300)]
    [InlineData(20, 10)]
    [InlineData(21, 10)]
    [InlineData(1, 100)]
    public void The_most_profitable_availability_maximises_the_approximate_profit(int stations, double load)
    {
        double Profit(double x) => (0.6 * load * x)
            - (0.2 * ((load * x) + ((stations - 1) * x / (1 - x)) + (load * x / ((stations / (1 - x)) + (load * (1 - x))))));
        double best = Enumerable.Range(0, 100_000).Select(i => i / 100_000.0).MaxBy(Profit);
        PointResult point = Run.Solved(Alike, Edit("stations", stations), Edit("rate", load), "size={fee: 0.6, unit_cost: 0.2}");
        Assert.Equal(best, point.Exact(Free, "best_availability"), 2e-5);
    }

    [Fact]
    public void The_most_profitable_fleet_beats_every_other()
    {
        var network = new Network(Stations([50, 50]), [[0.6, 0.4], [0.6, 0.4]], 1, 1);
        double Net(int vehicles) => (3 * NetworkSolver.Solve(network.WithVehicles(vehicles)).Total.Throughput) - (0.5 * vehicles);
        int best = Enumerable.Range(1, 300).MaxBy(Net);
        PointResult point = Run.Solved(Lopsided, "fee=3", "size.unit_cost=0.5");
        Assert.Equal(best, point.Exact(Free, "best_vehicles"));
        Assert.Equal(Net(best), point.Exact(Free, "best_net_profit"), 1e-9);
        Assert.Contains(Run.Solved(Lopsided, "fee=3", "size.unit_cost=4").Conclusion, line => line.Contains("No fleet earns its cost"));
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.5)]
    public void A_fleet_past_the_limit_is_refused_before_any_is_tried(double secondLimit)
    {
        // At a load of a billion, 90% availability keeps 900 million vehicles on trips alone.
        FleetCurve curve = new Circuit([1, secondLimit], 1e9).Curve();
        Assert.Contains("200,000,000 vehicles", Assert.Throws<SolverException>(() => curve.GrowToAvailability(0.9)).Message);
        Assert.Equal(0, curve.Vehicles);
    }

    [Fact]
    public void A_most_profitable_fleet_past_the_limit_is_refused_before_any_is_tried()
    {
        // The first vehicle tried would notice the cancellation.
        RouteMap map = new([.. Network.LikeStations(10, 1e9, null)], null, Distribution.Exponential(1), null);
        var analysis = new NetworkAnalysis(map, new CancellationToken(canceled: true));
        Assert.Throws<SolverException>(() => analysis.BestFleet(fee: 1, unitCost: 0.1));
        Assert.Throws<OperationCanceledException>(() => analysis.BestFleet(fee: 1, unitCost: 2));
    }

    [Fact]
    public void Without_vehicles_the_fleet_found_is_run()
    {
        PointResult point = Run.Solved(Alike.Replace("vehicles: 250", "size: {availability: 0.9}"));
        Assert.Equal(Run.Solved(Alike, "vehicles=263").Exact(Free, "availability"), point.Exact(Free, "availability"));
        ResultTable curve = point.Policies[0].Tables.Single(table => table.Name == "availability_by_size");
        Assert.All(curve.Rows, row => Assert.Equal(row[0] >= 263, row[1] >= 0.9));
    }

    [Fact]
    public void A_search_by_simulation_finds_the_exact_fleets_where_they_are_known()
    {
        // A policy that may move nothing has no theory of its own, and behaves as none.
        PointResult point = Run.Simulated(
            Alike, "stations=2", "rate=4", "vehicles=5", "trip=1", "run.horizon=3000", "size={availability: 0.79, fee: 1, unit_cost: 0.35}",
            "policies=[no-rebalancing, {type: periodic-rebalancing, name: idle, period: 10, max_moves: 0}]");
        Assert.Equal(point.Exact(Free, "min_vehicles"), point.Row("idle", "min_vehicles")!.Estimate);
        Assert.Equal(point.Exact(Free, "best_vehicles"), point.Row("idle", "best_vehicles")!.Estimate);
        Assert.Null(point.Row("idle", "min_vehicles")!.Exact);
    }

    [Fact]
    public void A_search_that_fills_the_docks_names_the_stations_left_short()
    {
        PointResult point =
            Run.Simulated(Lopsided, "docks=20", "vehicles=30", "size.availability=0.9", "run={horizon: 20, replications: 2}");
        Assert.Null(point.Value(Free, "min_vehicles"));
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("40 vehicles, all that fit,") && note.Contains("station-2 at"));
    }

    [Fact]
    public void A_search_that_would_take_hours_is_given_up_with_the_reason()
    {
        PointResult point = Run.Simulated(Alike.Replace("vehicles: 250", "size: {availability: 0.9999}"), "rate={rates: [100, 300]}");
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("given up") && note.Contains("sweep 'vehicles'"));
    }
}
