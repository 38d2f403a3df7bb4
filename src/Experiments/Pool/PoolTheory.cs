using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>States what theory knows of a policy in a pool: exact values, bounds, ratios and approximations.</summary>
internal static class PoolTheory
{
    public static void State(Contender policy, Pool pool, IPoolPolicy rule, PoolLab lab, PoolPerformance? optimum)
    {
        PoolPerformance? exact = lab.Exact(pool, rule);
        if (exact is not null) StatePerformance(policy, pool, exact, prefix: "");
        else StateWithoutExact(policy, pool, rule, lab);
        if (lab.IsReplay) return;

        bool ignoresDurations = rule is IStatePolicy && pool.HasOneLead && !pool.HasDropouts;
        policy.State(
            "profit", upper: ignoresDurations ? ProfitBound.ByClass(pool, pool.Units) : ProfitBound.ForAnyPolicy(pool, pool.Units));
        if (rule is PoolPolicy builtIn && pool.HasLeads) StateVirtualBlocking(policy, builtIn);
        StateRatios(policy, pool, rule, exact, optimum);
        StateParticulars(policy, pool, rule, exact);
    }

    private static void StatePerformance(Contender policy, Pool pool, PoolPerformance all, string prefix)
    {
        void State(string metric, string? subject, double value) => policy.State(prefix + metric, subject, value);
        void StateClass(string? name, ClassPerformance each)
        {
            State("profit", name, each.Profit);
            State("sales", name, each.Sales);
            State("blocking", name, all.Blocking);
            State("rejection", name, each.Rejection);
            State("utilization", name, each.Utilization);
        }

        if (pool.Objective != Objective.ProfitAlone) State("objective", null, all.Objective);
        StateClass(null, new ClassPerformance(all.Profit, all.Sales, all.Rejection, all.Utilization, double.NaN));
        State("availability", null, all.Availability);
        foreach ((CustomerClass customers, ClassPerformance each) in pool.Classes.Zip(all.Classes))
        {
            StateClass(customers.Name, each);
            if (customers.Demand is not null && prefix.Length == 0) PoolRules.StatePrice(policy, pool, customers, each.MeanPrice);
        }
    }

    private static void StateWithoutExact(Contender policy, Pool pool, IPoolPolicy rule, PoolLab lab)
    {
        string note = $"There is no exact value, because {lab.WhyNotExact(pool, rule)}.";
        if ((lab.IsReplay || !pool.HasSteadyRates || pool.HasDropouts) && rule is PoolPolicy builtIn
            && (builtIn is StaticPolicy || builtIn.WhyNoChain is null || StateSpace.WhyTooLarge(pool) is null))
        {
            StatePerformance(policy, pool, builtIn.Stationary(lab.Cancellation), prefix: "stationary_");
            note += " The stationary_ metrics are an approximation: steady demand at the mean rates, from customers who start at once.";
        }

        policy.Notes.Add(note);
    }

    private static void StateVirtualBlocking(Contender policy, PoolPolicy rule)
    {
        if (VirtualBlocking.Of(rule.Pool, rule.MostGenerous) is not { } chances) return;
        double total = rule.Pool.Classes.Zip(chances.ByClass, (each, chance) => each.Rate.Mean * chance).Sum()
            / rule.Pool.Classes.Sum(each => each.Rate.Mean);
        foreach ((string? subject, double chance) in rule.Pool.Classes.Select(each => (string?)each.Name).Zip(chances.ByClass)
            .Prepend((null, total)))
        {
            policy.State("blocking", subject, upper: chance);
            policy.State("virtual_blocking", subject, exact: chances.IsExact ? chance : null, upper: chances.IsExact ? null : chance);
        }
    }

    private static void StateRatios(Contender policy, Pool pool, IPoolPolicy rule, PoolPerformance? exact, PoolPerformance? optimum)
    {
        // The best static price does at least as well as the constructed one, on the objective. Where the optimal policy is
        // not known, neither is the price constructed from it.
        bool profitAlone = pool.Objective.IsProfitAlone;
        double? guarantee = rule switch
        {
            ConstructedStatic when optimum is not null => Guarantees.ConstructedPrice(pool),
            BestStatic => Guarantees.ConstructedPrice(pool),
            FluidStatic fluid when profitAlone && fluid.Budget == pool.Units => Guarantees.AnyDurations(pool),
            _ => null,
        };
        StateRatio("profit_ratio", each => each.Profit, profitAlone || rule is ConstructedStatic);
        if (pool.Objective == Objective.ProfitAlone) return;
        StateRatio("objective_ratio", each => each.Objective, isGuaranteed: true);
        StateRatio("sales_ratio", each => each.Sales, rule is ConstructedStatic);
        StateRatio("availability_ratio", each => each.Availability, rule is ConstructedStatic);

        void StateRatio(string metric, Func<PoolPerformance, double> of, bool isGuaranteed)
        {
            if (optimum is not null && of(optimum) <= 0) return;
            double? ratio = exact is null || optimum is null ? null : of(exact) / of(optimum), lower = isGuaranteed ? guarantee : null;
            if ((ratio ?? lower) is not null) policy.State(metric, exact: ratio, lower: lower);
        }
    }

    private static void StateParticulars(Contender policy, Pool pool, IPoolPolicy rule, PoolPerformance? exact)
    {
        switch (rule)
        {
            case OptimalAdmission { Discount: > 0 } admission when pool.HasExponentialDurations && admission.WhyNotExact is null:
                policy.State(pool.Objective == Objective.ProfitAlone ? "discounted_profit" : "discounted_objective",
                    exact: admission.Control.DiscountedValue);
                break;
            case FluidThreshold fluid:
                policy.State(fluid.Discount > 0 ? "fluid_discounted_profit" : "fluid_profit",
                    exact: new TwoClassTheory(fluid.Steady, fluid.Discount).FluidProfit());
                break;
            case FluidStatic fluid:
                policy.State("budget", exact: fluid.Budget);
                if (exact is not null && pool.Objective.IsProfitAlone && StaticOptimum.IsProven(pool))
                    policy.State("static_ratio", exact: exact.Profit / new BestStatic(pool).Evaluate()!.Profit);
                break;
            case ClassSelection { Plan: { Value: > 0 } plan } when pool.HasSteadyRates && !pool.HasDropouts:
                // Shi, Theorems 3.3.1 and 3.4.1: with C = ρ + β √ρ, the share Φ(β) of its own knapsack value, in the limit.
                double served = MathNet.Numerics.Distributions.Normal.CDF(0, 1, (pool.Units - plan.Load) / Math.Sqrt(plan.Load));
                policy.State("halfin_whitt_limit",
                    exact: served * plan.Value / (ProfitBound.ByClass(pool, pool.Units) + ProfitBound.Penalties(pool)));
                break;
        }
    }
}
