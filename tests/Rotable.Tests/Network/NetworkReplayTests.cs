using Rotable.Experiments;
using static Rotable.Tests.Networks;

namespace Rotable.Tests;

public sealed class NetworkReplayTests : IDisposable
{
    // The second rider finds the quay empty. The last takes the bike that the first brings in that very minute.
    private const string Log = """
        start,end,from,to
        2024-01-01 08:00,2024-01-01 08:20,quay,park
        2024-01-01 08:05,2024-01-01 08:50,quay,park
        2024-01-01 08:10,2024-01-01 09:00,park,park
        2024-01-01 08:20,2024-01-01 08:30,park,quay
        """;

    private const string Replayed = """
        model: network
        time_unit: hour
        vehicles: 2
        stations: [{name: quay, rate: 1}, {name: park, rate: 1}]
        routing: [[0, 1], [1, 0]]
        trip: 0.5
        replay: {file: log.csv, start: start, end: end, from: from, to: to}
        size: {availability: 0.9}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_log_is_replayed_trip_by_trip_with_theory_beside_it()
    {
        scratch.Write("log.csv", Log);
        PointResult point = Experiment.Load(scratch.Write("replay.yaml", Replayed)).Run().Points.Single();
        Assert.Equal(0.75, point.Value(Free, "availability"));
        Assert.Equal((1, 0), (point.Value(Free, "turned_away", "quay"), point.Value(Free, "turned_away", "park")));
        Assert.Equal(3, point.Value(Free, "throughput")!.Value, 1e-9);
        Assert.Equal(2 - (80.0 / 60), point.Value(Free, "idle")!.Value, 1e-9);
        Assert.Equal(3, point.Row(Free, "min_vehicles")!.Estimate);
        Assert.Null(point.Row(Free, "availability")!.Exact);
        Assert.Equal(6.0 / 11, point.Exact(Free, "stationary_availability"), 1e-12);
    }
}
