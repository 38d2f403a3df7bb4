using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Numbers the classes or stations of a log. Names that differ only in letter case, spaces or Unicode form are one.</summary>
internal sealed class NameTable
{
    /// <summary>The class or station that takes all names that have none of their own.</summary>
    public const string Other = "(other)";

    private const string Nameless = "(none)";

    private readonly Dictionary<string, int> byCell = [];
    private readonly Dictionary<string, int> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> names = [];

    public IReadOnlyList<string> Names => names;

    /// <summary>What the log calls a station that goes by a number.</summary>
    public Dictionary<int, string> Labels { get; } = [];

    /// <summary>The names that are another with a full stop after it, as a slip of typing makes them.</summary>
    public IEnumerable<string> NearTwins => names.Where(name => name is [_, .., '.'] && byName.ContainsKey(name[..^1]));

    public int Add(string cell, IRows row, int? label)
    {
        if (byCell.TryGetValue(cell, out int number)) return number;
        if (cell.Length > LogLimits.NameCharacters)
        {
            throw new LogException($"line {row.Line}: the name {Words.Quote(cell)} is longer than the limit of " +
                $"{LogLimits.NameCharacters} characters");
        }
        if (byCell.Count == LogLimits.Names)
        {
            throw new LogException($"line {row.Line}: more than the limit of {Words.Number(LogLimits.Names)} different names; " +
                "is this the right column?");
        }

        string name = Cells.Name(cell) is [_, ..] tidy ? tidy : Nameless;
        if (!byName.TryGetValue(name, out number))
        {
            byName[name] = number = names.Count;
            names.Add(name);
            if (label is { } column && row[column].Length is > 0 and <= 100) Labels[number] = Cells.Name(row[column]);
        }

        return byCell[cell] = number;
    }
}
