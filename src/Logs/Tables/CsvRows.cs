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

    private const int BufferSize = 1 << 14;

    private readonly TextFile file;
    private readonly Meter meter;
    private readonly CsvParser parser;
    private readonly char delimiter;
    private int lastLine;

    public CsvRows(Stream stream, char delimiter)
    {
        this.delimiter = delimiter;
        file = new TextFile(stream);
        meter = new Meter(this);
        parser = new CsvParser(meter, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BufferSize = BufferSize,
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

    public string this[int column] => column < Count ? Cells.Trim(parser[column]) : "";

    public bool Read()
    {
        (Line, meter.SinceRow) = (lastLine + 1, 0);
        if (!parser.Read()) return false;
        (Count, lastLine) = (parser.Count, parser.RawRow);
        if (Count > LogLimits.Columns)
            throw new LogException($"line {Line} has more than the limit of {Words.Count(LogLimits.Columns, "column")}");

        // The parser judges a cell's quotes only when the cell is asked for.
        if (lastLine > Line) _ = parser.Record;
        return true;
    }

    public void Dispose()
    {
        parser.Dispose();
        meter.Dispose();
        file.Dispose();
    }

    // A stray quote within a line harms nothing; one that swallows the next lines would lose their rows.
    private void OnStrayQuote(BadDataFoundArgs cell)
    {
        if (cell.Field.AsSpan().TrimEnd().ContainsAny('\n', '\r'))
        {
            throw new LogException($"line {Line}: a quote opens a cell and is not closed, so the next lines would be lost; " +
                "close it or remove it");
        }
    }

    // Stops the parser before it holds a whole file that has no line ends.
    private sealed class Meter(CsvRows rows) : TextReader
    {
        public int SinceRow { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            if (SinceRow > LogLimits.RowCharacters)
            {
                throw new LogException(
                    $"line {rows.Line} is longer than the limit of {Words.Count(LogLimits.RowCharacters, "character")}; " +
                    "is a quote left open?");
            }

            int read = rows.file.Reader.Read(buffer, index, Math.Min(count, BufferSize));
            SinceRow += read;
            return read;
        }
    }
}
