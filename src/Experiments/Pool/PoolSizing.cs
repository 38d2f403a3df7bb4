using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Answers <c>size</c> for one policy, which is made anew for each size tried.</summary>
internal sealed class PoolSizing(Contender policy, Pool pool, PoolRecipe recipe, IPoolPolicy rule, PoolLab lab)
{
    // The states that a search for the smallest size may visit by trying every size, before it turns to bisection.
    private const double MostScannedStates = 300_000;

    private readonly bool isExact = lab.WhyNotExact(pool, rule) is null;
    private readonly SortedDictionary<int, double> profits = [], availabilities = [];

    public void Find(SizeGoal goal)
    {
        if (!isExact && !lab.WillSimulate)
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
        double Net(int units) => (units == 0 ? -ProfitBound.Penalties(pool) : Value(units, "profit", profits)) - (unitCost * units);
        double ceiling = Ceiling();
        double Fluid(int units) =>
            lab.IsReplay ? ceiling : isExact || units == 0 ? ProfitBound.ByClass(pool, units) : ProfitBound.ForAnyPolicy(pool, units);
        double Bound(int units) => Math.Min(ceiling, Fluid(units)) - (unitCost * units);
        bool neverFalls = rule is OptimalPolicy and not OptimalAdmission { Discount: > 0 } && pool.Objective.IsProfitAlone
            && pool.HasExponentialDurations;
        int best = isExact ? SizeSearch.MostProfitable(Net, Bound, neverFalls ? unitCost : double.PositiveInfinity)
            : SizeSearch.RoughlyMostProfitable(Net, Bound);

        // The neighbours make the curve worth drawing.
        foreach (int units in Enumerable.Range(best - 2, 5).Where(units => isExact && units is > 0 and <= Pool.MostUnits)) Net(units);
        policy.Tables.Add(new ResultTable(
            "profit_by_size", ["units", "net_profit"], [.. profits.Keys.ToArray().Select(units => (double?[])[units, Net(units)])]));

        Interval? fresh = isExact || best == 0 ? null : lab.Confirm(pool.WithUnits(best), RuleFor(pool.WithUnits(best)), "profit");
        double net = fresh is { } estimate ? estimate.Mean - (unitCost * best) : Net(best);
        Report("best_units", best);
        Report("best_net_profit", net, fresh);
        if (best > 0) Report("best_margin", net / (unitCost * best));
    }

    // What the policy cannot earn more than at any size. Given prices or a closed class can keep it far below the fluid bound,
    // and a log may pay more than the model does.
    private double Ceiling()
    {
        if (lab.IsReplay) return Value(Pool.MostUnits, "profit", []);
        if (rule is not (OccupancyPolicy or FixedPrice or PriceMenu or FluidStatic)
            || policy.Type is "best-trunk-reservation" or "fluid-threshold" || !isExact)
        {
            return double.PositiveInfinity;
        }

        var ample = (PoolPolicy)(rule is StaticPolicy ? RuleFor(pool.WithUnits(Pool.MostUnits)) : rule);
        double Best(CustomerClass each, int j) =>
            Enumerable.Range(0, rule is StaticPolicy ? 1 : pool.Units).Select(busy => ample.QuoteAt(busy, j)).Distinct()
            .Max(quote => Math.Max(0, new ClassValue(each, Objective.ProfitAlone).Of(Flow.Of(each, quote))));
        return pool.Classes.Select(Best).Sum() - ProfitBound.Penalties(pool);
    }

    private void FindSmallest(double target)
    {
        // Under fixed quotes availability rises with the size, by Erlang's formula.
        bool rises = rule is CompleteSharing or FixedPrice;
        int scanned = 0;
        for (double states = 0; isExact && !rises && states < MostScannedStates; scanned++)
        {
            states += rule is StaticPolicy and not ConstructedStatic
                ? 100 * pool.Classes.Length
                : StateSpace.SizeOf(pool.WithUnits(scanned + 1));
        }

        int smallest = SizeSearch.Smallest(units => Value(units, "availability", availabilities) >= target, scanned, pool.Units);
        if (isExact && !rises && smallest > scanned)
        {
            policy.Notes.Add($"The smallest size takes availability to rise with the size beyond {Words.Count(scanned, "unit")}; up to " +
                "there each was tried.");
        }

        Report("min_units", smallest);
        int stride = 1 + (availabilities.Count / 200);
        policy.Tables.Add(new ResultTable(
            "availability_by_size",
            ["units", "availability"],
            [.. availabilities.Where((pair, i) => i % stride == 0 || pair.Key == smallest)
                .Select(pair => (double?[])[pair.Key, pair.Value])]));
    }

    private double Value(int units, string metric, SortedDictionary<int, double> known)
    {
        if (known.TryGetValue(units, out double value)) return value;
        lab.Cancellation.ThrowIfCancellationRequested();
        Pool sized = units == pool.Units ? pool : pool.WithUnits(units);
        IPoolPolicy sizedRule = RuleFor(sized);
        if (!isExact) return known[units] = lab.Explore(sized, sizedRule, metric);
        PoolPerformance exact = lab.Exact(sized, sizedRule)
            ?? throw new SolverException($"cannot be sized: at {Words.Count(units, "unit")}, {lab.WhyNotExact(sized, sizedRule)}");
        return known[units] = metric == "profit" ? exact.Profit : exact.Availability;
    }

    private IPoolPolicy RuleFor(Pool sized) => sized == pool
        ? rule
        : recipe(sized, lab) ?? throw new SolverException($"cannot be sized: at {Words.Count(sized.Units, "unit")} it has no exact value");

    private void Report(string metric, double value, Interval? interval = null)
    {
        if (isExact) policy.State(metric, exact: value);
        else policy.StateFound(metric, value, interval?.HalfWidth, interval?.Count);
    }
}
