using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Sizes a pool by theory.</summary>
/// <param name="sizing">The pool and its policy.</param>
/// <param name="prefix">Null if theory is exact; otherwise the prefix of the approximation.</param>
internal sealed class SolvedSizing(PoolSizing sizing, Metric? prefix)
{
    // The states that a search for the smallest size may visit by trying every size, before it turns to bisection.
    private const double MostScannedStates = 300_000, ScannedOverCycle = 10;
    private readonly Pool pool = sizing.Pool;
    private readonly PoolPolicy? builtIn = sizing.Rule as PoolPolicy;

    // Null where the queue grows without end, or promises cannot be kept.
    private readonly Dictionary<int, PoolPerformance?> known = [];

    private bool FollowsCycle => !pool.IsSteady && prefix != Stationary;

    private Pool Modelled => FollowsCycle || pool.HasQueue ? pool : pool.Steady();

    /// <summary>States nothing unless it can answer all.</summary>
    /// <exception cref="NoValueAtSizeException">It cannot.</exception>
    public void Find(PoolSize goal)
    {
        Action? best = goal.UnitCost is { } unitCost ? FindMostProfitable(unitCost) : null;
        Action? smallest = goal.Targets.Length > 0 ? FindSmallest(goal.Targets) : null;
        best?.Invoke();
        smallest?.Invoke();
    }

    private double Share(int units, Metric metric) => At(units) is not { } value ? 0
        : PoolMeasures.ExactOf(metric, value) is >= 0 and var share ? share
        : metric == ServiceLevel && value.Sales > 0 ? throw new NoValueAtSizeException("cannot be sized: it has no exact service level")
        : 0;

    private Action FindMostProfitable(double unitCost)
    {
        double Net(int units) =>
            ((units == 0 ? sizing.ProfitWithoutUnits : null) ?? At(units)?.Profit ?? PoolSizing.Unstable) - (unitCost * units);
        double ceiling = Ceiling();
        OfferedLoadBound? overCycle =
            FollowsCycle && prefix is null && pool is { HasPrices: false, IsErlang: true } ? new(PeriodicPool.Of(pool)!) : null;
        double Bound(int units) => units > sizing.Most ? double.NegativeInfinity
            : Math.Min(Math.Min(ceiling, overCycle?.At(units) ?? ceiling), ProfitBound.ByClass(Modelled, units, sizing.Resource))
                - (unitCost * units);
        bool neverFalls = Can(PoolAbilities.IsOptimal) && pool.Objective.IsProfitAlone && pool.HasExponentialDurations
            && !pool.HasQueue && !pool.Layout.HasUpgrades;
        int best = SizeSearch.MostProfitable(Net, Bound, neverFalls ? unitCost : double.PositiveInfinity);

        // The neighbours make the curve worth drawing.
        Dictionary<int, double> tried =
            known.Keys.Union(Enumerable.Range(best - 2, 5).Where(units => units > 0 && units <= sizing.Most)).ToList().ToDictionary(
                units => units, Net);
        double net = best == 0 ? Net(0) : tried[best];
        known.Clear();
        return () =>
        {
            sizing.AddTable(prefix, Profit, NetProfit, tried.Keys, units => tried[units], best);
            State(BestUnits, best);
            State(BestNetProfit, net);
            if (best > 0) State(BestMargin, net / (unitCost * best));
        };
    }

    // What the policy cannot earn more than at any size. Given prices or a closed class can keep it far below the fluid bound.
    private double Ceiling()
    {
        if (!Can(PoolAbilities.HasProfitCeiling) || !pool.IsErlang) return double.PositiveInfinity;
        bool isFixed = builtIn!.FixedQuotes is not null;
        if (!isFixed && pool.Units == 0) return double.PositiveInfinity;
        var ample = (PoolPolicy)sizing.At(isFixed ? Pool.MostUnits : pool.Units).Rule;
        double Best(CustomerClass each, int j) =>
            Enumerable.Range(0, isFixed ? 1 : pool.Units).Select(busy => ample.QuoteAt(busy, j)).Distinct()
                .Max(quote => Math.Max(0, new ClassValue(each, Objective.ProfitAlone).Of(Flow.Of(each, quote))));
        return pool.Steady().Classes.Select(Best).Sum() - ProfitBound.Penalties(pool);
    }

    private Action FindSmallest((Metric Metric, double Share)[] targets)
    {
        // Over a cycle, a unit more could in principle let in a long stay that then blocks several short ones.
        bool rises = Can(PoolAbilities.IsSameAtEverySize) && (!FollowsCycle || pool.DistinctMeans == 1) && !pool.HasNeeds;
        int scanned = 0;
        for (double states = 0; !rises && states < MostScannedStates && scanned < sizing.Most; scanned++)
        {
            states += FollowsCycle || pool.HasQueue ? MostScannedStates / ScannedOverCycle
                : builtIn?.FixedQuotes is not null && !Can(PoolAbilities.UsesOptimum) && pool.Layout.IsKnapsack ? 100 * pool.Classes.Length
                : StateSpace.SizeOf(pool.WithUnits(sizing.Resource, scanned + 1));
        }

        if (sizing.Smallest(units => targets.All(each => Share(units, each.Metric) >= each.Share), scanned) is not { } smallest)
            return () => { };
        return () =>
        {
            if (!rises && smallest > scanned)
            {
                sizing.Policy.Notes.Add($"The smallest size takes service to rise with the size beyond {Words.Count(scanned, "unit")}; " +
                    "up to there each was tried.");
            }

            State(MinUnits, smallest);
            State(MinUnitsServed, Share(smallest, Served));
            foreach ((Metric metric, _) in targets)
            {
                sizing.AddTable(prefix, metric, metric, known.Keys.Where(units => known[units] is not null), units =>
                    Share(units, metric), smallest);
            }
        };
    }

    private PoolPerformance? At(int units)
    {
        if (known.TryGetValue(units, out PoolPerformance? value)) return value;
        if (sizing.IfFeasibleAt(units) is not var (sized, rule)) return known[units] = null;
        if (sized.HasQueue && QueueCheck.LoadOf(sized, rule).WhyUnstable is not null) return known[units] = null;
        value = prefix is null ? sizing.Evaluator.Exact(sized, rule)
            : prefix == Approximate ? sizing.Evaluator.Approximation(rule)
            : ((PoolPolicy)rule).Stationary(sizing.Evaluator.Cancellation);

        // A queue has no approximation where one of its pieces is overloaded.
        return known[units] = value is not null || (prefix == Approximate && sized.HasQueue && units < sizing.Units) ? value
            : throw new NoValueAtSizeException(
                $"cannot be sized: at {Words.Count(units, "unit")}, {sizing.Evaluator.WhyNotExact(sized, rule)}");
    }

    private bool Can(PoolAbilities ability) => builtIn?.Can(ability) ?? false;

    private void State(Metric metric, double value) => sizing.Policy.Set(prefix?.Of(metric) ?? metric, exact: value);
}
