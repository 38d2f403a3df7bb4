using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A table whose form and header have been found. Its rows can be read any number of times.</summary>
internal sealed class TableSource
{
    private readonly Table table;

    /// <summary>The one table of a file that looks most like the table wanted; see <see cref="TableOptions"/>.</summary>
    public TableSource(string path, Func<string, bool> isWanted, string? sheet = null, string? encoding = null)
        : this(new TableChoice(path, TableOptions.Of(isWanted, sheet, encoding), takesAlike: false), 0)
    {
    }

    private TableSource(TableChoice choice, int index)
    {
        (table, Notes) = (choice.Chosen[index], choice.Notes);
        (Header, Part) = (Layout.Header, choice.Chosen.Count > 1 ? table.Name : null);
        if (Layout.Error is { } error) throw new LogException(Name.Length > 0 ? $"in {Words.Quote(Name)}: {error.Message}" : error.Message);
        if (Header.Length == 0 && Layout.Sample.Count == 0) throw new LogException("is empty");
    }

    /// <summary>The name of the sheet or the packed file; empty if the file is the table.</summary>
    public string Name => table.Name;

    /// <summary>The name, if other tables of the file are read with this one.</summary>
    public string? Part { get; }

    public bool IsTyped => table.IsTyped;

    public char Delimiter => table.Delimiter;

    public Layout Layout => table.Layout;

    public string[] Header { get; private set; }

    /// <summary>Sentences on which of the file's tables are read. <see cref="IRows.Notes"/> has those on the rows.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The headings, for a message.</summary>
    public string Headings => Words.List(Header.Where(heading => heading.Length > 0).Select(Words.Quote), most: 40);

    /// <summary>The table that looks most like the one wanted, and the file's others with the same headings.</summary>
    public static TableSource[] Alike(string path, TableOptions options)
    {
        var choice = new TableChoice(path, options, takesAlike: true);
        return [.. Enumerable.Range(0, choice.Chosen.Count).Select(index => new TableSource(choice, index))];
    }

    public static bool IsBlank(IRows row) => Enumerable.Range(0, row.Count).All(column => row[column].Length == 0);

    /// <summary>Gives the columns of a table without a header the names "column 1", "column 2" and so on.</summary>
    public void NumberColumns() =>
        Header = [.. Enumerable.Range(0, Layout.Sample.Max(cells => cells.Length)).Select(Place)];

    /// <summary>All rows, the header and what stands above it included.</summary>
    public IRows OpenAtTop() => table.Open();

    /// <summary>The rows under the header.</summary>
    public IRows Open()
    {
        IRows rows = OpenAtTop();
        while (rows.Line < Layout.HeaderLine && rows.Read()) continue;
        return rows;
    }

    /// <summary>What <see cref="Find"/> finds a column by: its heading, or its place if the heading would not do.</summary>
    /// <param name="column">The column.</param>
    /// <param name="isJoined">Whether the name will be joined to others by a plus.</param>
    public string NameOf(int column, bool isJoined = false) => Header[column] is [_, ..] heading
        && Header.Count(other => other == heading) == 1 && !(isJoined && heading.Contains('+', StringComparison.Ordinal))
        ? heading
        : Place(column);

    /// <summary>The column with this heading, whatever its case and punctuation, or at a place such as "column 3"; else null.</summary>
    public int? Find(string name)
    {
        string key = Cells.Key(name);
        int[] found = Matching(heading => heading == name.Trim());
        if (found.Length == 0)
            found = Matching(heading => Cells.Name(heading).Equals(Cells.Name(name), StringComparison.OrdinalIgnoreCase));
        if (found.Length == 0 && key.Length > 0) found = Matching(heading => Cells.Key(heading) == key);
        if (found.Length == 0) found = [.. Enumerable.Range(0, Header.Length).Where(column => Cells.Key(Place(column)) == key)];
        return found switch
        {
            [] => null,
            [var only] => only,
            _ => throw new LogException($"has {found.Length} columns called {Words.Quote(name)}; give each its own heading, or say " +
                Words.List(found.Select(column => Words.Quote(Place(column))), "or", most: 4)),
        };
    }

    public int Require(string name) => Find(name) ?? throw new LogException(
        $"has no column {Words.Quote(name)}; " + (Header.Length == 0 ? "it has no header" : $"its columns are {Headings}"));

    /// <summary>Whether the row has more cells than the header, as when a delimiter stands unquoted within a cell.</summary>
    public bool Overflows(IRows row)
    {
        for (int column = Header.Length; column < row.Count && Delimiter != '\0'; column++)
        {
            if (row[column].Length > 0) return true;
        }

        return false;
    }

    public bool IsHeader(IRows row) =>
        Header.Length > 0 && Header.Index().All(heading => row[heading.Index].Equals(heading.Item, StringComparison.OrdinalIgnoreCase));

    private static string Place(int column) => $"column {column + 1}";

    private int[] Matching(Func<string, bool> test) => [.. Enumerable.Range(0, Header.Length).Where(column => test(Header[column]))];
}
