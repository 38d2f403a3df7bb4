using Rotable.Models;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>What is seen of a reported simulation beyond the built-in metrics: the user's own, a series over time, and a trace.</summary>
internal sealed class PoolObservation(Pool pool, OwnMetrics<Pool, PoolEvent> own, TimeSeries? series = null)
{
    public static IReadOnlyList<Metric> Followed(Pool pool) => pool.HasQueue ? [Utilization, Lost, QueueLength] : [Utilization, Lost];

    public TimeSeries? Series => series;

    public OwnMetrics<Pool, PoolEvent> Own => own;

    /// <summary>Null unless the pieces of the cycle are measured.</summary>
    public PieceMeasures? Pieces { get; init; }

    /// <summary>Null unless blocking is measured by lead and stay.</summary>
    public RequestMeasures? Requests { get; init; }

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
            happened.Time, Learning.Name(happened.Kind), happened.Id, pool.Classes[happened.Request.Class].Name, Columns(happened)));
    }

    public void ReadSeries(PoolSimulation simulation, double? bestProfit, Span<Ratio> totals) =>
        ReadSeries(simulation.Sums, simulation.State.Time, bestProfit, totals);

    public void ReadSeries(in ClassTotals sums, double time, double? bestProfit, Span<Ratio> totals)
    {
        totals[0] = new Ratio(sums.BusyTime / pool.Units, time);
        totals[1] = pool.HasQueue ? new Ratio(sums.Waiting.TurnedAway + sums.Waiting.Abandoned, sums.Waiting.Customers)
            : new Ratio(sums.Blocked + sums.Rejected, sums.Arrivals);
        if (pool.HasQueue) totals[2] = new Ratio(sums.Waiting.QueueTime, time);
        if (bestProfit is { } best) totals[pool.HasQueue ? 3 : 2] = new Ratio((best * time) - sums.Profit, time);
    }

    private (string, double)[] Columns(PoolEvent happened) =>
    [
        ("busy", happened.Busy), ("price", happened.Price), ("lead", happened.Request.Lead), ("duration", happened.Request.Duration),
        .. pool.HasQueue ? [("waiting", happened.Waiting), ("waited", happened.Waited)] : Array.Empty<(string, double)>(),
        .. pool.HasNeeds ? [("units", happened.Request.Units), ("choice", happened.Request.Option + 1)] : Array.Empty<(string, double)>(),
    ];
}
