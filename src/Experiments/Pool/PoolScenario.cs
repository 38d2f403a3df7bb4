using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>A pool and the policies to compare on it. Without any, it gets those that a file would.</summary>
/// <param name="pool">The pool.</param>
public sealed class PoolScenario(Pool pool) : Scenario
{
    // Up to here the optimum takes a fraction of a second, so it is found for the ratios even when it is not listed.
    private const double CheapStatesTimesGroups = 20_000;

    /// <summary>The pool.</summary>
    public Pool Pool => pool;

    /// <summary>What is asked about its size.</summary>
    public PoolSize? Size { get; init; }

    /// <summary>Metrics of your own.</summary>
    public IReadOnlyList<IMetrics<Pool, PoolEvent>> Metrics { get; init; } = [];

    /// <inheritdoc/>
    public override ModelDescription Description => field ??= Own.AddTo(PoolMetrics.Description with
    {
        // Where a price keeps customers away, or they wait until they are served, that share is no measure of a size.
        ServedMetric = pool.HasPrices || (pool.HasQueue && pool.Classes.Any(each => each.Patience == Patience.Forever)) ? null
            : Served.Name,
    });

    /// <inheritdoc/>
    public override Metric MainMetric => field ??=
        !pool.Objective.IsProfitAlone ? WeightedSum
        : pool.HasMoney ? Profit
        : Replay?.Entries.Any(entry => entry.Fee > 0) == true ? Profit
        : Sales;

    /// <inheritdoc/>
    public override IReadOnlyList<Metric> Highlights =>
    [
        .. pool.HasQueue ? WaitingHighlights : MainMetric == Sales ? [Served] : Array.Empty<Metric>(),
        Replay is not null ? TurnedAway : RatioOf(MainMetric),
        .. pool is { HasQueue: true, WaitingRoom: null } && pool.Classes.All(each => each.Waits) ? [] : new[] { Blocking },
        Regret, .. Own.Highlights,
    ];

    /// <inheritdoc/>
    public override IReadOnlyList<PolicyEntry> Policies => Entries;

    internal IReadOnlyList<PolicyEntry<PoolPolicyFactory>> Listed { get; init; } = [];

    internal Replay<LoggedRequest>? Replay { get; init; }

    /// <inheritdoc/>
    protected override bool HasLongRun => Replay is null;

    private Metric[] WaitingHighlights =>
    [
        pool.WaitTarget is null ? WaitProbability : ServiceLevel, MeanWait,
        .. pool.Classes.Any(each => each is { Waits: true, Patience.Law: not null }) ? [Abandonment] : Array.Empty<Metric>(),
    ];

    private PoolDraft Draft => PoolDraft.Of(pool) with { IsReplay = Replay is not null };

    private OwnMetrics<Pool, PoolEvent> Own => field ??= new(pool, Metrics);

    private IReadOnlyList<PolicyEntry<PoolPolicyFactory>> Entries =>
        field ??= Listed.Count > 0 ? Listed
            : [.. DefaultPolicies.For(pool).Select(type => PoolPolicyTypes.List.Make(type, Draft))];

    /// <summary>The same scenario with one more policy.</summary>
    /// <param name="make">Makes the policy for the pool, and again for each size that is tried.</param>
    /// <param name="name">Its name in the results; if null, that of its class in lower case with hyphens.</param>
    public PoolScenario With<TPolicy>(Func<Pool, TPolicy> make, string? name = null)
        where TPolicy : IPoolPolicy => With(PolicyEntry.Of(typeof(TPolicy), name, PoolPolicyFactory.Of(at => make(at))));

    /// <summary>The same scenario with one more built-in policy, by the type that a file would give and with no parameters.</summary>
    /// <exception cref="InputException">There is no such type, it needs parameters, or it does not fit the pool.</exception>
    public PoolScenario WithType(string type, string? name = null) => With(PoolPolicyTypes.List.Make(type, Draft, name));

    /// <inheritdoc/>
    public override string? WhyNotRun(RunSettings settings)
    {
        string? whyNoVector = Replay is not null ? "it replays a log"
            : !Own.IsEmpty ? "your own 'metrics' need each customer"
            : pool.Classes.Any(each => each.CountsSurplus) ? "'welfare' needs each buyer's valuation"
            : JumpTable.WhyNot(pool);
        return settings.Engine == Engine.Vector && whyNoVector is not null
            ? $"the vector engine cannot run this pool: {whyNoVector}. Use 'engine: events'"
            : Size?.WhyNotFor(pool) is { } why ? $"'size' {why}"
            : FromStart.WhyNot(settings, hasReplay: Replay is not null, hasSize: Size is not null)
                ?? Own.WhyNot(PoolMetrics.Description, isLongRun: Replay is null && !settings.FromStart);
    }

    /// <inheritdoc/>
    public override IEnumerable<string> Describe(RunSettings settings)
    {
        yield return $"A pool of {Words.Count(pool.Units, "unit")} and {Words.Count(pool.Classes.Length, "class", "classes")}, " +
            $"offered a load of {Words.Number(pool.OfferedLoad, 4)}{(pool.HasPrices ? " at price 0" : "")}.";
        yield return $"{Words.Count(Entries.Count, "policy", "policies")}: {Words.List(Entries.Select(policy => policy.Name))}.";
        if (Entries.Any(policy => policy.Value.UsesChain) && !pool.HasQueue && double.IsFinite(StateSpace.SizeOf(pool)))
            yield return $"The pool's chain has {Words.Count(StateSpace.SizeOf(pool), "state")}.";

        if (Replay is not null)
        {
            yield return $"A replay has {Words.Count(Replay.Entries.Length, "request")}.";
            yield break;
        }

        // A policy that sells to far more customers than the fluid prices do gets a shorter horizon.
        var typical = new StaticPolicy(
            pool, pool.HasPrices ? new FluidStatic(pool, pool.HasQueue ? 0.9 * pool.Units : null).Quotes
                : pool.Classes.Select(_ => Quote.Accept));
        var simulation =
            (SteadyStateSimulation)new PoolEvaluator(pool, null, MainMetric, new SolveContext(settings)).ForSearch(pool, typical);
        yield return $"It settles in a time of about {Words.Number(simulation.SettlingTime, 2)}. {simulation.Describe(settings)}";
    }

