using Rotable.Logs;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Customers are served first come, first served.</summary>
internal sealed class PoolTrial : LossTrial
{
    // A booking ahead takes about as long to simulate as this many customers who walk in.
    private const double CostOfBooking = 3;

    private readonly Pool pool;
    private readonly Replay<LoggedRequest> replay;

    public PoolTrial(Fit fit, Log log, ModelTime covered, long from)
        : base(fit, log, covered, from)
    {
        pool = ((PoolScenario)Scenario).Pool;
        replay = new LogReplay(Customers, fit.Report.LoggedNames, Unit).Requests();
        LeastSize = log.MostNeeded();
        if (!CountsLate) return;
        Logged = Enumerable.Range(0, log.Count).Where(record => log.WallStart(record) >= from).Aggregate(default(Losses),
            (sofar, record) => sofar.Plus(log.FateOf(record) == Fate.Unserved || log.WaitOf(record) > fit.Report.WaitTarget));
    }

    public override string Noun => "unit";

    public override int LeastSize { get; }

    public override bool CountsLate => pool.HasQueue;

    public override Losses? Logged { get; }

    public override double Work => Random.To * pool.Classes.Sum(each => each.Rate.Mean) * (pool.HasLeads ? CostOfBooking : 1);

    public override Losses Replayed(int size)
    {
        Dates dates = DatesOf(replay) with { Begin = 0, To = replay.End };
        return Run(PoolSimulation.Replaying(pool.WithUnits(size), new Gate(dates), replay), dates);
    }

    protected override Losses Simulated(int size, ReplicationKey key) =>
        Run(new PoolSimulation(pool.WithUnits(size), new Gate(Random), Random.To, key), Random);

    private Losses Run(PoolSimulation simulation, Dates dates) => CountsLate ? Late(simulation, dates) : Lost(simulation, dates);

    // One who joins the queue is late until served in time, so the run need last only until the last one's target has passed.
    private Losses Late(PoolSimulation simulation, Dates dates)
    {
        double target = pool.WaitTarget!.Value * (1 + 1e-6);
        HashSet<long> waiting = [];
        Losses losses = default;
        simulation.Listen(happened =>
        {
            if (waiting.Remove(happened.Id))
            {
                if (happened.Kind == PoolEventKind.Sale && happened.Waited <= target) losses = losses with { Lost = losses.Lost - 1 };
            }
            else if (happened.Kind is <= PoolEventKind.Sale or PoolEventKind.Queued
                && happened.Time - happened.Waited is var asked && asked >= dates.From && asked < dates.To)
            {
                losses = losses.Plus(happened.Kind != PoolEventKind.Sale);
                if (happened.Kind == PoolEventKind.Queued) waiting.Add(happened.Id);
            }
        });
        simulation.RunUntil(dates.To + Math.Min(target, dates.To));
        return losses;
    }

    private static Losses Lost(PoolSimulation simulation, Dates dates)
    {
        Losses losses = default;
        simulation.Listen(happened =>
        {
            double start = happened.Time + happened.Request.Lead;
            if (happened.Kind <= PoolEventKind.Sale && start >= dates.From && start < dates.To)
                losses = losses.Plus(happened.Kind != PoolEventKind.Sale);
        });
        simulation.RunUntil(dates.To);
        return losses;
    }

    /// <summary>First come, first served, for those whom the log would have had.</summary>
    private sealed class Gate(Dates dates) : IPoolPolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state) =>
            request.Fits && state.Time + request.Lead is var start && start >= dates.Begin && start < dates.To
                ? Quote.Accept : Quote.Refuse;
    }
}
