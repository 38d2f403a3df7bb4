using Rotable.Analytics;

namespace Rotable.Experiments;

/// <summary>What theory and simulation say of one metric of one policy. A missing value is null.</summary>
/// <param name="Policy">The policy's name.</param>
/// <param name="Metric">The metric, such as <c>profit</c>.</param>
/// <param name="Subject">A class, station or partner; null for the total.</param>
public sealed record ResultRow(string Policy, string Metric, string? Subject)
{
    /// <summary>The exact value.</summary>
    public double? Exact { get; init; }

    /// <summary>A proven lower bound.</summary>
    public double? Lower { get; init; }

    /// <summary>A proven upper bound.</summary>
    public double? Upper { get; init; }

    /// <summary>The simulated value.</summary>
    public double? Estimate { get; init; }

    /// <summary>Half the width of the estimate's 95% interval; null where that cannot be trusted.</summary>
    public double? HalfWidth { get; init; }

    /// <summary>The replications really made.</summary>
    public int? Replications { get; init; }

    /// <summary>How the estimate stands to theory.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>The exact value if there is one, or else the estimate.</summary>
    public double? Value => Exact ?? Estimate;

    /// <summary>The same, but null for an estimate that is inconclusive. Build decisions on this.</summary>
    public double? TrustedValue => Exact ?? (Verdict == Analytics.Verdict.Inconclusive ? null : Estimate);

    /// <summary>Whether the simulation bore out an exact value that it might have missed, as it cannot miss a certain 0 or 1.</summary>
    public bool Confirms => Verdict == Analytics.Verdict.Agrees && (HalfWidth > 1e-9 * Math.Abs(Exact ?? 0) || Exact is not (0 or 1));

    /// <summary>The row's own test, before the correction for the rest of the run.</summary>
    internal double? PValue { get; init; }

    /// <summary>The row in one line.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Figures.Theory(this) is [_, ..] theory ? $"{(Exact is null ? "bound" : "exact")} {theory}" : null,
            Estimate is null ? null : $"simulated {Figures.Estimate(this)}",
            Verdict?.Name(),
        ];
        string values = string.Join(", ", parts.OfType<string>());
        return $"{Models.Words.Of(Metric, Subject)} under {Policy}: {(values.Length > 0 ? values : "no value")}";
    }
}
