using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>A CSV file of the results folder, whose first columns name the point. Users' text stays text in a spreadsheet.</summary>
internal sealed class CsvTable : IDisposable
{
    // Spreadsheets in some locales split at semicolons and tabs too.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private static readonly CsvConfiguration Configuration = new(CultureInfo.InvariantCulture)
    {
        NewLine = "\n",
        ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(NeedQuotes),
    };

    private readonly CsvWriter csv;
    private readonly int paths;

    public CsvTable(Stream stream, IReadOnlyList<string> paths, IEnumerable<string> columns)
    {
        csv = new CsvWriter(new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true), Configuration);
        this.paths = paths.Count;
        Texts([.. paths, .. columns]);
        EndRow();
    }

    /// <summary>Writes the first <paramref name="values"/> of the point, and leaves its other columns empty.</summary>
    public void Place(PointResult point, int values)
    {
        for (int i = 0; i < paths; i++)
        {
            object? value = i < values ? point.Point[i].Value : null;
            if (value is double number) Numbers(number);
            else Texts(value as string);
        }
    }

    // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. CsvHelper's own guard would mark numbers too.
    public void Texts(params ReadOnlySpan<string?> texts)
    {
        foreach (string? text in texts) csv.WriteField(text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text);
    }

    public void Numbers(params ReadOnlySpan<double?> numbers)
    {
        foreach (double? number in numbers) csv.WriteField(number is { } value && double.IsFinite(value) ? Words.Exact(value) : "", false);
    }

    public void EndRow() => csv.NextRecord();

    public void Dispose() => csv.Dispose();
}
