namespace Rotable.Reports;

/// <summary>How a sample's instances are distributed: in their ratio to the optimum if that varies, or else in the main metric.</summary>
internal sealed class SampleShape
{
    private readonly Overview overview;
    private readonly int metric;
    private readonly List<Bins> histograms = [];

    public SampleShape(Overview overview)
    {
        this.overview = overview;
        metric = overview.Ratios.Varies ? Math.Max(0, overview.Metrics.FindIndex(overview.Captions.IsRatio)) : 0;
        Extent range = metric == 0 ? overview.Main : overview.Ratios;
        int bins = (int)Math.Clamp(2 * Math.Sqrt(overview.Count), 5, 40);
        while (range.Varies && histograms.Count < Math.Min(overview.Policies.Count, Palette.Count))
            histograms.Add(new Bins(range.Least, range.Most, bins));
    }

    public void Add(ResultRow?[,] rows)
    {
        for (int policy = 0; policy < histograms.Count; policy++)
        {
            if (rows[metric, policy]?.Value is { } value) histograms[policy].Add(value);
        }
    }

    public void Write(Page page, Cell overall, Captions captions)
    {
        List<Series> series = [.. Enumerable.Range(0, histograms.Count).Where(policy => overall[metric, policy] is { Extent.Varies: true })
            .Select(policy => histograms[policy].AsSeries(overview.Policies[policy], policy))];
        string name = overview.Metrics[metric];
        var chart = new LineChart(captions.AxisTitle(name), "Share of instances, %", series)
        {
            Title = $"Distribution of {Captions.Plain(name)} over the random instances",
            Steps = true,
        };
        page.Figure($"{name}-histogram", chart, "Policies whose value never changes are left out.");
    }
}
