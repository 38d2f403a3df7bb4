using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Evaluates policies for the file's pool at any size: exactly where it can, and otherwise by simulation or replay.</summary>
internal sealed class PoolEvaluator(Pool filed, Replay<LoggedRequest>? replay, Metric mainMetric, SolveContext context)
{
    public const int SearchReplications = 6;

    private const double MostArrivalsInSearch = 1e7;

    private readonly Lazy<PoolTimeScales> scales = new(() => new PoolTimeScales(filed, mayStagger: context.Settings.Warmup is null));
    private TrunkReservation? searched;

    public CancellationToken Cancellation => context.Cancellation;

    public bool WillSimulate => context.WillSimulate;

    public bool IsLongRun => context is { WillSimulate: true, Settings.FromStart: false };

    public bool IsReplay => replay is not null;

    public Replay<LoggedRequest>? Replay => replay;

    /// <summary>The length of a unit of model time, if it is known.</summary>
    public double? DaysInUnit => context.UnitLength?.TotalDays;

    /// <summary>For a search with a simulation of its own.</summary>
    public (SolveContext Context, PoolTimeScales Scales) ForOwnSearch => (context, scales.Value);

    /// <summary>Why a pool's queue grows without end under a policy; null if it does not, as a log's cannot.</summary>
    public string? WhyUnstable(Pool pool, IPoolPolicy policy) => IsReplay ? null : QueueCheck.WhyUnstable(pool, policy, context);

    /// <summary>Whether a search must pass over a pool, since its queue grows without end or takes far too long to settle.</summary>
    public bool IsOverloaded(Pool pool, IPoolPolicy policy) => pool.HasQueue && !IsReplay && (WhyUnstable(pool, policy) is not null
        || ArrivalsPerReplication(policy, pool) > Math.Max(
            MostArrivalsInSearch, 100 * scales.Value.SettlingTime * scales.Value.ArrivalRate));

    /// <summary>Why a policy has no exact value; null if it has.</summary>
    public string? WhyNotExact(Pool pool, IPoolPolicy policy) => policy switch
    {
        _ when IsReplay => "the customers are a log's own",
        IBuiltInPolicy builtIn => builtIn.WhyNotExact,
        LearningPolicy => "the policy learns as it goes",
        IStatePolicy => StatePolicyValue.WhyNotExact(pool, policy),
        _ => "the policy does not declare itself an IStatePolicy",
    };

    /// <summary>Whether a policy has a value at steady mean rates that is not its exact one.</summary>
    public bool HasStationaryValue(Pool pool, IPoolPolicy policy) =>
        (IsReplay || !pool.IsStationary || pool.HoldsDroppedBookings) && policy is PoolPolicy { HasStationaryValue: true };

    /// <summary>The best approximation where there is no exact value; null if there is none.</summary>
    public PoolPerformance? Approximation(IPoolPolicy policy) => IsReplay ? null : (policy as PoolPolicy)?.Approximate(Cancellation);

    public PoolPerformance? Exact(Pool pool, IPoolPolicy policy) =>
        WhyNotExact(pool, policy) is not null ? null
        : policy is PoolPolicy builtIn ? builtIn.Evaluate(Cancellation)
        : StatePolicyValue.Evaluate(pool, (IStatePolicy)policy, Cancellation);

    /// <summary>The simulation whose results are reported.</summary>
    public PolicySimulation SimulationFor(IPoolPolicy policy, OwnMetrics<Pool, PoolEvent> own, PoolPerformance? optimum, bool byPiece)
    {
        double? bestProfit = context.Settings.FromStart && mainMetric == Profit ? optimum?.Profit : null;
        var measures = new PoolMeasures(filed, policy, mainMetric, bestProfit, withPercentiles: true);
        var observation = new PoolObservation(filed, own, SeriesFor(measures) is { } series
            ? series with { ReadingCost = 2 + (filed.Classes.Length / 2.0) } : null)
        {
            Pieces = byPiece && IsLongRun ? PieceMeasures.For(filed, scales.Value.ArrivalRate) : null,
            Requests = IsReplay ? null : RequestMeasures.For(filed),
        };
        bool withTwin = filed is { HasLeads: true, HasNeeds: false } && policy is PoolPolicy;
        RareLosses? losses = RareLosses.AreWanted(filed, context.Settings) ? RareLossesOf(filed, policy) : null;
        return SimulationFor(filed, policy, measures, observation, withTwin, losses);
    }

