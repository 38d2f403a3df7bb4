using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// What can be done for the uses of a pool or a network only when all rows are read. A fit and a replay both start with it.
/// </summary>
internal static class LogRepair
{
    /// <summary>Leaves out stray starts, completes the uses that have no length, and caps the lengths.</summary>
    /// <param name="log">The log as it was read.</param>
    /// <param name="unit">The model's unit of time, if it is settled.</param>
    /// <exception cref="LogException">No use has ended.</exception>
    public static void Apply(Log log, TimeUnit? unit)
    {
        if (log.IsRepaired) return;
        log.IsRepaired = true;
        var endedOnly = EndedOnly.Find(log);
        Strays.Remove(log, endedOnly);
        log.Cap = log.Options.MaxDuration?.Ticks(() => unit ?? log.Columns.DurationUnit ?? SuitingUnit(log));
        log.Censoring.Settle(log);
        if (log.Count == 0)
        {
            throw new LogException($"{Words.List(log.Files.Select(file => file.Path), most: 3)}: no row can be used: " +
                Words.List(log.Skipped.Entries.Select(entry => entry.ToString())));
        }

        if (endedOnly is not null) log.Unlisted = UnlistedUses.Of(log);
        UnknownLengths.Fill(log);
        if (log.Cap is { } cap) Cap(log, cap);
    }

    /// <summary>What the records hold that the rows do not plainly say.</summary>
    public static IEnumerable<string> Sentences(Log log)
    {
        if (PlaceholderEnds.Sentence(log) is { } placeholder) yield return placeholder;
        if (log.Censoring.NotEnded is > 0 and var open)
        {
            yield return $"{Words.Count(open, "use")} with no end {(open == 1 ? "is" : "are")} taken as still under way on " +
                $"{Clock.Date(log.Clock.ToWall(log.Censoring.Latest))}, the log's last date, and completed from the uses that lasted " +
                "longer.";
        }

        if (!log.ShortLengths.IsDoubtful && log.ShortLengths.Sentence(log.Options) is { } rounded) yield return rounded;
        if (log.CountOf(Fate.Unserved) is not (> 0 and var lost)) yield break;
        string[] signs = [.. log.Lost.Recognised.Select(status => Words.Quote($"{status}"))];
        if (log.Lost.HasInferred) signs = ["a wait", .. signs];
        string listed = Words.List(signs, log.Lost.HasInferred ? "or" : "and", most: 5);
        string recognised = signs.Length == 0 ? ""
            : log.Lost.HasOverruled ? $" They are the rows with {listed} and no use; a length beside such a status is not taken for one. " +
                $"{log.Options.Spell("unserved", LogOptions.None)} goes by the lengths alone."
            : $" They are the rows with {listed} and no length; {log.Options.Spell("unserved", LogOptions.None)} leaves them out.";
        int requests = log.Count - log.Estimated;
        yield return $"Of {Words.Count(requests, "request")}, {Words.Number(lost)} ({Words.Percent((double)lost / requests)}) were not " +
            $"served. They count as demand, with lengths like those of the others.{recognised}";
    }

    /// <summary>Warnings that customers who were lost or gave up may be missing from the records, or count as served.</summary>
    public static IEnumerable<string> Doubts(Log log)
    {
        // Fewer than this share of those who are known to have given up change little.
        const double Slight = 0.1;
        if (log.Lost.Advice(log.Count + log.RowsUnusable) is { } advice) yield return advice;
        foreach (string contradiction in log.Lost.Contradictions()) yield return contradiction;
        if (log.Options.Unserved.Length > 0 && log.CountOf(Fate.Unserved) == 0)
            yield return $"No row that is used meets {log.Options.Spell("unserved")} ({string.Join(", ", log.Options.Unserved)}).";
        if (log.Waits is null) yield break;
        if (log.ShortLengths.IsDoubtful && log.ShortLengths.Sentence(log.Options) is { } rounded) yield return rounded;
        double few = Slight * log.CountOf(Fate.Unserved);
        const string Effect = "If they gave up, the rate is too low and the patience too long";
        if (log.Lost.WaitedWithoutStart > few)
        {
            yield return $"Skipped with a wait and no start: {Words.Count(log.Lost.WaitedWithoutStart, "row")}. {Effect}; " +
                $"name the column of arrivals with {log.Options.Spell(Role.Start)}.";
        }

        if (log.Lost.NeverStarted is var (rows, heading) && rows > few)
        {
            yield return $"Skipped with an arrival and nothing under {Words.Quote(heading)}: {Words.Count(rows, "row")}. {Effect}; " +
                $"mark them with {log.Options.Spell("unserved", Shell.Quote($"{heading}="))}.";
        }

        if (log.Lost.WaitedAndSkipped > few)
        {
            yield return $"Skipped with a wait and no use: {Words.Count(log.Lost.WaitedAndSkipped, "row")}. {Effect}; " +
                $"mark them with {log.Options.Spell("unserved")}, in which COLUMN= matches an empty cell.";
        }
    }

    private static TimeUnit SuitingUnit(Log log) => TimeUnit.Suiting(
        Enumerable.Range(0, log.Count).Select(record => (double)log.Lengths[record]).Where(length => length > 0).DefaultIfEmpty()
            .Average());

    private static void Cap(Log log, long cap)
    {
        for (int i = 0; i < log.Count; i++)
        {
            if (log.Lengths[i] <= cap) continue;
            log.Lengths[i] = cap;
            if (log.Repeats?[i] != true && log.Mended.Add(Mend.Capped)) log.Mended.Locate(Mend.Capped, TimeUnit.Say(cap));
        }

        log.FindLongest();
    }
}
