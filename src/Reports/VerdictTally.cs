using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Reports;

/// <summary>Counts verdicts, and the intervals that contain their exact value.</summary>
internal sealed class VerdictTally
{
    private long agree, withinBounds, inconclusive, disagree, untested, intervals, covering;

    /// <summary>Whether the row sets an interval of some width, not one of rounding error, against an exact value.</summary>
    public static bool HasInterval(ResultRow row) =>
        row is { Exact: { } exact, Estimate: not null, HalfWidth: { } half, Verdict: not Verdict.Inconclusive }
            && half > 1e-9 * Math.Abs(exact);

    public void Add(ResultRow row)
    {
        _ = row.Verdict switch
        {
            Verdict.Agrees => agree++,
            Verdict.WithinBounds => withinBounds++,
            Verdict.Inconclusive => inconclusive++,
            Verdict.Disagrees => disagree++,
            _ => row.Estimate is null ? 0 : untested++,
        };
        if (!HasInterval(row)) return;
        intervals++;
        if (Math.Abs(row.Estimate!.Value - row.Exact!.Value) <= row.HalfWidth) covering++;
    }

    /// <summary>Writes nothing if nothing was simulated.</summary>
    public void Write(Page page)
    {
        List<string> parts = [];
        void Part(long count, string one, string many)
        {
            if (count > 0) parts.Add($"{Words.Count(count, "row")} {(count == 1 ? one : many)}");
        }

        Part(agree, "agrees with the exact value", "agree with the exact value");
        Part(withinBounds, "is within proven bounds", "are within proven bounds");
        Part(disagree, "disagrees", "disagree");
        Part(inconclusive, "is inconclusive", "are inconclusive");
        Part(untested, "has no theory to be compared with", "have no theory to be compared with");
        if (parts.Count == 0) return;
        string repeats = agree > 1 ? " Rows that repeat each other, or cannot vary, count here but not in the conclusion." : "";
        string rest = intervals < agree ? " (a value that never varied has none)" : "";
        string coverage = $" The exact value lies inside {Words.Number(covering)} of {Words.Count(intervals, "interval")}{rest}. "
            + "About one 95% interval in twenty misses by chance, and related rows miss together; the verdicts allow for that.";
        page.Paragraph($"{Words.List(parts)}.{repeats}{(intervals > 0 ? coverage : "")}");
    }
}
