using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>fluid-static</c>: the prices that would earn most if the offered load only had to stay within a budget.</summary>
public sealed class FluidStatic : StaticPolicy
{
    internal static readonly Metric
        BudgetMetric = new("budget", "The load that `fluid-static` was allowed"),
        StaticRatio = new("static_ratio", "The profit of `fluid-static` over that of `best-static`");

    /// <summary>The fluid prices for a budget of load; the pool's units if left out.</summary>
    public FluidStatic(Pool pool, double? budget = null)
        : base(pool, Plan(Fitting(pool).Steady(), budget).Quotes) =>
        Budget = budget ?? pool.Units;

    /// <summary>The most load that is offered.</summary>
    public double Budget { get; }

    internal override PoolAbilities Abilities => PoolAbilities.ChoosesOnePrice | PoolAbilities.HasProfitCeiling;

    /// <summary>With the budget, up to three times the units, whose prices earn the most profit by Erlang's formula.</summary>
    public static FluidStatic WithBestBudget(Pool pool) =>
        new(pool, Math.Min(3.0 * pool.Units, StaticOptimum.OnFrontier(FittingBest(pool).Steady(), Objective.ProfitAlone).Load));

    internal override double? Guarantee(bool knowsOptimum) =>
        Pool.Objective.IsProfitAlone && Budget == Pool.Units ? Guarantees.AnyDurations(Pool) : null;

    internal override IEnumerable<(Metric Metric, double Value)> OwnMetrics(PoolPerformance? exact)
    {
        yield return (BudgetMetric, Budget);
        if (exact is not null && Pool is { IsSteady: true, IsErlang: true } && Pool.Objective.IsProfitAlone && StaticOptimum.IsProven(Pool))
            yield return (StaticRatio, exact.Profit / new BestStatic(Pool).Evaluate()!.Profit);
    }

    internal static Pool Fitting(Pool pool) => WithPrices(pool, "class-selection");

    internal static Pool FittingBest(Pool pool) => Fitting(OfErlang(pool, "best-static"));

    // Of several resources, each gets its share of the budget.
    private static FluidPlan Plan(Pool steady, double? budget)
    {
        ClassValue[] classes = [.. steady.Classes.Select(customers => new ClassValue(customers, Objective.ProfitAlone))];
        double load = Require.NonNegative(budget ?? steady.Units, nameof(budget));
        return steady.Layout.IsKnapsack || load == 0 || steady.Units == 0 ? new Frontier(classes).Within(load)
            : ResourcePlan.Within(steady, classes, load / steady.Units);
    }
}
