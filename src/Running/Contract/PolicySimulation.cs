using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Something that a simulation measures.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Subject">A class, station or other part; null for the total.</param>
public readonly record struct Measure(Metric Metric, string? Subject = null)
{
    /// <summary>
    /// Makes it a percentile, such as 0.95, of what <see cref="IRun.Observations"/> gives. Otherwise it is a ratio of totals.
    /// </summary>
    public double? Percentile { get; init; }

    /// <summary>Whether it cannot vary, as rejection cannot under a policy that never refuses. Otherwise it may only seem so.</summary>
    public bool IsConstant { get; init; }

    /// <summary>
    /// Whether its totals are weighted, as by importance sampling. It then gets no interval while a few replications outweigh the rest.
    /// </summary>
    public bool IsWeighted { get; init; }

    internal bool IsShare => Metric.Unit == MetricUnit.Share;
}

/// <summary>How to simulate one policy. Replications run on several threads at once.</summary>
public abstract class PolicySimulation
{
    private protected PolicySimulation()
    {
    }

    /// <summary>What each replication reports, in order. The first is the scenario's main metric, in total.</summary>
    public abstract IReadOnlyList<Measure> Measures { get; }

    /// <summary>Whether anything is drawn at random. If not, estimates must equal theory to rounding.</summary>
    public virtual bool IsRandom => true;

    /// <summary>
    /// Whether it is not known what is drawn, as with a user's code. If nothing varies, nothing is then taken to be drawn; and a main
    /// metric that is far from theory gets more replications, in case a rare event explains it.
    /// </summary>
    public virtual bool HasUnknownDraws => false;

    /// <summary>What may be too rare to be seen, and yet move an estimate.</summary>
    public virtual IEnumerable<RareEvent> RareEvents => [];

    /// <summary>Why no estimate can be trusted, if that is so; the rows are then inconclusive.</summary>
    public virtual string? WhyUntestable => null;

    /// <summary>Sentences about the simulation itself, for the output.</summary>
    public virtual IEnumerable<string> Notes => [];
}

/// <summary>A simulation with a natural end: a replication is one sample path.</summary>
public abstract class TerminatingSimulation : PolicySimulation
{
    /// <summary>The replications before the precision is first checked. Single paths are skewed, so it takes many.</summary>
    public virtual int FirstRound => 4000;

    /// <summary>Runs one replication, and writes one ratio a measure.</summary>
    /// <param name="key">Which replication.</param>
    /// <param name="totals">Where to write.</param>
    /// <param name="trace">Where to record its events; null for nowhere.</param>
    public abstract void Run(ReplicationKey key, Span<Ratio> totals, EventTrace? trace);
}

/// <summary>A simulation whose replications are stopped and read on the way, which allows percentiles and charts over time.</summary>
public abstract class TimedSimulation : PolicySimulation
{
    private protected TimedSimulation()
    {
    }

    /// <summary>What to chart over time; null for nothing.</summary>
    public virtual TimeSeries? Series => null;

    /// <summary>Starts a run at time 0.</summary>
    /// <param name="key">Which replication.</param>
    /// <param name="span">A time that it will not pass.</param>
    /// <param name="trace">Where to record its events; null for nowhere.</param>
    public abstract IRun Start(ReplicationKey key, double span, EventTrace? trace);
}

/// <summary>A terminating simulation that ends at a given time, as a working day or a log does.</summary>
public abstract class FixedLengthSimulation : TimedSimulation
{
    /// <summary>When a replication ends.</summary>
    public abstract double Duration { get; }

    /// <inheritdoc cref="TerminatingSimulation.FirstRound"/>
    public virtual int FirstRound => 4000;
}

/// <summary>A simulation of long-run averages: a replication warms up and is then measured over a horizon.</summary>
public abstract class SteadyStateSimulation : TimedSimulation
{
    /// <summary>
    /// The time that the model needs to forget its start. The automatic warm-up begins here and doubles while results drift.
    /// </summary>
    public abstract double SettlingTime { get; }

    /// <summary>Roughly the arrivals a unit of time, above 0. It sets the horizon; policies that share it are paired best.</summary>
    public abstract double ArrivalRate { get; }

    /// <summary>The arrivals a unit of time that are really simulated, which sets how often the time budget is checked.</summary>
    public virtual double WorkRate => ArrivalRate;

    /// <summary>The fewest arrivals that an automatic horizon holds.</summary>
    public virtual double LeastArrivals => 50_000;

    /// <summary>The periods with which demand, or anything else, repeats. Automatic horizons are whole numbers of them.</summary>
    public virtual IReadOnlyList<double> Cycles => [];

    /// <summary>A hint for the user, shown when a run is long.</summary>
    public virtual string? FasterWay => null;

    /// <summary>How many consecutive replications one run holds. With more than one it has no percentiles.</summary>
    public virtual int Lanes => 1;

    /// <summary>The warm-up and the horizon with which a simulation under these settings begins.</summary>
    public (double Warmup, double Horizon) FirstWindow(RunSettings settings)
    {
        var window = Window.Choose(this, settings, 0);
        return (window.Warmup, window.Horizon);
    }

    /// <summary>How large a replication is under these settings, in a sentence.</summary>
    /// <param name="settings">The settings.</param>
    /// <param name="arrivals">What the model calls its arrivals.</param>
    public string Describe(RunSettings settings, string arrivals = "arrivals")
    {
        var window = Window.Choose(this, settings, 0);
        return $"A replication has about {Words.Rough(window.MeanLength * Math.Max(ArrivalRate, Lanes > 1 ? 0 : WorkRate))} {arrivals}: " +
            $"{(window.IsLongRun ? $"a warm-up of {Words.Number(window.Warmup, 3)} and " : "")}a horizon of " +
                $"{Words.Number(window.Horizon, 3)}.";
    }
}

/// <summary>A replication under way.</summary>
public interface IRun
{
    /// <summary>Handles every event before this time.</summary>
    void RunUntil(double time);

    /// <summary>Writes the totals since time 0, one ratio a measure, lane after lane.</summary>
    void Read(Span<Ratio> totals);

    /// <summary>
    /// Writes the totals since time 0 of the metrics of <see cref="TimedSimulation.Series"/>, lane after lane. It is called often.
    /// </summary>
    void ReadSeries(Span<Ratio> totals)
    {
    }

    /// <summary>The observations since time 0 of a measure that is a percentile. Several measures may share them.</summary>
    Histogram Observations(int measure) => throw new NotSupportedException("This run measures no percentile.");

    /// <summary>Hands back what a later replication can use.</summary>
    void Finish()
    {
    }
}
