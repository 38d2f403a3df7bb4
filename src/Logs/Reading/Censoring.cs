namespace Rotable.Logs;

/// <summary>
/// The uses that a log's period cuts off. One that began before it holds a unit but is no arrival. One that has no end may still be
/// under way, or its end may be missing; its age tells which.
/// </summary>
internal sealed class Censoring
{
    // Completed uses understate how long one can last, since the longest have not ended.
    private const int OldestOverLong = 3;

    private readonly List<(long? Start, long? End, int Needs)> earlier = [];
    private readonly List<(long Start, string? File, int Line)> open = [];

    /// <summary>The last moment that any row names, which is when the log is taken to have been written.</summary>
    public long Latest { get; private set; }

    /// <summary>The uses that were asked for before the period, in the order of their starts. One with no start has 0.</summary>
    public IReadOnlyList<(long Start, long End, int Needs)> Earlier { get; private set; } = [];

    /// <summary>The uses that began before the period, where their rows give both times.</summary>
    public IEnumerable<(long Start, long Length)> EarlierUses =>
        earlier.Where(use => use.End > use.Start).Select(use => (use.Start!.Value, use.End!.Value - use.Start.Value));

    /// <summary>The records that are still in use.</summary>
    public int NotEnded { get; private set; }

    public void See(long moment) => Latest = Math.Max(Latest, moment);

    /// <summary>Notes a use that may reach into the period. What its row does not give is null.</summary>
    public void AddEarlier(long? start, long? end, int needs) => earlier.Add((start, end, needs));

    /// <summary>Notes a row with no end, whose records have a length that is not known.</summary>
    public void AddOpen(long start, string? file, int line) => open.Add((start, file, line));

    /// <summary>Whether the uses from before a log's first start take so much of its time in use that a size depends on them.</summary>
    public bool EarlierMatter(Log log)
    {
        const double LeastShare = 0.03;
        if (Earlier.Count == 0) return false;
        long first = log.SortedStarts[0], last = log.SortedStarts[^1];
        double held = Earlier.Sum(use => (double)use.Needs * (Math.Clamp(use.End, first, last) - first));
        double used = Enumerable.Range(0, log.Count).Where(log.WasServed)
            .Sum(record => (double)log.NeedsOf(record) * Math.Min(log.Lengths[record], last - log.Starts[record]));
        return held > LeastShare * (held + used);
    }

    /// <summary>Drops the records with no end that are too old to be still in use.</summary>
    public void Settle(Log log)
    {
        if (open.Count + earlier.Count == 0) return;
        bool IsOpen(int record) => log.Lengths[record] == Log.Unknown && log.WasServed(record);
        var completed = new Histogram();
        for (int i = 0; i < log.Count; i++)
        {
            if (log.Lengths[i] != Log.Unknown) completed.Add(log.Lengths[i]);
        }

        long first = log.SortedStarts[0], oldest = completed.Count == 0 ? -1 : log.Cap ?? OldestInUse(log, completed, IsOpen);
        bool IsCredible((long? Start, long? End, int Needs) use) =>
            use.End is null ? Latest - use.Start <= oldest : use.Start is not null || use.End - first <= oldest;
        // Those that began together come in an order that has nothing to do with their lengths, or with the rows' order.
        Earlier = [.. earlier.Where(IsCredible).OrderBy(use => (use.Start, LogReplay.Mix(0, use.End ?? 0), use.Needs))
            .Select(use => (use.Start ?? 0, Math.Min(use.End ?? Latest + 1, (use.Start + log.Cap) ?? long.MaxValue), use.Needs))];

        int place = open.FindIndex(row => row.Start >= first && Latest - row.Start > oldest);
        bool isFirst = log.Skipped[Skip.NoEnd] == 0;
        bool IsTooOld(int record) => IsOpen(record) && Latest - log.UseStart(record) > oldest;
        if (log.Waits is not null) log.Lost.WaitedAndSkipped += Enumerable.Range(0, log.Count).Count(i => IsTooOld(i) && log.Waits[i] > 0);
        log.Remove(IsTooOld, Skip.NoEnd);
        if (isFirst && log.Skipped[Skip.NoEnd] > 0) log.Skipped.Locate(Skip.NoEnd, Log.Place(open[place].File, open[place].Line));
        NotEnded = Enumerable.Range(0, log.Count).Count(IsOpen);
    }

    // Rows too old to be in use show how often an end is just missing. A younger one is in use if lasting so long is more common than that.
    private long OldestInUse(Log log, Histogram completed, Func<int, bool> isOpen)
    {
        long bound = (long)(OldestOverLong * completed.Quantile(0.99));
        int old = RadixSort.Below(log.SortedStarts, Latest - bound);
        int missing = Enumerable.Range(0, log.Count).Count(record => isOpen(record) && Latest - log.UseStart(record) > bound);
        return missing == 0 ? bound : Math.Min(bound, (long)completed.Quantile(1 - ((double)missing / old)));
    }
}
