using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>A series over all replications.</summary>
internal sealed class SeriesEstimate(TimeSeries series, bool isRandom)
{
    private readonly RatioTally[] tallies = [.. Enumerable.Range(0, series.Count * series.Width).Select(_ => new RatioTally())];

    public IEnumerable<ResultTable> Tables =>
        new[] { Table("over_time", series.Metrics, 0, shift: 0), Table("cumulative", series.Cumulative, series.Metrics.Count, shift: 1) }
            .Where(table => table.Rows.Any(row => row.Skip(1).Any(cell => cell is not null)));

    public void Add(Ratio[] replication)
    {
        for (int i = 0; i < tallies.Length; i++) tallies[i].Add(replication[i]);
    }

    // A value within a step stands at the step's start, and a sum so far at its end.
    private ResultTable Table(string name, IReadOnlyList<Metric> metrics, int firstMetric, int shift) => new(
        name,
        [series.Axis, .. metrics.SelectMany(metric => isRandom ? [metric.Name, $"{metric}_half_width"] : new[] { metric.Name })],
        [
            .. Enumerable.Range(0, series.Count).Select(step => (double?[])
            [
                series.AxisStart + ((step + shift) * series.AxisStep),
                .. metrics.SelectMany((_, i) => Cells(tallies[(step * series.Width) + firstMetric + i])),
            ]),
        ]);

    private double?[] Cells(RatioTally tally)
    {
        double? mean = tally.HasEstimate && double.IsFinite(tally.Mean) ? tally.Mean : null;
        return isRandom ? [mean, mean is not null && AgreementTest.IsTestable(tally) ? tally.Interval.HalfWidth : null] : [mean];
    }
}
