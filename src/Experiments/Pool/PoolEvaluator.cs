using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Evaluates policies for the file's pool at any size: exactly where it can, and otherwise by simulation or replay.</summary>
internal sealed class PoolEvaluator(Pool filed, Replay<LoggedRequest>? replay, Metric mainMetric, SolveContext context)
{
    private const int SearchReplications = 6;
    private const int ReportReplications = 32;

    private readonly Lazy<PoolTimeScales> scales = new(() => new PoolTimeScales(filed, mayStagger: context.Settings.Warmup is null));
    private TrunkReservation? searched;

    public CancellationToken Cancellation => context.Cancellation;

    public bool WillSimulate => context.WillSimulate;

    public bool IsReplay => replay is not null;

    /// <summary>Why a policy has no exact value; null if it has.</summary>
    public string? WhyNotExact(Pool pool, IPoolPolicy policy) => policy switch
    {
        _ when IsReplay => "the customers are a log's own",
        PoolPolicy builtIn => builtIn.WhyNotExact,
        LearningPolicy => "the policy learns as it goes",
        IStatePolicy => StatePolicyValue.WhyNotExact(pool),
        _ => "the policy does not declare itself an IStatePolicy",
    };

    public PoolPerformance? Exact(Pool pool, IPoolPolicy policy) =>
        WhyNotExact(pool, policy) is not null ? null
        : policy is PoolPolicy builtIn ? builtIn.Stationary(Cancellation)
        : StatePolicyValue.Evaluate(pool, (IStatePolicy)policy, Cancellation);

    /// <summary>The simulation whose results are reported.</summary>
    public PolicySimulation SimulationFor(IPoolPolicy policy, OwnMetrics<Pool, PoolEvent> own, PoolPerformance? optimum)
    {
        var measures = new PoolMeasures(filed, mainMetric, context.Settings.FromStart && mainMetric == Profit ? optimum?.Profit : null);
        var observation = new PoolObservation(filed, own, SeriesFor(measures) is { } series
            ? series with { ReadingCost = 2 + (filed.Classes.Length / 2.0) } : null);
        return SimulationFor(filed, policy, measures, observation, withTwin: filed.HasLeads && policy is PoolPolicy);
    }

    /// <summary>A rough estimate of a total metric, on the customers that all searches share.</summary>
    public double Explore(Pool pool, IPoolPolicy policy, Metric metric) =>
        context.Explore(ForSearch(pool, policy, metric), SearchReplications)[0].Mean;

    /// <summary>An estimate of a total metric on customers that no search has seen.</summary>
    public Interval Confirm(Pool pool, IPoolPolicy policy, Metric metric) =>
        context.Confirm(ForSearch(pool, policy, metric), ReportReplications)[0].Interval;

    /// <summary>The best limits. A search by simulation is made once, at the file's size; other sizes hold back as many units.</summary>
    public TrunkReservation? BestLimits(Pool pool)
    {
        if (!IsReplay && BestTrunkReservation.IsSolvable(pool)) return new BestTrunkReservation(pool, Cancellation);
        if (!WillSimulate) return null;
        searched ??= new TrunkReservation(
            filed, LimitSearch.Climb(filed, limits => Explore(filed, new TrunkReservation(filed, limits), mainMetric)));
        return new SearchedTrunkReservation(pool, searched.Resized(pool).Limits, isFromLog: IsReplay);
    }

    private TimeSeries? SeriesFor(PoolMeasures measures)
    {
        IReadOnlyList<Metric> followed = PoolObservation.Followed;
        return replay is not null ? TimeSeries.ByDate(followed, replay.Start, replay.End, context.UnitLength!.Value, replay.OriginDay)
            : context.Settings is { FromStart: true, Horizon: { } end }
                ? TimeSeries.FromStart(followed, end) with { Cumulative = measures.BestProfit is null ? [] : [Regret] }
            : filed.HasSteadyRates ? null
            : TimeSeries.ByCycle(followed, scales.Value.Cycle, context.UnitLength,
                filed.Classes.Where(each => !each.Rate.IsSteady).Min(each => each.Rate.Lengths.Min()));
    }

    private PolicySimulation ForSearch(Pool pool, IPoolPolicy policy, Metric metric) =>
        SimulationFor(pool, policy, new PoolMeasures(pool, metric), PoolObservation.None(pool), withTwin: false);

    private PolicySimulation SimulationFor(
        Pool pool, IPoolPolicy policy, PoolMeasures measures, PoolObservation observation, bool withTwin) =>
        replay is not null ? new ReplayedPoolSimulation(pool, policy, replay, measures, observation)
        : context.Settings.Engine == Engine.Vector ? new VectorPoolSimulation(pool, policy, scales.Value, measures)
        : new RandomPoolSimulation(pool, policy, scales.Value, measures, observation, withTwin);
}
