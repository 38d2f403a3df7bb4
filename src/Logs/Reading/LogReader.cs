using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Reads the files of one log.</summary>
internal static class LogReader
{
    /// <exception cref="LogException">A file cannot be read as asked, or no row can be used. The message names the file.</exception>
    public static Log Read(IReadOnlyList<string> paths, LogOptions options, CancellationToken cancellation = default)
    {
        TableOptions wanted = Wanted(options);
        Part[] parts =
            [.. paths.SelectMany(path => InFile(path, () => TableSource.Alike(path, wanted)), (path, source) => new Part(path, source))];
        RefuseRepeats(paths);

        // Swapped days and months show only in all the dates together, and what a length of 0 means only in all the lengths.
        Log log = ReadParts(parts, options, NoUse.Zero, cancellation);
        foreach (Part part in parts) part.Repairs = part.Orders.Verdict();
        if (parts.Any(part => part.Repairs != SwappedDates.None)) log = ReadParts(parts, options, NoUse.Zero, cancellation);
        if (log.ShortLengths.Verdict is not NoUse.Zero and var noUse) log = ReadParts(parts, options, noUse, cancellation);

        foreach (Part part in parts) In(part, () => Conclude(part, log));
        log.Files.AddRange(parts.GroupBy(part => part.Path, (_, same) => AsOneFile([.. same])));
        if (log.Count > 0) return log;
        throw new LogException($"{Words.List(paths, most: 3)}: {WhyNone(log, parts[^1].Filter)}");
    }

    private static TableOptions Wanted(LogOptions options)
    {
        HashSet<string> named = [.. Enum.GetValues<Role>().Select(role => options[role]).OfType<string>()
            .SelectMany(name => name.Split('+').Append(name)).Concat(options.Where.Select(one => one.Column)).Select(Cells.Key)
            .Where(key => key is not ("" or LogOptions.None))];
        bool IsWanted(string cell) => named.Contains(Cells.Key(cell)) || CommonHeadings.IsFamiliar(cell);

        return TableOptions.Of(IsWanted, options.Sheet, options.Encoding, key => options.Spell(key));
    }

    private static Log ReadParts(Part[] parts, LogOptions options, NoUse noUse, CancellationToken cancellation)
    {
        foreach (Part part in parts) part.Choice = In(part, () => new ColumnChoice(part.Source, options));
        if (Array.Find(parts, part => part.Choice.ByContents.Contains(Role.Cancelled)) is { } telling)
        {
            foreach (Part part in parts) part.Choice.ShareStatus(telling.Choice);
        }

        var log = new Log(options, parts[0].Choice, noUse);
        foreach (Part part in parts)
        {
            In(part, () =>
            {
                CheckAlike(part.Choice, parts[0], options);
                IEnumerable<ColumnChoice> all = parts.Except([part]).Prepend(part).Select(each => each.Choice);
                (part.Orders, part.Rows) = (new DateOrders(options, all) { Repairs = part.Repairs }, 0);
                using IRows rows = part.Source.Open();
                var records = new RecordReader(rows, parts.Length > 1 ? part.Name : null, part.Choice, log, part.Orders);
                records.Filter.Further = NoUses(part.Choice, options);
                while (rows.Read())
                {
                    cancellation.ThrowIfCancellationRequested();
                    if (records.Read()) part.Rows++;
                }

                part.Orders.CheckAtEnd();
                part.Choice.FileNotes.AddRange(part.Source.Notes.Concat(rows.Notes));
                return (part.Filter, part.Format) = (records.Filter, rows.Format);
            });
        }

        return log;
    }

    private static Func<IRows, Skip?>? NoUses(ColumnChoice choice, LogOptions options) =>
        options.Kind == LogKind.Inventory ? TotalRows.InLog(choice, options)
        : choice.Waits?.Arrivals is not null ? null
        : JobSteps.NeverStarted(choice.Source, choice[Role.Start]![0]);

    private static ColumnChoice Conclude(Part part, Log log)
    {
        DateNotes.Add(part.Choice, part.Orders, log, part.Rows);
        part.Choice.LengthCheck?.Report(part.Choice, log.Options);
        part.Choice.Notes.AddRange(part.Filter.NearMisses.Select(
            value => $"Rows with {Words.Quote(value)} are left out, though it is much like a value asked for."));
        return part.Choice;
    }

