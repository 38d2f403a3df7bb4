using Rotable.Models;

namespace Rotable.Running;

/// <summary>Reads one replication at the ends of a series' steps, and adds up what each step brought.</summary>
internal sealed class SeriesRecorder
{
    // Readings take at most about this share of a replication's work, or one cycle.
    private const double MostWork = 0.03;
    private readonly TimeSeries series;
    private readonly double first, end;
    private readonly long steps;
    private Ratio[] last, reading;
    private long taken;

    /// <param name="series">What to read.</param>
    /// <param name="start">When measuring starts.</param>
    /// <param name="end">When it ends.</param>
    /// <param name="arrivals">The work between the two.</param>
    /// <param name="lanes">The replications that the run holds.</param>
    public SeriesRecorder(TimeSeries series, double start, double end, double arrivals, int lanes)
    {
        double cycle = series.Step * series.Count;
        (this.series, this.end, first) = (series, end, series.Start ?? (Math.Ceiling((start / cycle) - 1e-9) * cycle));
        double cycles = Math.Max(1, Math.Floor(MostWork * arrivals / series.ReadingCost / series.Count));
        steps = series.Start is not null ? series.Count : (long)Math.Min(cycles * series.Count, ((end - first) / series.Step) + 1e-9);
        Totals = [.. Enumerable.Range(0, lanes).Select(_ => new Ratio[series.Count * series.Width])];
        (last, reading) = (new Ratio[lanes * series.Width], new Ratio[lanes * series.Width]);
    }

    /// <summary>For each lane, step after step, one ratio a metric.</summary>
    public Ratio[][] Totals { get; }

    /// <summary>When the next reading is due; infinite after the last.</summary>
    public double Next => taken <= steps ? Math.Min(end, first + (taken * series.Step)) : double.PositiveInfinity;

    public void Read(IRun run)
    {
        run.ReadSeries(reading);
        for (int lane = 0; lane < Totals.Length && taken > 0; lane++) AddStep(lane);
        (last, reading) = (reading, last);
        taken++;
    }

    private void AddStep(int lane)
    {
        Span<Ratio> step = Totals[lane].AsSpan((int)((taken - 1) % series.Count) * series.Width, series.Width);
        for (int i = 0, at = lane * series.Width; i < step.Length; i++, at++)
        {
            Ratio added = reading[at] - last[at];
            step[i] = i < series.Metrics.Count
                ? new Ratio(step[i].Total + added.Total, step[i].Base + added.Base)
                : new Ratio(reading[at].Total, 1);
        }
    }
}
