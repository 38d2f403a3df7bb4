using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The rows of a delimited text file.</summary>
internal sealed class CsvRows : IRows
{
    /// <summary>On equal evidence the earlier one wins, so a lone column keeps its decimal commas.</summary>
    public const string Delimiters = "\t;,|";

    private readonly TextFile file;
    private readonly CsvParser parser;
    private readonly char delimiter;

    // The rows that stood between two stray quotes, and the one of them that is current.
    private readonly Queue<string[]> freed = [];
    private string[]? current;
    private int lastLine, firstStray;

    public CsvRows(TextFile file, char delimiter)
    {
        (this.file, this.delimiter) = (file, delimiter);
        parser = new CsvParser(file, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BufferSize = 1 << 14,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = OnStrayQuote,
            ExceptionMessagesContainRawData = false,
        });
    }

    public int Line { get; private set; }

    public int Count { get; private set; }

    public string Format => file.EncodingName + delimiter switch
    {
        ',' => ", commas",
        ';' => ", semicolons",
        '|' => ", bars",
        _ => ", tabs",
    };

    public IEnumerable<string> Notes => firstStray == 0 ? file.Notes : file.Notes.Append(
        $"A quote on line {firstStray} would make one cell of the rows under it. Such quotes are taken as text, and the rows are read.");

    public string this[int column] => column >= Count ? "" : Cells.Trim(current is null ? parser[column] : current[column]);

    public bool Read()
    {
        if (freed.TryDequeue(out current))
        {
            (Line, Count) = (Line + 1, current.Length);
        }
        else
        {
            file.StartRow(Line = lastLine + 1);
            if (!parser.Read()) return false;
            (Count, lastLine) = (parser.Count, parser.RawRow);
            if (lastLine > Line) ReadSeveralLines();
        }

        return Count <= LogLimits.Columns
            ? true
            : throw new LogException($"line {Line} has more than the limit of {Words.Count(LogLimits.Columns, "column")}");
    }

    public void Dispose()
    {
        parser.Dispose();
        file.Dispose();
    }

    // Lines that have the first one's cells, with numbers and dates where it has them, are rows and not a note of several lines.
    private static bool AreRows(string[][] lines)
    {
        int[] values = [.. Enumerable.Range(0, lines[0].Length).Where(column => Cells.IsValue(lines[0][column]))];
        bool IsLikeFirst(string[] cells) => cells.Length == lines[0].Length && values.Any(column => Cells.IsValue(cells[column]))
            && values.All(column => Cells.IsValue(cells[column]) || Cells.IsMissing(cells[column]));

        string[][] others = [.. lines.Skip(1).Where(cells => cells is not [""])];
        return lines[0].Length > 1 && 2 * others.Count(IsLikeFirst) > others.Length;
    }

    // Two ditto marks, or two inch marks, are a quoted cell to the parser.
    private void ReadSeveralLines()
    {
        string[][] lines = [.. parser.RawRecord.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(SplitLine)];
        bool arePaired = lines.Sum(cells => cells.Sum(cell => cell.Count('"'))) % 2 == 0;
        if (!arePaired || !AreRows(lines))
        {
            // The parser judges a cell's quotes only when the cell is asked for.
            _ = parser.Record;
            return;
        }

        foreach (string[] cells in lines.Skip(1)) freed.Enqueue(cells);
        (current, Count) = (lines[0], lines[0].Length);
        if (firstStray == 0) firstStray = Line;
    }

    private string[] SplitLine(string line) =>
        [.. line.Split(delimiter).Select(Cells.Trim).Select(cell => cell is ['"', .. var quoted, '"'] ? quoted : cell)];

    // A stray quote within a line harms nothing; one that swallows the next lines would lose their rows.
    private void OnStrayQuote(BadDataFoundArgs cell)
    {
        if (cell.Field.AsSpan().TrimEnd().ContainsAny('\n', '\r'))
        {
            throw new LogException($"line {Line}: a quote opens a cell and is not closed, so the next lines would be lost; " +
                "close it or remove it");
        }
    }
}
