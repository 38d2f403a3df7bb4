using Rotable.Models;

namespace Rotable.Logs;

/// <summary>In the model only the rate follows the season. This warns when the log's durations or fees do too.</summary>
internal static class SeasonCheck
{
    // With so many uses in each piece, chance alone hardly ever sets two means this far apart.
    private const int LeastUses = 100;
    private const double LeastRatio = 1.5;

    public static void Warn(Log log, Uses uses, FitReport report)
    {
        Calendar calendar = uses.Arrivals.Calendar;
        int[] pieces = calendar.PiecesOf(uses.Arrivals.Cycle);
        var sums = new (int Count, double Time, double Revenue)[uses.Arrivals.Cycle.Pieces];
        for (int i = 0; i < log.Count; i++)
        {
            if (!log.WasServed(i)) continue;
            ref var sum = ref sums[pieces[calendar.SlotAt(log.Clock.ToWall(log.Starts[i]))]];
            double time = (double)log.Lengths[i] / uses.Unit.Ticks;
            sum = (sum.Count + 1, sum.Time + time, sum.Revenue + (log.FeeRate(i, uses.Unit) is >= 0 and var fee ? fee * time : 0));
        }

        sums = Array.FindAll(sums, sum => sum.Count >= LeastUses);
        string?[] ranges =
        [
            Range("the mean duration", [.. sums.Select(sum => sum.Time / sum.Count)], $" {uses.Unit.Name}s"),
            Range("the mean fee", [.. sums.Select(sum => sum.Revenue / sum.Time)], ""),
        ];
        if (ranges.Any(range => range is not null))
        {
            report.Warnings.Add($"The season also changes {Words.List(ranges.OfType<string>())}. " +
                "The model keeps one of each for a class, " +
                "so it may understate what too few units cost in the high season; replay the log to see.");
        }
    }

    private static string? Range(string what, double[] means, string unit) => means.Length > 1 && means.Max() > LeastRatio * means.Min()
        ? $"{what} ({Words.Number(means.Min(), 3)} to {Words.Number(means.Max(), 3)}{unit})"
        : null;
}
