namespace Rotable.Logs;

/// <summary>One way to read the top of a file, with a score by which to choose among delimiters or sheets.</summary>
internal sealed class Layout
{
    public const int RowsSampled = 200;

    /// <param name="source">The rows, from the top.</param>
    /// <param name="isWanted">Whether a cell is the heading of a column that the caller looks for.</param>
    public Layout(IRows source, Func<string, bool> isWanted)
    {
        List<(int Line, string[] Cells)> rows = Top(source);
        int usualFill = Commonest(rows.Select(row => Filled(row.Cells)));
        (int Wanted, int Filled) best = (0, 0);
        bool underData = false;
        foreach ((int line, string[] cells) in rows)
        {
            (int Wanted, int Filled) merit = (cells.Count(cell => cell.Length > 0 && isWanted(cell)), Filled(cells));
            if (line == 0)
            {
                (best, Header) = (merit, cells);
                break;
            }

            // The wanted headings of a wide table are dates.
            int values = cells.Count(cell => Cells.IsValue(cell) && !isWanted(cell));
            if (values == 0 ? !cells.All(Cells.IsMissing) : merit.Wanted > values)
            {
                // Of two equal candidates the upper one is a title, unless data stands between them.
                if (merit.CompareTo(best) >= (underData ? 1 : 0)) (best, HeaderLine, Header, underData) = (merit, line, cells, false);
            }
            else if (values > 0 && merit.Filled >= usualFill)
            {
                if (best.Wanted > 0 || values == merit.Filled) break;
                underData = true;
            }
        }

        HasValues = rows.Any(row => row.Cells.Any(Cells.IsValue));
        Sample = [.. rows.Where(row => row.Line > HeaderLine).Select(row => row.Cells)];
        if (Sample.Count == 0)
        {
            // Too many columns is an error that only the right delimiter shows.
            Score = source.Count > LogLimits.Columns ? 100 : best.Wanted + (best.Filled > 1 ? 0.1 : 0);
            return;
        }

        int width = Header.Length > 0 ? Header.Length : Commonest(Sample.Select(cells => cells.Length));
        double even = Sample.Average(cells => cells.Length == width ? 1 : Filled(cells) <= width && cells.Length > 1 ? 0.6 : 0);
        double readable = Sample.Average(cells => (double)cells.Count(Cells.IsValue) / Filled(cells));
        Score = (10 * best.Wanted) + (width > 1 && even >= 0.5 && readable > 0 ? 2 : 0) + even + (2 * readable);
    }

    /// <summary>The line of the header; 0 if there is none, or if the form names its columns itself.</summary>
    public int HeaderLine { get; }

    public string[] Header { get; } = [];

    /// <summary>The first rows under the header, without the blank ones.</summary>
    public IReadOnlyList<string[]> Sample { get; }

    public double Score { get; }

    /// <summary>Whether the first rows hold any number, date or time.</summary>
    public bool HasValues { get; }

    /// <summary>Whether most of the first rows have no date, one, or two and more.</summary>
    public int DatedColumns => Commonest(Sample.Select(cells => Math.Min(2, cells.Count(cell => DateText.Parse(cell) is not null))));

    /// <summary>What stopped the sampling early. It may come from a wrong delimiter, so it counts only if this layout is chosen.</summary>
    public LogException? Error { get; private set; }

    public static string[] CellsOf(IRows row) => [.. Enumerable.Range(0, row.Count).Select(column => row[column])];

    private static int Filled(string[] cells) => cells.Count(cell => cell.Length > 0);

    private static int Commonest(IEnumerable<int> values) =>
        values.CountBy(value => value).OrderBy(pair => (pair.Value, pair.Key)).LastOrDefault().Key;

    private List<(int, string[])> Top(IRows source)
    {
        List<(int, string[])> rows = [];
        try
        {
            for (long size = 0; rows.Count < RowsSampled && size < 2 * LogLimits.RowCharacters && source.Read();)
            {
                string[] cells = CellsOf(source);
                if (Filled(cells) > 0) rows.Add((source.Line, cells));
                size += cells.Sum(cell => cell.Length + 1);
            }
        }
        catch (LogException error)
        {
            Error = error;
        }

        return rows;
    }
}
