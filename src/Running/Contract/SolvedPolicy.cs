using Rotable.Models;

namespace Rotable.Running;

/// <summary>What theory says of a policy, and how to simulate it. The two are matched by metric and subject.</summary>
/// <param name="entry">The policy.</param>
public sealed class SolvedPolicy(PolicyEntry entry)
{
    private readonly OrderedDictionary<(string Metric, string? Subject), ResultRow> theory = [];

    /// <summary>The policy.</summary>
    public PolicyEntry Entry => entry;

    /// <summary>What the policy does, in a few words for the summary table: "price 2.84".</summary>
    public string Setting { get; set; } = "";

    /// <summary>Sentences for the output, such as why there is no exact value.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>What does not fit in rows: prices by state, switching curves, order levels.</summary>
    public List<ResultTable> Tables { get; } = [];

    /// <summary>Null if there is nothing to simulate.</summary>
    public PolicySimulation? Simulation { get; set; }

    internal IEnumerable<ResultRow> Theory => theory.Values;

    internal ResultRow? TheoryOf(Measure measure) => theory.GetValueOrDefault((measure.Metric, measure.Subject));

    /// <summary>Adds a row, or fills in more of it. Bounds must be proven; a value that is not finite counts as missing.</summary>
    public void Set(Metric metric, string? subject = null, double? exact = null, double? lower = null, double? upper = null)
    {
        ResultRow row = theory.GetValueOrDefault((metric, subject)) ?? new ResultRow(entry.Name, metric, subject);
        theory[(metric, subject)] =
            row with { Exact = Finite(exact) ?? row.Exact, Lower = Finite(lower) ?? row.Lower, Upper = Finite(upper) ?? row.Upper };
    }

    /// <summary>Adds a row whose value was found by a simulated search, such as a size, and so is not exact.</summary>
    public void SetEstimate(Metric metric, double estimate, double? halfWidth = null, int? replications = null) =>
        SetEstimateOf(metric, null, estimate, halfWidth, replications);

    /// <summary>The same for one subject, or with null for the total.</summary>
    public void SetEstimateOf(Metric metric, string? subject, double estimate, double? halfWidth = null, int? replications = null) =>
        theory[(metric, subject)] =
            new ResultRow(entry.Name, metric, subject) { Estimate = estimate, HalfWidth = halfWidth, Replications = replications };

    /// <summary>Adds a row whose value a simulated search could not tell. A note should say why.</summary>
    public void SetInconclusive(Metric metric) =>
        theory[(metric, null)] = new ResultRow(entry.Name, metric, null) { Verdict = Analytics.Verdict.Inconclusive };

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number + 0.0 : null;
}
