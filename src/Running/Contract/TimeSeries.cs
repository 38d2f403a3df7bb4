using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// Metrics to follow over equal steps of time. They become the tables <c>over_time</c> and <c>cumulative</c> of the policy, and charts.
/// </summary>
public sealed record TimeSeries
{
    private const int MostSteps = 400;
    private const double HoursInDay = 24;

    private TimeSeries(IReadOnlyList<Metric> metrics, string axis, double step, int count) =>
        (Metrics, Axis, Step, Count, AxisStep) = (metrics, axis, step, count, step);

    /// <summary>The metrics, each as its value within a step.</summary>
    public IReadOnlyList<Metric> Metrics { get; }

    /// <summary>More metrics, which are read after those, and whose totals are added up from the start.</summary>
    public IReadOnlyList<Metric> Cumulative { get; init; } = [];

    /// <summary>How many arrivals take as long to simulate as one reading takes. Readings are kept to a small part of the work.</summary>
    public double ReadingCost { get; init; } = 1;

    /// <summary>The heading of the first column.</summary>
    internal string Axis { get; private init; }

    internal double Step { get; }

    internal int Count { get; }

    /// <summary>The model time at which the first step begins; null if the steps repeat with a cycle.</summary>
    internal double? Start { get; private init; }

    internal double AxisStart { get; private init; }

    internal double AxisStep { get; private init; }

    internal int Width => Metrics.Count + Cumulative.Count;

    /// <summary>Over a cycle: by the hour where that suits it, and otherwise in steps that divide its pieces if they are equal.</summary>
    /// <param name="metrics">The metrics.</param>
    /// <param name="cycle">The cycle, which begins at time 0.</param>
    /// <param name="unit">The length of one unit of model time, if it is known.</param>
    /// <param name="piece">The shortest stretch of the cycle with one rate.</param>
    public static TimeSeries ByCycle(IReadOnlyList<Metric> metrics, double cycle, TimeSpan? unit, double? piece = null)
    {
        static int? Whole(double? value) =>
            value <= MostSteps && Math.Abs(value.Value - Math.Round(value.Value)) < 1e-9 ? (int)Math.Round(value.Value) : null;
        if (Whole(cycle * unit?.TotalHours) is >= 12 and int hours)
        {
            return new TimeSeries(metrics, "hour", cycle / hours, hours)
            { AxisStep = 1 };
        }

        int count = Whole(cycle / piece) is > 0 and int pieces ? pieces * (int)Math.Ceiling(24.0 / pieces) : 48;
        return new TimeSeries(metrics, "time_in_cycle", cycle / count, count);
    }

    /// <summary>From time 0 to an end.</summary>
    public static TimeSeries FromStart(IReadOnlyList<Metric> metrics, double end, int steps = 40) =>
        new(metrics, "time", end / Require.Between(steps, 1, MostSteps), steps) { Start = 0 };

    /// <summary>By date, in hours, days or weeks. The first column counts days since 1970.</summary>
    /// <param name="metrics">The metrics.</param>
    /// <param name="start">The first model time of interest.</param>
    /// <param name="end">The last.</param>
    /// <param name="unit">The length of one unit of model time.</param>
    /// <param name="originDay">The date at model time 0, a midnight, in days since 1970.</param>
    public static TimeSeries ByDate(IReadOnlyList<Metric> metrics, double start, double end, TimeSpan unit, double originDay)
    {
        double length = (end - start) * unit.TotalDays;
        double days = length <= 14 ? 1 / HoursInDay : length < MostSteps ? 1 : 7 * Math.Ceiling(length / 7 / MostSteps);
        double step = days / unit.TotalDays, first = Math.Floor((start / step) + 1e-9);
        return new TimeSeries(metrics, "date", step, Math.Max(1, (int)Math.Ceiling((end / step) - first - 1e-9)))
        {
            Start = first * step,
            AxisStart = originDay + (first * days),
            AxisStep = days,
        };
    }
}
