using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>All of a network but its fleet, which networks that differ only in size have in common.</summary>
internal sealed class RouteMap
{
    // Shares written to six digits still add up.
    private const double RowSlack = 1e-5;

    private readonly double[][] shares;
    private readonly Distribution?[][]? trips;
    private readonly Lazy<IReadOnlyList<int[]>> parts;

    /// <param name="stations">The stations.</param>
    /// <param name="routing">Null if every destination is as likely as any other.</param>
    /// <param name="commonTrip">The law of every trip, or null.</param>
    /// <param name="trip">The law for each pair, if there is no common one.</param>
    public RouteMap(
        ImmutableArray<Station> stations,
        IReadOnlyList<IReadOnlyList<double>>? routing,
        Distribution? commonTrip,
        IReadOnlyList<IReadOnlyList<Distribution?>>? trip)
    {
        (Stations, CommonTrip) = (stations, commonTrip);
        IsSymmetric = routing is null && trip is null && stations.All(station => station.Rate == stations[0].Rate);
        Rate = stations.Sum(station => station.Rate.Mean);
        CheckStations();
        Attractions = Attractions.Of(stations);
        Capacity = Math.Min(Network.MostVehicles, stations.Sum(station => (long)station.Capacity));
        FewestDocks = stations.Min(station => station.Capacity);
        shares = routing is null ? [.. Enumerable.Repeat(Enumerable.Repeat(1.0 / Count, Count).ToArray(), Count)] : Normalised(routing);
        trips = trip is null ? null : Checked(trip);
        bool takesTime = commonTrip?.Mean > 0 || (trips is not null && Enumerable.Range(0, Count).Any(TakesTime));
        Require.That(takesTime, nameof(trip), "must take some time, but every trip's mean is 0");
        parts = new(() => routing is null && stations.All(station => station.HasRiders)
            ? [[.. Enumerable.Range(0, Count)]]
            : ClosedParts.Of(this));
    }

    public ImmutableArray<Station> Stations { get; }

    public int Count => Stations.Length;

    /// <summary>The mean rate of riders at all stations together.</summary>
    public double Rate { get; }

    /// <summary>The largest fleet that fits.</summary>
    public long Capacity { get; }

    /// <summary>The docks of the smallest station; <see cref="int.MaxValue"/> if none has a limit.</summary>
    public int FewestDocks { get; }

    public bool HasDocks => FewestDocks < int.MaxValue;

    public bool IsSteady => !Profiles.Any();

    /// <summary>Null if riders go by the routing at all times.</summary>
    public Attractions? Attractions { get; }

    /// <summary>The profiles by which anything changes over time.</summary>
    public IEnumerable<RateProfile> Profiles =>
        Stations.Select(station => station.Rate).Append(Attractions?.Timing).OfType<RateProfile>().Where(profile => !profile.IsSteady);

    /// <summary>Whether every trip ends where the routing says, so that it limits what each station can serve.</summary>
    public bool KeepsToRouting => !HasDocks && Attractions is null;

    /// <summary>Whether all stations are alike in rate, routing and trips, so that no work need grow with their pairs.</summary>
    public bool IsSymmetric { get; }

    /// <summary>Null if trips differ by pair.</summary>
    public Distribution? CommonTrip { get; }

    /// <summary>The groups of stations that riders never take a vehicle out of. A station in none runs empty for good.</summary>
    public IReadOnlyList<int[]> Parts => parts.Value;

    /// <summary>What is wrong with one station's row of the routing, worded to follow "row 3"; null if nothing is.</summary>
    public static string? RowError(IReadOnlyList<double> row, int stations, bool hasRiders)
    {
        if (row.Count != stations) return LengthError(row.Count, stations);
        double sum = 0;
        for (int to = 0; to < stations; to++)
        {
            if (!(row[to] >= 0)) return $"has {Words.Number(row[to])} in column {to + 1}; a share must be from 0 to 1";
            sum += row[to];
        }

        return Math.Abs(sum - 1) <= RowSlack || (sum == 0 && !hasRiders) ? null : $"sums to {Words.Number(sum, 8)}, not 1";
    }

    public static string LengthError(int entries, int stations) =>
        $"has {Words.Count(entries, "entry", "entries")} for {Words.Count(stations, "station")}";

    public static string HeightError(int rows, int stations) => $"has {Words.Count(rows, "row")} for {Words.Count(stations, "station")}";

    public ReadOnlySpan<double> SharesFrom(int from) => shares[from];

    public Distribution? Trip(int from, int to) => CommonTrip ?? trips![from][to];

    public bool IsRidden(int from, int to) => shares[from][to] > 0 && Stations[from].HasRiders;

    public string Names(IEnumerable<int> stations, int most = 8) => Words.List(stations.Select(i => Stations[i].Label), most: most);

    private bool TakesTime(int from) => Enumerable.Range(0, Count).Any(to => IsRidden(from, to) && trips![from][to]!.Mean > 0);

    private void CheckStations()
    {
        const string Key = "stations";
        int most = IsSymmetric ? Network.MostStations : Network.MostRoutedStations;
        Require.That(Count > 0, Key, "needs at least one station");
        Require.That(Count <= most, Key, $"has {Words.Count(Count, "station")}; with a matrix the limit is {Words.Number(most)}");
        Require.That(Rate > 0, Key, "have no riders; give at least one a rate above 0");
        Require.That(double.IsFinite(Rate), Key, "have rates too large to add up");
        HashSet<string> names = [];
        if (Stations.FirstOrDefault(station => !names.Add(station.Name)) is { } twin)
            throw new ModelException(Key, $"has two called {Words.Quote(twin.Name)}");
    }

    private double[][] Normalised(IReadOnlyList<IReadOnlyList<double>> routing)
    {
        Require.That(routing.Count == Count, nameof(routing), HeightError(routing.Count, Count));
        double[][] rows = [.. routing.Select(row => row.ToArray())];
        foreach ((int from, double[] row) in rows.Index())
        {
            if (RowError(row, Count, Stations[from].HasRiders) is { } error) throw RowError(nameof(routing), from, error);
            double sum = row.Sum();
            for (int to = 0; to < Count && sum > 0; to++) row[to] /= sum;
        }

        return rows;
    }

    private Distribution?[][] Checked(IReadOnlyList<IReadOnlyList<Distribution?>> trip)
    {
        Require.That(trip.Count == Count, nameof(trip), HeightError(trip.Count, Count));
        Distribution?[][] rows = [.. trip.Select(row => row.ToArray())];
        foreach ((int from, Distribution?[] row) in rows.Index())
        {
            if (row.Length != Count) throw RowError(nameof(trip), from, LengthError(row.Length, Count));
            int[] missing = [.. Enumerable.Range(0, Count).Where(to => row[to] is null && IsRidden(from, to))];
            if (missing.Length > 0) throw RowError(nameof(trip), from, $"has no time to {Names(missing)}, where its riders go");
        }

        return rows;
    }

    private ModelException RowError(string name, int row, string error) => new(name, $"row {row + 1} ({Stations[row].Name}) {error}");
}
