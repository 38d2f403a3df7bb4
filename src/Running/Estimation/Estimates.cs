using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>What the replications of one simulation come to, added up in order.</summary>
internal sealed class Estimates
{
    private readonly IReadOnlyList<Measure> measures;
    private readonly RatioTally[] tallies, drifts;
    private readonly PercentileEstimate?[] percentiles;
    private readonly List<Ratio> main = [];
    private readonly List<double>[]? values;
    private readonly SeriesEstimate? series;

    public Estimates(PolicySimulation simulation, bool keepsValues)
    {
        measures = simulation.Measures;
        (tallies, drifts) = ([.. measures.Select(_ => new RatioTally())], [.. measures.Select(_ => new RatioTally())]);
        percentiles = new PercentileEstimate?[measures.Count];
        values = keepsValues ? [.. measures.Select(_ => new List<double>())] : null;
        series = simulation is TimedSimulation { Series: { } asked } ? new SeriesEstimate(asked, simulation.IsRandom) : null;
    }

    public int Count { get; private set; }

    /// <summary>One tally a measure.</summary>
    public IReadOnlyList<RatioTally> Tallies => tallies;

    /// <summary>For each measure, how far the first part of the horizon exceeds its share of the whole.</summary>
    public IReadOnlyList<RatioTally> Drifts => drifts;

    /// <summary>The main metric of each replication, for paired differences.</summary>
    public IReadOnlyList<Ratio> Main => main;

    public IEnumerable<ResultTable> Tables => series?.Tables ?? [];

    /// <summary>Each replication's own values, if they are kept, up to the limit.</summary>
    public IReadOnlyList<ReplicationValues> Values =>
        values is null ? [] : [.. measures.Zip(values, (measure, each) => new ReplicationValues(measure.Metric, measure.Subject, each))];

    /// <summary>Adds the replications of some jobs, but none past the goal.</summary>
    public void Add(ReadOnlySpan<Observed> jobs, int goal)
    {
        foreach (Observed job in jobs)
        {
            for (int at = 0; at < job.Totals.Length && Count < goal; at += tallies.Length) Add(job, at);
        }

        for (int i = 0; i < percentiles.Length; i++)
        {
            if (percentiles[i]?.PseudoValues(measures[i].Percentile!.Value) is not { } pseudo) continue;
            tallies[i] = new RatioTally();
            foreach (Ratio value in pseudo) tallies[i].Add(value);
            if (i > 0) continue;
            main.Clear();
            main.AddRange(pseudo);
        }
    }

    // 0 if the excess is only rounding.
    private static double Excess(double early, double whole) =>
        (early * Window.Parts) - whole is var excess && Math.Abs(excess) > 1e-9 * Math.Abs(whole) ? excess : 0;

    private void Add(Observed job, int at)
    {
        ReadOnlySpan<Ratio> totals = job.Totals.AsSpan(at, tallies.Length);
        main.Add(totals[0]);
        for (int i = 0; i < totals.Length; i++) tallies[i].Add(totals[i]);
        for (int i = 0; i < totals.Length && job.Early.Length > 0; i++)
            drifts[i].Add(new Ratio(Excess(job.Early[at + i].Total, totals[i].Total), 1));

        for (int i = 0; i < job.Observations.Length; i++)
        {
            if (job.Observations[i] is not { } seen) continue;
            int first = Array.IndexOf(job.Observations, seen);
            if (first < i) percentiles[i] = percentiles[first];
            else (percentiles[i] ??= new PercentileEstimate()).Add(seen);
        }
        if (job.Series is not null) series!.Add(job.Series[at / tallies.Length]);
        if ((long)++Count * totals.Length > Limits.RawValues || values is null) return;
        for (int i = 0; i < totals.Length; i++)
            values[i].Add(measures[i].Percentile is { } share ? job.Observations[i]!.Quantile(share) : totals[i].Total / totals[i].Base);
    }
}
