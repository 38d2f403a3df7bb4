using Rotable.Models;

namespace Rotable.Policies;

/// <summary><c>fixed-price</c>: a given price for each class with a demand curve. Classes with a fixed fee are admitted.</summary>
/// <param name="pool">The pool.</param>
/// <param name="prices">One for each class with a demand curve, in order; infinity refuses the class.</param>
public sealed class FixedPrice(Pool pool, IEnumerable<double> prices)
    : StaticPolicy(pool, ByClass(Fitting(pool), prices, 0).Select(Quote.At))
{
    internal override PoolAbilities Abilities =>
        PoolAbilities.HasGivenPrices | PoolAbilities.IsSameAtEverySize | PoolAbilities.HasProfitCeiling;

    internal static Pool Fitting(Pool pool) => WithPrices(pool, "complete-sharing");
}
