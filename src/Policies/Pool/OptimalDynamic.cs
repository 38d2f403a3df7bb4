using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>optimal-dynamic</c>: the best price for each class in each state and, under profiles, at each time.</summary>
/// <param name="pool">A pool without leads, in which some class has a demand curve.</param>
/// <param name="cancellation">Stops the solver.</param>
public sealed class OptimalDynamic(Pool pool, CancellationToken cancellation = default) : OptimalPolicy(Fitting(pool), 0, cancellation)
{
    internal static Pool Fitting(Pool pool)
    {
        Require.That(!WithPrices(pool, "optimal-admission").HasPromises, nameof(pool),
            "cannot keep 'min_served' beside a 'demand' curve. Give a 'penalty' instead");
        return Solvable(
            pool, "class-selection, fluid-static or price-menu", "best-static, which needs no states", "best-static or price-table");
    }
}
