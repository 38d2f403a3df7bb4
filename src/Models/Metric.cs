namespace Rotable.Models;

/// <summary>What a metric is counted in.</summary>
public enum MetricUnit
{
    /// <summary>A count, an amount or a multiple.</summary>
    Number,

    /// <summary>A share, which lies from 0 to 1 in every replication.</summary>
    Share,

    /// <summary>A length of model time.</summary>
    Time,

    /// <summary>An amount for each unit of model time.</summary>
    PerTime,
}

/// <summary>The part that a metric plays in a report.</summary>
public enum MetricRole
{
    /// <summary>It describes the system.</summary>
    Plain,

    /// <summary>The main metric over that of the optimum. A bound on it is a guarantee.</summary>
    RatioToOptimum,

    /// <summary>The most profitable size.</summary>
    BestSize,

    /// <summary>What the most profitable size earns.</summary>
    ValueOfBestSize,

    /// <summary>The smallest size that reaches a target.</summary>
    LeastSize,

    /// <summary>It stands in for another value, which it need not equal.</summary>
    Approximation,
}

/// <summary>Which rows a metric has, for the reference.</summary>
public enum MetricRows
{
    /// <summary>The total alone.</summary>
    Total,

    /// <summary>The total, and one for each class, station or other subject.</summary>
    TotalAndSubjects,

    /// <summary>One for each subject.</summary>
    Subjects,
}

/// <summary>A quantity that theory gives or a simulation measures. Rows, the glossary and the reference all come from this.</summary>
/// <param name="Name">Its name in the results, in lower case with underscores.</param>
/// <param name="Meaning">A sentence or two for the glossary, without the last full stop.</param>
/// <param name="Unit">What it is counted in.</param>
public sealed record Metric(string Name, string Meaning, MetricUnit Unit = MetricUnit.Number)
{
    /// <summary>Whether the best policy is the one with the lowest value.</summary>
    public bool LowerIsBetter { get; init; }

    /// <summary>The title of an axis; if null, it is made from the name and the unit.</summary>
    public string? Title { get; init; }

    /// <summary>The part that it plays in a report.</summary>
    public MetricRole Role { get; init; }

    /// <summary>Which rows it has.</summary>
    public MetricRows Rows { get; init; }

    /// <summary>Whether it is a prefix to other metrics, as <c>stationary_</c> is, which its final underscore says.</summary>
    internal bool IsPrefix => Name.EndsWith('_');

    /// <summary>The name, for looking up a row.</summary>
    public static implicit operator string(Metric metric) => metric.Name;

    /// <summary>Another metric under this prefix.</summary>
    public Metric Of(Metric metric) => this with { Name = Name + metric.Name, Unit = metric.Unit, Rows = metric.Rows };

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
