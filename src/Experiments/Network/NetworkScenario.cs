using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>What a network's file says apart from the fleet and the policies.</summary>
/// <param name="Map">The stations, routing and trips.</param>
/// <param name="Fee">What a rider pays for a unit of time on a trip.</param>
/// <param name="Replay">The logged trips that stand in for random riders.</param>
internal sealed record NetworkScenario(RouteMap Map, double? Fee = null, Replay<LoggedTrip>? Replay = null)
{
    // Each is an entry of the calendar in every replication under way.
    private const int MostTripsAtOnce = 20_000_000;

    /// <summary>Whether riders come at steady Poisson rates, as theory assumes.</summary>
    public bool IsStationary { get; } = Map.IsSteady && Replay is null;

    /// <summary>What theory's metrics are called after when it is not exact; empty when it is.</summary>
    public string TheoryPrefix(bool docksMatter) => !IsStationary ? "stationary_" : docksMatter ? "dock_free_" : "";

    /// <summary>Null if a fleet of this size can be simulated.</summary>
    public string? WhyNotSimulated(int vehicles) =>
        vehicles > MostTripsAtOnce && Map.Rate * RouteTables.For(Map).Traffic.MeanTrip > MostTripsAtOnce
            ? $"over {Words.Count(MostTripsAtOnce, "trip")} would be under way at once"
            : null;

    public Trial Trial(int vehicles, RebalancingRecipe recipe)
    {
        var setup = new NetworkSetup(new Network(Map, vehicles), recipe.Policy, Replay);
        var measures = new NetworkMeasures(setup, Fee, countsLosses: Replay is not null);
        return Replay is null ? new NetworkTrial(setup, measures, recipe.Resets) : new ReplayedTrips(setup, measures, Replay);
    }
}
