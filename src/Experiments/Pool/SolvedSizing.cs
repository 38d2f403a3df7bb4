using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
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
    private readonly Dictionary<int, PoolPerformance> known = [];

    private bool FollowsCycle => !pool.IsSteady && prefix != Stationary;

    private Pool Modelled => FollowsCycle ? pool : pool.Steady();

    public void Find(PoolSize goal)
    {
        if (goal.UnitCost is { } unitCost) FindMostProfitable(unitCost);
        known.Clear();
        if (goal.Targets.Length > 0) FindSmallest(goal.Targets);
    }

    private static double Share(PoolPerformance value, Metric metric) =>
        metric == Served ? value.Room - value.Rejection : value.Availability;

    private void FindMostProfitable(double unitCost)
    {
        double Net(int units) => (units == 0 ? -ProfitBound.Penalties(pool) : At(units).Profit) - (unitCost * units);
        double ceiling = Ceiling();
        OfferedLoadBound? overCycle = FollowsCycle && prefix is null && !pool.HasPrices ? new(PeriodicPool.Of(pool)!) : null;
        double Bound(int units) =>
            Math.Min(Math.Min(ceiling, overCycle?.At(units) ?? ceiling), ProfitBound.ByClass(Modelled, units)) - (unitCost * units);
        bool neverFalls = Can(PoolAbilities.IsOptimal) && pool.Objective.IsProfitAlone && pool.HasExponentialDurations;
        int best = SizeSearch.MostProfitable(Net, Bound, neverFalls ? unitCost : double.PositiveInfinity);

        // The neighbours make the curve worth drawing.
        IEnumerable<int> near = Enumerable.Range(best - 2, 5).Where(units => units is > 0 and <= Pool.MostUnits);
        sizing.AddTable(prefix, Profit, NetProfit, known.Keys.Union(near), Net, best);
        State(BestUnits, best);
        State(BestNetProfit, Net(best));
        if (best > 0) State(BestMargin, Net(best) / (unitCost * best));
    }

    // What the policy cannot earn more than at any size. Given prices or a closed class can keep it far below the fluid bound.
    private double Ceiling()
    {
        if (!Can(PoolAbilities.HasProfitCeiling)) return double.PositiveInfinity;
        bool isFixed = builtIn!.FixedQuotes is not null;
        if (!isFixed && pool.Units == 0) return double.PositiveInfinity;
        var ample = (PoolPolicy)sizing.At(isFixed ? Pool.MostUnits : pool.Units).Rule;
        double Best(CustomerClass each, int j) =>
            Enumerable.Range(0, isFixed ? 1 : pool.Units).Select(busy => ample.QuoteAt(busy, j)).Distinct()
                .Max(quote => Math.Max(0, new ClassValue(each, Objective.ProfitAlone).Of(Flow.Of(each, quote))));
        return pool.Steady().Classes.Select(Best).Sum() - ProfitBound.Penalties(pool);
    }

    private void FindSmallest((Metric Metric, double Share)[] targets)
    {
        // Over a cycle, a unit more could in principle let in a long stay that then blocks several short ones.
        bool rises = Can(PoolAbilities.IsSameAtEverySize) && (!FollowsCycle || pool.DistinctMeans == 1);
        int scanned = 0;
        for (double states = 0; !rises && states < MostScannedStates; scanned++)
        {
            states += FollowsCycle ? MostScannedStates / ScannedOverCycle
                : builtIn?.FixedQuotes is not null && !Can(PoolAbilities.UsesOptimum) ? 100 * pool.Classes.Length
                : StateSpace.SizeOf(pool.WithUnits(scanned + 1));
        }

        int smallest = SizeSearch.Smallest(units => targets.All(each => Share(At(units), each.Metric) >= each.Share), scanned, pool.Units);
        if (!rises && smallest > scanned)
        {
            sizing.Policy.Notes.Add($"The smallest size takes service to rise with the size beyond {Words.Count(scanned, "unit")}; up to " +
                "there each was tried.");
        }

        State(MinUnits, smallest);
        State(MinUnitsServed, Share(At(smallest), Served));
        foreach ((Metric metric, _) in targets)
            sizing.AddTable(prefix, metric, metric, known.Keys, units => Share(At(units), metric), smallest);
    }

    private PoolPerformance At(int units)
    {
        if (known.TryGetValue(units, out PoolPerformance? value)) return value;
        (Pool sized, IPoolPolicy rule) = sizing.At(units);
        return known[units] = (prefix is null ? sizing.Evaluator.Exact(sized, rule)
            : prefix == Approximate ? sizing.Evaluator.Approximation(rule)
            : ((PoolPolicy)rule).Stationary(sizing.Evaluator.Cancellation))
            ?? throw new SolverException($"cannot be sized: at {Words.Count(units, "unit")}, {sizing.Evaluator.WhyNotExact(sized, rule)}");
    }

    private bool Can(PoolAbilities ability) => builtIn?.Can(ability) ?? false;

    private void State(Metric metric, double value) => sizing.Policy.Set(prefix?.Of(metric) ?? metric, exact: value);
}