    // The first table of a file stands for those that are read with it, and takes their sentences.
    private static LogFile AsOneFile(Part[] parts)
    {
        ColumnChoice first = parts[0].Choice;
        foreach (Part other in parts.Skip(1))
        {
            first.Notes.AddRange(other.Choice.Notes.Except(first.Notes)
                .Select(note => $"In {Words.Quote(other.Source.Name)}: {note}").ToList());
            first.Assumptions.AddRange(other.Choice.Assumptions);
            first.FileNotes.AddRange(other.Choice.FileNotes);
        }

        string noun = parts[0].Format == SheetRows.Name ? "sheet" : "file";
        string[] names = [.. parts.Select(part => part.Source.Name).Where(name => name.Length > 0).Select(Words.Quote)];
        IEnumerable<string> forms = parts.Select(part => part.Format).Where(format => format != SheetRows.Name).Distinct();
        if (names.Length > 0) forms = forms.Prepend($"{noun}{(names.Length > 1 ? "s" : "")} {Words.List(names, most: 4)}");
        // A replay is given the file's order of day and month, which would keep it from repairing a swap.
        DateOrder? order = parts.Any(part => part.Repairs != SwappedDates.None) ? null
            : parts.Select(part => part.Orders.Settled).Distinct().OfType<DateOrder>().ToArray() is [var shared] ? shared : null;
        return new LogFile(parts[0].Path, first, string.Join("; ", forms), parts.Sum(part => part.Rows), order);
    }

    private static string WhyNone(Log log, RowFilter filter)
    {
        if (log.Skipped[Skip.Filtered] > 0 && log.Skipped[Skip.Filtered] + log.Skipped[Skip.JobStep] == log.RowsRead)
            return filter.WhyNone();
        string Choice(Role role) => $"{Words.Quote(log.Columns.Heading(role))} as {log.Options.Spell(role)}";
        return $"no row can be used: {Words.List(log.Skipped.Entries.Select(entry => entry.ToString()))}. " +
            $"The columns read were {Words.List(log.Columns.Roles.Select(Choice))}";
    }

    // Headings may differ between files, but a fee or a class that only some of them have would bias the fit.
    private static void CheckAlike(ColumnChoice file, Part first, LogOptions options)
    {
        static IEnumerable<Role> Meanings(ColumnChoice choice) =>
            choice.Roles.Select(role => role switch { Role.Duration => Role.End, Role.Booked => Role.Lead, _ => role });

        HashSet<Role> differing = [.. Meanings(file)];
        differing.SymmetricExceptWith(Meanings(first.Choice));
        if (file.FeePer != first.Choice.FeePer) differing.Add(Role.Fee);
        if (differing.Count == 0) return;
        throw new LogException($"differs from {first.Source.Part ?? first.Path} in the column for " +
            $"{Words.List(differing.Select(options.Spell))}; name one that both have, or {LogOptions.None}");
    }

    /// <exception cref="LogException">A file is named twice.</exception>
    public static void RefuseRepeats(IReadOnlyList<string> paths)
    {
        if (paths.GroupBy(Path.GetFullPath).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new LogException($"{twice.First()}: is named twice, which would count each of its rows twice");
    }

    private static T In<T>(Part part, Func<T> read) => InFile(part.Path, () => LogException.Within(part.Source.Name, read));

    /// <summary>Names the file in any error that reading it ends in.</summary>
    public static T InFile<T>(string path, Func<T> read)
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

    /// <summary>One table of the log, and what the last reading of it found.</summary>
    private sealed class Part(string path, TableSource source)
    {
        public string Path => path;

        public TableSource Source => source;

        public string Name => source.Part is { } part
            ? $"{Words.Quote(part)} in {System.IO.Path.GetFileName(path)}"
            : System.IO.Path.GetFileName(path);

        public SwappedDates Repairs { get; set; }

        public ColumnChoice Choice { get; set; } = null!;

        public DateOrders Orders { get; set; } = null!;

        public RowFilter Filter { get; set; } = null!;

        public string Format { get; set; } = "";

        public int Rows { get; set; }
    }
}
