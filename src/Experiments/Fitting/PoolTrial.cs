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

    protected override Losses Simulated(int size, ReplicationKey key) => Run(Start(size, new Gate(Random), key), Random);

    // Large requests are lost first, so those that a log has are no fair sample. The model's are sifted as the log's were.
    protected override Losses? SimulatedAsLogged(int size, int observed, ReplicationKey key)
    {
        if (LeastSize == 1) return null;
        HashSet<(double, int, double, double)> logged = [];
        static (double, int, double, double) Who(double time, PoolRequest request) => (time, request.Class, request.Lead, request.Duration);
        PoolSimulation first = Start(observed, new Gate(Random), key);
        first.Listen(happened =>
        {
            if (happened.Kind == PoolEventKind.Sale) logged.Add(Who(happened.Time, happened.Request));
        });
        first.RunUntil(Random.To);

        bool IsLogged(double time, PoolRequest request) => logged.Contains(Who(time, request));
        return Lost(Start(size, new Gate(Random, IsLogged), key), Random, IsLogged);
    }

    private static Losses Late(PoolSimulation simulation, Dates dates)
    {
        Losses losses = default;
        simulation.CountOutcomes((arrived, _, isInTime) =>
        {
            if (simulation.Scale.ToTime(arrived) is var asked && asked >= dates.From && asked < dates.To) losses = losses.Plus(!isInTime);
        });
        simulation.RunUntil(dates.To);
        simulation.RunOut();
        return losses;
    }

    private static Losses Lost(PoolSimulation simulation, Dates dates, Func<double, PoolRequest, bool>? isLogged = null)
    {
        Losses losses = default;
        simulation.Listen(happened =>
        {
            if (happened.Kind > PoolEventKind.Sale || isLogged?.Invoke(happened.Time, happened.Request) == false) return;
            double start = happened.Time + happened.Request.Lead;
            if (start >= dates.From && start < dates.To) losses = losses.Plus(happened.Kind != PoolEventKind.Sale);
        });
        simulation.RunUntil(dates.To);
        return losses;
    }

    private PoolSimulation Start(int size, Gate gate, ReplicationKey key) => new(pool.WithUnits(size), gate, Random.To, key);

    private Losses Run(PoolSimulation simulation, Dates dates) => CountsLate ? Late(simulation, dates) : Lost(simulation, dates);

    /// <summary>First come, first served, for those whom the log would have had.</summary>
    private sealed class Gate(Dates dates, Func<double, PoolRequest, bool>? isLogged = null) : IPoolPolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state) =>
            request.Fits && state.Time + request.Lead is var start && start >= dates.Begin && start < dates.To
                && isLogged?.Invoke(state.Time, request) != false ? Quote.Accept : Quote.Refuse;
    }
}
