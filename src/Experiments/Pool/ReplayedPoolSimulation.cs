using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>A log's own requests under a policy. Rates are over the time from the first start to the last end.</summary>
/// <remarks>A queue may outlast the log. Its customers are followed to the end, but means over time stop where the log does.</remarks>
internal sealed class ReplayedPoolSimulation(
    Pool pool, IPoolPolicy policy, Replay<LoggedRequest> replay, PoolMeasures measures, PoolObservation observation) : FixedLengthSimulation
{
    private readonly bool hasLeads = replay.Entries.Any(entry => entry.Lead > 0);

    public override IReadOnlyList<Measure> Measures { get; } =
        [
        .. measures.All, new(TurnedAway), .. pool.Classes.Select(each => new Measure(TurnedAway, each.Name)),
        .. replay.Entries.Any(entry => entry.Cancelled) && !replay.HasNeedsIn(pool) && !pool.HasQueue ? [new Measure(BlockedByCancelled)]
            : Array.Empty<Measure>(),
        .. observation.Own.Measures,
    ];

    public override bool IsRandom => policy is not IBuiltInPolicy { DrawsAtRandom: false } || pool.DrawsPatience();

    public override bool HasUnknownDraws => policy is not IBuiltInPolicy;

    public override int FirstRound => 32;

    public override double Duration => replay.End;

    public override TimeSeries? Series => observation.Series;

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace)
    {
        Replication? replication = observation.Own.IsEmpty ? null : new Replication(key, span) { Origin = replay.Start };
        var simulation = PoolSimulation.Replaying(pool, policy, replay, key, replication?.Kernel);
        observation.Listen(simulation, replication, trace);
        measures.Prepare(simulation);
        LossByStart? loss = hasLeads && Series is not null ? new LossByStart(simulation) : null;
        var run = new Run(simulation, replay.Start, measures, observation, loss)
        {
            HasCancellations = Measures.Contains(new Measure(BlockedByCancelled)),
            Units = pool.Units,
            HasQueue = pool.HasQueue,
            UtilizationAt = measures.All.ToList().FindIndex(measure => measure.Metric == Utilization && measure.Subject is null),
        };
        return replication is null ? run : observation.Own.After(run, Measures.Count - observation.Own.Measures.Count, replication);
    }

    private sealed class Run(PoolSimulation simulation, double start, PoolMeasures measures, PoolObservation observation, LossByStart? loss)
        : IRun
    {
        public bool HasCancellations { get; init; }

        public int Units { get; init; }

        public bool HasQueue { get; init; }

        /// <summary>The place of the whole pool's utilization, which has the uses from before the log too; -1 if there is none.</summary>
        public int UtilizationAt { get; init; }

        public void RunUntil(double time) => simulation.RunUntil(time);

        public void Read(Span<Ratio> totals)
        {
            (PoolTotals all, double heldTime) = (simulation.Totals, simulation.HeldTime);
            if (HasQueue) all = RunOut(all);
            measures.Read(all with { Time = all.Time - start, FreeTime = Math.Max(0, all.FreeTime - start) }, totals);
            if (UtilizationAt >= 0)
                totals[UtilizationAt] = new Ratio(totals[UtilizationAt].Total + (heldTime / Units), totals[UtilizationAt].Base);
            totals[measures.Count] = new Ratio(all.Classes.Sum(each => Unserved(each)), 1);
            foreach ((int j, ClassTotals each) in all.Classes.Index())
                totals[measures.Count + 1 + j] = new Ratio(Unserved(each), 1);
            if (HasCancellations) totals[measures.Count + 1 + all.Classes.Length] = new Ratio(simulation.BlockedByCancelled, 1);
        }

        public void ReadSeries(Span<Ratio> totals)
        {
            observation.ReadSeries(simulation, null, totals);
            if (loss is not null) totals[1] = loss.Before(simulation.State.Time);
        }

        public Histogram Observations(int measure) => measures.Observations(simulation, measure);

        private static double Unserved(ClassTotals each) => each.Blocked + each.Rejected + each.Waiting.Abandoned;

        private PoolTotals RunOut(PoolTotals atEnd)
        {
            simulation.RunOut();
            return atEnd with
            {
                Classes = [.. simulation.Totals.Classes.Zip(atEnd.Classes, (last, end) =>
                    last with { BusyTime = end.BusyTime, Waiting = last.Waiting with { QueueTime = end.Waiting.QueueTime } })],
            };
        }
    }

    /// <summary>Counts a booking at the date that it is for, and not at the date on which it was made.</summary>
    private sealed class LossByStart
    {
        private readonly PriorityQueue<bool, double> toCome = new();
        private Ratio counted;

        public LossByStart(PoolSimulation simulation) => simulation.Listen(happened =>
        {
            if (happened.Kind <= PoolEventKind.Sale)
                toCome.Enqueue(happened.Kind != PoolEventKind.Sale, happened.Time + happened.Request.Lead);
        });

        public Ratio Before(double time)
        {
            // A start at midnight belongs to the new day, however its time was rounded.
            while (toCome.TryPeek(out _, out double start) && start < time * (1 - 1e-10))
                counted = new Ratio(counted.Total + (toCome.Dequeue() ? 1 : 0), counted.Base + 1);
            return counted;
        }
    }
}
