using Rotable.Analytics;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Something that a simulation measures.</summary>
/// <param name="Metric">The metric's name in the results.</param>
/// <param name="Subject">A class, station or partner; null for the total.</param>
/// <param name="IsShare">Whether it always lies in [0, 1].</param>
internal readonly record struct Measure(string Metric, string? Subject = null, bool IsShare = false);

/// <summary>How to simulate one policy. Replications run on several threads at once.</summary>
internal abstract class Trial
{
    /// <summary>What each replication reports, in order. The first is the study's main metric, in total.</summary>
    public abstract IReadOnlyList<Measure> Measures { get; }

    /// <summary>Whether anything is drawn at random. If not, estimates must equal theory to rounding.</summary>
    public virtual bool IsRandom => true;

    /// <summary>Why no estimate of this trial can be tested, if that is so; its verdicts are then inconclusive.</summary>
    public virtual string? WhyUntestable => null;
}

/// <summary>A trial with a natural end: a replication is one sample path.</summary>
internal abstract class FiniteTrial : Trial
{
    /// <summary>The replications before the first look at the precision. Single paths are skewed, so it takes many.</summary>
    public virtual int FirstRound => 4000;

    /// <summary>Runs one replication and writes one ratio a measure.</summary>
    public abstract void Run(ReplicationKey key, Span<Ratio> totals);
}

/// <summary>A trial of long-run averages: a replication warms up and is then measured over a horizon.</summary>
internal abstract class SteadyTrial : Trial
{
    /// <summary>
    /// The time that the model needs to forget its start. The automatic warm-up begins here and doubles while results drift.
    /// </summary>
    public abstract double SettlingTime { get; }

    /// <summary>Roughly the arrivals a unit of time, above 0. It sets the horizon; policies that share it are paired best.</summary>
    public abstract double ArrivalRate { get; }

    /// <summary>The arrivals a unit of time that are really simulated, which paces the looks at the deadline.</summary>
    public virtual double WorkRate => ArrivalRate;

    /// <summary>The fewest arrivals that an automatic horizon holds.</summary>
    public virtual double LeastArrivals => 50_000;

    /// <summary>The period with which demand repeats; 0 if it is steady. Automatic horizons are whole numbers of it.</summary>
    public virtual double Cycle => 0;

    /// <summary>A hint for the user, shown when a run is long.</summary>
    public virtual string? FasterWay => null;

    /// <summary>How many consecutive replications one run holds.</summary>
    public virtual int Lanes => 1;

    /// <summary>Starts a run at time 0 that will not pass <paramref name="span"/>.</summary>
    public abstract ISteadyRun Start(ReplicationKey key, double span);
}

/// <summary>A replication under way.</summary>
internal interface ISteadyRun
{
    void RunUntil(double time);

    /// <summary>Writes the totals since time 0, one ratio a measure, lane after lane.</summary>
    void Read(Span<Ratio> totals);

    /// <summary>Hands back what a later replication can use.</summary>
    void Finish()
    {
    }
}
