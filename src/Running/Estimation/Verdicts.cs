using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>Settles a run's verdicts in two passes over its points: <see cref="Observe"/> all, then <see cref="Settle"/> each.</summary>
internal sealed class Verdicts
{
    private readonly Holm holm = new();
    private readonly long[] counts = new long[Enum.GetValues<Verdict>().Length];

    public long this[Verdict verdict] => counts[(int)verdict];

    /// <summary>What the settled verdicts come to; null if there are none.</summary>
    public string? Sentence
    {
        get
        {
            long passed = this[Verdict.Agrees] + this[Verdict.WithinBounds];
            long failed = this[Verdict.Disagrees], open = this[Verdict.Inconclusive];
            string rest = open > 0 ? $"; {Words.Count(open, "other")} saw too few events to test" : "";
            if (failed > 0)
                return $"Simulation and theory DISAGREE on {Words.Number(failed)} of {Words.Count(passed + failed, "comparison")}{rest}.";
            string all = passed == 1 ? "the one comparison" : $"all {Words.Number(passed)} comparisons";
            if (passed > 0) return $"Simulation and theory agree on {all}{rest}.";
            return open > 0 ? "Too few events were seen to compare simulation with theory." : null;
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
        foreach (ResultRow row in point.Rows)
        {
            if (row.Verdict is { } verdict) counts[(int)verdict]++;
        }

        return point;
    }

    /// <summary>The point with its final verdicts. Once the run is settled, any thread may ask.</summary>
    public PointResult Corrected(PointResult point) => point.Rows.Any(IsRejected)
        ? point with { Rows = [.. point.Rows.Select(row => IsRejected(row) ? row with { Verdict = Verdict.Disagrees } : row)] }
        : point;

    private bool IsRejected(ResultRow row) => row.PValue is { } pValue && holm.Rejects(pValue);
}
