using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>States what theory says of a network without rebalancing, under other names where its assumptions do not hold.</summary>
internal sealed class NetworkTheory(NetworkSystem system, NetworkAnalysis analysis, SolvedPolicy solved)
{
    private RouteMap Map => system.Map;

    /// <param name="network">Null if there is no fleet, which leaves what holds for any.</param>
    public void State(Network? network)
    {
        if (network is not null) StateLongRun(network);
        StateLimits(isSimulated: network is not null);
        if (analysis.LowestLimit < 1) new LargeFleetLimits(Map, analysis, system.TheoryPrefix(Map.HasDocks)).State(solved);
        StateBalancing(network);
    }

    private void StateLongRun(Network network)
    {
        Metric? prefix = system.TheoryPrefix(network.DocksCanBind);
        if (prefix is not null) solved.Notes.Add(WhyNotExact(network, prefix));
        (NetworkSolution solution, double travelling) = analysis.Solve(network);
        StatePlace(null, solution.Total);
        if (system.Fee is { } fee) solved.Set(Profit.Under(prefix), exact: fee * travelling);
        foreach ((Station station, StationSolution state) in Map.Stations.Zip(solution.Stations)) StatePlace(station.Name, state);

        void StatePlace(string? subject, StationSolution state)
        {
            if (!double.IsNaN(state.Availability)) solved.Set(Availability.Under(prefix), subject, state.Availability);
            solved.Set(Throughput.Under(prefix), subject, state.Throughput);
            solved.Set(Idle.Under(prefix), subject, state.Idle);
        }
    }

    // The limits follow from the balance of flows alone, so they hold when rates vary too, and then bound what theory cannot give.
    private void StateLimits(bool isSimulated)
    {
        bool hold = system.LimitsHold;
        Metric metric = AvailabilityLimit.Under(hold ? null : system.TheoryPrefix(docksMatter: true));
        StatePlace(null, analysis.OverallLimit);
        foreach (int i in analysis.Served) StatePlace(Map.Stations[i].Name, analysis.Limits[i]);

        void StatePlace(string? subject, double limit)
        {
            solved.Set(metric, subject, limit);
            if (hold && isSimulated && !system.IsStationary && limit < 1) solved.Set(Availability, subject, upper: limit);
        }
    }

    private void StateBalancing(Network? network)
    {
        OfferedFlows flows = analysis.Flows;
        Metric? prefix = system.Replay is null && Map.Attractions is null ? null : Stationary;
        solved.Set(RebalancingFlow.Under(prefix), exact: flows.LeastMoves);
        if (flows.LeastMoves == 0) return;
        foreach ((Station station, double imbalance) in Map.Stations.Zip(flows.Imbalances))
            solved.Set(Imbalance.Under(prefix), station.Name, imbalance);
        if (network is null) return;
        double availability = flows.Rebalanced.Curve().GrowTo(network.Vehicles).Availability;
        solved.Set(BalancedAvailability.Under(system.TheoryPrefix(network.DocksCanBind)), exact: availability);
    }

    private string WhyNotExact(Network network, string prefix)
    {
        string cause = system.Replay is not null ? "a log's own trips"
            : Map.Attractions is not null ? "destinations that vary over time"
            : !Map.IsSteady ? "rates that vary over time"
            : "docks that can fill";
        string assumed = system.IsStationary ? "unlimited docks"
            : network.DocksCanBind ? "steady demand at the mean rates and unlimited docks"
            : "steady demand at the mean rates";
        return $"Theory has no exact answer for {cause}. The metrics named {prefix}... are the long run with {assumed}" +
            (Map.Attractions is null ? "." : ", without 'attraction'.");
    }
}
