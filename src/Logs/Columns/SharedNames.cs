namespace Rotable.Logs;

/// <summary>Finds the two columns of a trip's stations by their sharing one set of names.</summary>
internal static class SharedNames
{
    // A city has thousands of stations, which the first two hundred rows would not show twice.
    private const int RowsRead = 20_000, MostColumns = 40;

    /// <summary>The pair that shares the most names, in the table's order; null if none does.</summary>
    /// <param name="sample">The first rows.</param>
    /// <param name="taken">Columns that play other roles.</param>
    /// <param name="known">One of the two, if it is known.</param>
    public static (int From, int To)? Find(ColumnSample sample, IEnumerable<int> taken, int? known)
    {
        bool MayName(int column) => column == known || (sample.MayHoldNames(column) && sample.Headings[column].Unit is null);

        int[] columns = [.. sample.All.Except(taken).Where(MayName).Take(MostColumns)];
        List<string>[] cells = [.. columns.Select(_ => new List<string>())];
        using (IRows rows = sample.Source.Open())
        {
            for (int count = 0; count < RowsRead && rows.Read(); count++)
            {
                foreach ((int index, int column) in columns.Index())
                    cells[index].Add(rows[column] is { Length: <= LogLimits.NameCharacters } cell && !Cells.IsMissing(cell) ? cell : "");
            }
        }

        var pairs = (
            from one in Enumerable.Range(0, columns.Length)
            from two in Enumerable.Range(one + 1, columns.Length - one - 1)
            where known is null || known == columns[one] || known == columns[two]
            let names = Shared(cells[one], cells[two])
            where names > 1
            let rows = cells[one].Zip(cells[two]).Count(trip => trip is (not "", not ""))
            select (From: columns[one], To: columns[two], Names: names, Rows: rows)).ToArray();
        if (pairs.Length == 0) return null;

        // Stations have more names than the docks or districts beside them. Their words say more than their numbers.
        var full = pairs.Where(pair => pair.Rows >= 0.9 * pairs.Max(other => other.Rows)).ToArray();
        var best = full.Where(pair => pair.Names >= 0.9 * full.Max(other => other.Names)).MaxBy(pair => sample[pair.From] == Holding.Text);
        return (best.From, best.To);
    }

    // The names in both; 0 unless those make up most of each column, and the two are not mere copies.
    private static int Shared(List<string> first, List<string> second)
    {
        HashSet<string> both = [.. first.Intersect(second).Where(name => name.Length > 0)];
        bool IsMostly(List<string> cells) => cells.Count(both.Contains) >= 0.7 * cells.Count(name => name.Length > 0);

        int differing = first.Zip(second).Count(trip => trip.First != trip.Second);
        return IsMostly(first) && IsMostly(second) && differing >= 0.1 * first.Count ? both.Count : 0;
    }
}
