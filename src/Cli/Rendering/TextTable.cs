using System.Runtime.CompilerServices;
using System.Text;
using Spectre.Console;

namespace Rotable.Cli;

internal sealed record Column<T>(string Heading, bool IsNumber, Func<T, string> Cell);

/// <summary>
/// A table in which users' words stay text. Starting Spectre's layout takes longer than solving a small file, so it is called only
/// where it is needed: for cells that must wrap, and for scripts whose characters are not one column wide.
/// </summary>
internal sealed class TextTable
{
    private readonly List<string[]> lines;
    private readonly bool[] isNumber;

    private TextTable(List<string[]> lines, bool[] isNumber) => (this.lines, this.isNumber) = (lines, isNumber);

    /// <summary>A row an item. A column without any entry is left out.</summary>
    public static TextTable Of<T>(IReadOnlyList<T> items, List<Column<T>> columns)
        where T : class
    {
        columns = columns.FindAll(column => items.Any(item => column.Cell(item).Length > 0));
        List<string[]> lines = [[.. columns.Select(column => Terminal.Safe(column.Heading))]];
        foreach (T item in items) lines.Add([.. columns.Select(column => Terminal.Safe(column.Cell(item)))]);
        var isNumber = new bool[columns.Count];
        for (int i = 0; i < isNumber.Length; i++) isNumber[i] = columns[i].IsNumber;
        return new TextTable(lines, isNumber);
    }

    /// <summary>Shows that rows are left out after the first so many.</summary>
    public void InsertGap(int after) => lines.Insert(after + 1, Array.ConvertAll(lines[0], _ => "…"));

    public void Write(Terminal terminal)
    {
        var widths = new int[isNumber.Length];
        bool isNarrow = true;
        foreach (string[] line in lines)
        {
            for (int i = 0; i < line.Length; i++)
            {
                widths[i] = Math.Max(widths[i], line[i].Length);
                foreach (char c in line[i]) isNarrow &= c is (< '\u0300' and not '\u00AD') or '≤' or '≥' or '…';
            }
        }

        string top = Rule(widths, "╭┬╮");
        if (isNarrow && top.Length - 1 <= terminal.Width) terminal.Out.Write(top + Body(widths) + Rule(widths, "╰┴╯"));
        else WriteWithSpectre(terminal);
    }

    private static string Rule(int[] widths, string joints)
    {
        var text = new StringBuilder();
        for (int i = 0; i < widths.Length; i++) text.Append(joints[i == 0 ? 0 : 1]).Append('─', widths[i] + 2);
        return text.Append(joints[2]).Append('\n').ToString();
    }

    private string Body(int[] widths)
    {
        var text = new StringBuilder();
        foreach (string[] line in lines)
        {
            for (int i = 0; i < line.Length; i++)
                text.Append("│ ").Append(isNumber[i] ? line[i].PadLeft(widths[i]) : line[i].PadRight(widths[i])).Append(' ');
            text.Append("│\n").Append(line == lines[0] ? Rule(widths, "├┼┤") : "");
        }

        return text.ToString();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteWithSpectre(Terminal terminal)
    {
        Table table = new Table().Border(TableBorder.Rounded);
        for (int i = 0; i < isNumber.Length; i++)
            table.AddColumn(new TableColumn(new Text(lines[0][i])) { Alignment = isNumber[i] ? Justify.Right : Justify.Left });
        foreach (string[] line in lines.Skip(1)) table.AddRow(line.Select(cell => new Text(cell)));
        Screens.On(terminal.Out, terminal.OutputIsScreen).Write(table);
    }
}
