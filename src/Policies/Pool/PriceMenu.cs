using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>
/// <c>price-menu</c>: solves the knapsack of <see cref="ClassSelection"/> over pairs of a class and a price from its menu, and draws each
/// price from the solution. At most one class is drawn between two prices.
/// </summary>
/// <param name="pool">The pool.</param>
/// <param name="prices">The menu of each class with a demand curve, in order.</param>
/// <param name="epsilon">The share of the units left as slack.</param>
public sealed class PriceMenu(Pool pool, IEnumerable<IReadOnlyList<double>> prices, double epsilon = 0)
    : StaticPolicy(pool, Solve(Fitting(pool).Steady(), prices, epsilon))
{
    internal override PoolAbilities Abilities => PoolAbilities.HasGivenPrices | PoolAbilities.DrawsOffers | PoolAbilities.HasProfitCeiling;

    internal static Pool Fitting(Pool pool) => WithPrices(pool, "class-selection");

    private static IReadOnlyList<Quote> Solve(Pool pool, IEnumerable<IReadOnlyList<double>> prices, double epsilon)
    {
        IReadOnlyList<double>[] menus = ByClass(pool, prices, [0]);
        Require.That(menus.All(menu => menu.Count > 0 && menu.All(Allowed.NonNegative.Contains)), nameof(prices),
            "needs prices of 0 or more for each class");
        ClassValue[] classes =
            [.. pool.Classes.Zip(menus, (customers, menu) => new ClassValue(customers, Objective.ProfitAlone, menu: menu))];
        return ResourcePlan.Within(pool, classes, 1 - Require.Within(epsilon, ClassSelection.Slack)).Quotes;
    }
}
