using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Reads the files of one log.</summary>
internal static class LogReader
{
    /// <exception cref="LogException">A file cannot be read as asked, or no row can be used. The message names the file.</exception>
    public static Log Read(IReadOnlyList<string> paths, LogOptions options, CancellationToken cancellation = default)
    {
        ColumnChoice[] choices = [.. paths.Select(path => InFile(path, () => new ColumnChoice(path, options)))];
        if (paths.GroupBy(Path.GetFullPath).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new LogException($"{twice.First()}: is named twice, which would count each of its rows twice");

        var log = new Log(options, choices[0]);
        RowFilter? filter = null;
        foreach ((string path, ColumnChoice choice) in paths.Zip(choices))
        {
            filter = InFile(path, () =>
            {
                CheckAlike(choice, choices[0], paths[0], options);
                var orders = new DateOrders(options, choices.Except([choice]).Prepend(choice));
                using IRows rows = choice.Source.Open();
                var records = new RecordReader(rows, paths.Count > 1 ? Path.GetFileName(path) : null, choice, log, orders);
                int count = 0;
                while (rows.Read())
                {
                    cancellation.ThrowIfCancellationRequested();
                    if (records.Read()) count++;
                }

                orders.CheckAtEnd();
                choice.Notes.AddRange(records.Filter.NearMisses.Select(
                    value => $"Rows with {Words.Quote(value)} are left out, though it is much like a value asked for."));
                log.Files.Add(new LogFile(path, choice, rows.Format, count, orders.Settled));
                return records.Filter;
            });
        }

        if (log.Count > 0) return log;
        string Choice(Role role) => $"{Words.Quote(log.Columns.Heading(role))} as {options.Spell(role)}";
        string why = log.Skipped[Skip.Filtered] == log.RowsRead && log.RowsRead > 0 ? filter!.WhyNone()
            : $"no row can be used: {Words.List(log.Skipped.Entries.Select(entry => entry.ToString()))}. " +
                $"The columns read were {Words.List(log.Columns.Roles.Select(Choice))}";
        throw new LogException($"{Words.List(paths, most: 3)}: {why}");
    }

    // Headings may differ between files, but a fee or a class that only some of them have would bias the fit.
    private static void CheckAlike(ColumnChoice file, ColumnChoice first, string firstPath, LogOptions options)
    {
        static IEnumerable<Role> Meanings(ColumnChoice choice) =>
            choice.Roles.Select(role => role switch { Role.Duration => Role.End, Role.Booked => Role.Lead, _ => role });

        HashSet<Role> differing = [.. Meanings(file)];
        differing.SymmetricExceptWith(Meanings(first));
        if (file.FeePer != first.FeePer) differing.Add(Role.Fee);
        if (differing.Count == 0) return;
        throw new LogException($"differs from {firstPath} in the column for {Words.List(differing.Select(options.Spell))}; " +
            $"name one that both have, or {LogOptions.None}");
    }

    private static T InFile<T>(string path, Func<T> read)
    {
        if (!File.Exists(path))
            throw new LogException($"{path}: {(Directory.Exists(path) ? "is a folder, not a file" : "does not exist")}");
        try
        {
            return read();
        }
        catch (Exception error) when (error is LogException or IOException or UnauthorizedAccessException)
        {
            throw new LogException($"{path}: {(error is LogException ? error.Message : FileErrors.WhyUnreadable(path, error))}");
        }
    }
}
