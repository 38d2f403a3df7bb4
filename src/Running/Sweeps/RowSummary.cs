namespace Rotable.Running;

/// <summary>The minimum, mean and maximum of one row over the instances of a sample.</summary>
internal sealed class RowSummary(ResultRow first)
{
    private Column exact, lower, upper, estimate;
    private int rows, simulated, onlyBounded;
    private bool isInconclusive;

    /// <summary>The instances in which the row has a value.</summary>
    public int Count => estimate.Count;

    /// <summary>Whether every value is exact, and no instance has one that is known only by its bounds.</summary>
    public bool IsExact => exact.Count > 0 && exact.Count == Count && onlyBounded == 0;

    /// <summary>The instances with the lowest and the highest value.</summary>
    public (int Min, int Max) Extremes =>
        IsExact ? (exact.Min.Instance, exact.Max.Instance) : (estimate.Min.Instance, estimate.Max.Instance);

    public void Add(ResultRow row, int instance)
    {
        rows++;
        if (row.Estimate is not null) simulated++;
        isInconclusive |= row.Verdict == Analytics.Verdict.Inconclusive;
        if (row.Value is null && (row.Lower ?? row.Upper) is not null) onlyBounded++;
        exact.Add(row.Exact, 0, instance);
        lower.Add(row.Lower, 0, instance);
        upper.Add(row.Upper, 0, instance);
        estimate.Add(row.Estimate ?? row.Exact, row.Estimate is null ? 0 : row.HalfWidth, instance);
    }

    /// <summary>All three statistics rise with each of their terms, so the statistic of the bounds bounds the statistic.</summary>
    public ResultRow Row(string statistic) => new(first.Policy, first.Metric, first.Subject)
    {
        Exact = IsExact ? exact[statistic].Value : null,
        Lower = lower.Count == rows ? lower[statistic].Value : null,
        Upper = upper.Count == rows ? upper[statistic].Value : null,
        Estimate = simulated > 0 ? estimate[statistic].Value : null,
        HalfWidth = simulated > 0 && !isInconclusive ? estimate[statistic].HalfWidth : null,
        Verdict = isInconclusive ? Analytics.Verdict.Inconclusive : null,
    };

    private readonly record struct Entry(double Value, double? HalfWidth, int Instance);

    private struct Column
    {
        private double sum;
        private double? halfWidths;

        public int Count { get; private set; }

        public Entry Min { get; private set; }

        public Entry Max { get; private set; }

        // Instances share their random streams, so errors need not cancel: the mean half-width holds under any correlation.
        public readonly Entry this[string statistic] => statistic switch
        {
            "min" => Min,
            "max" => Max,
            _ => new Entry(Math.Clamp(sum / Count, Min.Value, Max.Value), halfWidths / Count, 0),
        };

        public void Add(double? value, double? halfWidth, int instance)
        {
            if (value is not { } number) return;
            if (Count == 0 || number < Min.Value) Min = new Entry(number, halfWidth, instance);
            if (Count == 0 || number > Max.Value) Max = new Entry(number, halfWidth, instance);
            (sum, halfWidths) = (sum + number, Count++ == 0 ? halfWidth : halfWidths + halfWidth);
        }
    }
}
