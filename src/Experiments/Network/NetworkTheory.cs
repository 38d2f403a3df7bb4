using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>States what theory says of a network without rebalancing, under other names where its assumptions do not hold.</summary>
internal sealed class NetworkTheory(NetworkScenario scenario, NetworkAnalysis analysis, Contender contender)
{
    private RouteMap Map => scenario.Map;

    /// <param name="network">Null if there is no fleet, which leaves what holds for any.</param>
    public void State(Network? network)
    {
        if (network is not null) StateLongRun(network);
        StateLimits(isSimulated: network is not null);
        StateBalancing(network);
    }

    private void StateLongRun(Network network)
    {
        string prefix = scenario.TheoryPrefix(network.DocksCanBind);
        if (prefix.Length > 0) contender.Notes.Add(WhyNotExact(network, prefix));
        (NetworkSolution solution, double travelling) = analysis.Solve(network);
        StatePlace(null, solution.Total);
        if (scenario.Fee is { } fee) contender.State(prefix + "profit", exact: fee * travelling);
        foreach ((Station station, StationSolution state) in Map.Stations.Zip(solution.Stations)) StatePlace(station.Name, state);

        void StatePlace(string? subject, StationSolution state)
        {
            if (!double.IsNaN(state.Availability)) contender.State(prefix + "availability", subject, state.Availability);
            contender.State(prefix + "throughput", subject, state.Throughput);
            contender.State(prefix + "idle", subject, state.Idle);
        }
    }

    // The limits follow from the balance of flows alone, so they hold when rates vary too, and then bound what theory cannot give.
    private void StateLimits(bool isSimulated)
    {
        bool hold = !Map.HasDocks && scenario.Replay is null;
        string metric = (hold ? "" : scenario.TheoryPrefix(docksMatter: true)) + "availability_limit";
        StatePlace(null, analysis.OverallLimit);
        foreach (int i in analysis.Served) StatePlace(Map.Stations[i].Name, analysis.Limits[i]);

        void StatePlace(string? subject, double limit)
        {
            contender.State(metric, subject, limit);
            if (hold && isSimulated && !scenario.IsStationary && limit < 1) contender.State("availability", subject, upper: limit);
        }
    }

    private void StateBalancing(Network? network)
    {
        OfferedFlows flows = analysis.Flows;
        contender.State((scenario.Replay is null ? "" : "stationary_") + "rebalancing_flow", exact: flows.LeastMoves);
        if (flows.LeastMoves == 0) return;
        foreach ((Station station, double imbalance) in Map.Stations.Zip(flows.Imbalances))
            contender.State((scenario.Replay is null ? "" : "stationary_") + "imbalance", station.Name, imbalance);
        if (network is null) return;
        double availability = flows.Rebalanced.Curve().GrowTo(network.Vehicles).Availability;
        contender.State(scenario.TheoryPrefix(network.DocksCanBind) + "balanced_availability", exact: availability);
    }

    private string WhyNotExact(Network network, string prefix)
    {
        string cause = scenario.Replay is not null ? "a log's own trips"
            : !Map.IsSteady ? "rates that vary over time"
            : "docks that can fill";
        string assumed = scenario.IsStationary ? "unlimited docks"
            : network.DocksCanBind ? "steady demand at the mean rates and unlimited docks"
            : "steady demand at the mean rates";
        return $"Theory has no exact answer for {cause}. The metrics named {prefix}... are the long run with {assumed}.";
    }
}
