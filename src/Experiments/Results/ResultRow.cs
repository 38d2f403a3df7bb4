using Rotable.Analytics;

namespace Rotable.Experiments;

/// <summary>What theory and simulation say of one metric of one policy. A missing value is null.</summary>
/// <param name="Policy">The policy's name.</param>
/// <param name="Metric">The metric, such as <c>profit</c>.</param>
/// <param name="Subject">A class, station or partner; null for the total.</param>
public sealed record ResultRow(string Policy, string Metric, string? Subject)
{
    /// <summary>The exact value.</summary>
    public double? Exact { get; internal init; }

    /// <summary>A proven lower bound.</summary>
    public double? Lower { get; internal init; }

    /// <summary>A proven upper bound.</summary>
    public double? Upper { get; internal init; }

    /// <summary>The simulated value.</summary>
    public double? Estimate { get; internal init; }

    /// <summary>Half the width of the estimate's 95% interval.</summary>
    public double? HalfWidth { get; internal init; }

    /// <summary>The replications really made.</summary>
    public int? Replications { get; internal init; }

    /// <summary>How the estimate stands to theory.</summary>
    public Verdict? Verdict { get; internal init; }

    /// <summary>The exact value if there is one, or else the estimate.</summary>
    public double? Value => Exact ?? Estimate;

    /// <summary>The row's own test, before the correction for the rest of the run.</summary>
    internal double? PValue { get; init; }
}
