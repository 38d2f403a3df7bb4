namespace Rotable.Logs;

/// <summary>
/// A rate that grows or falls over the log, smoothly or in one step, and the level that it has reached. The counts are fitted by a
/// log-linear model. Its score test is scaled by the counts' scatter about the fit, so that a high season does not pass for a trend.
/// </summary>
/// <param name="Chance">The p-value of no trend.</param>
/// <param name="Weights">Each slot's rate over the recent one.</param>
/// <param name="RecentSlot">The first of the slots that set the recent level.</param>
/// <param name="Early">The level of the first quarter of the log over the recent one.</param>
internal sealed record Trend(double Chance, double[] Weights, int RecentSlot, double Early)
{
    private const int Blocks = 12, LeastArrivals = 20;
    private const double Level = 0.005, LeastChange = 1.1;

    /// <summary>Null if there is none, or it moves the rate too little to matter.</summary>
    /// <param name="calendar">The counts.</param>
    /// <param name="expected">What they would be without a trend or seasons; 0 in a gap.</param>
    /// <param name="gaps">The stretches without an arrival.</param>
    public static Trend? Find(Calendar calendar, double[] expected, IReadOnlyList<(long From, long To)> gaps)
    {
        double[] counts = calendar.Counts;
        int size = counts.Length;
        if (calendar.Span < 13.9 * TimeSpan.TicksPerDay || counts.Sum() < LeastArrivals) return null;

        // The same time of year is compared where the log has it twice, and arrivals enough to show it.
        bool bySeason = calendar.RepeatsYear && counts.Sum() >= LeastArrivals * calendar.Seasonal.Pieces;
        int[] seasons = bySeason ? calendar.PiecesOf(calendar.Seasonal) : new int[size];
        long perBlock = bySeason ? calendar.Seasonal.Step / calendar.Slot : (size + Blocks - 1) / Blocks;
        int[] blocks = [.. Enumerable.Range(0, size).Select(slot => (int)(slot / perBlock))];
        Regression Fitted(Func<int, double> shape) => new(counts, expected, seasons, blocks, shape);
        Regression smooth = Fitted(slot => (double)slot / size);
        (int step, Regression stepped) = Enumerable.Range(2, Blocks - 2).Select(block => block * size / Blocks)
            .Select(first => (First: first, Fit: Fitted(slot => slot < first ? 0 : 1))).MinBy(each => each.Fit.Chance);

        // A step was chosen from many, so its p-value counts for less.
        bool isStep = stepped.Chance * Blocks < smooth.Chance;
        (Regression best, double chance) = isStep ? (stepped, stepped.Chance * Blocks) : (smooth, smooth.Chance);
        if (chance >= Level) return null;

        int recent = PastGap(calendar, gaps, RecentFrom(calendar, best, PastGap(calendar, gaps, isStep ? step : size * 3 / 4)));
        double level = best.Level(recent..);
        var trend = new Trend(chance, [.. best.Factors.Select(factor => factor / level)], recent, best.Level(..(size / 4)) / level);
        double change = Math.Abs(Math.Log(expected.Zip(trend.Weights, (mean, weight) => mean * weight).Sum() / expected.Sum()));

        bool isOneYear = calendar is { RepeatsYear: false, Span: > 330 * TimeSpan.TicksPerDay };
        return change >= Math.Log(LeastChange) && !(isOneYear && ComesBack(best, size)) ? trend : null;
    }

    // A year shows seasons, not a trend, if it ends nearer to the level at which it began than its quarters are to each other.
    private static bool ComesBack(Regression fit, int size)
    {
        double[] quarters =
            [.. Enumerable.Range(0, Blocks - 2).Select(block => fit.Level((block * size / Blocks)..((block + 3) * size / Blocks)))
            .Where(double.IsFinite)];
        return Math.Abs(fit.Level(^(size / Blocks)..) - fit.Level(..(size / Blocks))) < 0.6 * (quarters.Max() - quarters.Min());
    }

