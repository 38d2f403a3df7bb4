using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Reads the data files that an experiment names.</summary>
internal static class DataFile
{
    private const string Remedy = "write numbers like 1234 and 1.2340";

    private static readonly HashSet<string> Totals =
        new(["total", "totals", "grand total", "sum", "summe", "gesamt", "average", "mean"], StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The numbers in one column, without its empty cells; <paramref name="column"/> may be null if the file has only one.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="column">The column's heading.</param>
    /// <param name="notes">Receives a sentence on what was left out, if anything was.</param>
    /// <exception cref="LogException">The file cannot be read as that.</exception>
    public static double[] ReadColumn(string path, string? column, List<string>? notes = null)
    {
        string? key = column is null ? null : Cells.Key(column);
        var source = new TableSource(path, heading => heading == column || (key is [_, ..] && Cells.Key(heading) == key));
        int index = column is null ? OnlyColumn(source) : source.Require(column);
        var numbers = new NumberReader(source, [index], Remedy);
        List<double> values = [];
        (int empty, int totalLine) = (0, 0);
        using IRows rows = source.Open();
        while (rows.Read())
        {
            if (source.Header.Length > 0 && source.Overflows(rows))
            {
                throw new LogException($"line {rows.Line} has more cells than the header; " +
                    "is a decimal comma or a text with a delimiter not in quotes?");
            }
            if (Cells.IsMissing(rows[index]) && !TableSource.IsBlank(rows)) empty++;
            if (Cells.IsMissing(rows[index]) || source.IsHeader(rows)) continue;
            if (values.Count == LogLimits.Records)
                throw new LogException($"has more than the limit of {Words.Count(LogLimits.Records, "value")}");
            values.Add(Number(numbers, rows[index], rows.Line));
            totalLine = Enumerable.Range(0, rows.Count).Any(other => Totals.Contains(rows[other].TrimEnd(':'))) ? rows.Line : 0;
        }

        if (empty > 0)
            notes?.Add($"{Words.Count(empty, "row")} of {Path.GetFileName(path)} without a value {(empty == 1 ? "is" : "are")} left out.");
        if (totalLine > 0)
        {
            values.RemoveAt(values.Count - 1);
            notes?.Add($"Line {totalLine} of {Path.GetFileName(path)} is left out as a total.");
        }

        return values.Count > 0
            ? [.. values]
            : throw new LogException($"has no numbers{(column is null ? "" : $" under {Words.Quote(column)}")}");
    }

    /// <summary>
    /// The rows of a table of numbers, which may be ragged, and the names over its columns and before its rows if it has them.
    /// In a table with both, an empty cell is 0, as a pivot table leaves it.
    /// </summary>
    /// <exception cref="LogException">The file cannot be read as that.</exception>
    public static Matrix ReadMatrix(string path)
    {
        var source = new TableSource(path, _ => false);
        List<(int Line, string[] Cells)> rows = FilledRows(source);
        int width = rows.Max(row => row.Cells.Length);
        rows = [.. rows.SkipWhile(row => row.Line < source.Layout.HeaderLine || IsTitle(row.Cells))];
        if (rows.Count == 0) throw new LogException("has no numbers");

        // Names may be numbers. They then show by standing both over the columns and before the rows, or by making one row too many.
        string[] top = rows[0].Cells;
        bool hasHeader = top.Skip(top.Length > 1 ? 1 : 0).Any(IsWord)
            || (rows.Count > 1 && NumberText.Parse(top[0]) is null && top.Skip(1).Order()
            .SequenceEqual(rows.Skip(1).Select(row => row.Cells[0]).Order()))
            || (rows.Count == width + 1 && width > 1 && top.Distinct()
            .Count() == width && top.All(cell => cell.All(char.IsAsciiDigit)) && top.Any(cell => cell is not ("0" or "1")));
        if (hasHeader) rows.RemoveAt(0);
        if (rows.Count == 0) throw new LogException("has no numbers");
        bool hasNames = rows.All(row => IsWord(row.Cells[0])) || (hasHeader && width == rows.Count + 1);
        string[]? columnNames = hasHeader ? top[(hasNames && top.Length >= width ? 1 : 0)..] : null;

        var numbers = new NumberReader(source, null, Remedy);
        double[] Values((int Line, string[] Cells) row)
        {
            bool pivot = hasHeader && hasNames;
            IEnumerable<string> cells = row.Cells.Skip(hasNames ? 1 : 0)
                .Concat(Enumerable.Repeat("", pivot ? width - row.Cells.Length : 0));
            return [.. cells.Select(cell => pivot && cell.Length == 0 ? 0 : Number(numbers, cell, row.Line))];
        }

        return new Matrix([.. rows.Select(Values)], columnNames, hasNames ? [.. rows.Select(row => row.Cells[0])] : null);

        bool IsTitle(string[] cells) => width > 1 && cells is [var only] && IsWord(only);
    }

    private static bool IsWord(string cell) => cell.Length > 0 && NumberText.Parse(cell) is null;

    // Without the blank rows, the empty cells that end a row, and the empty columns left of the table.
    private static List<(int Line, string[] Cells)> FilledRows(TableSource source)
    {
        List<(int Line, string[] Cells)> filled = [];
        using IRows rows = source.OpenAtTop();
        for (int widest = 0; rows.Read();)
        {
            int count = rows.Count;
            while (count > 0 && rows[count - 1].Length == 0) count--;
            if (count > 0)
                filled.Add((rows.Line, [.. Enumerable.Range(0, count).Select(column => rows[column] is "0" ? "0" : rows[column])]));
            if ((long)filled.Count * (widest = Math.Max(widest, count)) > LogLimits.MatrixCells)
                throw new LogException($"has more than the limit of {Words.Count(LogLimits.MatrixCells, "cell")}");
        }

        int margin = filled.Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
        return margin == 0 ? filled : [.. filled.Select(row => (row.Line, row.Cells[margin..]))];
    }

    private static int OnlyColumn(TableSource source)
    {
        int[] filled = [.. source.Layout.Sample.SelectMany(cells => cells.Index()).Where(cell => cell.Item.Length > 0)
            .Select(cell => cell.Index).Distinct()];
        return filled.Length <= 1 ? filled.FirstOrDefault() : throw new LogException(source.Header.Length > 0
            ? $"has several columns; choose among {source.Headings} with 'column'"
            : "has several columns, or decimal commas, and no header; put a heading over each column");
    }

    private static double Number(NumberReader numbers, string cell, int line) =>
        numbers.Read(cell, line)
            ?? throw new LogException($"line {line}: {(cell.Length == 0 ? "an empty cell" : Words.Quote(cell))} is not a number");

    internal sealed record Matrix(double[][] Rows, string[]? ColumnNames, string[]? RowNames);
}
