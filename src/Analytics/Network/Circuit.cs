using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Stations among which a fleet circulates, reduced to what the product form depends on. With visit shares r and rates λ,
/// a station's availability is that of the bottlenecks times its limit (r/λ) / max(r/λ).
/// </summary>
/// <param name="Limits">Each station's availability with an endless fleet; 1 at the bottlenecks.</param>
/// <param name="Load">The mean number of vehicles on trips with an endless fleet.</param>
internal sealed record Circuit(double[] Limits, double Load)
{
    /// <summary>Availabilities closer than this differ by rounding alone.</summary>
    public const double Rounding = 1e-12;

    public bool IsBalanced { get; } = Array.TrueForAll(Limits, limit => limit == 1);

    public static Circuit Balanced(int stations, double load) => new([.. Enumerable.Repeat(1.0, stations)], load);

    /// <param name="map">The network.</param>
    /// <param name="part">One of its closed parts.</param>
    /// <param name="loads">Each station's offered load.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Circuit Of(RouteMap map, int[] part, double[] loads, CancellationToken cancellation)
    {
        if (map.IsSymmetric) return Balanced(map.Count, loads[0] * map.Count);
        if (part.Length == 1) return Balanced(1, loads[part[0]]);
        double[] supply = [.. VisitShares.Of(map, part, cancellation).Zip(part, (visits, i) => visits / map.Stations[i].Rate.Mean)];
        double most = supply.Max();
        if (!double.IsFinite(most)) throw new SolverException("the stations' rates are too small to compute with; use a longer time unit");
        double[] limits = [.. supply.Select(each => each / most > 1 - Rounding ? 1 : each / most)];
        return new Circuit(limits, limits.Zip(part, (limit, i) => limit * loads[i]).Sum());
    }

    /// <summary>The circuit with no vehicles, ready to grow.</summary>
    public FleetCurve Curve(CancellationToken cancellation = default) =>
        IsBalanced ? new BalancedCurve(Limits.Length, Load, cancellation) : new MeanValueCurve(Limits, Load, cancellation);
}
