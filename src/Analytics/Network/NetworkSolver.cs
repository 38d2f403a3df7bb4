using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Exact answers for a network with steady demand, no rebalancing and docks that never fill.</summary>
public static class NetworkSolver
{
    /// <summary>The long-run state. Parts of the network that exchange no vehicles share the fleet in proportion to their riders.</summary>
    /// <exception cref="SolverException">Demand varies, docks can fill, or the problem is too large.</exception>
    public static NetworkSolution Solve(Network network, CancellationToken cancellation = default)
    {
        RequireProductForm(network.Map, network.Vehicles);
        return new NetworkAnalysis(network.Map, cancellation).Solve(network).Solution;
    }

    /// <summary>The fewest vehicles that give every station this availability.</summary>
    /// <exception cref="SolverException">
    /// No fleet does, or there is no exact answer; the message names the stations or the cause.
    /// </exception>
    public static int SmallestFleet(Network network, double availability, CancellationToken cancellation = default)
    {
        var target = new AvailabilityTarget(availability);
        RequireProductForm(network.Map, 0);
        var analysis = new NetworkAnalysis(network.Map, cancellation);
        if (analysis.WhyNoFleet(target) is { } why) throw new SolverException(why);
        int vehicles = analysis.SmallestFleet(target);
        RequireProductForm(network.Map, vehicles);
        return vehicles;
    }

    private static void RequireProductForm(RouteMap map, int vehicles)
    {
        if (!map.IsSteady) throw new SolverException("There is no exact answer when demand varies over time; simulate the network.");
        if (vehicles > map.FewestDocks) throw new SolverException("There is no exact answer when docks can fill; simulate the network.");
    }
}
