namespace Rotable.Logs;

/// <summary>
/// The most load that a pool serves in order of arrival. Where requests take several units, some stand idle while the first in the
/// queue waits for the rest, so it is found by running a queue that is never empty.
/// </summary>
internal sealed class QueueCapacity
{
    private const int Turns = 50_000;

    private readonly (int Needs, double Length)[] requests;

    /// <param name="log">The log.</param>
    /// <param name="needs">What a record needs in the model; 0 for one that does not count.</param>
    public QueueCapacity(Log log, Func<int, int> needs)
    {
        (int Needs, double Length)[] all = log.Needs is null ? []
            : [.. Enumerable.Range(0, log.Count).Select(record => (Needs: needs(record), Length: (double)log.Lengths[record]))
                .Where(request => request.Needs > 0).Order()];
        requests = all.All(request => request.Needs == 1) ? []
            : [.. Enumerable.Range(1, Turns).Select(turn => all[(int)(LogReplay.Mix(0, turn) % (ulong)all.Length)])];
    }

    /// <summary>The mean number of busy units.</summary>
    public double Of(int units)
    {
        if (requests.Length == 0) return units;
        PriorityQueue<int, double> running = new();
        (double now, double work, int free) = (0, 0, units);
        foreach ((int needs, double length) in requests)
        {
            while (free < needs && running.TryDequeue(out int freed, out double end)) (now, free) = (end, free + freed);
            (work, free) = (work + (needs * length), free - needs);
            running.Enqueue(needs, now + length);
        }

        return now == 0 ? units : (work - running.UnorderedItems.Sum(use => use.Element * (use.Priority - now))) / now;
    }
}