    /// <summary>Runs the pilots for losses too rare to count; null if there are none, or they cannot be estimated here.</summary>
    public RareLosses? RareLossesOf(Pool pool, IPoolPolicy policy) => CanEstimateRareLosses(pool)
        ? RareLosses.Find(pool, policy, (RandomPoolSimulation)ForSearch(pool, policy), context, scales.Value.Staggers)
        : null;

    public bool CanEstimateRareLosses(Pool pool) => !IsReplay && RareLosses.WhyNot(pool, context.Settings) is null;

    /// <summary>The total metrics, on the customers that all searches share or, to confirm a search, on others.</summary>
    public IReadOnlyDictionary<string, SimulatedValue> Explore(
        Pool pool, IPoolPolicy policy, int replications = SearchReplications, bool confirms = false, RareLosses? losses = null)
    {
        PolicySimulation simulation = ForSearch(pool, policy, losses);
        return simulation.Measures.Zip(confirms ? context.Confirm(simulation, replications) : context.Explore(simulation, replications))
            .Where(pair => pair.First.Subject is null).ToDictionary(pair => pair.First.Metric.Name, pair => pair.Second);
    }

    /// <summary>The arrivals that a replication of a pool, or of the file's, simulates, with those of its warm-up.</summary>
    public double ArrivalsPerReplication(IPoolPolicy policy, Pool? pool = null) =>
        ForSearch(pool ?? filed, policy) is SteadyStateSimulation steady && steady.FirstWindow(context.Settings) is var (warmup, horizon)
            ? (warmup + horizon) * steady.WorkRate / steady.Lanes
            : replay!.Entries.Length;

    /// <summary>The best limits. A search by simulation is made once, at the file's size; other sizes hold back as many units.</summary>
    public TrunkReservation? BestLimits(Pool pool)
    {
        if (!IsReplay && BestTrunkReservation.IsSolvable(pool)) return new BestTrunkReservation(pool, Cancellation);
        if (!WillSimulate) return null;
        double Score(TrunkReservation rule) => IsOverloaded(filed, rule) ? double.NegativeInfinity : Explore(filed, rule)[mainMetric].Mean;
        searched ??= new TrunkReservation(filed, new LimitSearch(filed, limits => Score(new TrunkReservation(filed, limits))).Climb());
        return new SearchedTrunkReservation(pool, searched.Resized(pool).LimitsByResource, isFromLog: IsReplay);
    }

    private TimeSeries? SeriesFor(PoolMeasures measures)
    {
        IReadOnlyList<Metric> followed = PoolObservation.Followed(filed);
        return replay is not null ? TimeSeries.ByDate(followed, replay.Start, replay.End, context.UnitLength!.Value, replay.OriginDay)
            : context.Settings is { FromStart: true, Horizon: { } end }
                ? TimeSeries.FromStart(followed, end) with { Cumulative = measures.BestProfit is null ? [] : [Regret] }
            : filed.IsSteady ? null
            : TimeSeries.ByCycle(followed, Cycles.CommonOrLongest(scales.Value.Cycles), context.UnitLength,
                filed.Cycles.Min(pieces => pieces.Lengths.Min()));
    }

    public PolicySimulation ForSearch(Pool pool, IPoolPolicy policy, RareLosses? losses = null) =>
        SimulationFor(pool, policy, new PoolMeasures(pool, policy, mainMetric), PoolObservation.None(pool), withTwin: false, losses);

    private PolicySimulation SimulationFor(
        Pool pool, IPoolPolicy policy, PoolMeasures measures, PoolObservation observation, bool withTwin, RareLosses? losses) =>
        replay is not null ? new ReplayedPoolSimulation(pool, policy, replay, measures, observation)
        : context.Settings.Engine == Engine.Vector && pool.Units > 0
            ? new VectorPoolSimulation(pool, policy, scales.Value, measures, observation, context.Settings.FromStart)
        : new RandomPoolSimulation(pool, policy, scales.Value, measures, observation, withTwin, losses);
}
