using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A file whose kind, delimiter or sheet, and header have been found. Its rows can be read any number of times.</summary>
internal sealed class TableSource
{
    private const int SheetsSearched = 100;

    private readonly string path;
    private readonly int sheetIndex;

    /// <param name="path">A text file or a workbook, told apart by content.</param>
    /// <param name="isWanted">Whether a cell is the heading of a column that the caller looks for.</param>
    /// <param name="sheet">The sheet's name; null for the one that looks most like the table wanted.</param>
    public TableSource(string path, Func<string, bool> isWanted, string? sheet = null)
    {
        this.path = path;
        IsWorkbook = HoldsWorkbook();
        IEnumerable<(char, Layout Layout)> tries = CsvRows.Delimiters.Select(mark => (mark, Try(mark, isWanted)));
        if (IsWorkbook) (sheetIndex, Layout) = ChooseSheet(isWanted, sheet);
        else (Delimiter, Layout) = tries.MaxBy(tried => tried.Layout.Score);
        if (Layout.Error is { } error) throw error;
        if (Layout.HeaderLine == 0 && Layout.Sample.Count == 0) throw new LogException("is empty");
    }

    public bool IsWorkbook { get; }

    public char Delimiter { get; }

    public Layout Layout { get; }

    public string[] Header => Layout.Header;

    /// <summary>The sheets that hold something and were not chosen.</summary>
    public IReadOnlyList<string> OtherSheets { get; private set; } = [];

    /// <summary>The headings, for a message.</summary>
    public string Headings => Words.List(Header.Where(heading => heading.Length > 0).Select(Words.Quote), most: 40);

    /// <summary>All rows, the header and what stands above it included.</summary>
    public IRows OpenAtTop() => IsWorkbook ? new SheetRows(OpenFile(), sheetIndex) : new CsvRows(OpenFile(), Delimiter);

    /// <summary>The rows under the header.</summary>
    public IRows Open()
    {
        IRows rows = OpenAtTop();
        while (rows.Line < Layout.HeaderLine && rows.Read()) continue;
        return rows;
    }

    /// <summary>The column with this heading, whatever its case and punctuation; null if there is none.</summary>
    public int? Find(string name)
    {
        string key = Cells.Key(name);
        int[] found = Matching(heading => heading == name.Trim());
        if (found.Length == 0 && key.Length > 0) found = Matching(heading => Cells.Key(heading) == key);
        return found switch
        {
            [] => null,
            [var only] => only,
            _ => throw new LogException($"has {found.Length} columns called {Words.Quote(name)}; give each its own heading"),
        };
    }

    public int Require(string name) => Find(name) ?? throw new LogException(
        $"has no column {Words.Quote(name)}; " + (Header.Length == 0 ? "it has no header" : $"its columns are {Headings}"));

    /// <summary>Whether the row has more cells than the header, as when a delimiter stands unquoted within a cell.</summary>
    public bool Overflows(IRows row)
    {
        for (int column = Header.Length; column < row.Count && !IsWorkbook; column++)
        {
            if (row[column].Length > 0) return true;
        }

        return false;
    }

    public bool IsHeader(IRows row) =>
        Header.Length > 0 && Header.Index().All(heading => row[heading.Index].Equals(heading.Item, StringComparison.OrdinalIgnoreCase));

    public static bool IsBlank(IRows row) => Enumerable.Range(0, row.Count).All(column => row[column].Length == 0);

    private int[] Matching(Func<string, bool> test) => [.. Enumerable.Range(0, Header.Length).Where(column => test(Header[column]))];

    private FileStream OpenFile() => SharedFile.OpenRead(path);

    private bool HoldsWorkbook()
    {
        using FileStream file = OpenFile();
        if (!file.CanSeek) throw new LogException("is a pipe, which can be read only once; save it to a file");
        Span<byte> head = stackalloc byte[512];
        head = head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]) return true;
        if (head is [0x1F, 0x8B, ..]) throw new LogException("is compressed with gzip; unpack it first");
        if (head.IndexOf("\0\0\0\0"u8) >= 0 || head.StartsWith("%PDF"u8) || head.StartsWith("PAR1"u8))
            throw new LogException("is neither text nor an Excel workbook; save it as CSV or xlsx");
        return false;
    }

    private Layout Try(char delimiter, Func<string, bool> isWanted)
    {
        using var rows = new CsvRows(OpenFile(), delimiter);
        return new Layout(rows, isWanted);
    }

    private (int, Layout) ChooseSheet(Func<string, bool> isWanted, string? wanted)
    {
        using var rows = new SheetRows(OpenFile(), 0);
        List<(string Name, Layout Layout)> sheets = [];
        do sheets.Add((rows.Sheet, new Layout(rows, isWanted)));
        while (sheets.Count < SheetsSearched && rows.NextSheet());

        // Among sheets that are alike the first is meant, so small differences of score must not decide.
        int index = wanted is null
            ? sheets.Index().MaxBy(sheet => (Math.Floor(sheet.Item.Layout.Score / 10), sheet.Item.Layout.Sample.Count > 0)).Index
            : sheets.FindIndex(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        string names = Words.List(sheets.Select(sheet => Words.Quote(sheet.Name)));
        if (index < 0) throw new LogException($"has no sheet {Words.Quote(wanted!)}; it has {names}");
        if (wanted is null)
            OtherSheets = [.. sheets.Where((sheet, i) => i != index && sheet.Layout.Sample.Count > 0).Select(sheet => sheet.Name)];
        return (index, sheets[index].Layout);
    }
}
