using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Where a rider goes from a full station. One with room always exists, since the fleet fits in the docks.</summary>
/// <param name="map">The network.</param>
/// <param name="meanTrip">How long a ride takes between stations that have no trip time in either direction.</param>
internal sealed class Detours(RouteMap map, double meanTrip)
{
    private readonly Variate? common = map.CommonTrip is { } law ? Variate.For(law) : null;

    // Sorted when a station is first found full. Threads that race write the same list.
    private readonly (int Station, Variate? Time)[]?[] nearest = new (int, Variate?)[map.Count][];

    /// <summary>The nearest station with room by mean trip time, and the time that this ride takes.</summary>
    public (int Station, double Time) From(int full, StationState[] stations, ref Xoshiro stream)
    {
        // With one law for all trips every station is as near as any other.
        while (common is not null)
        {
            int any = (int)(stream.NextUniform() * stations.Length);
            if (!stations[any].IsFull) return (any, common.Next(ref stream));
        }

        (int Station, Variate? Time)[] order = nearest[full] ??= ByDistance(full);
        int place = 0;
        while (stations[order[place].Station].IsFull) place++;
        return (order[place].Station, order[place].Time?.Next(ref stream) ?? meanTrip);
    }

    private (int, Variate?)[] ByDistance(int from) => [.. Enumerable.Range(0, map.Count)
        .Select(to => (Station: to, Law: Known(from, to) ?? Known(to, from)))
        .OrderBy(pair => pair.Law?.Mean ?? double.PositiveInfinity)
        .Select(pair => (pair.Station, pair.Law is null ? null : Variate.For(pair.Law)))];

    // A time of 0 where nobody rides only fills a cell.
    private Distribution? Known(int from, int to) => map.Trip(from, to) is { } law && (law.Mean > 0 || map.IsRidden(from, to)) ? law : null;
}
