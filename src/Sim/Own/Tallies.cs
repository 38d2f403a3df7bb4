using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Something that a <see cref="Replication"/> measures. The warm-up is taken off afterwards, so nothing is ever reset.</summary>
public abstract class Tally
{
    private protected Tally(Metric metric, string? subject) => (Metric, Subject) = (metric, subject);

    /// <summary>The metric.</summary>
    public Metric Metric { get; }

    /// <summary>The class, station or other part; null for the total.</summary>
    public string? Subject { get; }

    /// <summary>Its value since time 0; NaN if nothing has been seen.</summary>
    public virtual double Value => Totals is var (total, @base) ? total / @base : double.NaN;

    /// <summary>Its totals since time 0.</summary>
    internal abstract Ratio Totals { get; }

    /// <summary>The metric and its subject.</summary>
    public override string ToString() => Words.Of(Metric, Subject);
}

/// <summary>A sum, such as of customers or of money.</summary>
public sealed class Counter : Tally
{
    private readonly Replication replication;
    private double sum;

    internal Counter(Replication replication, Metric metric, string? subject)
        : base(metric, subject) => this.replication = replication;

    /// <summary>Whether it is a sum over the whole replication, which a long run does not have.</summary>
    internal bool NeedsEnd => Metric.Unit != MetricUnit.PerTime;

    internal override Ratio Totals => new(sum, NeedsEnd ? 1 : replication.Elapsed);

    /// <summary>Adds one, or an amount.</summary>
    public void Add(double amount = 1) => sum += amount;
}

/// <summary>The mean of observations.</summary>
public sealed class Average : Tally
{
    private double sum, count;

    internal Average(Metric metric, string? subject)
        : base(metric, subject)
    {
    }

    internal override Ratio Totals => new(sum, count);

    /// <summary>Adds an observation.</summary>
    public void Add(double value) => (sum, count) = (sum + value, count + 1);

    /// <summary>Adds 1 or 0, so that the mean is a share.</summary>
    public void Add(bool happened) => Add(happened ? 1 : 0);

    /// <summary>Adds to both sides of a ratio, such as demand met and all demand.</summary>
    public void Add(double total, double @base) => (sum, count) = (sum + total, count + @base);
}

/// <summary>The mean of a level over time.</summary>
public sealed class TimeAverage : Tally
{
    private readonly Kernel clock;
    private readonly long origin;
    private double level, area;
    private long changed;

    internal TimeAverage(Replication replication, Metric metric, string? subject)
        : base(metric, subject)
    {
        clock = replication.Kernel;
        changed = origin = clock.Scale.ToTicks(replication.Origin);
    }

    /// <summary>The level now. Set it whenever it changes.</summary>
    public double Level
    {
        get => level;
        set => (area, changed, level) = (Area, Math.Max(changed, clock.Tick), value);
    }

    internal override Ratio Totals => new(clock.Scale.ToTime(Area), clock.Scale.ToTime(Math.Max(0, clock.Tick - origin)));

    private double Area => area + (level * Math.Max(0, clock.Tick - changed));
}

/// <summary>A percentile of observations. The replications are pooled for it, so it has no bias from their length.</summary>
public sealed class Percentile : Tally
{
    private double sum;

    internal Percentile(Metric metric, string? subject, double share)
        : base(metric, subject) => Share = Require.Within(share, Allowed.OpenProbability);

    /// <summary>The share of the observations that do not exceed it.</summary>
    public double Share { get; }

    /// <summary>The observations since time 0.</summary>
    public Histogram Observations { get; } = new();

    /// <inheritdoc/>
    public override double Value => Observations.Quantile(Share);

    // The mean of the observations, by which a warm-up is judged.
    internal override Ratio Totals => new(sum, Observations.Count);

    /// <summary>Adds an observation.</summary>
    public void Add(double value)
    {
        Observations.Add(value);
        sum += value;
    }
}

internal sealed class KeptTotals(Metric metric, string? subject, Func<Ratio> totals) : Tally(metric, subject)
{
    internal override Ratio Totals => totals();
}
