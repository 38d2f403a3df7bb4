using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Chooses among the sheets of a workbook or the files of an archive: the one named, or all that are like the best.</summary>
internal sealed class TableChoice
{
    private readonly TableOptions options;

    /// <param name="path">The file.</param>
    /// <param name="options">What is looked for.</param>
    /// <param name="takesAlike">Whether tables with the same headings as the best are chosen with it.</param>
    public TableChoice(string path, TableOptions options, bool takesAlike)
    {
        this.options = options;
        var found = new TableFinder(path, options);
        if (found.Tables.Count == 0)
            throw new LogException(found.Others is [var (name, why), ..] ? $"{Words.Quote(name)} in it {why}" : "is an empty archive");

        if (options.Sheet is { } wanted && found.Tables is not [{ Name: "" }])
        {
            Chosen = [Named(found, wanted.Trim())];
        }
        else
        {
            Table best = found.Tables.MaxBy(Merit)!;
            bool IsAlike(Table other) =>
                takesAlike && HasRows(other) && other.IsHidden == best.IsHidden && Keys(other).SequenceEqual(Keys(best));
            Table[] alike = [.. found.Tables.Where(table => table == best || IsAlike(table))];
            Chosen = alike.Length > 1 ? WithoutCopies(alike) : alike;
            Describe(found, alike);
        }

        if (options.Encoding is not null && !Chosen.Any(table => table.IsText))
            Notes.Add($"{options.Spell("encoding")} is not used, since the file is not text.");
    }

    public IReadOnlyList<Table> Chosen { get; }

    /// <summary>Sentences on what was and was not chosen.</summary>
    public List<string> Notes { get; } = [];

    private static bool HasRows(Table table) => table.Layout.Sample.Count > 0;

    // Among tables that are alike the first is meant, so small differences of score must not decide.
    private static (bool, double, bool, double) Merit(Table table) => (!table.IsHidden && table.Layout.HasValues && HasRows(table),
        Math.Floor(table.Layout.Score / 10), HasRows(table), table.Layout.DatedColumns);

    private static IEnumerable<string> Keys(Table table) =>
        table.Layout.Header.Length == 0 && HasRows(table) ? [$"{table.Layout.Sample.Max(cells => cells.Length)}"]
            : table.Layout.Header.Select(Cells.Key).Where(key => key.Length > 0).Order(StringComparer.Ordinal);

    private static string Names(IEnumerable<string> names) => Words.List(names.Select(Words.Quote), most: 12);

    private static Table Named(TableFinder found, string wanted)
    {
        bool Is(string name) => Cells.Name(name).Equals(Cells.Name(wanted), StringComparison.OrdinalIgnoreCase);

        if (found.Tables.Find(table => Is(table.Name)) is { } exact) return exact;
        if (found.Tables.FindAll(table => table.Name.Split('/').Any(Is)) is [var only]) return only;
        if (found.Others.Find(other => Is(other.Name)) is (not null, var why)) throw new LogException($"{Words.Quote(wanted)} in it {why}");
        throw new LogException($"has no sheet or file {Words.Quote(wanted)}; it has {Names(found.Tables.Select(table => table.Name))}");
    }

    private static string Joined(IEnumerable<string> cells) => string.Join('\t', cells).TrimEnd();

    private void Describe(TableFinder found, Table[] alike)
    {
        string choose = $"choose with {options.Spell("sheet")}.";
        Table[] unread = [.. found.Tables.Except(alike).Where(table => HasRows(table) || table.Layout.Error is not null)];
        string[] visible = [.. unread.Where(table => !table.IsHidden).Select(table => table.Name)];
        string[] hidden = [.. unread.Where(table => table.IsHidden).Select(table => table.Name)];
        if (options.Sheet is not null) Notes.Add($"{options.Spell("sheet")} is not used, since the file has no sheets.");
        string together = Names(Chosen.Select(table => table.Name));
        if (Chosen.Count > 1) Notes.Add($"Read together, as they have the same headings: {together}; for one alone, {choose}");
        if (Chosen[0].IsHidden) Notes.Add($"The sheet {Words.Quote(Chosen[0].Name)} is hidden, but no visible one holds a table.");
        if (visible.Length > 0) Notes.Add($"Not read: {Names(visible)}; {choose}");
        if (hidden.Length > 0) Notes.Add($"Not read, as hidden: {Names(hidden)}; {choose}");
        Notes.AddRange(found.Others.Take(5).Select(other => $"Not read: {Words.Quote(other.Name)}, which {other.Why}."));
        if (found.Others.Count > 5) Notes.Add($"Nor could {Names(found.Others.Skip(5).Select(other => other.Name))} be read.");
    }

    // A workbook often has the whole log on one sheet and parts of it on others. A table most of whose first rows are in a longer one,
    // or in an earlier one of the same length, would count them twice.
    private List<Table> WithoutCopies(Table[] tables)
    {
        HashSet<string>[] firstRows = [.. tables.Select(table => table.Layout.Sample.Select(Joined).ToHashSet())];
        HashSet<string> watched = [.. firstRows.SelectMany(rows => rows)];
        HashSet<string> firstCells = [.. tables.SelectMany(table => table.Layout.Sample).Select(cells => cells[0])];
        (int Length, HashSet<string> Met) Scan(Table table)
        {
            (int length, HashSet<string> met) = (0, []);
            using IRows rows = table.Open();
            for (; rows.Read(); length++)
            {
                if (firstCells.Contains(rows[0]) && Joined(Layout.CellsOf(rows)) is var row && watched.Contains(row)) met.Add(row);
            }

            return (length, met);
        }

        (int Length, HashSet<string> Met)[] scans = [.. tables.Select(table => LogException.Within(table.Name, () => Scan(table)))];
        List<int> kept = [];
        foreach (int one in Enumerable.Range(0, tables.Length).OrderByDescending(one => scans[one].Length))
        {
            int whole = kept.FirstOrDefault(other => firstRows[one].Count(scans[other].Met.Contains) > 0.9 * firstRows[one].Count, -1);
            if (whole < 0) kept.Add(one);
            else Notes.Add($"Not read: {Words.Quote(tables[one].Name)}, whose first rows are also in {Words.Quote(tables[whole].Name)}.");
        }

        return [.. kept.Order().Select(one => tables[one])];
    }
}
