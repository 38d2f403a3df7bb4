namespace Rotable.Logs;

/// <summary>What the rows of a network's log tell of its vehicles and stations.</summary>
internal sealed class NetworkFacts
{
    // A vehicle may be logged at its own position, so a station's is the median of some.
    private const int RowsPerStation = 9;

    private readonly Dictionary<int, List<StationFacts>> stations = [];
    private ColumnChoice? file;
    private StationColumns? origins, destinations;

    public VehicleTrips Vehicles { get; } = new();

    /// <summary>Takes in a row that is used. The stations are numbers of <see cref="Log.Names"/>.</summary>
    public void Add(IRows row, ColumnChoice choice, long start, long length, int from, int to)
    {
        if (choice != file) (file, origins, destinations) = (choice, ColumnsOf(choice, Role.From), ColumnsOf(choice, Role.To));
        if (choice[Role.Vehicle] is { } columns)
        {
            string vehicle = columns is [var only] ? row[only] : string.Join(' ', columns.Select(column => row[column])).Trim();
            Vehicles.Add(vehicle, start, start + length);
        }
        Observe(from, origins, row);
        Observe(to, destinations, row);
    }

    /// <summary>What the log says of the station with this number.</summary>
    public StationFacts Of(int station)
    {
        List<StationFacts> seen = stations.GetValueOrDefault(station) ?? [];
        return new StationFacts(
            seen.Select(facts => facts.Name).FirstOrDefault(name => name is not null),
            Median(seen.Select(facts => facts.Docks)),
            Median(seen.Select(facts => facts.Position?.Latitude)) is { } north
                ? (north, Median(seen.Select(facts => facts.Position?.Longitude))!.Value)
                : null);
    }

    private static StationColumns? ColumnsOf(ColumnChoice choice, Role role) =>
        choice[role] is [var only] ? StationColumns.Beside(choice.Source, only) : null;

    private static T? Median<T>(IEnumerable<T?> values)
        where T : struct => values.OfType<T>().Order().ToArray() is [_, ..] sorted ? sorted[sorted.Length / 2] : null;

    private void Observe(int station, StationColumns? columns, IRows row)
    {
        if (columns is null) return;
        if (!stations.TryGetValue(station, out List<StationFacts>? seen)) stations[station] = seen = [];
        if (seen.Count < RowsPerStation && columns.Read(row) is var facts && facts != default) seen.Add(facts);
    }
}
