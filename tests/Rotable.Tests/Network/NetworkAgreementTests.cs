using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public class NetworkAgreementTests
{
    // Two districts that exchange one rider in 200, the second a little short of vehicles. An even start is far from the long run.
    private const string Slow = """
        model: network
        vehicles: 40
        stations: [{rate: 1}, {rate: 1}, {rate: 1}, {rate: 1}]
        routing: [[0, 1, 0, 0], [0.991, 0, 0.009, 0], [0, 0, 0, 1], [0.01, 0, 0.99, 0]]
        trip: 1
        """;

    [Theory]
    [InlineData(Alike, "fee=2")]
    [InlineData(Alike, "trip=1", "stations=1", "vehicles=10")]
    [InlineData(Lopsided)]
    [InlineData(Lopsided, "vehicles=1000000")]
    [InlineData(Lopsided, "stations=[{rate: 5e10}, {rate: 5e10}]", "trip=1e-9")]
    [InlineData(Slow)]
    public void Simulation_agrees_with_theory(string yaml, params string[] edits) =>
        Assert.Equal(Verdict.Agrees, Run.Agreeing(yaml, edits).Row(Free, "availability")!.Verdict);

    [Fact]
    public void Simulation_agrees_with_theory_on_random_networks()
    {
        PointResult[] points = [.. Random(6, 30).Draw(12).Select(network => Compare(network, network, replications: 16))];
        Assert.All(points, point => Assert.Equal(Verdict.Agrees, point.Row(Free, "throughput")!.Verdict));
        Assert.DoesNotContain(points.SelectMany(point => point.Rows), row => row.Verdict == Verdict.Disagrees);
    }

    [Theory]
    [InlineData(39, 1)]
    [InlineData(40, 1.02)]
    public void A_planted_fault_disagrees(int vehicles, double trip)
    {
        static Network Make(int vehicles, double trip) =>
            new(Stations([20, 20]), [[0.6, 0.4], [0.6, 0.4]], Distribution.Exponential(trip), vehicles);
        Assert.Equal(Verdict.Disagrees, Compare(Make(40, 1), Make(vehicles, trip)).Row(Free, "availability")!.Verdict);
    }

    [Fact]
    public void Intervals_cover_the_exact_values_of_a_slowly_mixing_network()
    {
        // 30 or fewer of 40 happens twice in 100,000 sets of seeds at 95% coverage.
        PointResult[] points =
            [.. Enumerable.Range(1, 40).Select(seed => Run.Simulated(Slow, "vehicles=16", $"run={{seed: {seed}, replications: 5}}"))];
        foreach ((string metric, string? subject) in new[] { ("availability", null), ("idle", "station-1"), ("availability", "station-4") })
        {
            int covered = points.Select(point => point.Row(Free, metric, subject)!)
                .Count(row => Math.Abs((row.Estimate - row.Exact)!.Value) <= row.HalfWidth);
            Assert.InRange(covered, 31, 40);
        }
    }

    [Fact]
    public void A_warmup_shorter_than_the_drift_between_districts_is_warned_of() => Assert.Contains(
        Run.Simulated(Slow, "run={warmup: 500, horizon: 500, replications: 4}").Policies[0].Notes, note =>
            note.Contains("could not settle"));

    [Fact]
    public void A_station_that_vehicles_never_return_to_is_named_and_stays_empty()
    {
        PointResult point =
            Run.Agreeing(Lopsided, "stations=[{name: hill, rate: 3}, {name: town, rate: 1}]", "routing=[[0.5, 0.5], [0, 1]]", "vehicles=2");
        Assert.Equal(0, point.Exact(Free, "availability", "hill"));
        Assert.Equal(0.8, point.Exact(Free, "availability", "town"), 1e-12);
        Assert.Equal(0.2, point.Exact(Free, "availability"), 1e-12);
        Assert.Contains(point.Notes, note => note.Contains("leave hill"));
    }

    [Fact]
    public void A_station_that_nobody_leaves_swallows_the_fleet_and_one_that_nobody_uses_changes_nothing()
    {
        string[] stations = ["stations=[{name: depot, rate: 0}, {name: town, rate: 1}]", "vehicles=2"];
        PointResult swallowed = Run.Agreeing(Lopsided, [.. stations, "routing=[[0, 0], [0.1, 0.9]]", "size.availability=0.5"]);
        Assert.Equal(0, swallowed.Exact(Free, "availability"));
        Assert.Equal(2, swallowed.Exact(Free, "idle", "depot"));
        Assert.Contains(swallowed.Notes, note => note.Contains("Riders go to depot"));

        PointResult unused = Run.Agreeing(Lopsided, [.. stations, "routing=[[0, 0], [0, 1]]", "trip=[[null, null], [null, 1]]"]);
        Assert.Equal(0.8, unused.Exact(Free, "availability"), 1e-12);
        Assert.Null(unused.Row(Free, "availability", "depot"));
        Assert.Empty(unused.Notes);
    }

    [Fact]
    public void Separate_parts_are_named_with_their_share_of_the_fleet()
    {
        PointResult point = Run.Agreeing(
            Lopsided, "stations=[{name: a, rate: 1}, {name: b, rate: 1}, {name: c, rate: 1}]", "routing=[[0, 0, 1], [0, 1, 0], [1, 0, 0]]",
            "vehicles=3", "size.availability=0.9");
        Assert.Equal(0.5, point.Exact(Free, "availability", "b"), 1e-12);
        Assert.Contains(point.Notes, note => note.Contains("[a and c] with 2 vehicles and [b] with 1 vehicle"));
        Assert.Null(point.Value(Free, "min_vehicles"));
    }

    [Fact]
    public void Varying_rates_put_theory_under_other_names()
    {
        // Riders come in bursts far apart, so each burst finds the whole fleet parked: E[min(N, 2)] / 2 with N ~ Poisson(2).
        PointResult point = Run.Simulated(Alike, "stations=1", "vehicles=2", "trip=1", "rate={rates: [4, 0], lengths: [0.5, 9.5]}");
        ResultRow row = point.Row(Free, "availability")!;
        Assert.Null(row.Exact);
        Assert.Equal(1 - (2 * Math.Exp(-2)), row.Estimate!.Value, 2 * row.HalfWidth!.Value);
        Assert.Equal(1 - (0.02 / 1.22), point.Exact(Free, "stationary_availability"), 1e-12);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("vary over time"));
    }

    [Fact]
    public void The_limits_bound_availability_when_stations_peak_at_different_times()
    {
        PointResult point = Run.Agreeing(Lopsided, "stations=[{rate: {rates: [10, 0]}}, {rate: {rates: [0, 0, 15]}}]", "vehicles=30");
        Assert.Equal(Verdict.WithinBounds, point.Row(Free, "availability", "station-2")!.Verdict);
        Assert.Equal(2.0 / 3, point.Row(Free, "availability", "station-2")!.Upper!.Value, 1e-12);
    }

    // Runs the theory of one network against the simulation of another.
    private static PointResult Compare(Network solved, Network simulated, int? replications = null) => Run.Scenario(
        new Swapped(new NetworkScenario(solved) { Fee = 1 }, new NetworkScenario(simulated) { Fee = 1 }),
            new() { Replications = replications });
}
