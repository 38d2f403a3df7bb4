using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Writes results.csv: the rows of results.json, with one column a swept path.</summary>
internal static class CsvResults
{
    /// <summary>The columns that follow those of the point.</summary>
    public const string Heading = "policy,metric,subject,exact,lower,upper,estimate,half_width,replications,verdict";

    private static readonly SearchValues<char> Special = SearchValues.Create(",;\"\t\r\n");

    public static void Write(ExperimentResults results, Stream stream)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", ShouldQuote = cell => NeedsQuotes(cell.Field) });
        IReadOnlyList<string> paths = results.Paths;
        WriteLine(csv, [.. paths, .. Heading.Split(',')]);
        foreach (PointResult point in results.Points)
        {
            object?[] place = [.. paths.Select((_, i) => i < point.Point.Count ? point.Point[i].Value : null)];
            foreach (ResultRow row in point.Rows)
            {
                string? verdict = row.Verdict is { } settled ? Verdicts.Name(settled) : null;
                WriteLine(csv, [.. place, row.Policy, row.Metric, row.Subject,
                    row.Exact, row.Lower, row.Upper, row.Estimate, row.HalfWidth, (double?)row.Replications, verdict]);
            }
        }
    }

    private static void WriteLine(CsvWriter csv, object?[] cells)
    {
        foreach (object? cell in cells) csv.WriteField(cell is double number ? Words.Exact(number) : AsText((string?)cell));
        csv.NextRecord();
    }

    // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
    private static string? AsText(string? text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;

    // Spreadsheets in some locales split at semicolons and tabs too.
    private static bool NeedsQuotes(string? cell) => cell.AsSpan().ContainsAny(Special);
}