    /// <inheritdoc/>
    public override Solution Solve(SolveContext context)
    {
        using var host = new SolverHost(context.Threads, (activity, done) => context.Progress?.Report(new RunProgress(activity, done)));
        var evaluator = new PoolEvaluator(pool, Replay, MainMetric, context);
        IPoolPolicy?[] made = [.. Entries.Select(entry => entry.Guard(() => entry.Value.Make(pool, evaluator)))];
        Dictionary<string, PoolAbilities> abilities =
            Entries.Zip(made).ToDictionary(pair => pair.First.Name, pair =>
                (pair.Second as IBuiltInPolicy)?.Abilities ?? PoolAbilities.None);
        PoolPerformance? optimum = null;
        if (Replay is null && HasKnownOptimum(abilities.Values.Any(each => each.HasFlag(PoolAbilities.UsesOptimum))))
        {
            optimum = Entries[0].Guard(() =>
                pool.HasQueue ? QueueTheory.Exact(pool, QueueControl.Of(pool.Steady(), context.Cancellation).Rule, context.Cancellation)
                : pool.IsSteady ? OptimalControl.Of(pool.Steady(), 0, context.Cancellation).Performance
                : PeriodicControl.Of(pool, 0, context.Cancellation).Performance);
            if (!pool.HasExponentialDurations)
            {
                context.Notes.Add(
                    "Ratios are to the best policy of the busy units, which is proven optimal for exponential durations only.");
            }
        }

        context.Notes.AddRange(PromiseConclusion.Notes(pool, abilities, hasRatios: optimum is not null));
        ReplayConclusion? replayed = Replay is null ? null : new ReplayConclusion(pool, Replay, evaluator);
        SolvedPolicy[] solved = [.. Entries.Zip(made, (entry, policy) => entry.Guard(() => Solve(entry, policy, evaluator, optimum)))];
        foreach (SolvedPolicy policy in solved) replayed?.StateHindsight(policy);
        IReadOnlyList<string> onReplay = ReplayedSize.Check(pool, Size, evaluator, context);
        return new Solution(solved)
        {
            Conclude = result =>
                [
                .. new PoolConclusion(pool, result, abilities, context.TimeUnit).For(Size, replayed, context.WillSimulate),
                .. Replay is null ? RareLossAdvice.For(pool, result, context.Settings) : onReplay,
            ],
        };
    }

    private static Metric RatioOf(Metric main) => main == Profit ? ProfitRatio : main == Sales ? SalesRatio : ObjectiveRatio;

    private PoolScenario With(PolicyEntry<PoolPolicyFactory> entry) =>
        new(pool) { Size = Size, Replay = Replay, Metrics = Metrics, Listed = [.. Listed, entry] };

    private bool HasKnownOptimum(bool isListed)
    {
        if (pool.HasLeads || pool.Units == 0 || PoolPolicy.WhyNoTheory(pool) is not null) return false;
        if (pool.HasQueue)
            return isListed && pool is { IsSteady: true, HasExponentialDurations: true } && QueueTheory.LeavingRate(pool) >= 0;
        if (!pool.IsSteady)
            return isListed && pool.HasExponentialDurations && PeriodicPool.WhyUnsolvable(pool, PeriodicControl.Evaluations) is null;
        if (OccupancyPolicy.WhyNoChainFor(pool) is not null) return false;
        bool hasChoice = pool.HasPrices || pool.Classes.Length > 1;
        return isListed
            || (hasChoice && StateSpace.SizeOf(pool) * UseGroups.Of(pool, true).All.Count * pool.Classes.Length <= CheapStatesTimesGroups);
    }

    private SolvedPolicy Solve(PolicyEntry<PoolPolicyFactory> entry, IPoolPolicy? policy, PoolEvaluator evaluator, PoolPerformance? optimum)
    {
        var solved = new SolvedPolicy(entry);
        if (policy is null)
        {
            solved.Notes.Add("No exact value can guide the search for its limits; 'rotable run' finds them by simulation.");
            return solved;
        }

        if (evaluator.WhyUnstable(pool, policy) is { } why) throw new SolverException(why);
        PoolPerformance? exact = PoolTheory.State(solved, pool, policy, evaluator, optimum);
        if (policy is PoolPolicy builtIn && pool.Units > 0) PoolRules.Describe(solved, builtIn);
        entry.Value.Describe?.Invoke(solved, policy, evaluator);
        if (policy is LearningPolicy && Replay is null && evaluator.IsLongRun) solved.Notes.Add(Learning.Note);
        if (Size is not null) new PoolSizing(solved, pool, entry.Value, policy, evaluator).Find(Size);
        if (evaluator.WillSimulate) solved.Simulation = evaluator.SimulationFor(policy, Own, optimum, byPiece: exact is not null);
        return solved;
    }
}
