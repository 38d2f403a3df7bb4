using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Finds the tables in one file. Its form is told by its content, never by its name.</summary>
internal sealed class TableFinder
{
    private const int MostLayers = 3;

    private static readonly (int At, string Mark, string Kind)[] Unreadable =
    [
        (0, "BZh9", "compressed with bzip2"), (0, "\u00FD7zXZ", "compressed with xz"), (0, "(\u00B5/\u00FD", "compressed with Zstandard"),
        (0, "7z\u00BC\u00AF", "a 7-Zip archive"), (0, "Rar!\u001A", "a RAR archive"), (257, "ustar", "a tar archive"),
        (0, "%PDF", "a PDF document"), (0, "SQLite format", "an SQLite database"), (0, "ARROW1", "an Arrow file"),
    ];

    private readonly TableOptions options;
    private readonly UnpackBudget budget;

    public TableFinder(string path, TableOptions options)
    {
        this.options = options;
        using (FileStream file = SharedFile.OpenRead(path))
        {
            if (!file.CanSeek) throw new LogException("is a pipe, which can be read only once; save it to a file");
            budget = new UnpackBudget(file.Length);
        }

        Search(new Contents("", () => SharedFile.OpenRead(path)), 0);
    }

    public List<Table> Tables { get; } = [];

    /// <summary>The files of an archive that hold no table, and why.</summary>
    public List<(string Name, string Why)> Others { get; } = [];

    private void Search(Contents contents, int layers)
    {
        if (layers > MostLayers) throw LogException.PastLimit($"is packed more than the limit of {MostLayers} times over");
        byte[] head = contents.Head();
        switch (head)
        {
            case [0x1F, 0x8B, ..]:
                Search(contents.Gunzip(budget), layers + 1);
                break;
            case [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..]:
                contents = contents.Seekable(budget);
                if (contents.Unzip(budget) is { } files) files.ForEach(file => SearchPacked(file, layers + 1));
                else AddSheets(DateSystem.Legible(contents, budget));
                break;
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                AddSheets(contents.Seekable(budget));
                break;
            case [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15, ..]:
                AddParquet(contents.Seekable(budget));
                break;
            default:
                RefuseUnlessText(head);
                Add(Text(contents.Name, new TextSource(contents, head, options)) with { IsText = true });
                break;
        }
    }

    // An archive may hold a licence or a picture beside the log.
    private void SearchPacked(Contents file, int layers)
    {
        try
        {
            Search(file, layers);
        }
        catch (LogException error) when (!error.IsPastLimit)
        {
            Others.Add((file.Name, error.Message));
        }
    }

    private static void RefuseUnlessText(byte[] head)
    {
        string text = System.Text.Encoding.Latin1.GetString(head);
        foreach ((int at, string mark, string kind) in Unreadable)
        {
            if (text.Length > at && text.AsSpan(at).StartsWith(mark))
                throw new LogException($"is {kind}, which Rotable cannot read; get the table out of it, and save that as CSV");
        }

        if (text.AsSpan(0, Math.Min(512, text.Length)).Contains("\0\0\0\0", StringComparison.Ordinal))
            throw new LogException("is neither text, an Excel workbook nor a Parquet file; save it as CSV");
    }

    private Table Text(string name, TextSource text)
    {
        string top;
        using (TextFile file = text.Open())
        {
            char[] block = new char[1 << 14];
            top = new string(block, 0, file.Read(block));
        }

        if (top.TrimStart() is ['<', '?' or '!', ..] or ['<', 'h' or 'H', 't' or 'T', 'm' or 'M', ..])
            throw new LogException("is a web page or XML, not a table; if it was downloaded, fetch the raw file, or else save it as CSV");
        if (JsonShape.Starts(top)) return Try(name, JsonShape.Opener(text)) with { IsTyped = true };
        if (SwfRows.Starts(text, top)) return Try(name, () => new SwfRows(text.Open())) with { IsTyped = true };
        if (AlignedRows.Starts(top)) return Try(name, () => new AlignedRows(text.Open()));
        return CsvRows.Delimiters.Select(mark => Try(name, () => new CsvRows(text.Open(), mark)) with { Delimiter = mark })
            .MaxBy(table => table.Layout.Score)!;
    }

    private void AddSheets(Contents workbook)
    {
        using var rows = new SheetRows(workbook.Open(), 0);
        for (int count = 0; count == 0 || rows.NextSheet(); count++)
        {
            int sheet = count;
            string name = workbook.Name.Length == 0 ? rows.Sheet : $"{workbook.Name}/{rows.Sheet}";
            var layout = new Layout(rows, options.IsWanted);
            Add(new Table(name, () => new SheetRows(workbook.Open(), sheet), layout) { IsTyped = true, IsHidden = rows.IsHidden });
        }
    }

    private void AddParquet(Contents file)
    {
        using (var rows = new ParquetRows(file.Open())) budget.Spend(rows.UnpackedBytes);
        Add(Try(file.Name, () => new ParquetRows(file.Open())) with { IsTyped = true });
    }

    private Table Try(string name, Func<IRows> open)
    {
        using IRows rows = open();
        return new Table(name, open, new Layout(rows, options.IsWanted));
    }

    private void Add(Table table)
    {
        if (Tables.Count == LogLimits.Tables)
            throw LogException.PastLimit($"has more than the limit of {Words.Count(LogLimits.Tables, "table")}");
        Tables.Add(table);
    }
}
