using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>What would flow through a network if every rider found a vehicle, and what it would take to keep that up.</summary>
internal sealed class OfferedFlows
{
    public OfferedFlows(RouteMap map)
    {
        double[] rates = [.. map.Stations.Select(station => station.Rate.Mean)], inflows = new double[map.Count];
        Loads = [.. rates.Select(rate => rate * (map.CommonTrip?.Mean ?? 0))];
        for (int from = 0; from < map.Count && !map.IsSymmetric; from++)
        {
            ReadOnlySpan<double> shares = map.SharesFrom(from);
            for (int to = 0; to < shares.Length; to++)
            {
                double flow = rates[from] * shares[to];
                inflows[to] += flow;
                if (flow > 0 && map.CommonTrip is null) Loads[from] += flow * map.Trip(from, to)!.Mean;
            }
        }

        double load = Loads.Sum();
        if (!double.IsFinite(load)) throw new SolverException("the rates times the trip times are too large to compute with");
        Imbalances = [.. inflows.Zip(rates, (inflow, rate) =>
            map.IsSymmetric || Math.Abs(inflow - rate) <= Circuit.Rounding * rate ? 0 : inflow - rate)];
        Rebalanced = Circuit.Balanced(rates.Count(rate => rate > 0), load);
    }

    /// <summary>Each station's rate times the mean time of its trips.</summary>
    public double[] Loads { get; }

    /// <summary>The vehicles that riders would bring to each station in a unit of time, less those that they would take.</summary>
    public double[] Imbalances { get; }

    /// <summary>The fewest moves in a unit of time that cancel the imbalances: each surplus must leave, and one move does it.</summary>
    public double LeastMoves => Imbalances.Sum(imbalance => Math.Max(0, imbalance));

    /// <summary>The network if a fixed share of the vehicles that reach a station with a surplus were moved on at once.</summary>
    public Circuit Rebalanced { get; }
}
