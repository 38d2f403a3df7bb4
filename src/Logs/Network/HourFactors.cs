namespace Rotable.Logs;

/// <summary>
/// How one station's trips depart from those expected of it, by the hour of a weekday and of a weekend day. Slot h is hour h of a
/// weekday, and slot 24 + h of a weekend day.
/// </summary>
internal static class HourFactors
{
    public const int Hours = 24, Slots = 2 * Hours;

    // Each ratio is drawn to 1 as if so many trips had been both seen and expected. These and the smoothing were chosen by leaving out
    // one day at a time from two weeks of a city's trips; values from half to three times as large do about as well.
    private const double PriorByHour = 1, PriorByKindOfDay = 2;

    // Where trips are plenty, a last ratio without smoothing brings back the sharp peaks. It takes this many to count half.
    private const double PriorBySlot = 50;

    // The binomial weights of the hours on either side.
    private static readonly double[] Smoothing = [1 / 64.0, 6 / 64.0, 15 / 64.0, 20 / 64.0, 15 / 64.0, 6 / 64.0, 1 / 64.0];

    /// <summary>A factor for each slot, such that the expected trips times the factors add up to those seen.</summary>
    public static double[] Of(double[] seen, double[] expected)
    {
        double[] byHour = Ratios(BothKinds(seen), BothKinds(expected), PriorByHour);
        double[] byKind = Ratios(seen, [.. expected.Zip(byHour, (count, factor) => count * factor)], PriorByKindOfDay);
        double[] factors = [.. byHour.Zip(byKind, (one, other) => one * other)];
        factors = [.. factors.Select((factor, slot) => factor * (seen[slot] + PriorBySlot) / ((expected[slot] * factor) + PriorBySlot))];
        double total = expected.Zip(factors, (count, factor) => count * factor).Sum();
        return total > 0 && seen.Sum() is > 0 and var all ? [.. factors.Select(factor => factor * all / total)] : factors;
    }

    /// <summary>Whether trips differ from those expected by more than chance: Pearson's test, in blocks of four hours.</summary>
    public static bool Differ(double[][] seen, double[][] expected)
    {
        const int Block = 4, LeastExpected = 5;
        const double Level = 0.001;
        (double statistic, int freedom) = (0, 0);
        foreach ((double[] own, double[] due) in seen.Zip(expected))
        {
            (double Seen, double Due)[] cells =
                [.. own.Chunk(Block).Zip(due.Chunk(Block), (one, other) => (one.Sum(), Due: other.Sum()))
                    .Where(cell => cell.Due >= LeastExpected)];
            statistic += cells.Sum(cell => Math.Pow(cell.Seen - cell.Due, 2) / cell.Due);
            freedom += cells.Length;
        }

        return freedom > 0 && MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2) < Level;
    }

    private static double[] BothKinds(double[] counts) => [.. counts.Select((count, slot) => count + counts[(slot + Hours) % Slots])];

    private static double[] Ratios(double[] seen, double[] expected, double prior) =>
        [.. Smoothed(seen).Zip(Smoothed(expected), (count, due) => (count + prior) / (due + prior))];

    private static IEnumerable<double> Smoothed(double[] counts) => counts.Select((_, slot) => Smoothing
        .Select((weight, i) => weight * counts[(slot / Hours * Hours) + ((slot + Hours + i - (Smoothing.Length / 2)) % Hours)]).Sum());
}
