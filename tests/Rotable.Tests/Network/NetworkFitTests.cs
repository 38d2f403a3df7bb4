using System.Text.Json.Nodes;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

/// <summary>What a fit makes of a network's vehicles, stations and hours.</summary>
public class NetworkFitTests : Fitting
{
    private const string Trips = """
        start,minutes,start_station_id,start_station_name,start_lat,start_lng,end_station_id,end_station_name,end_lat,end_lng
        2024-01-01 08:00,5,7,Castle,55.95,-3.2,12,Harbour,55.98,-3.17
        2024-01-01 09:00,5,12,Harbour,55.98,-3.17,30,Harbour,0,0
        2024-01-01 10:00,5,30,Harbour,,,7,Castle,55.95,-3.2
        """;

    private static readonly string[] Network = ["--model", "network"];

    [Theory]
    [InlineData(0, 0, 40, 40)]
    [InlineData(10, 10, 50, 40)]
    [InlineData(0, 10, 50, 50)]
    [InlineData(10, 0, 40, 40)]
    public void The_fleet_is_the_most_vehicles_in_service_at_once(int leave, int join, int seen, int fleet)
    {
        // Forty vehicles; halfway through 60 days some leave and others join. Each makes about five trips a day.
        var random = new Random(1);
        JsonNode summary = Fit(Lines("start,minutes,from,to,bike_id", Stream(random, 60, 8).Select(hour =>
            $"{Stamp(hour)},5,{random.Next(2)},{random.Next(2)},B{(hour < 720 ? random.Next(40) : random.Next(leave, 40 + join))}")),
                Network);

        Assert.Equal([seen, join, leave, fleet],
            ((string[])["_seen", "_joined", "_left", ""]).Select(key => Number(summary[$"vehicles{key}"])));
        Assert.Equal(fleet, Scenario().Network.Vehicles);
        Assert.False((bool)summary["vehicles_are_peak"]!);
    }

    [Fact]
    public void A_vehicle_that_is_seldom_taken_still_counts()
    {
        var random = new Random(1);
        int[] bikes = [.. Enumerable.Range(0, 1500).Select(_ => (int)(300 * Math.Pow(random.NextDouble(), 2)))];
        JsonNode summary = Fit(Lines("start,minutes,from,to,bike", bikes.Select((bike, i) => $"{Stamp(i / 9.0)},5,a,a,{bike}")), Network);

        Assert.Equal(bikes.Distinct().Count(), Number(summary["vehicles"]));
    }

    [Fact]
    public void A_column_that_cannot_be_the_vehicles_is_not_counted()
    {
        JsonNode summary = Fit(Lines("start,minutes,from,to,bike", Enumerable.Range(0, 30)
            .Select(i => $"{Stamp(i)},570,a,a,{(i % 2 == 0 ? "classic" : "electric")}")), Network);

        Assert.Equal((10, true), (Number(summary["vehicles"]), (bool)summary["vehicles_are_peak"]!));
        Says("it has 2 values, and 10 trips were under way at once", summary);
    }

