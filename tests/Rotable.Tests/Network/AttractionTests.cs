using Rotable.Experiments;

namespace Rotable.Tests;

public class AttractionTests
{
    // So many vehicles, put back so often, that nobody is lost.
    private const string Hub = """
        model: network
        vehicles: 2000
        trip: 0.001
        routing: [[0, 0.25, 0.75], [1, 0, 0], [1, 0, 0]]
        stations:
          - {name: hub, rate: {rates: [30, 10]}}
          - {name: park, rate: 0, attraction: {rates: [9, 1]}}
          - {name: shops, rate: 0}
        policies: [{type: periodic-rebalancing, name: van, period: 2, offset: 0, targets: [2000, 0, 0]}]
        run: {replications: 20, warmup: none, horizon: 400}
        """;

    [Theory]
    [InlineData("stations.hub.attraction=1")]
    [InlineData("stations.hub.attraction=1000")]
    public void Riders_go_by_the_routing_times_the_attraction_of_the_moment(string edit)
    {
        // The park gets 3/4 of the first piece's 30 riders, who stay 1.5 on average, and 1/4 of the second's 10, who stay 0.5.
        ResultRow idle = Run.Simulated(Hub, edit)["van", "idle", "park"];

        Assert.Equal(((22.5 * 1.5) + (2.5 * 0.5)) / 2, idle.Estimate!.Value, (2 * idle.HalfWidth!.Value) + 0.02);
    }

    [Fact]
    public void Theory_claims_nothing_exact_even_with_steady_rates()
    {
        PointResult point = Run.Solved(
            Hub, "run={}", "policies=[no-rebalancing]", "stations.hub.rate=1", "stations.park.rate=1", "stations.shops.rate=1");

        Assert.All(point.Rows.Where(row => (row.Exact ?? row.Upper) is not null),
            row => Assert.StartsWith("stationary_", row.Metric, StringComparison.Ordinal));
        Assert.NotNull(point.Value("no-rebalancing", "stationary_availability"));
    }

    [Theory]
    [InlineData("stations.shops.attraction={rates: [1, 2, 3]}", "the same pieces")]
    [InlineData("stations.park.attraction=2", "put a lasting one in the routing")]
    [InlineData("stations.park.attraction={rates: [0, 1]}", "at all times")]
    [InlineData("stations.park.latitude=55", "longitude")]
    [InlineData("stations=[{rate: 1, id: a}, {rate: 1, id: A}, {rate: 1}]", "already has the id")]
    public void Stations_that_do_not_fit_together_are_refused(string edit, string cause) =>
        Assert.Contains(cause, Run.Refusal(Hub, edit), StringComparison.Ordinal);
}
