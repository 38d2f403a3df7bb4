using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A table of stations, matched with those of a log by the column that has the most of them.</summary>
internal sealed class StationFile
{
    private readonly List<(string[] Cells, StationFacts Facts)> rows = [];
    private readonly StationFacts?[] matches;

    private StationFile(string path, string? encoding, IReadOnlyList<string> keys, IReadOnlyList<string?> labels)
    {
        var source = new TableSource(path, StationColumns.IsFamiliar, encoding: encoding);
        StationColumns columns = StationColumns.Of(source);
        if (columns.IsEmpty)
        {
            throw new LogException(
                $"has no column called name, docks or capacity, latitude or longitude. Its columns are {source.Headings}");
        }
        Read(source, columns);

        // A count of docks could match small station numbers by chance.
        StationMatch[] ranked = [.. new[] { keys, labels }
            .SelectMany(names => Enumerable.Range(0, source.Header.Length).Where(column => column != columns.Docks)
                .Select(column => new StationMatch(source.Header[column], [.. rows.Select(row => row.Cells[column])], names)))
            .OrderByDescending(match => (match.Weight, match.Trust))];
        if (ranked is not [{ Count: > 0 } best, ..])
        {
            throw new LogException($"has none of the log's stations, such as {Words.List(keys.Take(3).Select(Words.Quote), "or")}, " +
                $"in any column. Its columns are {source.Headings}");
        }

        matches = [.. best.Rows.Select(found => found is [.., var last] ? rows[last].Facts : (StationFacts?)null)];
        MatchedBy = best.Heading;
        StationMatch? rival = ranked.Skip(1).FirstOrDefault(other => other.Weight == best.Weight && other.Contradicts(best));
        if (rival?.Trust.ByHeading == best.Trust.ByHeading)
        {
            string tie = $"the log's stations under both {Words.Quote(best.Heading)} and {Words.Quote(rival.Heading)}, in different rows";
            const string Remedy = "head the right column, and no other, 'station_id'";
            if (rival.Trust == best.Trust) throw new LogException($"has {tie}; {Remedy}");
            Doubt = $"has {tie}. The second looks like a count of the rows, so the first is taken; if that is wrong, {Remedy}.";
        }
        else if (best.IsRowCounter)
        {
            Doubt = $"is matched by {Words.Quote(best.Heading)}, which may only number its rows. Check the stations' names.";
        }
        HasBadPositions = (columns.Latitude ?? columns.Longitude) is not null && rows.TrueForAll(row => row.Facts.Position is null);
        Repeated = [.. keys.Where((_, station) => best.Rows[station].Select(row => rows[row].Facts).Distinct().Count() > 1)];
    }

    /// <summary>The heading of the column that has the log's stations.</summary>
    public string MatchedBy { get; }

    /// <summary>Why that may be the wrong column, as words to follow the file's name; null if it is sure.</summary>
    public string? Doubt { get; }

    /// <summary>Whether it has a column of coordinates, but no pair that is in degrees.</summary>
    public bool HasBadPositions { get; }

    /// <summary>The stations that have rows that differ. The last is taken.</summary>
    public IReadOnlyList<string> Repeated { get; }

    /// <summary>What was assumed in reading it.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Null if the table does not have the station.</summary>
    public StationFacts? this[int station] => matches[station];

    /// <param name="path">The table.</param>
    /// <param name="encoding">Its code page, if one is given.</param>
    /// <param name="keys">What the log's trips call each station.</param>
    /// <param name="labels">The names that the log gives beside those, if any.</param>
    /// <exception cref="LogException">It cannot be read, or has none of the stations. The message names the file.</exception>
    public static StationFile Of(string path, string? encoding, IReadOnlyList<string> keys, IReadOnlyList<string?> labels) =>
        LogReader.InFile(path, () => new StationFile(path, encoding, keys, labels));

    private void Read(TableSource source, StationColumns columns)
    {
        using IRows row = source.Open();
        while (row.Read())
        {
            if (TableSource.IsBlank(row)) continue;
            if (source.Overflows(row))
                throw new LogException($"line {row.Line}: has more cells than the header; put quotes around the name");
            if (rows.Count == LogLimits.Names)
                throw new LogException($"has more than the limit of {Words.Count(LogLimits.Names, "station")}");
            IEnumerable<string> cells = source.Header.Select((_, column) => row[column]);
            rows.Add(([.. cells.Select(cell => cell.Length <= LogLimits.NameCharacters ? Cells.Name(cell) : "")], columns.Read(row)));
        }

        Notes.AddRange(source.Notes.Concat(row.Notes));
    }
}
