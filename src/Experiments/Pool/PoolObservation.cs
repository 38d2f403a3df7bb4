using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>What is seen of a reported simulation beyond the built-in metrics: the user's own, a series over time, and a trace.</summary>
internal sealed class PoolObservation(Pool pool, OwnMetrics<Pool, PoolEvent> own, TimeSeries? series = null)
{
    public static IReadOnlyList<Metric> Followed { get; } = [Utilization, Lost];

    public TimeSeries? Series => series;

    public OwnMetrics<Pool, PoolEvent> Own => own;

    /// <summary>Null unless the pieces of the cycle are measured.</summary>
    public PieceMeasures? Pieces { get; init; }

    /// <summary>For a search, which looks at one metric.</summary>
    public static PoolObservation None(Pool pool) => new(pool, new(pool, []));

    /// <summary>Has the user's metrics and the trace told of events.</summary>
    /// <param name="simulation">The pool.</param>
    /// <param name="replication">Its replication; null if there are no metrics of the user's.</param>
    /// <param name="trace">The trace, if any.</param>
    public void Listen(PoolSimulation simulation, Replication? replication, EventTrace? trace)
    {
        if (replication is not null && own.Start(replication) is { } listener) simulation.Listen(listener);
        if (trace is null) return;
        simulation.Listen(happened => trace.Add(
            happened.Time, Learning.Name(happened.Kind), happened.Id, pool.Classes[happened.Request.Class].Name,
            ("busy", happened.Busy), ("price", happened.Price), ("lead", happened.Request.Lead), ("duration", happened.Request.Duration)));
    }

    public void ReadSeries(PoolSimulation simulation, double? bestProfit, Span<Ratio> totals)
    {
        (double busyTime, double lost, double arrivals, double profit) = simulation.Sums;
        double time = simulation.State.Time;
        (totals[0], totals[1]) = (new Ratio(busyTime / pool.Units, time), new Ratio(lost, arrivals));
        if (bestProfit is { } best) totals[2] = new Ratio((best * time) - profit, time);
    }
}
