namespace Rotable.Experiments;

/// <summary>How a sample's instances are distributed: in their ratio to the optimum if that varies, or else in the main metric.</summary>
internal sealed class SampleShape
{
    private readonly Survey survey;
    private readonly int metric;
    private readonly List<Histogram> histograms = [];

    public SampleShape(Survey survey)
    {
        this.survey = survey;
        metric = survey.Ratios.Varies ? Math.Max(0, survey.Metrics.FindIndex(Captions.IsRatio)) : 0;
        Extent range = metric == 0 ? survey.Main : survey.Ratios;
        int bins = (int)Math.Clamp(2 * Math.Sqrt(survey.Count), 5, 40);
        while (range.Varies && histograms.Count < Math.Min(survey.Policies.Count, Palette.Count))
            histograms.Add(new Histogram(range.Least, range.Most, bins));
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
            .Select(policy => histograms[policy].AsSeries(survey.Policies[policy], policy))];
        string name = survey.Metrics[metric];
        var chart = new LineChart(captions.AxisTitle(name), "Share of instances, %", series)
        {
            Title = $"Distribution of {Captions.Plain(name)} over the random instances",
            Steps = true,
        };
        page.Figure($"{name}-histogram", chart, "Policies whose value never changes are left out.");
    }
}
