using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The product-form theory of a network, for any fleet. It takes each rate at its mean and knows no docks.</summary>
internal sealed class NetworkAnalysis
{
    private readonly RouteMap map;
    private readonly Circuit[] circuits;
    private readonly CancellationToken cancellation;

    public NetworkAnalysis(RouteMap map, CancellationToken cancellation = default)
    {
        (this.map, this.cancellation) = (map, cancellation);
        Flows = new OfferedFlows(map);
        circuits = [.. map.Parts.Select(part => Circuit.Of(map, part, Flows.Loads, cancellation))];
        double[] limits = [.. map.Stations.Select(station => station.HasRiders ? 0 : double.NaN)];
        foreach ((int[] part, Circuit circuit) in map.Parts.Zip(circuits))
        {
            foreach ((int i, double limit) in part.Zip(circuit.Limits)) limits[i] += limit;
        }

        Limits = limits;
        Served = [.. Enumerable.Range(0, map.Count).Where(i => map.Stations[i].HasRiders)];
        LowestLimit = Served.Min(i => limits[i]);
        OverallLimit = LowestLimit == 1 ? 1 : Served.Sum(i => limits[i] * map.Stations[i].Rate.Mean) / map.Rate;
    }

    public OfferedFlows Flows { get; }

    /// <summary>Each station's availability with an endless fleet; NaN where there are no riders.</summary>
    public IReadOnlyList<double> Limits { get; }

    /// <summary>The stations that have riders.</summary>
    public IReadOnlyList<int> Served { get; }

    public double LowestLimit { get; }

    public double OverallLimit { get; }

    /// <summary>The one circuit that holds the whole fleet; null if the routing splits.</summary>
    public Circuit? Whole => circuits.Length == 1 ? circuits[0] : null;

    public bool IsBalanced => Whole is not null && LowestLimit == 1;

    /// <summary>The long-run state, and the mean number of vehicles on trips.</summary>
    public (NetworkSolution Solution, double Travelling) Solve(Network network)
    {
        StationSolution[] stations = [.. Limits.Select(limit => new StationSolution(0 * limit, limit, 0, 0))];
        double travelling = 0;
        foreach ((int[] part, Circuit circuit, int vehicles) in map.Parts.Zip(circuits, network.VehiclesByPart()))
        {
            FleetCurve curve = circuit.Curve(cancellation).GrowTo(vehicles);
            travelling += curve.Availability * circuit.Load;
            foreach ((int place, int i) in part.Index())
            {
                double trips = curve.Availability * circuit.Limits[place] * map.Stations[i].Rate.Mean;
                stations[i] = new StationSolution(curve.Availability * Limits[i], Limits[i], trips, curve.Idle(place));
            }
        }

        double throughput = stations.Sum(station => station.Throughput), idle = stations.Sum(station => station.Idle);
        double availability = IsBalanced ? stations[Served[0]].Availability : throughput / map.Rate;
        return (new NetworkSolution(new StationSolution(availability, OverallLimit, throughput, idle), stations), travelling);
    }

    /// <summary>Why <see cref="SmallestFleet"/> has no answer; null if it has one.</summary>
    public string? WhyNoFleet(AvailabilityTarget target) => WhyUnreachable(target) ?? WhyNotSized;

    /// <summary>Why the fleet cannot be sized as one; null if it can.</summary>
    public string? WhyNotSized =>
        Whole is null ? "The routing splits into parts that exchange no vehicles: size each as a network of its own." : null;

    /// <summary>Which stations keep every fleet from the target, and at what value; null if some fleet reaches it.</summary>
    public string? WhyUnreachable(AvailabilityTarget target)
    {
        if (target.IsBelow(LimitFor(target))) return null;
        int[] capped = [.. Served.Where(i => !target.IsBelow(Limits[i])).OrderBy(i => Limits[i])];
        string caps = Words.List(capped.Select(i => $"{map.Stations[i].Label} at {Words.Percent(Limits[i])}"), most: 6);
        string overall = target.IsOverall ? $"the whole at {Words.Percent(OverallLimit)}, with " : "";
        return $"Without rebalancing no fleet reaches {target}: the routing caps {overall}{caps}.";
    }

    public int SmallestFleet(AvailabilityTarget target) =>
        Whole!.Curve(cancellation).GrowToAvailability(target.Availability / LimitFor(target)).Vehicles;

    /// <summary>The smallest fleet that maximises the fees for time on trips less the vehicles' cost. It may be none.</summary>
    public (int Vehicles, double NetProfit, double Availability) BestFleet(double fee, double unitCost)
    {
        // Throughput is concave in the fleet (Shanthikumar and Yao, "Second-Order Properties of the Throughput of a Closed
        // Queueing Network"), so the first vehicle that does not pay ends the search.
        FleetCurve curve = Whole!.Curve(cancellation);
        if (fee > unitCost && SureProfit(Whole, fee, unitCost) > (fee - unitCost) * curve.MostVehicles) throw curve.TooLarge();
        double revenue = fee * Whole.Load, before;
        do
        {
            before = curve.Availability;
            curve.Grow();
        }
        while (revenue * (curve.Availability - before) > unitCost);

        int vehicles = curve.Vehicles - 1;
        return (vehicles, (revenue * before) - (unitCost * vehicles), before * OverallLimit);
    }

    /// <summary>Availability overall and at the worst station, for evenly spaced fleets up to about <paramref name="largest"/>.</summary>
    public IEnumerable<(int Vehicles, double Overall, double Lowest)> BySize(double largest, int points)
    {
        FleetCurve curve = Whole!.Curve(cancellation);
        int last = (int)Math.Min(largest, curve.MostVehicles), step = (last + points - 1) / points;
        for (int vehicles = step; vehicles <= last; vehicles += step)
            yield return (vehicles, curve.GrowTo(vehicles).Availability * OverallLimit, curve.Availability * LowestLimit);
    }

    // A net profit that some fleet earns: the upper bound on the smallest fleet, at the availability that suits it best.
    // No vehicle nets more than the fee less its cost, so this tells at once when the best fleet is out of reach.
    private static double SureProfit(Circuit circuit, double fee, double unitCost)
    {
        double target = 1 - Math.Sqrt(unitCost * circuit.Limits.Length / ((fee - unitCost) * circuit.Load));
        if (target is not (> 0 and < 1)) return 0;
        double vehicles = new FleetFormulas(circuit.Limits.Length, circuit.Load, target).Bounds(0).First().Upper;
        return (fee * circuit.Load * target) - (unitCost * vehicles);
    }

    private double LimitFor(AvailabilityTarget target) => target.IsOverall ? OverallLimit : LowestLimit;
}