    // The level is that after a gap, if most of the window's arrivals are.
    private static int PastGap(Calendar calendar, IReadOnlyList<(long From, long To)> gaps, int first)
    {
        double half = calendar.Counts[first..].Sum() / 2;
        return gaps.Select(gap => calendar.SlotAt(gap.To))
            .LastOrDefault(slot => slot > first && calendar.Counts[slot..].Sum() > half, first);
    }

    // The window widens until it has enough arrivals, and is halved for as long as its halves differ.
    private static int RecentFrom(Calendar calendar, Regression fit, int first)
    {
        double[] counts = calendar.Counts;
        for (double seen = counts[first..].Sum(); first > 0 && seen < LeastArrivals / 2; seen += counts[first]) first--;
        while ((counts.Length - first) * calendar.Slot >= 2 * TimeUnit.Week.Ticks)
        {
            int middle = (first + counts.Length) / 2;
            (double earlier, double later) = (counts[first..middle].Sum(), counts[middle..].Sum());
            double error = Math.Sqrt(fit.Dispersion * ((1 / earlier) + (1 / later)));
            if (later < LeastArrivals || !(Math.Abs(Math.Log(fit.Level(middle..) / fit.Level(first..middle))) > 2 * error)) break;
            first = middle;
        }

        return first;
    }

    /// <summary>Counts whose mean is the expected one, times a factor for the season, times exp(slope × shape).</summary>
    private sealed class Regression
    {
        private readonly double[] counts, flat;

        public Regression(double[] counts, double[] expected, int[] seasons, int[] blocks, Func<int, double> shapeOf)
        {
            this.counts = counts;
            double[] shape = [.. counts.Select((_, slot) => shapeOf(slot))], means = [];
            double[] totals = Calendar.SumBy(seasons, seasons.Max() + 1, counts);
            double slope = 0, statistic = 0, observed = counts.Zip(shape, (count, x) => count * x).Sum();

            // Newton's method. At a slope of 0, the score and the information make the test.
            for (int round = 0; round < 20; round++)
            {
                Factors = [.. shape.Select(x => Math.Exp(slope * x))];
                double[] due = [.. expected.Zip(Factors, (mean, factor) => mean * factor)];
                double[] sums = Calendar.SumBy(seasons, totals.Length, due);
                means = [.. due.Select((mean, slot) => mean > 0 ? mean * totals[seasons[slot]] / sums[seasons[slot]] : 0)];
                double[] first = Calendar.SumBy(seasons, totals.Length, [.. means.Zip(shape, (mean, x) => mean * x)]);
                double score = observed - first.Sum(), information = means.Zip(shape, (mean, x) => mean * x * x).Sum()
                    - first.Zip(totals, (sum, total) => total > 0 ? sum * sum / total : 0).Sum();
                if (information < 1e-9 || Math.Abs(score / information) < 1e-4) break;
                if (round == 0) statistic = score * score / information;
                slope += Math.Clamp(score / information, -1, 1);
            }

            flat = [.. means.Zip(Factors, (mean, factor) => mean / factor)];
            double[] byBlock = Calendar.SumBy(blocks, blocks[^1] + 1, means);
            double scatter = Chances.Pearson(Calendar.SumBy(blocks, byBlock.Length, counts), byBlock);
            int freedom = byBlock.Count(mean => mean > 0) - totals.Count(total => total > 0) - 1;
            Dispersion = Math.Max(1, scatter / Math.Max(1, freedom));
            Chance = freedom < 3 ? 1
                : Chances.OfChiSquare(scatter, freedom) < 0.05 ? Chances.OfF(statistic / Dispersion, 1, freedom)
                : Chances.OfChiSquare(statistic / Dispersion, 1);
        }

        public double[] Factors { get; } = [];

        public double Dispersion { get; }

        public double Chance { get; }

        /// <summary>The factor that some slots show by themselves.</summary>
        public double Level(Range slots) => counts[slots].Sum() / flat[slots].Sum();
    }
}
