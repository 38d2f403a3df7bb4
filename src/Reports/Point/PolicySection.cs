using Rotable.Models;

namespace Rotable.Reports;

/// <summary>The policies at one point, side by side.</summary>
internal static class PolicySection
{
    private const int MostInChart = 30, MostInTable = 200;

    public static void Write(Page page, PointResult point, Captions captions)
    {
        WriteTable(page, point);
        List<Lane> lanes = [];
        foreach (PolicyResult policy in point.Policies.Take(MostInChart))
            lanes.Add(new Lane(policy.Name, [new LaneEntry(lanes.Count, captions.Datum(0, point.Row(policy.Name, point.MainMetric)))]));
        if (lanes.Count < 2) return;
        page.Figure(
            "policies",
            new IntervalChart(captions.AxisTitle(point.MainMetric), lanes) { Title = $"{Captions.Heading(point.MainMetric)} by policy" },
            $"{(point.LowerIsBetter ? "Lower" : "Higher")} is better. {Captions.FirstOf(MostInChart, point.Policies.Count, "policies")}");
        WriteDifferences(page, point);
    }

    public static void WriteTable(Page page, PointResult point)
    {
        string metric = Captions.Plain(point.MainMetric);
        ResultRow Main(PolicyResult policy) => Row(point, policy, point.MainMetric);
        page.Table<PolicyResult>([.. point.Policies.Take(MostInTable)],
        [
            new("Policy", policy => policy.Name),
            new("Rule", policy => policy.Setting),
            new($"Exact {metric}", policy => Main(policy).Exact is null ? "" : Figures.Theory(Main(policy)), true),
            new("Proven bounds", policy => Main(policy).Exact is null ? Figures.Theory(Main(policy)) : "", true),
            new($"Simulated {metric}", policy => Figures.Estimate(Main(policy)), true),
            PageColumns.Verdict<PolicyResult>(Main),
            .. point.Highlights.Select(
                each => new PageColumn<PolicyResult>(Captions.Heading(each), policy => Figures.Brief(Row(point, policy, each)), true)),
        ]);
        if (point.Policies.Count > MostInTable) page.Aside(Captions.FirstOf(MostInTable, point.Policies.Count, "policies"));
    }

    /// <summary>Each policy's main metric in a sentence, for a point that comes with no conclusion.</summary>
    public static List<string> Values(PointResult point) => [.. point.Policies.Take(Palette.Count).Select(policy =>
    {
        ResultRow row = Row(point, policy, point.MainMetric);
        string value = row is { Exact: null, Estimate: not null } ? Figures.Estimate(row) : Figures.Theory(row);
        if (row is { Exact: null, Verdict: Analytics.Verdict.Inconclusive }) value = "inconclusive; the notes say why";
        return $"{Captions.Heading(point.MainMetric)} under {policy.Name}: {(value.Length > 0 ? value : "not known without simulation")}.";
    })];

    private static void WriteDifferences(Page page, PointResult point)
    {
        if (point.Comparisons is not [{ Policy: var leader }, ..]) return;
        List<Comparison> pairs = [.. point.Comparisons.Where(pair => pair.Policy == leader).Take(MostInTable)];
        double scale = Math.Abs(point.Value(leader, point.MainMetric) ?? 0);

        // What rounding leaves of a tie is not a difference.
        double? Behind(double? difference) => Math.Abs(difference ?? 1e300) <= 1e-9 * scale ? 0 : -difference;
        string Simulated(Comparison pair) =>
            Figures.Estimate(new ResultRow("", "", null) { Estimate = Behind(pair.Estimate), HalfWidth = pair.HalfWidth });

        page.Heading($"{Captions.Heading(point.MainMetric)} compared with {leader}");
        page.Table(
            pairs,
            new("Policy", pair => pair.Versus),
            new("Exact difference", pair => Behind(pair.Exact) is { } exact ? Words.Number(exact, 4) : "", true),
            new("Simulated difference", Simulated, true),
            new("Relative", pair => Relative(Behind(pair.Exact ?? pair.Estimate) / scale, pair.Exact is null), true));
        if (pairs.Exists(pair => pair.Replications is not null))
        {
            page.Aside(
                "Every policy meets the same random draws, so a simulated difference can be far more precise than the two values are.");
        }
    }

    private static string Relative(double? share, bool simulated) =>
        Extent.Fits(share) ? $"{(simulated ? "~" : "")}{(share > 0 ? "+" : "")}{Words.Percent(share.Value)}" : "";

    private static ResultRow Row(PointResult point, PolicyResult policy, string metric) =>
        point.Row(policy.Name, metric) ?? new ResultRow(policy.Name, metric, null);
}
