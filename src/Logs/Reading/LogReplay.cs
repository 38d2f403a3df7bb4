using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Makes a log's records into the customers of a replay, for a model that knows its classes or stations by name.</summary>
internal sealed class LogReplay
{
    /// <summary>The values of <c>earlier</c>.</summary>
    public const string Hold = "hold", Ignore = "ignore";

    private readonly Log log;
    private readonly bool holdsEarlier;
    private readonly (long Start, long End, int Needs)[] earlierUses;
    private readonly TimeUnit unit;
    private readonly NameMatch match;
    private readonly int[] records;
    private readonly long origin;
    private readonly double slack, originDay;

    /// <param name="log">The log as it was repaired.</param>
    /// <param name="names">The model's classes or stations.</param>
    /// <param name="unit">The model's unit of time.</param>
    /// <param name="ids">What else the log may call each of them.</param>
    /// <param name="holdsEarlier">Whether the uses that began before the period keep their units.</param>
    /// <exception cref="LogException">None of the log's records belongs to the model.</exception>
    public LogReplay(Log log, IReadOnlyList<string> names, TimeUnit unit, IReadOnlyList<string?>? ids = null, bool holdsEarlier = false)
    {
        (this.log, this.unit, this.holdsEarlier) = (log, unit, holdsEarlier);
        string noun = log.Options.Kind == LogKind.Pool ? "class" : "station";
        match = new NameMatch(log, names, ids);
        records = [.. Enumerable.Range(0, log.Count).Where(record => match.Group(record) >= 0 && match.Destination(record) >= 0)];
        string strangers = match.Strangers;
        if (records.Length == 0) throw new LogException($"no row can be replayed: the model has no {noun} called {strangers}");

        long first = records.Min(record => log.Starts[record]);
        earlierUses = [.. log.Censoring.Earlier.Where(use => use.End > first)];
        Summary = $"The replay has {Words.Count(records.Length, "customer")} from {Words.Count(log.RowsRead, "row")}."
            + (log.Skipped.Total > 0 ? $" Skipped: {Words.List(log.Skipped.Entries.Select(entry => entry.ToString()))}." : "")
            + (records.Length < log.Count ? $" Left out: {Words.Number(log.Count - records.Length)}, " +
            $"as the model has no {noun} called {strangers}." : "")
            + (log.Largest.Needs > 1 && log.Largest.Needs == log.MostNeeded()
                ? $" The largest request needs {Words.Number(log.Largest.Needs)} units ({log.Largest.Place})." : "")
            + string.Concat(log.Mended.Entries.Select(entry => $" {entry}."))
            + string.Concat(LogRepair.Sentences(log).Concat(LogRepair.Doubts(log)).Concat(Edges()).Concat(ReadingReport.Assumptions(log))
                .Select(text => $" {text}"));

        // Customers who ask at the same moment come in an order that favours no kind of them and does not depend on the file's.
        (long Asked, ulong Lot)[] order = [.. records.Select(record => (log.Starts[record] - Lead(record), Lot(record)))];
        Array.Sort(order, records);

        // Time 0 is the midnight that starts a Monday, as in a fitted hour-of-week profile.
        origin = order[0].Asked - (log.Clock.ToWall(order[0].Asked) % TimeUnit.Week.Ticks);
        originDay = (double)(log.Clock.ToWall(order[0].Asked) - (order[0].Asked - origin) - DateTime.UnixEpoch.Ticks) / TimeUnit.Day.Ticks;

        // Where times are not whole units, rounding must not make a use overlap one that starts just as it ends.
        bool isWhole = records.All(record => (log.Starts[record] - origin) % unit.Ticks == 0 && log.Lengths[record] % unit.Ticks == 0
            && Lead(record) % unit.Ticks == 0);
        slack = isWhole ? 0 : 1e-13 * records.Max(record => log.Starts[record] + log.Lengths[record] - origin);
    }

    /// <summary>What was read, skipped and left out.</summary>
    public string Summary { get; }

    /// <summary>Stirs a number into a lot, with the mixing step of SplitMix64.</summary>
    public static ulong Mix(ulong lot, long part)
    {
        lot = (lot ^ (ulong)part) * 0xBF58476D1CE4E5B9;
        lot = (lot ^ (lot >> 27)) * 0x94D049BB133111EB;
        return lot ^ (lot >> 31);
    }

    public Replay<LoggedRequest> Requests() => new(records.Select(record => new LoggedRequest(
        Time(record), match.Group(record), (double)Lead(record) / unit.Ticks, Length(record),
        log.FeeRate(record, unit) is >= 0 and var fee ? fee : null, log.FateOf(record) is Fate.Cancelled or Fate.NoShow)
    {
        CancelledAfter = CancelledAfter(record),
        Waited = (double)log.WaitOf(record) / unit.Ticks,
        GaveUp = log.Waits?[record] >= 0 && log.FateOf(record) == Fate.Unserved,
        Needs = log.Needs?[record],
    }))
    {
        OriginDay = originDay,
        HeldUntil = !holdsEarlier ? []
            : [.. earlierUses.SelectMany(use => Enumerable.Repeat((use.End - origin - slack) / unit.Ticks, use.Needs))],
    };

    public Replay<LoggedTrip> Trips() =>
        new(records.Select(record =>
            new LoggedTrip(Time(record), match.Group(record), match.Destination(record), Length(record))))
        { OriginDay = originDay };

    // What the replay lacks at either end of the log.
    private IEnumerable<string> Edges()
    {
        if (log.Unlisted is { } unlisted)
            yield return $"{unlisted.Finding}, so the replay loses too few, and a size found on it is too low.";
        if (earlierUses.Length == 0) yield break;
        string earlier = $"{Words.Count(earlierUses.Length, "use")} that began earlier and {(earlierUses.Length == 1 ? "was" : "were")} " +
            "still under way";
        bool matters = log.Options.Kind == LogKind.Pool && log.Censoring.EarlierMatter(log);
        yield return holdsEarlier ? $"It starts with {earlier}; as many as fit keep their units, and are no requests, sales or profit."
            : !matters ? $"It starts without {earlier}."
            : $"It starts empty, without {earlier}. So it loses too few, and a size found on it is too low: " +
                $"add --set replay.earlier={Hold}.";
    }

    private long Lead(int record) => log.Leads?[record] ?? 0;

    // A no-show holds its unit until its start.
    private double? CancelledAfter(int record) =>
        (log.FateOf(record) == Fate.NoShow ? Lead(record) : log.CancelledAfter?[record]) is >= 0 and var ticks
            ? (double)ticks / unit.Ticks : null;

    private double Time(int record) => (double)(log.Starts[record] - Lead(record) - origin) / unit.Ticks;

    private double Length(int record) => Math.Max(log.Lengths[record] - slack, log.Lengths[record] / 2.0) / unit.Ticks;

    private ulong Lot(int record)
    {
        ulong lot = 0;
        long fee = BitConverter.DoubleToInt64Bits(log.Fees?[record] ?? 0);
        foreach (long part in (ReadOnlySpan<long>)[log.Starts[record], log.Lengths[record], match.Group(record), match.Destination(record),
            fee, log.WasServed(record) ? 0 : 1 + (log.CancelledAfter?[record] + 1 ?? 0)])
        {
            lot = Mix(lot, part);
        }

        return log.Waits is null && log.Needs is null ? lot : Mix(Mix(lot, log.WaitOf(record)), log.NeedsOf(record));
    }
}
