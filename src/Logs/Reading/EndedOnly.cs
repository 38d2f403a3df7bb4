namespace Rotable.Logs;

/// <summary>
/// Recognises a log of only the uses that had ended when it was written (right truncation). Were it complete, the chance that all its
/// uses end by its last moment would be the product of F(age) over them, and minus the logarithm of that an exponential variable.
/// </summary>
internal sealed class EndedOnly
{
    private const int LeastRecords = 30;
    private const long Day = TimeSpan.TicksPerDay, Week = 7 * Day;

    private static readonly double Significant = -Math.Log(Chances.Level);

    private readonly Log log;
    private readonly Histogram lengths = new();
    private readonly long last, span;

    private EndedOnly(Log log)
    {
        (this.log, last, span) = (log, log.Censoring.Latest, log.Censoring.Latest - log.SortedStarts[0]);
        foreach ((_, long length) in Ended) lengths.Add(length);
    }

    private IEnumerable<(long Start, long Length)> Ended => Enumerable.Range(0, log.Count)
        .Where(record => log.Lengths[record] != Log.Unknown).Select(record => (log.UseStart(record), log.Lengths[record]));

    /// <summary>Null if the log is complete, or its uses are too short for the missing ones to matter.</summary>
    public static EndedOnly? Find(Log log)
    {
        (double total, int ended, int open) = (0, 0, 0);
        for (int i = 0; i < log.Count; i++)
        {
            if (log.Lengths[i] != Log.Unknown) (total, ended) = (total + log.Lengths[i], ended + 1);
            else if (log.WasServed(i)) open++;
        }

        if (ended < LeastRecords) return null;
        long span = log.Censoring.Latest - log.SortedStarts[0];
        if (span < Week || total / ended < Math.Min(Day / 4, span / 100)) return null;
        var found = new EndedOnly(log);
        return found.StopsShort(open) && !found.EmptiesRegularly() && !found.EndsPileUp() ? found : null;
    }

    /// <summary>The same test at the other end: whether too many uses were under way for too long before the first end.</summary>
    public bool BeginsWith(long firstEnd, long since) => Ended.Where(use => use.Start >= since && use.Start < firstEnd)
        .Sum(use => -Math.Log((1.0 + lengths.CountAbove((long)(0.99 * (firstEnd - use.Start)))) / (1 + lengths.Count))) >= Significant;

    // Truncation gives about the rate times the spread of the lengths. Far less is a season of shorter uses, in a large log.
    private bool StopsShort(int open)
    {
        double surprise = Ended.Where(use => last - use.Start < log.Longest.Length)
            .Sum(use => -Math.Log(1 - ((double)lengths.CountAbove(last - use.Start) / lengths.Count)));
        double ifTruncated = Math.Min(lengths.Sd, lengths.Mean) * lengths.Count / span;
        return surprise >= Math.Max(Significant, ifTruncated / 4) && open < surprise / 4;
    }

    // A pool that is empty at that time of every day or week has merely closed.
    private bool EmptiesRegularly()
    {
        long step = span >= 4 * Week ? Week : Day;
        double busy = Ended.Sum(use => (double)(((last - use.Start) / step) - ((last - use.Start - use.Length) / step)));
        return busy * step < lengths.Sum / 4;
    }

    // Where a pool closes for good, the uses are cut short and not left out, so their ends come in a rush.
    private bool EndsPileUp()
    {
        const int Windows = 3;
        long window = Day * (long)Math.Ceiling(lengths.Quantile(0.5) / 2 / Day);
        int EndsWithin(long time) => Ended.Count(use => last - use.Start - use.Length < time);
        double latest = EndsWithin(window), usual = (EndsWithin((1 + Windows) * window) - latest) / Windows;
        return latest > (1.5 * usual) + (3 * Math.Sqrt(usual + 1));
    }
}
