namespace Rotable.Logs;

/// <summary>One way to read the top of a file, with a score by which to choose among delimiters or sheets.</summary>
internal sealed class Layout
{
    private const int RowsSampled = 200;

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
            int values = cells.Count(Cells.IsValue);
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

        Sample = [.. rows.Where(row => row.Line > HeaderLine).Select(row => row.Cells)];
        if (Sample.Count == 0)
        {
            // Too many columns is an error that only the right delimiter shows.
            Score = source.Count > LogLimits.Columns ? 100 : best.Wanted + (best.Filled > 1 ? 0.1 : 0);
            return;
        }

        int width = HeaderLine > 0 ? Header.Length : Commonest(Sample.Select(cells => cells.Length));
        double even = Sample.Average(cells => cells.Length == width ? 1 : Filled(cells) <= width && cells.Length > 1 ? 0.6 : 0);
        double readable = Sample.Average(cells => (double)cells.Count(Cells.IsValue) / Filled(cells));
        Score = (10 * best.Wanted) + (width > 1 && even >= 0.5 && readable > 0 ? 2 : 0) + even + (2 * readable);
    }

    /// <summary>The line of the header; 0 if there is none.</summary>
    public int HeaderLine { get; }

    public string[] Header { get; } = [];

    /// <summary>The first rows under the header, without the blank ones.</summary>
    public IReadOnlyList<string[]> Sample { get; }

    public double Score { get; }

    /// <summary>What stopped the sampling early. It may come from a wrong delimiter, so it counts only if this layout is chosen.</summary>
    public LogException? Error { get; private set; }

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
                string[] cells = [.. Enumerable.Range(0, source.Count).Select(column => source[column])];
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
