using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Settles a run's verdicts in two passes over its points: <see cref="Observe"/> all, then <see cref="Settle"/> each.</summary>
/// <param name="model">The model, whose ratios to the optimum only repeat the main metric.</param>
internal sealed class Verdicts(ModelDescription model)
{
    private readonly Holm holm = new();

    // Rows that repeat each other, as a total and its only class do, are one comparison.
    private long agree, disagree, bounded, open;

    /// <summary>The number of rows that disagree.</summary>
    public long Disagreements { get; private set; }

    /// <summary>What the settled verdicts come to; null if no estimate has any theory.</summary>
    public string? Sentence
    {
        get
        {
            string?[] others =
            [
                bounded > 0 ? $"{Words.Count(bounded, "estimate")} {(bounded > 1 ? "respect proven bounds" : "respects a proven bound")}"
                    : null,
                open > 0 ? $"{Words.Count(open, "row")} with theory {(open > 1 ? "are" : "is")} inconclusive" : null,
            ];
            string rest = Words.List(others.OfType<string>()), end = rest.Length > 0 ? $"; {rest}." : ".";
            return disagree > 0
                ? $"Simulation and theory DISAGREE on {Words.Number(disagree)} of {Words.Count(agree + disagree, "comparison")}{end}"
                : agree > 1 ? $"Simulation and theory agree on all {Words.Number(agree)} comparisons with exact values{end}"
                : agree > 0 ? $"Simulation and theory agree on the one comparison with an exact value{end}"
                : rest.Length > 0 ? $"No exact value was put to the test{end}"
                : null;
        }
    }

    public void Observe(PointResult point)
    {
        foreach (ResultRow row in point.Rows)
        {
            if (row.PValue is { } pValue) holm.Add(pValue);
        }
    }

    /// <summary>The point with its final verdicts, which are counted.</summary>
    public PointResult Settle(PointResult point)
    {
        point = Corrected(point);
        if (point.Rows.All(row => row.Verdict is null)) return point;
        ILookup<Verdict?, ResultRow> rows = point.Rows.ToLookup(row => row.Verdict);
        bool IsOwn(ResultRow row) => row.Subject is not null || model.Find(row.Metric)?.Role != MetricRole.RatioToOptimum;
        agree += Distinct(rows[Verdict.Agrees].Where(row => row.Confirms && IsOwn(row)));
        bounded += Distinct(rows[Verdict.WithinBounds].Where(IsOwn));
        disagree += Distinct(rows[Verdict.Disagrees]);
        open += rows[Verdict.Inconclusive].Count(row => (row.Exact ?? row.Lower ?? row.Upper) is not null);
        Disagreements += rows[Verdict.Disagrees].Count();
        return point;
    }

    /// <summary>The point with its final verdicts. Once the run is settled, any thread may ask.</summary>
    public PointResult Corrected(PointResult point) => point.Rows.Any(IsRejected)
        ? point with { Rows = [.. point.Rows.Select(row => IsRejected(row) ? row with { Verdict = Verdict.Disagrees } : row)] }
        : point;

    // Two rows with the same interval and the same miss are one test, also where one is 1 less the other.
    private static int Distinct(IEnumerable<ResultRow> rows)
    {
        (double Width, double Miss)[] tests = [.. rows.Select(row => row.HalfWidth > 1e-9 * Math.Abs(row.Estimate ?? 0)
            ? (row.HalfWidth.Value, Math.Abs(row.Estimate - row.Exact ?? 0))
            : (0, row.Value ?? 0)).Order()];
        return tests.Where((test, i) => i == 0 || test.Width - tests[i - 1].Width > 1e-6 * test.Width
            || Math.Abs(test.Miss - tests[i - 1].Miss) > 1e-6 * Math.Max(test.Width, Math.Abs(test.Miss))).Count();
    }

    private bool IsRejected(ResultRow row) => row.PValue is { } pValue && holm.Rejects(pValue);
}
