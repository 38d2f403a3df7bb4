using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>States what theory knows of a policy in a pool: exact values, bounds, ratios and approximations.</summary>
internal static class PoolTheory
{
    /// <summary>Returns the exact performance, if there is one.</summary>
    public static PoolPerformance? State(
        SolvedPolicy policy, Pool pool, IPoolPolicy rule, PoolEvaluator evaluator, PoolPerformance? optimum)
    {
        var builtIn = rule as PoolPolicy;
        PoolPerformance? exact = evaluator.Exact(pool, rule), approximate = exact is null ? evaluator.Approximation(rule) : null;
        PoolPerformance? stationary = evaluator.HasStationaryValue(pool, rule) ? builtIn!.Stationary(evaluator.Cancellation) : null;
        foreach ((PoolPerformance? values, Metric? prefix) in new[] { (exact, null), (approximate, Approximate), (stationary, Stationary) })
        {
            if (values is not null) StatePerformance(policy, pool, values, prefix);
        }

        if (exact?.Bracket is { } bracket) policy.Set(Bracketed, lower: bracket.Lower, upper: bracket.Upper);
        if (exact is { Pieces.IsEmpty: false }) PieceMeasures.For(pool)?.State(policy, exact);
        if (!pool.IsSteady) policy.Tables.AddRange(CycleTables.For(pool, builtIn, exact, approximate));
        if (exact is null)
        {
            policy.Notes.Add($"There is no exact value, because {evaluator.WhyNotExact(pool, rule)}." + (
                approximate is not null ? $" The approximate_ metrics are {builtIn!.Approximation}."
                : stationary is not null
                    ? " The stationary_ metrics are an approximation: steady demand at the mean rates, from customers who start at once."
                : ""));
        }

        if (builtIn is not null && Ignored(builtIn, evaluator) is { } note) policy.Notes.Add(note);
        if (evaluator.IsReplay) return null;

        bool ignoresDurations = rule is IStatePolicy && pool.HasOneLead && !pool.HoldsDroppedBookings && !pool.HasSeasons;
        if (pool.HasMoney || exact is not null)
        {
            policy.Set(Profit, upper: ignoresDurations ? ProfitBound.ByClass(pool) : ProfitBound.ForAnyPolicy(pool));
        }

        if (builtIn is not null && pool is { HasLeads: true, HasNeeds: false }) StateVirtualBlocking(policy, builtIn);
        StateRatios(policy, pool, builtIn, exact, optimum);
        foreach ((Metric metric, double value) in builtIn?.OwnMetrics(exact) ?? []) policy.Set(metric, exact: value);
        foreach ((Metric metric, int j, double value) in builtIn?.OwnMetricsByClass() ?? [])
            policy.Set(metric, pool.Classes[j].Name, value);
        return exact;
    }

    private static void StatePerformance(SolvedPolicy policy, Pool pool, PoolPerformance all, Metric? prefix)
    {
        void State(Metric metric, string? subject, double value)
        {
            if (!double.IsNaN(value)) policy.Set(prefix?.Of(metric) ?? metric, subject, value);
        }
        foreach (var (metric, exact, _) in PoolMeasures.Definitions.OrderBy(each => each.Metric != WeightedSum))
        {
            if (PoolMeasures.Applies(metric, pool)) State(metric, null, exact(all, all.Total));
        }

        foreach ((CustomerClass customers, ClassPerformance each) in pool.Classes.Zip(all.Classes))
        {
            foreach (var (metric, exact, _) in PoolMeasures.ByClass.Where(row => PoolMeasures.Applies(row.Metric, pool)))
                State(metric, customers.Name, exact(all, each));
            if (customers.Demand is not null && prefix is null) PoolRules.StatePrice(policy, pool, customers, each.MeanPrice);
        }

        foreach (int r in PoolMeasures.Resources(pool)) State(ResourceUtilization, pool.Resources[r].Name, all.ResourceUtilization[r]);
        foreach ((Metric metric, double share, int? j) in PoolMeasures.Percentiles(pool))
            State(metric, j is null ? null : pool.Classes[j.Value].Name, all.WaitPercentile?.Invoke(j, share) ?? double.NaN);
    }

    // Of a policy that is called optimal or best.
    private static string? Ignored(PoolPolicy rule, PoolEvaluator evaluator)
    {
        if (!rule.Can(PoolAbilities.UsesOptimum | PoolAbilities.ChoosesOnePrice | PoolAbilities.ChoosesTariff)) return null;
        (Pool pool, bool isTuned) = (rule.Pool, rule.Can(PoolAbilities.IsTunedToProfiles));
        string varying = pool.Classes.Any(each => !each.Rate.IsSteady) ? "rates" : "fees or units";
        string?[] features =
        [
            evaluator.IsReplay ? "when the log's customers came" : pool.Profiles.Any() && !isTuned ? $"how the {varying} vary" : null,
            pool.HasSeasons ? "the seasons" : null,
            pool.WhyNotPoisson is { } why ? $"that {why}" : null,
            pool.HoldsDroppedBookings ? "that dropped bookings hold units for a time" : null,
            pool.HasOneLead ? null : "that leads differ",
            isTuned && pool.HasLeads && pool.HasVaryingFees ? "that fees go by a later start" : null,
        ];
        return Words.List(features.OfType<string>()) is [_, ..] list
            ? $"It is tuned to {(isTuned ? "the profiles" : "steady demand")}, and ignores {list}; " +
                "another policy of its kind may do better."
            : null;
    }

    private static void StateVirtualBlocking(SolvedPolicy policy, PoolPolicy rule)
    {
        if (VirtualBlocking.Of(rule.Pool, rule.MostGenerous) is not { } chances) return;
        RequestMeasures.For(rule.Pool)?.State(policy, chances);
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
        double? guarantee = pool.IsErlang ? rule?.Guarantee(knowsOptimum: optimum is not null) : null;
        bool eachPart = rule?.Can(PoolAbilities.GuaranteesEachPart) ?? false;
        StateRatio(ProfitRatio, each => each.Profit, pool.Objective.IsProfitAlone || eachPart);
        if (pool.Objective == Objective.ProfitAlone) return;
        StateRatio(ObjectiveRatio, each => each.Objective, isGuaranteed: true);
        StateRatio(SalesRatio, each => each.Sales, eachPart);
        StateRatio(AvailabilityRatio, each => each.Availability, eachPart);
        if (pool.Objective.Welfare > 0) StateRatio(WelfareRatio, each => each.Profit + each.Surplus, eachPart);

        void StateRatio(Metric metric, Func<PoolPerformance, double> of, bool isGuaranteed)
        {
            if (optimum is not null && of(optimum) <= 0) return;
            double? ratio = exact is null || optimum is null ? null : of(exact) / of(optimum), lower = isGuaranteed ? guarantee : null;
            if ((ratio ?? lower) is not null) policy.Set(metric, exact: ratio, lower: lower);
        }
    }
}
