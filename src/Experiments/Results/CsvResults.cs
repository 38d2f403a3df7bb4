using System.Text;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Writes results.csv: the rows of results.json, with one column a varied path.</summary>
internal static class CsvResults
{
    /// <summary>The columns that follow those of the point.</summary>
    public const string Heading = "policy,metric,subject,exact,lower,upper,estimate,half_width,replications,verdict";

    public static void Write(ExperimentResults results, Stream stream)
    {
        using var csv = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true);
        IReadOnlyList<string> paths = results.Paths;
        foreach (string path in paths) csv.Write(Cell(path));
        csv.Write(Heading + "\n");
        foreach (PointResult point in results.Points)
        {
            var places = new string?[paths.Count + 1];
            foreach (ResultRow row in point.Rows)
            {
                int values = point.ValuesBeside(row, results.SampledPaths.Count);
                csv.Write(places[values] ??= Place(point, values, paths.Count));
                foreach (string? text in (ReadOnlySpan<string?>)[row.Policy, row.Metric, row.Subject]) csv.Write(Cell(text));
                csv.Write(string.Concat(Cell(row.Exact), Cell(row.Lower), Cell(row.Upper)));
                csv.Write(string.Concat(Cell(row.Estimate), Cell(row.HalfWidth), Cell((double?)row.Replications)));
                csv.Write(row.Verdict is { } verdict ? Verdicts.Name(verdict) + "\n" : "\n");
            }
        }
    }

    private static string Place(PointResult point, int values, int columns)
    {
        var cells = new StringBuilder();
        for (int i = 0; i < columns; i++) cells.Append(Cell(i < values ? point.Point[i].Value : null));
        return cells.ToString();
    }

    // With the comma that ends it.
    private static string Cell(object? value) => value switch
    {
        double number when double.IsFinite(number) => Words.Exact(number) + ",",
        string text => Quoted(AsText(text)) + ",",
        _ => ",",
    };

    // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
    private static string AsText(string text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;

    // Spreadsheets in some locales split at semicolons and tabs too.
    private static string Quoted(string text)
    {
        foreach (char c in text)
        {
            if (c is ',' or ';' or '"' or '\t' or '\r' or '\n') return $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        }

        return text;
    }
}
