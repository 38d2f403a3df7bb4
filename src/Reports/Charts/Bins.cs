namespace Rotable.Reports;

/// <summary>Counts of values in bins of equal width, gathered one at a time.</summary>
internal sealed class Bins(double from, double to, int bins)
{
    private readonly long[] counts = new long[bins];

    public long Total { get; private set; }

    /// <summary>A value beyond either end counts in the bin at that end.</summary>
    public void Add(double value)
    {
        counts[(int)Math.Clamp((value - from) / (to - from) * bins, 0, bins - 1)]++;
        Total++;
    }

    /// <summary>The percentage in each bin, at its middle.</summary>
    public Series AsSeries(string name, int style)
    {
        List<Datum> data = [];
        for (int bin = 0; bin < bins; bin++)
            data.Add(new Datum(from + ((bin + 0.5) * (to - from) / bins)) { Line = 100.0 * counts[bin] / Total });
        return new Series(name, style, data);
    }
}
