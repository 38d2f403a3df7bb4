using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>A pool on the event kernel and, where customers book ahead, its uncapacitated twin on the same customers.</summary>
internal sealed class RandomPoolSimulation : SteadyStateSimulation
{
    // A horizon holds this many of the queue's settling times, since the mean wait over fewer is too skewed.
    private const double QueueSettlingsInHorizon = 12;

    private readonly KernelSource kernels = new();
    private readonly Pool pool;
    private readonly IPoolPolicy policy;
    private readonly IPoolPolicy? twinPolicy;
    private readonly PoolTimeScales scales;
    private readonly PoolMeasures measures;
    private readonly PoolObservation observation;
    private readonly RareLosses? losses;
    private readonly int builtInCount;
    private readonly double queueSettling;

    public RandomPoolSimulation(
        Pool pool, IPoolPolicy policy, PoolTimeScales scales, PoolMeasures measures, PoolObservation observation, bool withTwin,
        RareLosses? losses = null)
    {
        (this.observation, this.losses) = (observation, losses);
        (this.pool, this.policy, this.scales, this.measures) = (pool, policy, scales, measures);
        twinPolicy = withTwin ? new StaticPolicy(pool, ((PoolPolicy)policy).MostGenerous) : null;
        string?[] twinSubjects = withTwin ? [null, .. pool.Classes.Select(each => each.Name)] : [];
        Measures =
        [
            .. measures.All.Select(measure => losses?.Mark(measure) ?? measure),
            .. twinSubjects.Select(subject => new Measure(VirtualBlocked, subject)), .. observation.Pieces?.All ?? [],
            .. observation.Requests?.Of(RequestBlocking) ?? [],
            .. (withTwin ? observation.Requests?.Of(RequestVirtualBlocking) : null) ?? [],
            .. observation.Own.Measures,
        ];
        builtInCount = Measures.Count - observation.Own.Measures.Count;
        WorkRate = RandomCustomers.SimulatedRate(pool, policy);
        WhyUntestable = WhyUntestableFor(pool, policy);
        queueSettling = pool.HasQueue ? QueueCheck.LoadOf(pool, policy).SettlingTime : 0;
    }

    public override IReadOnlyList<Measure> Measures { get; }

    public override double SettlingTime => scales.SettlingTime + queueSettling;

    public override double ArrivalRate => scales.ArrivalRate;

    public override double WorkRate { get; }

    public override double LeastArrivals =>
        Math.Max(base.LeastArrivals, Math.Max(scales.LeastHorizon, QueueSettlingsInHorizon * queueSettling) * ArrivalRate);

    public override IReadOnlyList<double> Cycles => scales.Cycles;

    public override IEnumerable<RareEvent> RareEvents => measures.RareEvents;

    public override TimeSeries? Series => observation.Series;

    public override string? WhyUntestable { get; }

    public override IEnumerable<string> Notes => losses is null ? [] : [losses.Note];

    public override string? FasterWay => observation.Own.IsEmpty && losses is null && VectorPoolSimulation.CanRun(pool, policy)
        ? "'--engine vector' can simulate this, many times faster."
        : null;

    /// <summary>Under reciprocal demand a price so high that nobody is ever seen to pay it still earns its share.</summary>
    private static string? WhyUntestableFor(Pool pool, IPoolPolicy policy) =>
        policy is PoolPolicy builtIn && pool.Classes.Index().Any(pair => pair.Item.Demand is ReciprocalDemand demand
            && Enumerable.Range(0, builtIn.Levels).SelectMany(busy => builtIn.QuotesAt(busy, pair.Index))
                .Any(quote => !quote.IsRefusal && demand.RateAt(quote.Price) < 1e-6 * demand.Market))
            ? "Reciprocal demand earns its scale from ever rarer buyers at ever higher prices, whom no simulation can see; the " +
                "estimates are inconclusive."
            : null;

    public override IRun Start(ReplicationKey key, double span, EventTrace? trace)
    {
        Replication? replication = observation.Own.IsEmpty ? null : new Replication(key, span);
        var simulation = new PoolSimulation(pool, policy, span, key, replication?.Kernel ?? kernels.Rent(span, key));
        observation.Listen(simulation, replication, trace);
        measures.Prepare(simulation);
        if (scales.Staggers) simulation.Stagger();
        PoolSimulation? twin = twinPolicy is null ? null : PoolSimulation.Uncapacitated(pool, twinPolicy, key, kernels.Rent(span, key));
        // A trace shows the plain run, and needs no estimates.
        var run = new Run(simulation, twin, measures, observation, kernels) { Losses = trace is null ? losses?.Start(key, span) : null };
        return replication is null ? run : observation.Own.After(run, builtInCount, replication);
    }

    private sealed class Run(
        PoolSimulation simulation, PoolSimulation? twin, PoolMeasures measures, PoolObservation observation, KernelSource kernels) : IRun
    {
        private readonly PieceMeasures.Counter? pieces = observation.Pieces?.Follow(simulation);
        private readonly RequestCounts[] requests = observation.Requests is not { } kinds ? []
            : [.. new[] { simulation, twin }.OfType<PoolSimulation>().Select(each => each.CountRequests(kinds.Places))];

        public RareLosses.Counter? Losses { get; init; }

        public void ReadSeries(Span<Ratio> totals) => observation.ReadSeries(simulation, measures.BestProfit, totals);

        public Histogram Observations(int measure) => measures.Observations(simulation, measure);

        public void Finish()
        {
            kernels.Return((Kernel)simulation.Clock);
            if (twin is not null) kernels.Return((Kernel)twin.Clock);
        }

        public void RunUntil(double time)
        {
            if (pieces is null) simulation.RunUntil(time);
            else pieces.RunUntil(time);
            twin?.RunUntil(time);
            Losses?.RunUntil(time);
        }

        public void Read(Span<Ratio> totals)
        {
            measures.Read(Losses?.Replace(simulation.Totals) ?? simulation.Totals, totals);
            // Pieces need a profile and requests need none, so only one of them follows the twin's measures.
            Span<Ratio> rest = totals[(measures.Count + (twin is null ? 0 : 1 + twin.Totals.Classes.Length))..];
            pieces?.Read(rest);
            for (int i = 0; i < requests.Length; i++) requests[i].Read(rest[(i * observation.Requests!.Places.Count)..]);
            if (twin?.Totals.Classes is not { } classes) return;
            totals[measures.Count] = new Ratio(classes.Sum(each => each.Blocked), classes.Sum(each => each.Arrivals));
            for (int j = 0; j < classes.Length; j++) totals[measures.Count + 1 + j] = new Ratio(classes[j].Blocked, classes[j].Arrivals);
        }
    }
}
