using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Stations whose rates are multiples of one profile. All steady stations form one group.</summary>
/// <param name="Key">The first station, which keys the group's random streams.</param>
/// <param name="Shape">The rate of that station.</param>
/// <param name="Multiple">The group's rate over that station's.</param>
/// <param name="Origins">Draws the station at which a rider comes.</param>
internal sealed record DemandGroup(int Key, RateProfile Shape, double Multiple, StationChoice Origins)
{
    public static DemandGroup[] Of(RouteMap map)
    {
        List<List<int>> groups = [];
        foreach ((int i, Station station) in map.Stations.Index().Where(pair => pair.Item.HasRiders))
        {
            if (groups.Find(group => KeepInStep(map.Stations[group[0]].Rate, station.Rate)) is { } found) found.Add(i);
            else groups.Add([i]);
        }

        return [.. groups.Select(group =>
        {
            var rates = new double[map.Count];
            foreach (int i in group) rates[i] = map.Stations[i].Rate.Mean;
            return new DemandGroup(group[0], map.Stations[group[0]].Rate, rates.Sum() / rates[group[0]], new StationChoice(rates));
        })];
    }

    private static bool KeepInStep(RateProfile one, RateProfile other) =>
        one == other || (one.IsSteady && other.IsSteady) || (one.Lengths.AsSpan().SequenceEqual(other.Lengths.AsSpan())
            && one.Rates.Zip(other.Rates).All(pair => Math.Abs((pair.First / one.Mean) - (pair.Second / other.Mean)) < 1e-12));
}
