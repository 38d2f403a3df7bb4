using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>price-schedule</c>: a given price for each piece of the cycle. Classes with a fixed fee are admitted.</summary>
/// <param name="pool">The pool.</param>
/// <param name="prices">For each class with a demand curve, its price in each piece; infinity refuses.</param>
public sealed class PriceSchedule(Pool pool, IEnumerable<IReadOnlyList<double>> prices) : SchedulePolicy(pool, Quotes(pool, [.. prices]))
{
    internal override PoolAbilities Abilities => base.Abilities | PoolAbilities.HasGivenPrices | PoolAbilities.IsSameAtEverySize;

    private static Quote[][] Quotes(Pool pool, IReadOnlyList<double>[] prices)
    {
        int pieces = PeriodicPool.Of(WithPrices(pool, "complete-sharing"))?.Pieces.Count
            ?? throw new SolverException($"{PeriodicPool.WhyUnsolvable(pool)}. {PeriodicPool.Remedy(pool)}, or use fixed-price");
        Require.That(prices.All(row => row.Count == pieces), nameof(prices),
            $"needs {Words.Count(pieces, "price")} for a class: one for each piece of the cycle within which no profile changes");
        IReadOnlyList<double>[] byClass = ByClass(pool, prices, new double[pieces]);
        return [.. Enumerable.Range(0, pieces).Select(piece => byClass.Select(row => Quote.At(row[piece])).ToArray())];
    }
}
