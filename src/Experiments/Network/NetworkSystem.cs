using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>What a network's file says apart from the fleet and the policies.</summary>
/// <param name="Map">The stations, routing and trips.</param>
/// <param name="Fee">What a rider pays for a unit of time on a trip.</param>
/// <param name="Replay">The logged trips that stand in for random riders.</param>
internal sealed record NetworkSystem(RouteMap Map, double? Fee = null, Replay<LoggedTrip>? Replay = null)
{
    // Each is an entry of the calendar in every replication under way.
    private const int MostTripsAtOnce = 20_000_000;

    /// <summary>Whether riders come at steady Poisson rates, as theory assumes.</summary>
    public bool IsStationary { get; } = Map.IsSteady && Replay is null;

    /// <summary>Whether the limits that the routing sets hold. Docks, attractions and logs escape them.</summary>
    public bool LimitsHold => Map.KeepsToRouting && Replay is null;

    /// <summary>The prefix of theory's metrics when it is not exact; null when it is.</summary>
    public Metric? TheoryPrefix(bool docksMatter) => !IsStationary ? Stationary : docksMatter ? DockFree : null;

    /// <summary>Null if a fleet of this size can be simulated.</summary>
    public string? WhyNotSimulated(int vehicles) =>
        vehicles > MostTripsAtOnce && Map.Rate * RouteTables.For(Map).Traffic.MeanTrip > MostTripsAtOnce
            ? $"over {Words.Count(MostTripsAtOnce, "trip")} would be under way at once"
            : null;

    /// <param name="vehicles">The fleet.</param>
    /// <param name="factory">Makes the policy.</param>
    /// <param name="context">The settings.</param>
    /// <param name="metrics">The user's own, for a simulation that is reported.</param>
    /// <param name="series">What such a one follows over time.</param>
    public PolicySimulation Simulation(
        int vehicles, RebalancingFactory factory, SolveContext context,
        IReadOnlyList<IMetrics<Network, NetworkEvent>>? metrics = null, TimeSeries? series = null)
    {
        var network = new Network(Map, vehicles);
        IRebalancingPolicy? policy = factory.Make?.Invoke(network);
        var setup = new NetworkSetup(network, policy, Replay)
        {
            NewPolicy = Learning.Anew<Network, NetworkEvent, IRebalancingPolicy>(policy, () => factory.Make!(network)),
        };
        var measures = new NetworkMeasures(setup, Fee, countsLosses: Replay is not null);
        var observation = new NetworkObservation(network, new(network, metrics ?? []), series);
        if (Replay is not null) return new ReplayedNetworkSimulation(setup, measures, observation, Replay);
        bool isLongRun = !context.Settings.FromStart, resets = policy is IDescribedRebalancing { Resets: true };
        double settling = isLongRun ? new Settling(setup, context.Cancellation).Time(resets) : 0;
        return new RandomNetworkSimulation(setup, measures, observation, settling) { IsLongRun = isLongRun };
    }
}
