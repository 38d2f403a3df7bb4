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

    /// <summary>Why no estimate can be tested, if that is so; the verdicts are then inconclusive.</summary>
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

    /// <summary>The period with which demand repeats; 0 if it is steady. Automatic horizons are whole numbers of it.</summary>
    public virtual double Cycle => 0;

    /// <summary>A hint for the user, shown when a run is long.</summary>
    public virtual string? FasterWay => null;

    /// <summary>How many consecutive replications one run holds. With more than one it has no percentiles and no series.</summary>
    public virtual int Lanes => 1;

    /// <summary>The warm-up and the horizon with which a simulation under these settings begins.</summary>
    public (double Warmup, double Horizon) FirstWindow(RunSettings settings)
    {
        var window = Window.Choose(this, settings, 0);
        return (window.Warmup, window.Horizon);
    }
}

/// <summary>A replication under way.</summary>
public interface IRun
{
    /// <summary>Handles every event before this time.</summary>
    void RunUntil(double time);

    /// <summary>Writes the totals since time 0, one ratio a measure, lane after lane.</summary>
    void Read(Span<Ratio> totals);

    /// <summary>Writes the totals since time 0 of the metrics of <see cref="TimedSimulation.Series"/>. It is called often.</summary>
    void ReadSeries(Span<Ratio> totals)
    {
    }

    /// <summary>The observations since time 0 of a measure that is a percentile.</summary>
    Histogram Observations(int measure) => throw new NotSupportedException("This run measures no percentile.");

    /// <summary>Hands back what a later replication can use.</summary>
    void Finish()
    {
    }
}