    [Fact]
    public void Stations_go_by_name_and_a_replay_still_finds_them()
    {
        JsonNode summary = Fit(Trips, [.. Network, "--replay"]);
        ExperimentResults results = Experiment.Load(Fitted).Run();

        Assert.Equal(["Castle", "Harbour (12)", "Harbour (30)"], Scenario().Network.Stations.Select(station => station.Name));
        Assert.Contains("The replay has 3 customers from 3 rows.", results.Points.Single().Notes);
        Assert.Equal(2, Number(summary["stations_with_coordinates"]));
        Assert.Contains("Without coordinates: Harbour (30).", new WrittenReport(results).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_names_its_stations_by_number_still_replays()
    {
        string log = Scratch.Write("log.csv", Trips);
        PointResult point = Run.Simulated($$"""
            model: network
            time_unit: hour
            vehicles: 3
            trip: 1
            stations: [{name: "7", rate: 1}, {name: "12", rate: 1}, {name: "30", rate: 1}]
            routing: [[0, 1, 0], [0, 0, 1], [1, 0, 0]]
            replay: {file: '{{log}}', from: start_station_id, to: end_station_id}
            """);

        Assert.Contains("The replay has 3 customers from 3 rows.", point.Notes);
    }

    [Theory]
    [InlineData("station_id,name,lat,lon,capacity\n7,Keep,55.9,-3.1,12\n12,Quay,56,-3,7\n99,Depot,50,0,30")]
    [InlineData("Stations\nuuid;short_name;Station Name;Docks;Latitude;Longitude\nx;12;Quay;7;56,000;−3,000\ny;7;Keep;12;55,9;-3,1")]
    [InlineData("""
        {"last_updated": 1, "data": {"stations": [{"station_id": "7", "name": "Keep", "lat": 55.9, "lon": -3.1, "capacity": 12},
         {"station_id": "12", "name": "Quay", "lat": 56, "lon": -3, "capacity": 7, "rental_methods": ["KEY"]}]}}
        """)]
    public void A_table_of_stations_gives_names_docks_and_coordinates(string table)
    {
        JsonNode summary = Fit(Trips, [.. Network, "--stations", Scratch.Write("stations.txt", table)]);
        NetworkScenario scenario = Scenario();

        Assert.Equal([("Keep", 12), ("Quay", 7), ("Harbour", null)], scenario.Network.Stations.Select(each => (each.Name, each.Docks)));
        Assert.Equal([("Keep", 55.9, -3.1), ("Quay", 56, -3)], scenario.Locations.Select(at => (at.Subject, at.Latitude, at.Longitude)));
        Says("has no row for '30'", summary);
    }

    [Fact]
    public void Docks_too_few_for_the_fleet_are_left_out_openly()
    {
        JsonNode summary = Fit(Trips, [.. Network, "--vehicles", "9", "--stations", Scratch.Write("s.csv", "id,docks\n7,2\n12,2\n30,2")]);

        Says("9 vehicles do not fit in the stations' 6 docks", summary);
        Assert.All(Scenario().Network.Stations, station => Assert.Null(station.Docks));
    }

    [Theory]
    [InlineData("id,name\n1,Elsewhere", "has none of the log's stations")]
    [InlineData("id,colour\n7,red", "has no column called name")]
    [InlineData("id,name,docks\n7,Keep,3\n12,Quay, North,4\n30,Pier,2", "line 3: has more cells")]
    public void A_table_that_does_not_describe_the_stations_is_refused(string table, string cause) =>
        Refuses(cause, Trips, [.. Network, "--stations", Scratch.Write("s.csv", table)]);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Stations_get_their_own_hours_only_if_the_log_shows_them(bool commutes)
    {
        // Riders come from 6 to 22. Commuters leave home before 14 and work after it, four times in five; a third ride to the park.
        var random = new Random(1);
        JsonNode summary = Fit(Lines("start,minutes,from,to", Stream(random, 28, 20, hour => hour % 24 is >= 6 and < 22 ? 20 : 0)
            .Select(hour =>
        {
            bool leavesHome = random.NextDouble() < (!commutes ? 0.5 : hour % 24 < 14 ? 0.8 : 0.2);
            bool toPark = random.NextDouble() < (!commutes ? 0.3 : hour % 24 < 14 ? 0.1 : 0.5);
            string from = random.Next(10) == 0 ? "park" : leavesHome ? "home" : "work";
            return $"{Stamp(hour)},5,{from},{(toPark ? "park" : random.Next(2) == 0 ? "work" : "home")}";
        })), [.. Network, "--time-unit", "hour", "--profile", "day"]);
        Network network = Scenario().Network;
        RateProfile home = network.Stations[0].Rate;
        int[] all = [0, 1, 2];
        double Weight(int from, int to, int hour) => network.Routing(from, to) * (network.Stations[to].Attraction?.Rates[hour] ?? 1);
        double Riders(int from, int hour) => network.Stations[from].Rate.Rates[hour];
        double ToPark(int hour) => all.Sum(from => Riders(from, hour) * Weight(from, 1, hour) / all.Sum(to => Weight(from, to, hour)))
            / all.Sum(from => Riders(from, hour));

        Assert.Equal((commutes, commutes), ((bool)summary["stations_have_own_hours"]!, (bool)summary["destinations_vary"]!));
        Assert.Equal(18 * (commutes ? 0.8 : 0.5), home.Rates[7..12].Average(), 1.0);
        Assert.Equal(18 * (commutes ? 0.2 : 0.5), home.Rates[16..21].Average(), 1.0);
        Assert.Equal(commutes ? 0.1 : 0.3, ToPark(9), 0.06);
        Assert.Equal(commutes ? 0.5 : 0.3, ToPark(19), 0.06);
    }

    [Fact]
    public void A_network_with_a_profile_ends_in_fleets_that_can_be_trusted()
    {
        var random = new Random(1);
        Fit(Lines("start,minutes,from,to", Stream(random, 10, 3, hour => hour % 24 is >= 8 and < 20 ? 3 : 0)
            .Select(hour => $"{Stamp(hour)},20,{random.Next(3)},{Math.Min(2, random.Next(5))}")), Network);

        PointResult point = Experiment.Load(Fitted).Run().Points.Single();

        Assert.All((string[])["daily-by-riders", "daily-best"], policy =>
        {
            Assert.NotNull(point[policy, "availability"].HalfWidth);
            Assert.InRange(point[policy, "availability"].Estimate!.Value, 0.945, 0.97);
        });
        Assert.True(point.Value("daily-best", "min_vehicles") < point.Value("daily-by-riders", "min_vehicles"));
    }

    [Fact]
    public void A_log_too_busy_for_a_search_gets_the_fleet_that_its_trips_needed()
    {
        // Each day 6,000 ride from a to b in the morning, and as many back in the evening; on day 2 another 50 start from c.
        IEnumerable<string> trips = Enumerable.Range(0, 3 * 6000).SelectMany(i => (string[])
            [$"{Stamp((i / 6000 * 24) + 8 + (i % 6000 / 3000.0))},5,a,b", $"{Stamp((i / 6000 * 24) + 17 + (i % 6000 / 3000.0))},5,b,a"]);
        IEnumerable<string> more = Enumerable.Range(0, 100).Select(i => $"{Stamp(36 + (i / 50))},5,{(i < 50 ? "c,a" : "a,c")}");
        JsonNode summary = Fit(Lines("start,minutes,from,to", trips.Concat(more)), [.. Network, "--profile", "day"]);

        Assert.Equal((6050, false), (Number(summary["vehicles"]), (bool)summary["vehicles_are_peak"]!));
        Assert.Null(Scenario().Size);
    }

    private NetworkScenario Scenario() => (NetworkScenario)Experiment.Load(Fitted).Scenario;
}
