using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Reports;

/// <summary>How the simulated values of a sweep stand to the exact ones.</summary>
internal sealed class SweepAgreement(Overview overview)
{
    private const int MostMarks = 240;

    private readonly VerdictTally tally = new();
    private readonly List<ResultRow> kept = [];
    private readonly long stride = 1 + ((overview.Count * Math.Min(overview.Policies.Count, Palette.Count)) - 1) / MostMarks;

    public void Add(PointResult point, long index)
    {
        foreach (ResultRow row in point.Rows)
        {
            tally.Add(row);
            bool due = index % stride == 0 || (row.Verdict == Verdict.Disagrees && kept.Count < MostMarks);
            if (due && row.Subject is null && row.Metric == overview.Metrics[0] && VerdictTally.HasInterval(row)) kept.Add(row);
        }
    }

    public void Write(Page page, Captions captions)
    {
        tally.Write(page);
        if (kept.Count == 0) return;

        // Differences, not one value against the other: on a diagonal, intervals of half a percent could not be seen.
        bool relative = kept.TrueForAll(row => Math.Abs(row.Exact!.Value) > row.HalfWidth);
        Datum Error(ResultRow row)
        {
            double exact = row.Exact!.Value, unit = relative ? Math.Abs(exact) / 100 : 1;
            return new Datum(exact) { Estimate = (row.Estimate - exact) / unit, HalfWidth = row.HalfWidth / unit };
        }

        var extent = new Extent();
        foreach (ResultRow row in kept) extent.Add(row.Exact);
        List<Series> series = [.. overview.Policies.Take(Palette.Count)
            .Select((policy, style) => new Series(policy, style, [.. kept.Where(row => row.Policy == policy).Select(Error)]))
            .Where(each => each.Data.Count > 0)];
        string metric = overview.Metrics[0], across = $"{captions.AxisTitle(metric)}, exact";
        var chart = new LineChart(across, $"Simulated minus exact{(relative ? ", % of exact" : "")}", series)
        {
            Title = $"Simulated against exact {Captions.Plain(metric)}",
            LogX = extent.Spans(100),
            IsScatter = true,
        };
        string thinned = stride > 1 ? $"One point in {Words.Number(stride)} is shown, and some that disagree if any do." : "";
        page.Figure("agreement", chart, "An interval that crosses the line at zero contains the exact value. "
            + $"Points share their random streams, so their errors tend to lean the same way. {thinned}");
    }
}
