using Rotable.Experiments;
using Rotable.Logs;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary>Experiments without a file.</summary>
public class ObjectTests
{
    private const string Rooms = """
        model: pool
        units: 4
        classes:
          - {name: dear, rate: 3, fee: 9, duration: {type: exponential, mean: 1}}
          - {name: cheap, rate: 3, fee: 2, duration: {type: lognormal, mean: 2, sd: 1}}
        policies: [complete-sharing, {type: trunk-reservation, limits: [3, 2]}]
        run: {seed: 7, precision: 0.02}
        """;

    private static readonly ExperimentOptions Options = new() { Run = new() { Seed = 7, Precision = 0.02 } };

    [Fact]
    public void A_sweep_writes_the_same_rows_as_its_file()
    {
        using var scratch = new Scratch();

        Run.Parse(Rooms + "\nsweep: {units: [3, 5]}").Run(new() { Folder = scratch.PathOf("file") });
        Experiment.SweepOver("units", [3, 5], Hotel, Options).Run(new() { Folder = scratch.PathOf("objects") });
        Experiment.Sweep([new { Units = 3 }, new { Units = 5 }], point => Hotel(point.Units), Options)
            .Run(new() { Folder = scratch.Folder });

        string expected = File.ReadAllText(scratch.PathOf("file/results.csv"));
        Assert.Equal(expected, File.ReadAllText(scratch.PathOf("objects/results.csv")));
        Assert.Equal(expected, File.ReadAllText(scratch.PathOf("results.csv")));
        Assert.Equal(0, Scratch.Rotable("report", scratch.PathOf("objects")).ExitCode);
    }

    [Fact]
    public void A_folder_never_lends_the_rows_of_other_objects()
    {
        using var scratch = new Scratch();
        double Profit(int units) =>
            Experiment.Of(Hotel(units), Options).Solve(new() { Folder = scratch.Folder }).Points.Single()
                .Exact("complete-sharing", "profit");

        Assert.True(Profit(3) < Profit(5));
    }

    [Theory]
    [InlineData("{model: network, vehicles: 9, stations: 3, rate: 6, trip: 1}")]
    [InlineData("{model: inventory, periods: 4, fixed_cost: 5, holding_cost: 1, backlog_cost: 9, demand: {type: poisson, mean: 4}}")]
    [InlineData("{model: venture, resources: pooled, price: 1200, demand: {type: normal, mean: 800, sd: 100}, " +
        "partners: [{name: a, cost: {quadratic: 1}}, {name: b, cost: {quadratic: 2}}]}")]
    public void The_other_models_give_the_same_rows_too(string yaml)
    {
        Experiment file = Run.Parse(yaml, "run={seed: 7, precision: 0.02}");
        Scenario objects = file.Scenario switch
        {
            NetworkScenario read => new NetworkScenario(read.Network),
            InventoryScenario read => new InventoryScenario(read.Inventory),
            var read => new VentureScenario(((VentureScenario)read).Venture),
        };

        Assert.Equal(file.Run().Points.Single().Rows, Experiment.Of(objects, Options).Run().Points.Single().Rows);
    }

    [Fact]
    public void A_misspelt_name_throws_and_a_missing_value_does_not()
    {
        PointResult point = Experiment.Of(Hotel(4)).Solve().Points.Single();
        string Error(string policy, string metric, string? subject = null) =>
            Assert.Throws<KeyNotFoundException>(() => point[policy, metric, subject]).Message;

        Assert.Contains("Did you mean 'profit'?", Error("complete-sharing", "proft"));
        Assert.Contains("Did you mean 'complete-sharing'?", Error("complete-shaing", "profit"));
        Assert.Contains("No class is called 'deer'", Error("complete-sharing", "blocking", "deer"));
        Assert.Null(point["complete-sharing", "best_units"].Value);
    }

    [Fact]
    public void A_policy_can_be_tested_on_a_state_made_by_hand()
    {
        Pool pool = Hotel(4).Pool;
        var policy = new TrunkReservation(pool, [3, 2]);
        var state = new PoolState(4, [1, 1], time: 5);
        Quote Ask(int customerClass) => policy.Decide(new PoolRequest(customerClass, 0, 1, state.Busy, Fits: true), state);

        Assert.Equal(("accept", "refuse"), (Ask(0).ToString(), Ask(1).ToString()));
        Assert.Equal((2, 5.0), (state.Busy, state.Time));
        Quote mixed = Quote.Either(Quote.At(2), 0.25, Quote.At(3));
        Assert.Equal((2, 0.25, 3, 0.75), (mixed.Price, mixed.Chance, mixed.OtherPrice, mixed.OtherChance));
    }

    [Fact]
    public void A_fleet_and_a_review_can_be_made_by_hand()
    {
        var network = (NetworkScenario)Run.Parse("{model: network, vehicles: 9, stations: 3, rate: 6, trip: 1}").Scenario;
        var stock = (InventoryScenario)Run.Parse(
            "{model: inventory, periods: 4, fixed_cost: 5, holding_cost: 1, backlog_cost: 9, demand: 4}").Scenario;
        var fleet = new Fleet(network.Network, [5, 0, 1]);
        var review = new InventoryReview(stock.Inventory, period: 2, netStock: -4, onOrder: 12, pastDemand: [4, 8]);

        fleet.Move(0, 1, 2);

        Assert.Equal((3, 2, 3), (fleet.Idle(0), fleet.Idle(1), fleet.Travelling));
        Assert.Equal((8, 8), (review.Position, review.DemandIn(1)));
    }

    [Fact]
    public void Fitting_from_code_gives_the_file_that_the_tool_gives()
    {
        using var scratch = new Scratch();
        var start = new DateTime(2024, 1, 1);
        string log = scratch.Write("log.csv", "start,end\n" + string.Concat(Enumerable.Range(0, 500).Select(i =>
            $"{start.AddHours(i / 2.0):s},{start.AddHours((i / 2.0) + 1 + (i % 3)):s}\n")));

        var fit = LogFit.Of([log], new FitSettings { Units = 5 });

        Scratch.Rotable("fit", log, "--model", "pool", "--units", "5", "--out", scratch.PathOf("fit.yaml"));
        Assert.EndsWith(fit.Experiment, File.ReadAllText(scratch.PathOf("fit.yaml")));
        Assert.Equal(5, ((PoolScenario)Experiment.Parse(fit.Experiment).Scenario).Pool.Units);
        Assert.Throws<LogException>(() => LogFit.Of([scratch.PathOf("none.csv")]));
    }

    private static PoolScenario Hotel(int units) => new PoolScenario(new Pool(units,
        [CustomerClass.WithFee("dear", 3, Distribution.Exponential(1), 9),
            CustomerClass.WithFee("cheap", 3, Distribution.Lognormal(2, 1), 2)]))
        .WithType("complete-sharing")
        .With(pool => new TrunkReservation(pool, [3, 2]));
}
