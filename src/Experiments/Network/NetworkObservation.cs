using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>What is seen of a reported simulation beyond the built-in metrics: the user's own, a series over time, and a trace.</summary>
internal sealed class NetworkObservation(Network network, OwnMetrics<Network, NetworkEvent> own, TimeSeries? series = null)
{
    public TimeSeries? Series => series;

    public OwnMetrics<Network, NetworkEvent> Own => own;

    public static TimeSeries? SeriesFor(NetworkSystem system, SolveContext context)
    {
        Metric[] followed = [InUse, Lost];
        RateProfile[] profiles = [.. system.Map.Profiles];
        TimeSeries? series = system.Replay is { } replay
                ? TimeSeries.ByDate(followed, replay.Start, replay.End, context.UnitLength!.Value, replay.OriginDay)
            : context.Settings is { FromStart: true, Horizon: { } end } ? TimeSeries.FromStart(followed, end)
            : Cycles.Common([.. profiles.Select(rate => rate.Cycle).Distinct()]) is > 0 and double cycle
                ? TimeSeries.ByCycle(followed, cycle, context.UnitLength, profiles.Min(rate => rate.Lengths.Min()))
            : null;
        return series is null ? null : series with { ReadingCost = 2 + (system.Map.Count / 20.0) };
    }

    /// <summary>Has the user's metrics and the trace told of events.</summary>
    /// <param name="simulator">The network.</param>
    /// <param name="replication">Its replication; null if there are no metrics of the user's.</param>
    /// <param name="trace">The trace, if any.</param>
    public void Listen(NetworkSimulator simulator, Replication? replication, EventTrace? trace)
    {
        if (replication is not null && own.Start(replication) is { } listener) simulator.Listen(listener);
        if (trace is null) return;
        simulator.Listen(happened => trace.Add(
            happened.Time, Learning.Name(happened.Kind), happened.Id, network.Stations[happened.Station].Name,
            ("vehicles", happened.Vehicles), ("parked", happened.Parked), ("travelling", happened.Travelling)));
    }

    public void ReadSeries(NetworkSimulator simulator, Span<Ratio> totals)
    {
        ((double idleTime, long lost, long riders), double time) = (simulator.Sums, simulator.Fleet.Time);
        (totals[0], totals[1]) = (new Ratio(time - (idleTime / network.Vehicles), time), new Ratio(lost, riders));
    }
}
