using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public class RebalancingTests
{
    [Theory]
    [InlineData(new[] { 9, 0, 3 }, new[] { 4, 4, 4 }, null, new[] { 4, 4, 4 })]
    [InlineData(new[] { 9, 0, 3 }, new[] { 4, 4, 4 }, 3, new[] { 6, 3, 3 })]
    [InlineData(new[] { 9, 0, 3 }, new[] { 1, 2, 1 }, null, new[] { 7, 2, 3 })]
    [InlineData(new[] { 4, 0, 0 }, new[] { 0, 9, 8 }, null, new[] { 0, 3, 1 })]
    [InlineData(new[] { 9, 0, 3 }, new[] { 0, 50, 0 }, null, new[] { 1, 10, 1 })]
    [InlineData(new[] { 9, 0, 2 }, null, null, new[] { 2, 2, 7 })]
    public void A_round_narrows_the_widest_gaps_first(int[] before, int[]? targets, int? maxMoves, int[] after)
    {
        Fleet fleet = Parked(before);
        new PeriodicRebalancing(1, targets, maxMoves: maxMoves).Rebalance(fleet);
        Assert.Equal(after, before.Select((_, i) => fleet.Idle(i)));
        Assert.Equal(before.Zip(after, (old, now) => Math.Max(0, now - old)).Sum(), fleet.Moves);
    }

    [Fact]
    public void Rounds_match_the_newsvendor_formula()
    {
        // Each round puts both vehicles back at the first station, which then serves min(N, 2) of N ~ Poisson(2) riders.
        PointResult point = Run.Simulated(
            Lopsided, "stations=[{rate: 0.2}, {rate: 0}]", "routing=[[0, 1], [0, 0]]", "trip=1e-6", "vehicles=2", "fee=1e7",
            "policies=[{type: periodic-rebalancing, name: van, period: 10, targets: {station-1: 2, station-2: 0}, cost_per_move: 3}]");
        double served = 2 - (4 * Math.Exp(-2));
        (string, double)[] factors = [("availability", 0.5), ("moves", 0.1), ("rebalancing_cost", 0.3), ("profit", 0.7)];
        foreach ((string metric, double value) in factors)
            Assert.Equal(value * served, point.Value("van", metric)!.Value, 2 * point.Row("van", metric)!.HalfWidth!.Value);
        Assert.All(point.Rows, row => Assert.Null(row.Exact));
    }

    [Fact]
    public void A_policy_listed_twice_differs_from_itself_by_nothing()
    {
        PointResult point = Run.Simulated(
            Lopsided, "run.replications=4",
                "policies=[{type: periodic-rebalancing, period: 2}, {type: periodic-rebalancing, name: twin, period: 2}]");
        Assert.Equal((0, 0), (point.Comparisons.Single().Estimate, point.Comparisons.Single().HalfWidth));
    }

    [Fact]
    public void Rounds_come_at_the_offset_and_every_period_after_it()
    {
        List<double> times = [];
        new NetworkSimulator(Network.Symmetric(2, 1, 1, 4), 60, new Custom(fleet => times.Add(fleet.Time), 24, 3)).RunUntil(60);
        Assert.Equal([3, 27, 51], times);
    }

    [Theory]
    [InlineData(0, 1, 3, "moved 3 vehicles from station-1, which had 2")]
    [InlineData(0, 1, -1, "moved -1 vehicles")]
    [InlineData(0, 1, 2, "moved 2 vehicles to station-2, which had room for 1")]
    [InlineData(0, 2, 1, "the stations are 0 to 1")]
    public void An_impossible_move_is_the_policys_fault(int from, int to, int vehicles, string message) =>
        Assert.Contains(message, Fault(new Custom(fleet => fleet.Move(from, to, vehicles))));

    [Fact]
    public void A_policy_that_throws_or_never_waits_is_reported()
    {
        Assert.Equal("threw InvalidOperationException: no van", Fault(new Custom(_ => throw new InvalidOperationException("no van"))));
        Assert.Equal("its period must be a number above 0, not 0", Fault(new Custom(_ => { }, Period: 0)));
        Assert.Equal("has 1 target for 2 stations", Fault(new PeriodicRebalancing(1, [1])));
    }

    private static string Fault(IRebalancingPolicy policy) => Assert.Throws<PolicyException>(() =>
        new NetworkSimulator(Network.Symmetric(2, 1, 1, 4, docks: 3), 1, policy).RunUntil(1)).Message;

    private static Fleet Parked(int[] levels)
    {
        var network = new Network(Stations([1, 1, 6], 10), [[1, 0, 0], [0, 1, 0], [0, 0, 1]], 1, levels.Sum());
        var setup = new NetworkSetup(network, new PeriodicRebalancing(1));
        levels.CopyTo(setup.Parked, 0);
        return new NetworkSimulator(setup, 1, default).Fleet;
    }

    private sealed record Custom(Action<Fleet> Round, double Period = 1, double Offset = 0) : IRebalancingPolicy
    {
        public void Rebalance(Fleet fleet) => Round(fleet);
    }
}
