using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Reads the numbers of some columns. Whether 1,234 is more or less than two is settled by the other numbers, or asked.</summary>
/// <param name="source">The file.</param>
/// <param name="columns">The columns that share a decimal mark; null for all.</param>
/// <param name="remedy">What the user can do about a number that nothing settles.</param>
/// <param name="mark">The decimal mark, if the user gave it.</param>
internal sealed class NumberReader(TableSource source, int[]? columns, string remedy, char? mark = null)
{
    public double? Read(string text, int line)
    {
        if (NumberText.Parse(text) is not { } number) return null;
        if (!number.IsAmbiguous || (source.IsTyped && number.Mark == '.')) return number.Value;
        mark ??= FindMark(number.Mark) ?? throw new LogException(
            $"line {line}: the mark in {Words.Quote(text)} may be a decimal mark or set thousands apart, " +
            $"and no other number tells; {remedy}");
        return number.Mark == mark
            ? number.Value
            : NumberText.Parse(text.Replace(number.Mark.ToString(), "", StringComparison.Ordinal))?.Value;
    }

    private static char? Shown(string cell) => NumberText.Parse(cell) is { Mark: not '\0', IsAmbiguous: false } number ? number.Mark : null;

    private char? FindMark(char met)
    {
        using IRows rows = source.Open();
        while (rows.Read())
        {
            for (int i = 0; i < (columns?.Length ?? rows.Count); i++)
            {
                if (Shown(rows[columns?[i] ?? i]) is { } shown) return shown;
            }
        }

        // Failing the column, the rest of the file; failing that, semicolons go with decimal commas and all else with points.
        char[] elsewhere = [.. source.Layout.Sample.SelectMany(cells => cells).Select(Shown).OfType<char>().Distinct()];
        if (elsewhere is [var only]) return only;
        return (met == ',') == (source.Delimiter == ';') ? met : null;
    }
}
