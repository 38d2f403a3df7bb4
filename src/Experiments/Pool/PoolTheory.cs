using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>States what theory knows of a policy in a pool: exact values, bounds, ratios and approximations.</summary>
internal static class PoolTheory
{
    public static void State(SolvedPolicy policy, Pool pool, IPoolPolicy rule, PoolEvaluator evaluator, PoolPerformance? optimum)
    {
        PoolPerformance? exact = evaluator.Exact(pool, rule);
        if (exact is not null) StatePerformance(policy, pool, exact, prefix: null);
        else StateWithoutExact(policy, pool, rule, evaluator);
        if (evaluator.IsReplay) return;

        bool ignoresDurations = rule is IStatePolicy && pool.HasOneLead && !pool.HoldsDroppedBookings && !pool.HasSeasons;
        if (pool.HasMoney || exact is not null)
        {
            policy.Set(Profit, upper: ignoresDurations ? ProfitBound.ByClass(pool, pool.Units)
                : ProfitBound.ForAnyPolicy(pool, pool.Units));
        }

        var builtIn = rule as PoolPolicy;
        if (builtIn is not null && pool.HasLeads) StateVirtualBlocking(policy, builtIn);
        StateRatios(policy, pool, builtIn, exact, optimum);
        foreach ((Metric metric, double value) in builtIn?.OwnMetrics(exact) ?? []) policy.Set(metric, exact: value);
    }

    private static void StatePerformance(SolvedPolicy policy, Pool pool, PoolPerformance all, Metric? prefix)
    {
        void State(Metric metric, string? subject, double value) => policy.Set(prefix?.Of(metric) ?? metric, subject, value);
        var total = new ClassPerformance(all.Profit, all.Sales, all.Rejection, all.Utilization, double.NaN);
        foreach (var (metric, exact, _) in PoolMeasures.Definitions.OrderBy(each => each.Metric != WeightedSum))
        {
            if (PoolMeasures.Applies(metric, pool)) State(metric, null, exact(all, total));
        }

        foreach ((CustomerClass customers, ClassPerformance each) in pool.Classes.Zip(all.Classes))
        {
            foreach (var (metric, exact, _) in PoolMeasures.ByClass.Where(row => PoolMeasures.Applies(row.Metric, pool)))
                State(metric, customers.Name, exact(all, each));
            if (customers.Demand is not null && prefix is null) PoolRules.StatePrice(policy, pool, customers, each.MeanPrice);
        }
    }

    private static void StateWithoutExact(SolvedPolicy policy, Pool pool, IPoolPolicy rule, PoolEvaluator evaluator)
    {
        string note = $"There is no exact value, because {evaluator.WhyNotExact(pool, rule)}.";
        if (evaluator.HasApproximation(pool, rule) && rule is PoolPolicy builtIn)
        {
            StatePerformance(policy, pool, builtIn.Stationary(evaluator.Cancellation), Stationary);
            note += " The stationary_ metrics are an approximation: steady demand at the mean rates, from customers who start at once.";
        }

        policy.Notes.Add(note);
        if (rule is PoolPolicy tuned && tuned.Can(PoolAbilities.UsesOptimum | PoolAbilities.ChoosesOnePrice)
            && Ignored(pool, evaluator) is { } what)
        {
            policy.Notes.Add($"It is tuned to steady demand, and ignores {what}; another policy of its kind may do better.");
        }
    }

    private static string? Ignored(Pool pool, PoolEvaluator evaluator)
    {
        string?[] features =
        [
            evaluator.IsReplay ? "when the log's customers came" : pool.IsSteady ? null : "how the rates vary",
            pool.WhyNotPoisson is { } why ? $"that {why}" : null,
            pool.HoldsDroppedBookings ? "that dropped bookings hold units for a time" : null,
            pool.HasOneLead ? null : "that leads differ",
        ];
        return Words.List(features.OfType<string>()) is [_, ..] list ? list : null;
    }

    private static void StateVirtualBlocking(SolvedPolicy policy, PoolPolicy rule)
    {
        if (VirtualBlocking.Of(rule.Pool, rule.MostGenerous) is not { } chances) return;
        double total = rule.Pool.Classes.Zip(chances.ByClass, (each, chance) => each.Rate.Mean * chance).Sum()
            / rule.Pool.Classes.Sum(each => each.Rate.Mean);
        foreach ((string? subject, double chance) in rule.Pool.Classes.Select(each => (string?)each.Name).Zip(chances.ByClass)
            .Prepend((null, total)))
        {
            policy.Set(Blocking, subject, upper: chance);
            policy.Set(VirtualBlocked, subject, exact: chances.IsExact ? chance : null, upper: chances.IsExact ? null : chance);
        }
    }

    private static void StateRatios(SolvedPolicy policy, Pool pool, PoolPolicy? rule, PoolPerformance? exact, PoolPerformance? optimum)
    {
        double? guarantee = rule?.Guarantee(knowsOptimum: optimum is not null);
        bool eachPart = rule?.Can(PoolAbilities.GuaranteesEachPart) ?? false;
        StateRatio(ProfitRatio, each => each.Profit, pool.Objective.IsProfitAlone || eachPart);
        if (pool.Objective == Objective.ProfitAlone) return;
        StateRatio(ObjectiveRatio, each => each.Objective, isGuaranteed: true);
        StateRatio(SalesRatio, each => each.Sales, eachPart);
        StateRatio(AvailabilityRatio, each => each.Availability, eachPart);

        void StateRatio(Metric metric, Func<PoolPerformance, double> of, bool isGuaranteed)
        {
            if (optimum is not null && of(optimum) <= 0) return;
            double? ratio = exact is null || optimum is null ? null : of(exact) / of(optimum), lower = isGuaranteed ? guarantee : null;
            if ((ratio ?? lower) is not null) policy.Set(metric, exact: ratio, lower: lower);
        }
    }
}
