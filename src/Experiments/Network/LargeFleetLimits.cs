using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>
/// States where the vehicles of an unbalanced network are as the fleet grows (Benjaafar et al., Proposition 7, parts iii to v).
/// </summary>
/// <param name="map">The network.</param>
/// <param name="analysis">Its theory.</param>
/// <param name="prefix">Null if theory is exact; otherwise the prefix of the approximation.</param>
internal sealed class LargeFleetLimits(RouteMap map, NetworkAnalysis analysis, Metric? prefix)
{
    public const string RouteTable = "on_trips_by_route";
    private const int MostListedStations = 100;

    public void State(SolvedPolicy solved)
    {
        StateWithTotal(ThroughputLimit, i => analysis.Limits[i] * map.Stations[i].Rate.Mean);
        StateWithTotal(OnTripsLimit, i => analysis.Limits[i] * analysis.Flows.Loads[i]);

        // Away from the bottlenecks, a station becomes an open queue with one server.
        foreach (int i in analysis.Served.Where(i => analysis.Limits[i] < 1))
            solved.Set(IdleLimit.Under(prefix), map.Stations[i].Name, analysis.Limits[i] / (1 - analysis.Limits[i]));
        if (map.Count <= MostListedStations) solved.Tables.Add(ByRoute());

        void StateWithTotal(Metric metric, Func<int, double> ofStation)
        {
            solved.Set(metric.Under(prefix), exact: analysis.Served.Sum(ofStation));
            foreach (int i in analysis.Served) solved.Set(metric.Under(prefix), map.Stations[i].Name, ofStation(i));
        }
    }

    private ResultTable ByRoute()
    {
        double OnTrips(int from, int to) =>
            analysis.Limits[from] * map.Stations[from].Rate.Mean * map.SharesFrom(from)[to] * map.Trip(from, to)!.Mean;
        return new ResultTable(
            prefix?.Name + RouteTable,
            ["from", "to", OnTripsLimit],
            [.. analysis.Served.SelectMany(from => Enumerable.Range(0, map.Count).Where(to => map.IsRidden(from, to))
                .Select(to => (double?[])[from + 1, to + 1, OnTrips(from, to)]))]);
    }
}
