using Rotable.Logs;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The requests that start in some period, and how many of them were lost or, with a queue, missed the wait target.</summary>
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

    /// <summary>The smallest size that has room for every request.</summary>
    public virtual int LeastSize => 1;

    /// <summary>Whether those who are served after the wait target count as lost.</summary>
    public virtual bool CountsLate => false;

    /// <summary>What happened to the customers in the log itself, if it tells; otherwise null.</summary>
    public virtual Losses? Logged => null;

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

    /// <summary>The losses of those whom the observed size serves; null if the shares at the two sizes tell that well enough.</summary>
    public Losses? SimulatedAsLogged(int size, int observed, int replication) =>
        SimulatedAsLogged(size, observed, new ReplicationKey(Seed, replication));

    protected abstract Losses Simulated(int size, ReplicationKey key);

    protected virtual Losses? SimulatedAsLogged(int size, int observed, ReplicationKey key) => null;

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
}
