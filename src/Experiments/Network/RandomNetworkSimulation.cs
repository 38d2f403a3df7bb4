using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>The long run of a network under one policy.</summary>
internal sealed class RandomNetworkSimulation(NetworkSetup setup, NetworkMeasures measures, NetworkObservation observation, double settling)
    : SteadyStateSimulation
{
    // Past this the clock could no longer tell riders apart. No run gets there.
    private const double MostRiders = 1e12;
    private const double SlowRiders = 2e7;

    private readonly KernelSource kernels = new();

    public override IReadOnlyList<Measure> Measures { get; } = [.. measures.All, .. observation.Own.Measures];

    public override TimeSeries? Series => observation.Series;

    public override double SettlingTime => Math.Min(settling, MostRiders / ArrivalRate);

    // A round costs about as much as a rider for every few stations, so very frequent rounds set the pace instead.
    public override double ArrivalRate => Math.Max(Map.Rate, setup.Policy is null ? 0 : Map.Count / setup.Period / 8);

    // Each station must see enough riders for its own rows.
    public override double LeastArrivals => Math.Max(base.LeastArrivals, 100.0 * Map.Count);

    public override IReadOnlyList<double> Cycles { get; } =
        [.. setup.Network.Map.Profiles.Select(profile => profile.Cycle).Append(setup.Period).Distinct()];

    public override IEnumerable<RareEvent> RareEvents => measures.RareEvents;

    public override IEnumerable<string> Notes => setup.NewPolicy is not null && IsLongRun ? [Learning.Note] : [];

    /// <summary>False if it is measured from time 0.</summary>
    public bool IsLongRun { get; init; }

    /// <summary>A warning if the automatic warm-up takes more riders than a usual time budget allows.</summary>
    public string? WhySlow => SettlingTime * ArrivalRate > SlowRiders
        ? $"The network is slow to forget its start: each replication needs a warm-up of about {Words.Number(SettlingTime, 2)}, " +
            $"or {Words.Number(SettlingTime * ArrivalRate / 1e6, 2)} million riders. " +
            "Raise run.max_seconds, or ask about a shorter time with run: {warmup: none, horizon: T}."
        : null;

    private RouteMap Map => setup.Network.Map;

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace)
    {
        Replication? replication = observation.Own.IsEmpty ? null : new Replication(key, span);
        Kernel kernel = replication?.Kernel ?? kernels.Rent(span, key);
        var simulator = new NetworkSimulator(setup, span, key, kernel);
        observation.Listen(simulator, replication, trace);
        var run = new Run(simulator, measures, observation, () => kernels.Return(kernel));
        return replication is null ? run : observation.Own.After(run, measures.All.Count, replication);
    }

    private sealed class Run(NetworkSimulator run, NetworkMeasures measures, NetworkObservation observation, Action finish) : IRun
    {
        public void RunUntil(double time) => run.RunUntil(time);

        public void Read(Span<Ratio> totals) => measures.Read(run, run.Fleet.Time, totals);

        public void ReadSeries(Span<Ratio> totals) => observation.ReadSeries(run, totals);

        public void Finish() => finish();
    }
}
