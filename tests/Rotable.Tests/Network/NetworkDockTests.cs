using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public class NetworkDockTests
{
    [Theory]
    [InlineData(9.0, 2.0, 3, 4)]
    [InlineData(2.0, 9.0, 2, 4)]
    [InlineData(null, 9.0, 3, 11)]
    public void A_rider_at_a_full_station_rides_on_to_the_nearest_with_room(double? toThird, double toFourth, int reached, double time)
    {
        // The second station is full, and so is the fifth, which is nearest to it.
        Distribution?[][] trips = [.. Enumerable.Range(0, 5).Select(_ => new Distribution?[5])];
        (trips[0][0], trips[1][1], trips[4][4], trips[1][0], trips[1][4]) = (1, 1, 1, 20, 0.5);
        (trips[1][2], trips[3][1]) = (toThird is { } known ? Distribution.Constant(known) : null, toFourth);
        var network = new Network(
            Stations([1, 1, 0, 0, 1], 1), [[1, 0, 0, 0, 0], [0, 1, 0, 0, 0], new double[5], new double[5], [0, 0, 0, 0, 1]], trips, 3);
        var run = new NetworkSimulator(new NetworkSetup(network, null, new Replay<LoggedTrip>([new(1, 0, 1, 1)])), 100, default);
        run.RunUntil(100);
        Assert.Equal(1, run.At(1).Diverted);
        Assert.Equal(100 - time, run.At(reached).IdleTime, 1e-9);
    }

    [Fact]
    public void Docks_match_the_Markov_chain_of_two_stations()
    {
        // Two stations of one dock, two vehicles, all rates 1, and every ride to the other station. By symmetry the states are:
        // both parked; one parked, and the other heading for it or for the empty station; none parked, heading apart or together.
        double[][] rates = [[0, 2, 0, 0, 0], [0, 0, 1, 1, 0], [1, 0, 0, 0, 1], [0, 0, 2, 0, 0], [0, 2, 0, 0, 0]];
        double[] law = [1, 0, 0, 0, 0];
        int[] states = [0, 1, 2, 3, 4];
        for (int step = 0; step < 500; step++)
            law = [.. states.Select(j => (law[j] * (1 - (rates[j].Sum() / 4))) + states.Sum(i => law[i] * rates[i][j] / 4))];

        PointResult point = Run.Simulated(Lopsided, "stations=[{rate: 1}, {rate: 1}]", "routing=[[0, 1], [1, 0]]", "docks=1", "vehicles=2");
        ResultRow row = point.Row(Free, "availability")!;
        Assert.Equal(law[0] + ((law[1] + law[2]) / 2), row.Estimate!.Value, 2 * row.HalfWidth!.Value);
        Assert.Null(row.Exact);
        Assert.NotNull(point.Row(Free, "dock_free_availability")!.Exact);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("docks that can fill"));
    }

    [Fact]
    public void Docks_that_hold_the_whole_fleet_leave_theory_exact()
    {
        PointResult point = Run.Agreeing(Lopsided, "docks=100", "size.availability=0.6");
        Assert.Equal(0, point.Value(Free, "diverted"));
        Assert.Equal(Run.Solved(Lopsided, "size.availability=0.6").Exact(Free, "min_vehicles"), point.Exact(Free, "min_vehicles"));
    }

    [Fact]
    public void A_size_past_the_docks_is_not_shown_as_exact()
    {
        PointResult point = Run.Solved(Alike, "docks=255", "size.availability=0.9");
        Assert.Null(point.Row(Free, "min_vehicles")!.Exact);
        Assert.Equal(263, point.Exact(Free, "dock_free_min_vehicles"));
    }
}
