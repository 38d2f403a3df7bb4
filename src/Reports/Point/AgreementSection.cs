using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Reports;

/// <summary>How the simulated values at one point stand to the exact ones.</summary>
internal static class AgreementSection
{
    private const int MostLanes = 32;

    public static void Write(Page page, PointResult point, Captions captions)
    {
        var tally = new VerdictTally();
        foreach (ResultRow row in point.Rows) tally.Add(row);
        tally.Write(page);

        // With many rows, those that disagree and the main metric get the places.
        List<ResultRow> testable =
            [.. point.Rows.Where(row => VerdictTally.HasInterval(row) && (row.Subject is null || row.Verdict == Verdict.Disagrees))];
        HashSet<ResultRow> chosen =
            [.. testable.OrderBy(row => row.Verdict == Verdict.Disagrees ? 0 : row.Metric == point.MainMetric ? 1 : 2).Take(MostLanes)];
        List<string> names = [.. point.Policies.Select(policy => policy.Name)];
        List<Lane> lanes = [.. testable.Where(chosen.Contains).Select(row => Lane(row, names))];
        page.Figure(
            "agreement",
            new IntervalChart("Simulated minus exact, in half-widths", lanes) { Title = "Simulated against exact", MarksZero = true },
            "An interval that crosses the line at zero contains the exact value. "
            + (testable.Count > MostLanes ? $"{MostLanes} of {Words.Number(testable.Count)} rows are shown." : ""));
        WriteEffort(page, point, captions);
    }

    private static Lane Lane(ResultRow row, List<string> policies)
    {
        string what = Words.Of(Captions.Plain(row.Metric), row.Subject);
        string label = policies.Count > 1 ? $"{row.Policy}: {what}" : what;
        var error = new Datum(0) { Estimate = (row.Estimate - row.Exact) / row.HalfWidth, HalfWidth = 1 };
        return new Lane(label, [new LaneEntry(policies.IndexOf(row.Policy), error)]);
    }

    private static void WriteEffort(Page page, PointResult point, Captions captions)
    {
        int? Replications(PolicyResult policy) => point.Row(policy.Name, point.MainMetric)?.Replications;
        List<PolicyResult> simulated = [.. point.Policies.Take(Overview.MostPolicies).Where(policy => Replications(policy) is not null)];
        if (simulated.Count == 0) return;
        page.Folded("How much was simulated", () => page.Table(
            simulated,
            new("Policy", policy => policy.Name),
            new("Replications", policy => Words.Number(Replications(policy)!.Value), true),
            new("Warm-up", policy => policy.Warmup is { } warmup ? captions.Time(warmup) : "", true),
            new("Measured time of each", policy => policy.Horizon is { } horizon ? captions.Time(horizon) : "", true)));
    }
}
