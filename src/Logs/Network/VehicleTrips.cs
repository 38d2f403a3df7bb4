namespace Rotable.Logs;

/// <summary>The fleet that a log's vehicles make.</summary>
/// <param name="Seen">The different vehicles.</param>
/// <param name="Joined">Those that came into service during the log.</param>
/// <param name="Left">Those that went out of service during it.</param>
/// <param name="Most">The most that were in service at once.</param>
/// <param name="Patience">The ticks without a trip, at either end of the log, after which a vehicle is taken to be out of service.</param>
internal sealed record FleetCount(int Seen, int Joined, int Left, int Most, long Patience);

/// <summary>When each of a log's vehicles made its trips.</summary>
internal sealed class VehicleTrips
{
    // A vehicle that stays away for months and comes back must not hide those that never do.
    private const long LongAbsence = 30 * TimeSpan.TicksPerDay;
    private const int MeanGapsInAbsence = 20;

    // Gaps vary, so the longest that was seen is not the longest that can be.
    private const double Allowance = 1.5;

    private readonly Dictionary<string, int> byCell = [], byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Column<int> vehicles = new();
    private readonly Column<long> starts = new(), ends = new();

    /// <summary>The trips whose vehicle is not given.</summary>
    public int Nameless { get; private set; }

    /// <summary>Whether there are more different vehicles than any fleet has.</summary>
    public bool IsOverLimit => byCell.Count >= FitOptions.MostUnits;

    public void Add(string cell, long start, long end)
    {
        if (IsOverLimit) return;
        if (Cells.IsMissing(cell) || cell.Length > LogLimits.NameCharacters)
        {
            Nameless++;
            return;
        }

        if (!byCell.TryGetValue(cell, out int vehicle))
        {
            string name = Cells.Name(cell);
            byName.TryAdd(name, byName.Count);
            byCell[cell] = vehicle = byName[name];
        }

        vehicles.Add(vehicle);
        starts.Add(start);
        ends.Add(end);
    }

    /// <summary>Counts the vehicles of the trips that start in [first, last]; null if there are none.</summary>
    public FleetCount? Count(long first, long last)
    {
        List<(long First, long Last)> lives = [];
        (long longestGap, double allGaps, int gaps) = (0, 0, 0);
        foreach (int[] trips in TripsByVehicle(first, last).Where(trips => trips.Length > 0))
        {
            long[] times = [.. trips.Select(trip => starts[trip]).Order()];
            for (int i = 1; i < times.Length; i++) longestGap = Math.Max(longestGap, times[i] - times[i - 1]);
            (allGaps, gaps) = (allGaps + times[^1] - times[0], gaps + times.Length - 1);
            lives.Add((times[0], trips.Max(trip => ends[trip])));
        }

        if (lives.Count == 0) return null;

        // With few trips for each vehicle, nothing tells an idle one from one that has left.
        long patience = gaps < 2 * lives.Count ? last - first
            : (long)Math.Min(Allowance * longestGap, Math.Max(LongAbsence, MeanGapsInAbsence * allGaps / gaps));
        long[] joins = [.. lives.Select(life => life.First).Where(time => time - first > patience).Order()];
        long[] leaves = [.. lives.Select(life => life.Last).Where(time => last - time > patience).Order()];
        int most = lives.Count - joins.Length;
        for (int joined = 0, left = 0; joined < joins.Length; joined++)
        {
            while (left < leaves.Length && leaves[left] <= joins[joined]) left++;
            most = Math.Max(most, lives.Count - joins.Length + joined + 1 - left);
        }

        return new FleetCount(lives.Count, joins.Length, leaves.Length, most, patience);
    }

    private int[][] TripsByVehicle(long first, long last)
    {
        IEnumerable<int> trips = Enumerable.Range(0, starts.Count).Where(trip => starts[trip] >= first && starts[trip] <= last);
        var counts = new int[byName.Count];
        foreach (int trip in trips) counts[vehicles[trip]]++;
        int[][] byVehicle = [.. counts.Select(count => new int[count])];
        foreach (int trip in trips) byVehicle[vehicles[trip]][--counts[vehicles[trip]]] = trip;
        return byVehicle;
    }
}
