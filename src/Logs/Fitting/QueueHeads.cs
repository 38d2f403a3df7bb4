namespace Rotable.Logs;

/// <summary>Who was first in a log's queue at any moment, by order of arrival.</summary>
internal sealed class QueueHeads
{
    private readonly Log log;

    // Those who outwaited all who came before them. Both their arrivals and the ends of their waits rise.
    private readonly List<int> heads = [];
    private readonly long[] ends;

    public QueueHeads(Log log)
    {
        this.log = log;
        IEnumerable<int> waiting = Enumerable.Range(0, log.Count).Where(record => log.WaitOf(record) > 0);
        foreach (int record in waiting.OrderBy(record => (log.Starts[record], log.UseStart(record), -log.NeedsOf(record))))
        {
            if (heads.Count == 0 || log.UseStart(record) > log.UseStart(heads[^1])) heads.Add(record);
        }

        ends = [.. heads.Select(log.UseStart)];
    }

    /// <summary>The units that the first in the queue needed; 0 if nobody was waiting.</summary>
    public int NeedsAt(long moment) => RadixSort.Below(ends, moment + 1) is var gone && gone < heads.Count
        && log.Starts[heads[gone]] <= moment ? log.NeedsOf(heads[gone]) : 0;
}
