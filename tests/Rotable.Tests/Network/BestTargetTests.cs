using MathNet.Numerics.LinearAlgebra;
using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class BestTargetTests
{
    // People ride from home to work in the first half of each day of length 2, and back in the second.
    private const string Commute = """
        model: network
        time_unit: hour
        vehicles: 6
        trip: 0.01
        routing: [[0, 1], [1, 0]]
        stations: [{name: home, rate: {rates: [4, 0]}}, {name: work, rate: {rates: [0, 4]}}]
        policies: [{type: periodic-rebalancing, name: best, period: 1, targets: best}]
        run: {replications: 20, horizon: 1000}
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(int.MaxValue)]
    public void A_vehicle_saves_what_the_forward_equations_say(int docks)
    {
        StationSlice[] slices = [new(3, 0.5), new(0, 2), new(0, 0), new(1.5, 1.5), new(2, 0)];
        double[] losses = Losses(slices, Math.Min(docks, 60)), gains = StationLosses.Gains(slices, docks);

        Assert.All(Enumerable.Range(0, Math.Min(docks, 45)),
            stock => Assert.Equal(losses[stock] - losses[stock + 1], gains.ElementAtOrDefault(stock), 1e-9));
    }

    [Fact]
    public void Without_returns_a_vehicle_is_used_if_enough_riders_come()
    {
        double[] gains = StationLosses.Gains([new(900, 0)], int.MaxValue);

        Assert.All([0, 850, 900, 990],
            stock => Assert.Equal(1 - MathNet.Numerics.Distributions.Poisson.CDF(900, stock), gains[stock], 1e-9));
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(3, null)]
    [InlineData(null, 2)]
    [InlineData(4, 1)]
    public void No_other_levels_within_reach_lose_fewer_riders(int? docks, int? maxMoves)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 10; trial++)
        {
            double[] rates = [.. Enumerable.Range(0, 3).Select(_ => 0.2 + (3 * random.NextDouble()))];
            double[][] routing = [[0.2, 0.7, 0.1], [0.1, 0.1, 0.8], [0.5, 0.25, 0.25]];
            int[] start = [random.Next(4), random.Next(4), 1 + random.Next(3)];
            var network = new Network(rates.Select((rate, i) => new Station($"s{i}", rate, docks)), routing, 0.5, start.Sum());
            var fleet = new Fleet(network, start);
            double[][] losses = [.. rates.Select((rate, to) =>
                Losses([new(2 * rate, 2 * rates.Zip(routing, (other, row) => other * row[to]).Sum())], docks ?? 40))];
            double Lost(IEnumerable<int> levels) => levels.Select((level, i) => losses[i][level]).Sum();

            PeriodicRebalancing.WithBestTargets(network, period: 2, maxMoves: maxMoves).Rebalance(fleet);

            IEnumerable<int[]> all =
                from a in Enumerable.Range(0, 10)
                from b in Enumerable.Range(0, 10)
                let levels = new[] { a, b, start.Sum() - a - b }
                where levels.All(level => level >= 0 && !(level > docks))
                where !(levels.Zip(start, (level, had) => Math.Max(0, level - had)).Sum() > maxMoves)
                select levels;
            Assert.Equal(all.Min(Lost), Lost(Enumerable.Range(0, 3).Select(fleet.Idle)), 1e-8);
        }
    }

    [Fact]
    public void Returns_follow_the_riders_by_the_trip_and_the_attraction()
    {
        // All 8 riders of a cycle leave 'a' in [0, 2). Those of [0, 1) split 1 to 3, the others evenly, and the trip takes 1.5.
        Station[] stations =
        [
            new("a", new RateProfile([4, 0], [2, 2])),
            new("b", 0),
            new("c", 0) { Attraction = new RateProfile([3, 1], [1, 3]) },
        ];
        var forecast = new StationForecast(new Network(stations, [[0, 0.5, 0.5], [0, 0, 0], [0, 0, 0]], 1.5, 1).Map);

        // In [2, 3) come those who left in [0.5, 1.5).
        Assert.Equal([0, 0.5 + 1, 1.5 + 1], forecast.Over(2, 1).Select(slices => Math.Round(slices.Sum(slice => slice.Returns), 6)));
        Assert.Equal(4 + 2, forecast.Over(5, 3.5)[0].Sum(slice => slice.Riders), 1e-9);
    }

    [Fact]
    public void Vehicles_go_where_the_next_riders_are()
    {
        PointResult point = Run.Simulated(Commute);
        ResultRow availability = point["best", "availability"];

        // All but the few under way meet Poisson(4) riders, of whom six vehicles serve 3.8046.
        Assert.Equal([[0, 6, 0], [1, 0, 6]], point.Policies[0].Tables.Single(table => table.Name == "targets").Rows);
        Assert.Equal(3.8046 / 4, availability.Estimate!.Value, (2 * availability.HalfWidth!.Value) + 0.003);
    }

    [Fact]
    public void A_replay_does_not_change_the_targets()
    {
        // The log's riders all leave from work in hours in which the model expects them at home.
        using var scratch = new Scratch();
        string log = scratch.Write("log.csv", "start,minutes,from,to\n2024-01-01 02:10,5,work,home\n2024-01-01 04:10,5,work,home\n" +
            "2024-01-01 05:10,5,work,home\n");

        Assert.Equal(2, Run.Simulated(Commute, $"replay={log}", "run={}").Value("best", "turned_away"));
    }

    [Fact]
    public void Rounds_that_drift_through_the_cycle_take_the_nearest_targets_and_say_so()
    {
        PolicyResult policy = Run.Solved(Commute, "policies.best.period=0.70711").Policies[0];

        Assert.Contains(policy.Notes, note => note.Contains("nearest of 168", StringComparison.Ordinal));
        Assert.Equal([1, 0, 6], policy.Tables.Single().Rows[84]);
    }

    [Theory]
    [InlineData("stations.work.rate.step=0.70711", "no common cycle")]
    [InlineData("stations.work.rate.times=1e6", "too much to compute")]
    [InlineData("policies.best.targets=bets", "must be 'best', a level")]
    public void What_cannot_be_computed_is_refused_with_the_alternative(string edit, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Run.Solved(Commute, edit)).Message, StringComparison.Ordinal);

    // By starting stock. The chain's last state counts the riders lost, and a matrix exponential carries it through each slice.
    private static double[] Losses(StationSlice[] slices, int docks)
    {
        const int Squarings = 12;
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(docks + 2), whole = identity;
        foreach ((double riders, double returns) in slices)
        {
            Matrix<double> rates = Matrix<double>.Build.Dense(docks + 2, docks + 2);
            rates[0, docks + 1] = riders;
            for (int stock = 0; stock < docks; stock++)
            {
                (rates[stock, stock + 1], rates[stock + 1, stock]) = (returns, riders);
                rates[stock, stock] -= returns;
                rates[stock + 1, stock + 1] -= riders;
            }

            Matrix<double> small = rates / (1 << Squarings), step = identity;
            for (int term = 5; term > 0; term--) step = identity + (small * step / term);
            whole *= step.Power(1 << Squarings);
        }

        return [.. whole.Column(docks + 1).Take(docks + 1)];
    }
}
