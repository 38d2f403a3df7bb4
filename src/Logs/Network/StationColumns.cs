using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>What is known of a station apart from its trips.</summary>
internal readonly record struct StationFacts(string? Name, int? Docks, (double Latitude, double Longitude)? Position)
{
    /// <summary>These facts, and the others' where these have none.</summary>
    public StationFacts Or(StationFacts others) => new(Name ?? others.Name, Docks ?? others.Docks, Position ?? others.Position);
}

/// <summary>The columns that hold a station's name, docks and coordinates, in a table of stations or beside one end of a trip.</summary>
internal sealed partial record StationColumns(int? Name, int? Docks, int? Latitude, int? Longitude)
{
    private const int LongestName = 100, MostDocks = 1_000_000;

    private static readonly string[]
        Names = ["name", "nom", "nombre", "nome", "naam", "nimi", "title", "label", "station"],
        Capacities = ["capacity", "docks", "dockcount", "totaldocks", "nbdocks", "numdocks", "numberofdocks", "dpcapacity", "bikestands",
            "stands", "slots", "racks", "capacite", "capacité", "capacidad", "capacidade", "capacita", "capaciteit", "kapazitat",
            "kapacitet", "kapasitet", "kapasiteet", "kapasiteetti"],
        Latitudes = ["latitude", "lat", "latitud", "breitengrad", "y"],
        Longitudes = ["longitude", "lon", "lng", "long", "longitud", "längengrad", "x"];

    // Words for one end of a trip, which a log may mix, as in from_station_id and latitude_start.
    private static readonly string[][] Ends =
        [["start", "from", "origin", "departure", "pickup"], ["end", "to", "destination", "return", "dropoff"]];

    public bool IsEmpty => (Name ?? Docks ?? Latitude ?? Longitude) is null;

    /// <summary>Whether a heading is one that a table of stations has.</summary>
    public static bool IsFamiliar(string heading) =>
        Names.Concat(Capacities).Concat(Latitudes).Concat(Longitudes).Append("id").Contains(Bare(heading));

    /// <summary>The columns of a table with a row for each station.</summary>
    public static StationColumns Of(TableSource table) => Find(table, [""], except: null);

    /// <summary>The columns that go with a log's column of stations; null if there are none.</summary>
    public static StationColumns? Beside(TableSource log, int column)
    {
        string stem = Identifier().Replace(Bare(log.Header[column]), "");
        string[] stems = Array.Find(Ends, words => words.Any(word => stem.StartsWith(word, StringComparison.Ordinal))) ?? [];
        return stem.Length > 0 && Find(log, [stem, .. stems], column) is { IsEmpty: false } found ? found : null;
    }

    public StationFacts Read(IRows row)
    {
        // The one mark in 55.951 or 55,951 is a decimal mark, since no coordinate is in the thousands.
        double? Number(int? column) => column is { } at ? NumberText.Parse(row[at])?.Value : null;

        string? name = Name is { } named && row[named] is { Length: <= LongestName } text && !Cells.IsMissing(text)
            ? Cells.Name(text) : null;
        int? docks = Number(Docks) is >= 1 and <= MostDocks and var count && double.IsInteger(count) ? (int)count : null;

        // (0, 0) is how logs say that they do not know.
        return (Number(Latitude), Number(Longitude)) is ( >= -90 and <= 90 and var north, >= -180 and <= 180 and var east)
            && (north, east) != (0, 0)
            ? new StationFacts(name, docks, (north, east))
            : new StationFacts(name, docks, null);
    }

    // A heading without the word "station", unless that is all of it.
    private static string Bare(string heading) =>
        Cells.Key(heading) is var key && key != "station" ? key.Replace("station", "", StringComparison.Ordinal) : key;

    private static StationColumns Find(TableSource source, string[] stems, int? except)
    {
        string[] keys = [.. source.Header.Select((heading, column) => column == except ? "-" : Bare(heading))];
        int? Named(IEnumerable<string> words) => words.SelectMany(word => stems.SelectMany(stem => new[] { stem + word, word + stem }))
            .Select(key => Array.IndexOf(keys, key)).Where(column => column >= 0).Cast<int?>().FirstOrDefault();

        // "Start Station" may name what "Start Station ID" numbers, but a bare "start" is a time.
        int? bare = except is null ? null : keys.Index()
            .Where(key => key.Item == stems[0] && Cells.Key(source.Header[key.Index]) != key.Item)
            .Select(key => (int?)key.Index).FirstOrDefault();
        return new StationColumns(Named(Names) ?? bare, Named(Capacities), Named(Latitudes), Named(Longitudes));
    }

    [GeneratedRegex("(id|number|no|nr|code|name|terminal)$")]
    private static partial Regex Identifier();
}
