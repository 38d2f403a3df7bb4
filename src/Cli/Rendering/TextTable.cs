using Spectre.Console;

namespace Rotable.Cli;

internal sealed record Column<T>(string Heading, bool IsNumber, Func<T, string> Cell);

/// <summary>A table in which users' words stay text.</summary>
internal static class TextTable
{
    /// <summary>Writes a row an item. A column without any entry is left out.</summary>
    /// <param name="terminal">Where to write.</param>
    /// <param name="items">The rows.</param>
    /// <param name="columns">The columns.</param>
    /// <param name="gapAfter">Shows that rows are left out after the first so many.</param>
    public static void Write<T>(Terminal terminal, IReadOnlyList<T> items, List<Column<T>> columns, int? gapAfter = null)
    {
        static Text Cell(string text) => new(Terminal.Safe(text));
        columns = columns.FindAll(column => items.Any(item => column.Cell(item).Length > 0));
        Table table = new Table().Border(TableBorder.Rounded);
        foreach (Column<T> column in columns)
            table.AddColumn(new TableColumn(Cell(column.Heading)) { Alignment = column.IsNumber ? Justify.Right : Justify.Left });
        foreach ((int row, T item) in items.Index())
        {
            if (row == gapAfter) table.AddRow(columns.Select(_ => Cell("…")));
            table.AddRow(columns.Select(column => Cell(column.Cell(item))));
        }

        Screens.On(terminal.Out, terminal.OutputIsScreen).Write(table);
    }
}
