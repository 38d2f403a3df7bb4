using Rotable.Experiments;
using Rotable.Models;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public sealed class NetworkFileTests : IDisposable
{
    private const string Named = """
        model: network
        vehicles: 10
        stations: [{name: quay, rate: 4}, {name: park, rate: 1}]
        routing: routing.csv
        trip: 1
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("routing=[[0.6, 0.4], [0.5, 0.4]]", "row 2 (station-2) sums to 0.9, not 1")]
    [InlineData("routing=[[0.6, 0.4], [1]]", "row 2 (station-2) has 1 entry for 2 stations")]
    [InlineData("routing=[[0, 0], [1, 0]]", "row 1 (station-1) sums to 0, not 1")]
    [InlineData("routing=[[0.6, 0.4]]", "has 1 row for 2 stations")]
    [InlineData("routing=[[1.5, -0.5], [1, 0]]", "routing.1.2: must be a number of 0 or more")]
    [InlineData("routing=[0.5, 0.5]", "routing.1: must be a list")]
    [InlineData("routing=3", "must be a matrix")]
    [InlineData("routing=absent.csv", "does not exist")]
    [InlineData("trip=[[1, 1], [1]]", "row 2 (station-2) has 1 entry for 2 stations")]
    [InlineData("trip=[[1, null], [1, 1]]", "row 1 (station-1) has no time to station-2")]
    [InlineData("trip=0", "must take some time")]
    [InlineData("docks=40", "vehicles: 100 vehicles do not fit in 80 docks (40 at station-1 and 40 at station-2)")]
    [InlineData("stations=[{rate: 0}, {rate: 0}]", "have no riders")]
    [InlineData("stations=[{name: a, rate: 1}, {name: a, rate: 1}]", "another station is already called 'a'")]
    [InlineData("stations=[{rate: 1, docks: 0}, {rate: 1}]", "docks: must be a whole number from 1")]
    [InlineData("stations=100001", "from 1 to 100,000")]
    [InlineData("stations=2", "rate: is missing")]
    [InlineData("rate=5", "each has its own")]
    [InlineData("size={availability: 1}", "below 1")]
    [InlineData("size={}", "needs 'availability'")]
    [InlineData("size={unit_cost: 1}", "size.fee: is missing")]
    [InlineData("policies=[periodic-rebalancing]", "period: is missing")]
    [InlineData("policies=[{type: periodic-rebalancing, period: 1, targets: [1]}]", "has 1 entry for 2 stations")]
    [InlineData("policies=[{type: periodic-rebalancing, period: 1, targets: {station-1: 1}}]", "has no level for station-2")]
    [InlineData(
        "policies=[{type: periodic-rebalancing, period: 1, targets: {station-1: 1, staton-2: 1}}]", "no station is called 'staton-2'")]
    public void Bad_input_is_refused_with_its_place(string edit, string message) => Assert.Contains(message, Run.Refusal(Lopsided, edit));

    [Fact]
    public void All_faults_are_found_in_one_pass()
    {
        string faults = Run.Refusal(
            Lopsided, "routing=[[0.6, 0.3], [1]]", "trip=[[1, 1], [1]]", "docks=40",
                "policies=[{type: periodic-rebalancing, period: 1, targets: [41, 0]}]");
        Assert.Equal(5, faults.Split('\n').Length);
        Assert.Contains("station-1 has 40 docks, too few for 41", faults);
    }

    [Fact]
    public void Rows_of_ten_tenths_are_accepted_and_balanced()
    {
        string row = $"[{string.Join(", ", Enumerable.Repeat("0.1", 10))}]";
        PointResult point = Run.Solved(Alike, $"routing=[{string.Join(", ", Enumerable.Repeat(row, 10))}]", "size.availability=0.9");
        Assert.Equal(0.8872143417, point.Exact(Free, "availability"), 1e-9);
        Assert.Equal(262.5, point.Exact(Free, "approximate_vehicles"), 1e-9);
    }

    [Theory]
    [InlineData("0.75,0.25\n0.5,0.5\n")]
    [InlineData("quay,park\n0.75,0.25\n0.5,0.5\n")]
    [InlineData("park,quay\n0.5,0.5\n0.25,0.75\n")]
    [InlineData("from,Park,Quay\nquay,0.25,0.75\npark,0.5,0.5\n")]
    [InlineData(",quay,park\npark,0.5,0.5\nquay,0.75,0.25\n")]
    public void A_routing_file_is_matched_to_the_stations_by_name(string csv) =>
        Assert.Equal(0.5, WithRouting(csv).Solve().Points.Single().Exact(Free, "availability_limit", "quay"), 1e-12);

    [Theory]
    [InlineData("from,quay,pork\nquay,0.75,0.25\npark,0.5,0.5\n", "column 2: no station is called 'pork'")]
    [InlineData("from,quay,park\nquay,0.75,0.25\n", "has no row for park")]
    [InlineData("from,quay,park\nquay,0.75,0.25\nquay,0.5,0.5\n", "has two rows for quay")]
    [InlineData("from,quay,park\npark,0.5,0.4\nquay,0.75,0.25\n", "row 1 (park) sums to 0.9")]
    [InlineData("1.25,-0.25\n0.5,0.5\n", "row 1 (quay) has -0.25")]
    public void A_faulty_routing_file_names_the_row_or_station(string csv, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => WithRouting(csv)).Message);

    [Fact]
    public void The_model_checks_itself_for_callers_in_code()
    {
        Assert.Equal("row 2 (s1) sums to 0.9, not 1",
            Assert.Throws<ModelException>(() => new Network(Stations([1, 1]), [[1, 0], [0.9, 0]], 1, 1)).Reason);
        Assert.Contains("do not fit", Assert.Throws<ModelException>(() => Network.Symmetric(2, 1, 1, 4, docks: 2).WithVehicles(5)).Reason);
    }

    [Fact]
    public void The_starter_solves() =>
        Assert.Contains(Run.Solved(Starters.Text("network")).Conclusion, line => line.Contains("caps hilltop"));

    private Experiment WithRouting(string csv)
    {
        scratch.Write("routing.csv", csv);
        return Experiment.Load(scratch.Write("network.yaml", Named));
    }
}
