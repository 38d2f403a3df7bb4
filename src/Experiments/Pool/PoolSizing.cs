using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Answers <c>size</c> for one policy, which is made anew for each size tried.</summary>
internal sealed class PoolSizing(SolvedPolicy policy, Pool pool, PoolPolicyFactory factory, IPoolPolicy rule, PoolEvaluator evaluator)
{
    // The states that a search for the smallest size may visit by trying every size, before it turns to bisection.
    private const double MostScannedStates = 300_000;

    private readonly bool isExact = evaluator.WhyNotExact(pool, rule) is null;
    private readonly PoolPolicy? builtIn = rule as PoolPolicy;
    private readonly SortedDictionary<int, double> profits = [], availabilities = [];

    public void Find(PoolSize goal)
    {
        if (!isExact && !evaluator.WillSimulate)
        {
            policy.Notes.Add("Without exact values its size is found by simulation, under 'rotable run'.");
            return;
        }

        if (goal.UnitCost is { } unitCost) FindMostProfitable(unitCost);
        if (goal.Availability is { } target) FindSmallest(target);
        if (!isExact) policy.Notes.Add("Its size was found by a search on simulated runs, so a neighbouring size may be as good.");
    }

    private void FindMostProfitable(double unitCost)
    {
        double Net(int units) => (units == 0 ? -ProfitBound.Penalties(pool) : Value(units, Profit, profits)) - (unitCost * units);
        double ceiling = Ceiling();
        double Fluid(int units) =>
            evaluator.IsReplay ? ceiling : isExact || units == 0 ? ProfitBound.ByClass(pool, units) : ProfitBound.ForAnyPolicy(pool, units);
        double Bound(int units) => Math.Min(ceiling, Fluid(units)) - (unitCost * units);
        bool neverFalls = Can(PoolAbilities.IsOptimal) && pool.Objective.IsProfitAlone && pool.HasExponentialDurations;
        int best = isExact ? SizeSearch.MostProfitable(Net, Bound, neverFalls ? unitCost : double.PositiveInfinity)
            : SizeSearch.RoughlyMostProfitable(Net, Bound);

        // The neighbours make the curve worth drawing.
        foreach (int units in Enumerable.Range(best - 2, 5).Where(units => isExact && units is > 0 and <= Pool.MostUnits)) Net(units);
        policy.Tables.Add(new ResultTable(
            "profit_by_size", ["units", NetProfit], [.. profits.Keys.ToArray().Select(units => (double?[])[units, Net(units)])]));

        Interval? fresh = isExact || best == 0 ? null : evaluator.Confirm(pool.WithUnits(best), RuleFor(pool.WithUnits(best)), Profit);
        double net = fresh is { } estimate ? estimate.Mean - (unitCost * best) : Net(best);
        Report(BestUnits, best);
        Report(BestNetProfit, net, fresh);
        if (best > 0) Report(BestMargin, net / (unitCost * best));
    }

    // What the policy cannot earn more than at any size. Given prices or a closed class can keep it far below the fluid bound,
    // and a log may pay more than the model does.
    private double Ceiling()
    {
        if (evaluator.IsReplay) return Value(Pool.MostUnits, Profit, []);
        if (!Can(PoolAbilities.HasProfitCeiling) || !isExact) return double.PositiveInfinity;
        bool isFixed = builtIn!.FixedQuotes is not null;
        var ample = (PoolPolicy)(isFixed ? RuleFor(pool.WithUnits(Pool.MostUnits)) : rule);
        double Best(CustomerClass each, int j) =>
            Enumerable.Range(0, isFixed ? 1 : pool.Units).Select(busy => ample.QuoteAt(busy, j)).Distinct()
            .Max(quote => Math.Max(0, new ClassValue(each, Objective.ProfitAlone).Of(Flow.Of(each, quote))));
        return pool.Classes.Select(Best).Sum() - ProfitBound.Penalties(pool);
    }

    private void FindSmallest(double target)
    {
        bool rises = Can(PoolAbilities.IsSameAtEverySize);
        int scanned = 0;
        for (double states = 0; isExact && !rises && states < MostScannedStates; scanned++)
        {
            states += builtIn?.FixedQuotes is not null && !Can(PoolAbilities.UsesOptimum)
                ? 100 * pool.Classes.Length
                : StateSpace.SizeOf(pool.WithUnits(scanned + 1));
        }

        int smallest = SizeSearch.Smallest(units => Value(units, Availability, availabilities) >= target, scanned, pool.Units);
        if (isExact && !rises && smallest > scanned)
        {
            policy.Notes.Add($"The smallest size takes availability to rise with the size beyond {Words.Count(scanned, "unit")}; up to " +
                "there each was tried.");
        }

        Report(MinUnits, smallest);
        int stride = 1 + (availabilities.Count / 200);
        policy.Tables.Add(new ResultTable(
            "availability_by_size",
            ["units", Availability],
            [.. availabilities.Where((pair, i) => i % stride == 0 || pair.Key == smallest)
                .Select(pair => (double?[])[pair.Key, pair.Value])]));
    }

    private double Value(int units, Metric metric, SortedDictionary<int, double> known)
    {
        if (known.TryGetValue(units, out double value)) return value;
        evaluator.Cancellation.ThrowIfCancellationRequested();
        Pool sized = units == pool.Units ? pool : pool.WithUnits(units);
        IPoolPolicy sizedRule = RuleFor(sized);
        if (!isExact) return known[units] = evaluator.Explore(sized, sizedRule, metric);
        PoolPerformance exact = evaluator.Exact(sized, sizedRule)
            ?? throw new SolverException($"cannot be sized: at {Words.Count(units, "unit")}, {evaluator.WhyNotExact(sized, sizedRule)}");
        return known[units] = metric == Profit ? exact.Profit : exact.Availability;
    }

    private bool Can(PoolAbilities ability) => builtIn?.Can(ability) ?? false;

    private IPoolPolicy RuleFor(Pool sized) => sized == pool
        ? rule
        : factory.Make(sized, evaluator)
            ?? throw new SolverException($"cannot be sized: at {Words.Count(sized.Units, "unit")} it has no exact value");

    private void Report(Metric metric, double value, Interval? interval = null)
    {
        if (isExact) policy.Set(metric, exact: value);
        else policy.SetEstimate(metric, value, interval?.HalfWidth, interval?.Count);
    }
}
