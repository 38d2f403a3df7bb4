using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The long run of a network under one policy.</summary>
internal sealed class RandomNetworkSimulation(NetworkSetup setup, NetworkMeasures measures, bool resets) : SteadyStateSimulation
{
    // Past this the clock could no longer tell riders apart. No run gets there.
    private const double MostRiders = 1e12;
    private const double SlowRiders = 2e7;
    private const int MostRepeats = 64;

    private readonly KernelSource kernels = new();

    public override IReadOnlyList<Measure> Measures => measures.All;

    public override double SettlingTime => Math.Min(resets ? setup.LeastSettlingTime : setup.SettlingTime, MostRiders / ArrivalRate);

    // A round costs about as much as a rider for every few stations, so very frequent rounds set the pace instead.
    public override double ArrivalRate => Math.Max(Map.Rate, setup.Policy is null ? 0 : Map.Count / setup.Period / 8);

    // Each station must see enough riders for its own rows.
    public override double LeastArrivals => Math.Max(base.LeastArrivals, 100.0 * Map.Count);

    public override double Cycle { get; } =
        CommonCycle(
            [.. setup.Network.Stations.Select(station => station.Rate.IsSteady ? 0 : station.Rate.Cycle).Append(setup.Period).Distinct()]);

    /// <summary>A warning if the automatic warm-up takes more riders than a usual time budget allows.</summary>
    public string? WhySlow => SettlingTime * ArrivalRate > SlowRiders
        ? $"The network is slow to forget its start: each replication needs a warm-up of about {Words.Number(SettlingTime, 2)}, " +
            $"or {Words.Number(SettlingTime * ArrivalRate / 1e6, 2)} million riders. " +
            "Raise run.max_seconds, or set run.warmup and run.horizon to see a shorter stretch."
        : null;

    private RouteMap Map => setup.Network.Map;

    public override IRun Start(ReplicationKey key, double span)
    {
        Kernel kernel = kernels.Rent(span, key);
        return new Replication(new NetworkSimulator(setup, span, key, kernel), measures, kernel, kernels);
    }

    // The shortest time that is a whole number of each cycle; 0 if there is none nearby.
    private static double CommonCycle(double[] cycles) => Enumerable.Range(1, MostRepeats)
        .Select(repeats => repeats * cycles.Max())
        .FirstOrDefault(time => cycles.All(cycle => cycle == 0 || Math.Abs(Math.IEEERemainder(time, cycle)) <= 1e-9 * time));

    private sealed class Replication(NetworkSimulator run, NetworkMeasures measures, Kernel kernel, KernelSource kernels) : IRun
    {
        public void RunUntil(double time) => run.RunUntil(time);

        public void Read(Span<Ratio> totals) => measures.Read(run, run.Fleet.Time, totals);

        public void Finish() => kernels.Return(kernel);
    }
}
