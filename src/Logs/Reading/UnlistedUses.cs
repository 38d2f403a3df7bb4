using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// Estimates the uses that a log of ended uses lacks. Of those that began at some age, it lists the share that last no longer; so
/// the late starts that it has tell the rate, and the law of the lengths how many more there were.
/// </summary>
internal sealed class UnlistedUses
{
    private const long Hour = TimeSpan.TicksPerHour, Day = TimeSpan.TicksPerDay;

    // The rate is that of the time in which more than this share of the uses are missing.
    private const double LeastMissing = 0.05;

    private readonly Log log;
    private readonly long last;

    // The listed uses by length. One that is missing is like a listed one of its length in all else.
    private readonly int[] donors;
    private readonly long[] lengths;
    private readonly List<(long Start, long Length, int Donor)> uses = [];

    private UnlistedUses(Log log, int[] listed)
    {
        (this.log, last) = (log, log.Censoring.Latest);
        donors = [.. listed.OrderBy(record => log.Lengths[record]).ThenBy(record => log.Starts[record])];
        lengths = Array.ConvertAll(donors, record => log.Lengths[record]);
        Estimate(Law());
    }

    public int Count => uses.Count;

    /// <summary>Begins a sentence on what is missing.</summary>
    public string Finding => $"The log seems to list only the uses that had ended by {Clock.Date(log.Clock.ToWall(last))}: its ends " +
        $"stop there, and its last starts are few and short. It lacks about {Words.Count(Count, "use")} then under way";

    /// <summary>Null if none is missing. The uses that have no length must not have been given one yet.</summary>
    public static UnlistedUses? Of(Log log)
    {
        int[] listed = [.. Enumerable.Range(0, log.Count).Where(record => log.Lengths[record] != Log.Unknown)];
        return listed.Length > 0 && new UnlistedUses(log, listed) is { Count: > 0 } found ? found : null;
    }

    public void AddToLog()
    {
        foreach ((long start, long length, int donor) in uses) log.AddLike(donor, start, Math.Min(length, log.Cap ?? length));
    }

    private TruncatedLaw Law()
    {
        // With the uses that were under way at its beginning, a log has all that ended in it, if it knows of them from far enough back.
        long first = log.SortedStarts[0];
        (long Start, long Length)[] earlier = [.. log.Censoring.EarlierUses.Where(use => use.Start + use.Length > first)];
        long[] all = [.. lengths.Concat(earlier.Select(use => use.Length)).Order()];
        double load = lengths.Sum(length => (double)length) / Math.Max(1, last - first);
        return earlier.Length > load / 2 && first - earlier.Min(use => use.Start) >= all[all.Length * 3 / 4]
            ? TruncatedLaw.OfFairSample(all)
            : TruncatedLaw.Of([.. donors.Select(record => (last - log.Starts[record], log.Lengths[record]))]);
    }

    private void Estimate(TruncatedLaw law)
    {
        long[] starts = [.. donors.Select(record => log.Starts[record])];
        long first = starts.Min(), latest = starts.Max(), offset = (long)starts.Average(start => (double)(start % Hour));
        long grain = Math.Max(1, lengths.Aggregate(0L, MathNet.Numerics.Euclid.GreatestCommonDivisor));
        long[] hours = [.. Enumerable.Range(0, (int)((latest / Hour) - (first / Hour)) + 1).Select(i => ((first / Hour) + i) * Hour)];
        Func<long, double> pattern = Pattern(starts);
        double Listed(long hour) => law.ShareWithin(last - hour - offset);

        // The window is at least a quarter of the period's starts, so that the rate does not rest on a handful.
        long since = Math.Min(last - law.Quantile(1 - LeastMissing), log.SortedStarts[log.Count * 3 / 4]) / Hour * Hour;
        double exposure = hours.Where(hour => hour >= since).Sum(hour => pattern(hour) * Listed(hour));
        if (exposure == 0) return;
        double rate = starts.Count(start => start >= since) / exposure, due = 0.5;
        foreach (long hour in hours)
        {
            double listed = Listed(hour);
            for (due += rate * pattern(hour) * (1 - listed); due >= 1 && log.Count + Count < LogLimits.Records; due--)
            {
                long within = starts[(int)(UnknownLengths.Draw(Count, Math.Sqrt(3)) * starts.Length)] % Hour;
                long start = Math.Clamp(hour + within, first, latest);
                long length = law.Quantile(Math.Min(1 - 1e-9, listed + ((1 - listed) * UnknownLengths.Draw(Count))));
                uses.Add((start, (length + grain - 1) / grain * grain, DonorOf(length)));
            }
        }
    }

    // In proportion to the starts in an hour of the day, times those on a day of the week.
    private static Func<long, double> Pattern(long[] starts)
    {
        double[] byHour = new double[24], byDay = new double[7];
        foreach (long start in starts)
        {
            byHour[start / Hour % 24]++;
            byDay[start / Day % 7]++;
        }

        (byHour, byDay) = (IfReal(byHour), IfReal(byDay));
        return hour => byHour[hour / Hour % 24] * byDay[hour / Day % 7];
    }

    // Copying the counts' noise would make it pass for a pattern.
    private static double[] IfReal(double[] counts)
    {
        double[] even = [.. Enumerable.Repeat(counts.Average(), counts.Length)];
        return Chances.OfChiSquare(Chances.Pearson(counts, even), counts.Length - 1) < Chances.Level ? counts : even;
    }

    // One of those with that length or with the few next below it.
    private int DonorOf(long length)
    {
        const int Near = 20;
        int to = Math.Max(1, RadixSort.Below(lengths, length + 1));
        int from = Math.Clamp(to - Near, 0, RadixSort.Below(lengths, lengths[to - 1]));
        return donors[from + (int)(UnknownLengths.Draw(Count, Math.Sqrt(2)) * (to - from))];
    }
}
