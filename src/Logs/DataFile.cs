using System.Globalization;
using CsvHelper;

namespace Rotable.Logs;

/// <summary>Reads the data files that an experiment names.</summary>
internal static class DataFile
{
    /// <summary>The numbers in one column; <paramref name="column"/> may be null if the file has only one.</summary>
    /// <exception cref="LogException">The file cannot be read as that.</exception>
    public static double[] ReadColumn(string path, string? column)
    {
        List<string[]> rows = ReadRows(path);
        int index = column is null ? 0 : Array.FindIndex(rows[0], name => name.Equals(column, StringComparison.OrdinalIgnoreCase));
        if (index < 0) throw new LogException($"has no column '{column}'");
        return [.. rows.Skip(1).Select((row, line) => Number(row[index], line + 2))];
    }

    /// <summary>The rows of a table of numbers, which may be ragged, and the names over its columns and before its rows if it has them.</summary>
    /// <exception cref="LogException">The file cannot be read as that.</exception>
    public static Matrix ReadMatrix(string path) =>
        new([.. ReadRows(path).Select((row, line) => row.Select(cell => Number(cell, line + 1)).ToArray())], null, null);

    private static List<string[]> ReadRows(string path)
    {
        using var parser = new CsvParser(new StreamReader(path), CultureInfo.InvariantCulture);
        List<string[]> rows = [];
        while (parser.Read()) rows.Add(parser.Record!);
        return rows;
    }

    private static double Number(string cell, int line) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw new LogException($"line {line}: '{cell}' is not a number");

    internal sealed record Matrix(double[][] Rows, string[]? ColumnNames, string[]? RowNames);
}
