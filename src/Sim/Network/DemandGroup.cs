using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Stations whose rates are multiples of one profile. All steady stations form one group.</summary>
/// <param name="Stations">The stations.</param>
/// <param name="Shape">The rate of the first.</param>
/// <param name="Multiple">The group's rate over that station's.</param>
/// <param name="Origins">Draws the place in the list of the station at which a rider comes.</param>
internal sealed record DemandGroup(int[] Stations, RateProfile Shape, double Multiple, AliasTable Origins)
{
    /// <summary>Keys the group's random streams.</summary>
    public int Key => Stations[0];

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
            double[] rates = [.. group.Select(i => map.Stations[i].Rate.Mean)];
            return new DemandGroup([.. group], map.Stations[group[0]].Rate, rates.Sum() / rates[0], new AliasTable(rates));
        })];
    }

    private static bool KeepInStep(RateProfile one, RateProfile other) =>
        one == other || (one.IsSteady && other.IsSteady) || (one.Lengths.AsSpan().SequenceEqual(other.Lengths.AsSpan())
            && one.Rates.Zip(other.Rates).All(pair => Math.Abs((pair.First / one.Mean) - (pair.Second / other.Mean)) < 1e-12));
}
