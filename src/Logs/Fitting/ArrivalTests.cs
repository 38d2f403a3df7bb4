using static Rotable.Logs.Chances;

namespace Rotable.Logs;

/// <summary>
/// Finds the gaps in a log, and tests whether its arrivals outside them are steady and Poisson. The counts of the slots are fitted by
/// a short cycle times a trend times a season; Pearson's statistic about that fit measures the dispersion, by which the tests of the
/// cycles are scaled, so that arrivals in bursts do not pass for a pattern (McCullagh and Nelder, "Generalized Linear Models").
/// </summary>
internal sealed class ArrivalTests
{
    /// <summary>A profile is fitted only with this many arrivals a piece.</summary>
    public const int LeastPerPiece = 5;

    private const int LeastTested = 30;

    private readonly Calendar calendar;

    public ArrivalTests(Calendar calendar, bool mayTrend)
    {
        this.calendar = calendar;
        double count = calendar.Counts.Sum();
        Cycle? weekly = Calendar.HasTwoWeeks(calendar.First, calendar.First + calendar.Span) ? calendar.Weekly : null;
        ShortCycle = count >= LeastPerPiece * weekly?.Pieces ? weekly : calendar.Daily;
        Recorded = [.. calendar.Lengths];
        FindGaps(Math.Clamp(count / 2, 8, 25));

        double[] expected = [.. Recorded];
        Rescale(expected, calendar.Steady);
        Factor cyclic = Rescale(expected, ShortCycle ?? calendar.Steady);
        Trend = mayTrend ? Trend.Find(calendar, expected, Gaps) : null;
        if (Trend is not null)
        {
            expected = [.. expected.Zip(Trend.Weights, (mean, weight) => mean * weight)];
            Rescale(expected, calendar.Steady);
        }

        Factor seasonal = Rescale(expected, calendar.Seasonal);

        // Pearson's statistic is far from chi-square where most counts are 0, so a thin log is judged by days or weeks.
        int day = calendar.Slot == TimeSpan.TicksPerHour ? 24 : 1, live = expected.Count(mean => mean > 0);
        int size = 2 * count >= live ? 1 : 2 * count * day >= live ? day : 7 * day;
        int[] cells = [.. Enumerable.Range(0, expected.Length).Select(slot => slot / size)];
        double[] seen = Calendar.SumBy(cells, cells[^1] + 1, calendar.Counts), due = Calendar.SumBy(cells, cells[^1] + 1, expected);
        int cycleTerms = size == 1 ? cyclic.Fitted : Math.Max(1, (ShortCycle?.Pieces ?? 1) / size);
        int freedom = due.Count(mean => mean > 0) - cycleTerms - (seasonal.Fitted - 1);
        if (count < LeastTested || freedom < 5) return;

        double statistic = Pearson(seen, due), above = OfChiSquare(statistic, freedom);
        Dispersion = statistic / freedom;
        PoissonChance = Math.Min(1, 2 * Math.Min(above, 1 - above));
        Cyclic = new Variation(OfChiSquare(cyclic.Statistic / Math.Max(1, Dispersion.Value), cyclic.Freedom), cyclic.Swing);
        Seasonal = new Variation(OfChiSquare(seasonal.Statistic / Math.Max(1, Dispersion.Value), seasonal.Freedom), seasonal.Swing);
    }

    /// <summary>The week, or the day if the log is too short or too thin for that.</summary>
    public Cycle? ShortCycle { get; }

    /// <summary>Stretches of a day or more without an arrival, in which many were due.</summary>
    public List<(long From, long To)> Gaps { get; } = [];

    /// <summary>The ticks of each slot that the log covers; 0 in a gap.</summary>
    public double[] Recorded { get; }

    /// <summary>The variance of the counts over that of a Poisson stream; null if there are too few to test.</summary>
    public double? Dispersion { get; }

    /// <summary>The two-sided p-value of the dispersion.</summary>
    public double? PoissonChance { get; }

    public Variation? Cyclic { get; }

    public Variation? Seasonal { get; }

    public Trend? Trend { get; }

    public bool? IsSteady => Trend is not null ? false : Dispersion is null ? null : !Cyclic!.IsReal && !Seasonal!.IsReal;

    /// <summary>A large log detects a dispersion too slight to matter, so it must also be off by a tenth.</summary>
    public bool? IsPoisson => Dispersion is { } dispersion ? PoissonChance >= Level || Math.Abs(dispersion - 1) < 0.1 : null;

    // Scales the expected counts so that each piece has its observed total, and says how far off they were.
    private Factor Rescale(double[] expected, Cycle cycle)
    {
        int[] pieces = calendar.PiecesOf(cycle);
        double[] seen = Calendar.SumBy(pieces, cycle.Pieces, calendar.Counts), due = Calendar.SumBy(pieces, cycle.Pieces, expected);
        double[] factors = [.. seen.Zip(due, (count, mean) => mean > 0 ? count / mean : 0)];
        for (int slot = 0; slot < expected.Length; slot++) expected[slot] *= factors[pieces[slot]];
        return new Factor(Pearson(seen, due), due.Count(mean => mean > 0) - 1, seen.Count(count => count > 0), factors.Max());
    }

    // Judged against the short cycle, a weekend on which the operator always closes is no gap.
    private void FindGaps(double leastDue)
    {
        double[] expected = [.. calendar.Lengths];
        Rescale(expected, ShortCycle ?? calendar.Steady);
        for (int slot = 0; slot < expected.Length; slot++)
        {
            int first = slot;
            double due = 0;
            for (; slot < expected.Length && calendar.Counts[slot] == 0; slot++) due += expected[slot];
            if (due < leastDue || (slot - first) * calendar.Slot < TimeSpan.TicksPerDay) continue;
            Gaps.Add((calendar.StartOf(first), calendar.StartOf(slot)));
            Recorded.AsSpan(first..slot).Clear();
        }
    }

    /// <summary>The test of one cycle, the number of its pieces that have arrivals, and the largest factor.</summary>
    private readonly record struct Factor(double Statistic, int Freedom, int Fitted, double Swing);

    /// <param name="Chance">The p-value of a rate that does not vary in this way.</param>
    /// <param name="Swing">The busiest piece's rate over the mean.</param>
    internal sealed record Variation(double Chance, double Swing)
    {
        public bool IsReal => Chance < Level;
    }
}
