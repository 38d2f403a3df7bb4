namespace Rotable.Logs;

/// <summary>How well one column of a table of stations has the stations of a log.</summary>
internal sealed class StationMatch
{
    private static readonly string[] IdWords = HeadingWords.Split(
        "id number num no nr code nummer numero codigo shortname terminal terminalid terminalname kiosk kioskid locationid");

    private static readonly string[] CounterWords =
        ["", .. HeadingWords.Split("objectid fid oid gid ogcfid index row rowid rownumber unnamed0")];

    /// <param name="heading">The column's heading.</param>
    /// <param name="cells">Its cells.</param>
    /// <param name="names">What the log calls each station.</param>
    public StationMatch(string heading, string[] cells, IEnumerable<string?> names)
    {
        // A spreadsheet makes 001 into 1, but a table may also have both.
        ILookup<string, int> exact = cells.Index().ToLookup(cell => cell.Item, cell => cell.Index, StringComparer.OrdinalIgnoreCase);
        ILookup<string, int> unpadded = cells.Index().ToLookup(cell => Unpadded(cell.Item), cell => cell.Index);
        Rows = [.. names.Select(name => name is null ? [] : (exact.Contains(name) ? exact[name] : unpadded[Unpadded(name)]).ToArray())];

        string key = Cells.Key(heading), bare = key.Replace("station", "", StringComparison.Ordinal);
        bool countsRows = cells is ["0" or "1", _, ..] && cells.Index().All(cell => cell.Item == $"{cell.Index + cells[0][0] - '0'}");
        int byHeading = CounterWords.Contains(key) ? 0 : bare.Length > 0 && !IdWords.Contains(bare) ? 1 : bare == key ? 2 : 3;
        (Heading, Trust) = (heading, (byHeading, !countsRows));
        IsRowCounter = byHeading == 0 ? countsRows || key.Length > 0 : byHeading == 1 && countsRows;
        Count = Rows.Count(rows => rows.Length > 0);

        // The numbers of the rows, or a figure that many rows share, take in small station numbers by chance.
        Weight = IsRowCounter || (byHeading < 2 && 2 * exact.Count < cells.Length) ? 0.5 * Count : Count;
    }

    public string Heading { get; }

    /// <summary>For each station, the rows that have it.</summary>
    public int[][] Rows { get; }

    public int Count { get; }

    public double Weight { get; }

    /// <summary>Whether the column seems only to number the rows.</summary>
    public bool IsRowCounter { get; }

    /// <summary>What decides between equal weights.</summary>
    public (int ByHeading, bool IsNoCount) Trust { get; }

    /// <summary>Whether the two give some station different rows.</summary>
    public bool Contradicts(StationMatch other) =>
        Rows.Zip(other.Rows).Any(pair => pair is ([.., var own], [.., var others]) && own != others);

    private static string Unpadded(string id) => id.Length > 1 && id.All(char.IsAsciiDigit) ? id[..^1].TrimStart('0') + id[^1] : id;
}
