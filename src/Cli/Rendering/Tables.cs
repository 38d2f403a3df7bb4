using Spectre.Console;

namespace Rotable.Cli;

internal sealed record Column<T>(string Heading, bool IsNumber, Func<T, string> Cell);

/// <summary>Makes tables in which users' words stay text.</summary>
internal static class Tables
{
    /// <summary>A row an item. A column without any entry is left out.</summary>
    public static Table Of<T>(IReadOnlyList<T> items, List<Column<T>> columns)
    {
        columns = columns.FindAll(column => items.Any(item => column.Cell(item).Length > 0));
        Table table = new Table().Border(TableBorder.Rounded);
        foreach (Column<T> column in columns)
            table.AddColumn(new TableColumn(new Text(Terminal.Safe(column.Heading))) { Alignment = column.IsNumber ? Justify.Right : Justify.Left });
        foreach (T item in items) table.AddRow(columns.Select(column => new Text(Terminal.Safe(column.Cell(item)))));
        return table;
    }
}
