namespace Rotable.Logs;

/// <summary>The classes or stations of the model: the log's names in order, with the rarest merged if there are too many.</summary>
internal sealed class Groups
{
    private readonly int[] byNumber;

    /// <param name="log">The names and how often they occur.</param>
    /// <param name="most">The most groups, the merged one included.</param>
    public Groups(Log log, int most)
    {
        IReadOnlyList<string> names = log.Names.Names;
        var counts = new int[names.Count];
        foreach (Column<int> column in new[] { log.Groups, log.Destinations }.OfType<Column<int>>())
        {
            for (int i = 0; i < column.Count; i++) counts[column[i]]++;
        }

        // A name may be left without records by the rows that were dropped.
        int[] used = [.. Enumerable.Range(0, names.Count).Where(number => counts[number] > 0)];

        // Shorter numbers first, so that station 9 comes before station 10.
        Numbers = [.. used
            .Where(number => !names[number].Equals(NameTable.Other, StringComparison.OrdinalIgnoreCase))
            .OrderByDescending(number => counts[number]).ThenBy(number => names[number], StringComparer.OrdinalIgnoreCase)
            .Take(used.Length > most ? most - 1 : most)
            .OrderBy(number => names[number].All(char.IsAsciiDigit) ? names[number].Length : int.MaxValue)
            .ThenBy(number => names[number], StringComparer.OrdinalIgnoreCase)];
        Merged = used.Length - Numbers.Count;
        Names = log.Groups is null
            ? ["all"]
            : [.. Numbers.Select(number => names[number]), .. Enumerable.Repeat(NameTable.Other, Math.Min(1, Merged))];
        byNumber = [.. names.Select(_ => Numbers.Count)];
        foreach ((int group, int number) in Numbers.Index()) byNumber[number] = group;
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The number in the log's name table of each group but the merged one.</summary>
    public IReadOnlyList<int> Numbers { get; }

    /// <summary>How many names are merged in the last group.</summary>
    public int Merged { get; }

    public int Of(Column<int>? column, int record) => column is null ? 0 : byNumber[column[record]];
}
