using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The file's <c>stations</c>. The names are known even if a station is invalid, so that the other keys can be judged.</summary>
/// <param name="Names">One a station.</param>
/// <param name="Stations">One a station; null where it is invalid.</param>
/// <param name="AreAlike">Whether the file gives only their number.</param>
internal sealed record StationList(IReadOnlyList<string> Names, IReadOnlyList<Station?> Stations, bool AreAlike)
{
    private static readonly Form<int> DockCount = Form.WholeNumber(1, Network.MostVehicles);
    private static readonly Form<int?> DocksOrNone =
        Form.OneOf(DockCount, Form.Empty).ReadBy<int?>(value => value.IsEmpty ? null : value.Read(DockCount));

    private static readonly Key<int?>
        AllDocks = new("docks", DocksOrNone, "The docks of every station that gives none") { Omitted = "no limit" },
        OwnDocks = new("docks", DocksOrNone, "The most vehicles that can park there") { Omitted = "the network's" };

    private static readonly Key<RateProfile>
        OwnRate = new("rate", Form.Rate, "Riders per unit of time; it may be 0"),
        Attraction = new("attraction", Form.Rate,
            "A profile that multiplies its share in every row of the routing, by the time at which a rider sets off")
        { Omitted = "1" },
        TotalRate = new("rate", Form.Rate, "With a number of stations, the riders per unit of time of all together") { Omitted = "none" };

    private static readonly Key<string> Id = new("id", Form.Text, "What else a replayed log may call it") { Omitted = "none" };

    private static readonly Key<double>
        Latitude = new("latitude", Form.Number(Degrees(90)), "Degrees north, for the map in the report") { Omitted = "none" },
        Longitude = new("longitude", Form.Number(Degrees(180)), "Degrees east") { Omitted = "none" };

    private static readonly Key StationsKey = new(
        "stations",
        Form.OneOf(
            Form.ListOf(Form.Map(NameReader.Key, OwnRate, OwnDocks, Attraction, Id, Latitude, Longitude), most: Network.MostRoutedStations),
            Form.WholeNumber(1, Network.MostStations))
            .Called("a list of stations, each with a name and a rate, or their number"),
        "The stations, or a number of like ones, called `station-1` and so on");

    private ILookup<string, int>? byName;

    public static IReadOnlyList<Key> Keys { get; } = [StationsKey, TotalRate, AllDocks];

    public int Count => Names.Count;

    /// <summary>What else a log may call each station.</summary>
    public IReadOnlyList<string?>? Ids { get; private init; }

    /// <summary>The stations that have coordinates.</summary>
    public IReadOnlyList<MapLocation> Locations { get; private init; } = [];

    /// <summary>Reads <c>stations</c>, <c>rate</c> and <c>docks</c>; null if not even the names are known.</summary>
    public static StationList? Read(Section root)
    {
        Field? field = root.Get(StationsKey);
        int? docks = root.Read(AllDocks);
        if (field is { IsList: false }) return Alike(root, field, docks);
        if (root.Find(TotalRate) is { } rate && field is not null)
            rate.Reject("is the total for 'stations: N'; in a list of stations each has its own");

        var reader = new NameReader("station");
        List<string> names = [];
        List<string?> ids = [];
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        List<MapLocation> locations = [];
        List<Station?> stations = [];
        foreach (Field item in field?.Items(1, Network.MostRoutedStations) ?? [])
        {
            Section? map = item.Map();
            names.Add(map is null ? $"station-{names.Count + 1}" : reader.Read(map));
            (RateProfile? own, int? ownDocks) = map is null ? default : (map.Read(OwnRate), map.Read(OwnDocks));
            string? id = map?.Read(Id);
            if (id is not null && !taken.Add(id)) map!.Reject(Id, $"another station already has the id {Words.Quote(id)}");
            ids.Add(id);
            if (map is not null && Coordinates(map) is var (north, east)) locations.Add(new(names[^1], north, east, own?.Mean ?? 0));
            RateProfile? attraction = map?.Read(Attraction);
            stations.Add(map?.Build(() =>
                new Station(names[^1], own!, ownDocks ?? (docks > 0 ? docks : null)) { Attraction = attraction }));
        }

        return names.Count == 0 ? null : new StationList(names, stations, AreAlike: false) { Ids = ids, Locations = locations };
    }

    /// <summary>Whether the station is known to have riders.</summary>
    public bool HasRiders(int station) => Stations[station] is { HasRiders: true };

    public string Row(int station) => station < Count ? $"row {station + 1} ({Names[station]})" : $"row {station + 1}";

    /// <summary>The station of this name, or else the only one whose name differs from it in letter case; -1 if there is none.</summary>
    public int Find(string name)
    {
        byName ??= Enumerable.Range(0, Count).ToLookup(i => Names[i], StringComparer.OrdinalIgnoreCase);
        int[] found = [.. byName[name.Trim()]];
        return found.Length == 1 ? found[0] : found.FirstOrDefault(i => Names[i] == name.Trim(), -1);
    }

    public string Unknown(string name) => $"no station is called {Words.Quote(name)}. {Spelling.Advice(name, Names)}";

    private static Allowed Degrees(double most) => new(-most, most);

    private static (double North, double East)? Coordinates(Section station)
    {
        (double? north, double? east) = (station.ReadOrNull(Latitude), station.ReadOrNull(Longitude));
        if (north is null == east is null) return north is null ? null : (north.Value, east!.Value);
        station.Require(north is null ? Latitude : Longitude);
        return null;
    }

    private static StationList? Alike(Section root, Field field, int? docks)
    {
        double count = field.Number(Allowed.Whole(1, Network.MostStations), "a list of stations");
        RateProfile? rate = (double.IsNaN(count) ? root.Find(TotalRate) : root.Require(TotalRate))?.Read(Form.Rate);
        if (rate is { Mean: 0 }) root.Reject(TotalRate, "must be above 0 at some time, or nobody rides");
        if (double.IsNaN(count)) return null;
        IReadOnlyList<Station> stations = Network.LikeStations((int)count, rate ?? 0, docks > 0 ? docks : null);
        return new StationList([.. stations.Select(station => station.Name)], stations, AreAlike: true);
    }
}
