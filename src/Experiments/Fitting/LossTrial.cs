using Rotable.Logs;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The requests that start in some period, and how many of them were lost.</summary>
internal readonly record struct Losses(double Requests, double Lost)
{
    public double Share => Requests > 0 ? Lost / Requests : 0;

    public Losses Plus(bool isLost) => new(Requests + 1, Lost + (isLost ? 1 : 0));
}

/// <summary>
/// Runs a fitted experiment and a log's own customers over the same dates, at any size. Both start empty a little before those
/// dates, or when the log does.
/// </summary>
internal abstract class LossTrial
{
    private const long Seed = 1;

    private readonly ModelTime time;
    private readonly long begin, from, to;

    /// <param name="fit">The model.</param>
    /// <param name="log">The customers.</param>
    /// <param name="covered">The time that the log covers, to whose end the trial runs.</param>
    /// <param name="from">When the losses begin to count, on the wall clock.</param>
    protected LossTrial(Fit fit, Log log, ModelTime covered, long from)
    {
        (time, this.from, to) = (fit.Report.Time!, from, covered.End);
        begin = Math.Max(covered.Begin, from - Math.Max(2 * covered.LongUse, TimeSpan.TicksPerDay));
        Customers = begin > covered.Begin ? log.Part(new Period(begin, null)) : log;
        Scenario = Experiment.Parse(fit.Experiment, options: new LoadOptions { Overrides = ["replay={}"] }).Scenario;
    }

    /// <summary>What a size counts.</summary>
    public abstract string Noun { get; }

    /// <summary>About what one random run costs, in customers who walk in.</summary>
    public abstract double Work { get; }

    protected Scenario Scenario { get; }

    protected Log Customers { get; }

    protected TimeUnit Unit => time.Unit;

    /// <summary>The dates in the model's time.</summary>
    protected Dates Random => DatesFrom(time.At(begin));

    public static LossTrial For(Fit fit, Log log, ModelTime covered, long from) =>
        log.Options.Kind == LogKind.Pool ? new PoolTrial(fit, log, covered, from) : new NetworkTrial(fit, log, covered, from);

    public abstract Losses Replayed(int size);

    /// <summary>Every size meets the same customers in the same replication.</summary>
    public Losses Simulated(int size, int replication) => Simulated(size, new ReplicationKey(Seed, replication));

    protected abstract Losses Simulated(int size, ReplicationKey key);

    /// <summary>The dates in a replay's time.</summary>
    protected Dates DatesOf<T>(Replay<T> replay)
        where T : struct, ILogged =>
        DatesFrom((begin - DateTime.UnixEpoch.Ticks - Math.Round(replay.OriginDay * TimeSpan.TicksPerDay)) / Unit.Ticks);

    // A start at midnight belongs to the new day, however its time was rounded.
    private Dates DatesFrom(double start)
    {
        double At(long wall) => (start + ((double)(wall - begin) / Unit.Ticks)) * (1 - 1e-12);
        return new Dates(At(begin), At(from), At(to));
    }

    /// <param name="Begin">When the first customers may start.</param>
    /// <param name="From">When their losses begin to count.</param>
    /// <param name="To">When the last may start.</param>
    protected readonly record struct Dates(double Begin, double From, double To);

    private sealed class PoolTrial : LossTrial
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
        }

        public override string Noun => "unit";

        public override double Work => Random.To * pool.Classes.Sum(each => each.Rate.Mean) * (pool.HasLeads ? CostOfBooking : 1);

        public override Losses Replayed(int size)
        {
            Dates dates = DatesOf(replay) with { Begin = 0, To = replay.End };
            return Run(PoolSimulation.Replaying(pool.WithUnits(size), new Gate(dates), replay), dates);
        }

        protected override Losses Simulated(int size, ReplicationKey key) =>
            Run(new PoolSimulation(pool.WithUnits(size), new Gate(Random), Random.To, key), Random);

        private static Losses Run(PoolSimulation simulation, Dates dates)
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

    /// <summary>The vehicles are shared out again each midnight, since no fleet is left to drift for weeks.</summary>
    private sealed class NetworkTrial : LossTrial
    {
        private readonly RouteMap map;
        private readonly Replay<LoggedTrip> replay;

        public NetworkTrial(Fit fit, Log log, ModelTime covered, long from)
            : base(fit, log, covered, from)
        {
            map = ((NetworkScenario)Scenario).Network.Map;
            replay = new LogReplay(Customers, fit.Report.LoggedNames, Unit).Trips();
        }

        public override string Noun => "vehicle";

        public override double Work => Random.To * map.Rate;

        public override Losses Replayed(int size) => Run(size, replay, DatesOf(replay) with { To = replay.End }, default);

        protected override Losses Simulated(int size, ReplicationKey key) => Run(size, null, Random, key);

        private Losses Run(int size, Replay<LoggedTrip>? riders, Dates dates, ReplicationKey key)
        {
            var nightly = new PeriodicRebalancing((double)TimeSpan.TicksPerDay / Unit.Ticks);
            var simulator =
                new NetworkSimulator(new NetworkSetup(new Network(map, (int)Math.Min(size, map.Capacity)), nightly, riders), dates.To, key);
            Losses losses = default;
            simulator.Listen(happened =>
            {
                if (happened.Kind <= NetworkEventKind.Lost && happened.Time >= dates.From)
                    losses = losses.Plus(happened.Kind == NetworkEventKind.Lost);
            });
            simulator.RunUntil(dates.To);
            return losses;
        }
    }
}
