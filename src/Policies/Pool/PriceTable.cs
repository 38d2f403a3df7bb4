using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary><c>price-table</c>: a given price for each number of busy units. Classes with a fixed fee are admitted.</summary>
public sealed class PriceTable : OccupancyPolicy
{
    private readonly Quote[][] quotes;

    /// <param name="pool">The pool.</param>
    /// <param name="prices">
    /// For each class with a demand curve, its price with 0, 1, 2 and so on units busy. The last one holds from there on; infinity refuses.
    /// </param>
    public PriceTable(Pool pool, IEnumerable<IReadOnlyList<double>> prices)
        : base(Fitting(pool))
    {
        int places = pool.MostPlaces;
        quotes = [.. ByClass(pool, prices, [0]).Select(row => row.Take(Math.Max(1, places)).Select(Quote.At).ToArray())];
        Require.That(quotes.All(row => row.Length > 0), nameof(prices), "needs at least one price for each class");
    }

    internal override PoolAbilities Abilities => PoolAbilities.HasGivenPrices | PoolAbilities.HasProfitCeiling;

    internal override int SteadyFrom => quotes.Max(row => Array.FindLastIndex(row, quote => quote != row[^1]) + 1);

    private protected override bool IgnoresOccupancy => quotes.All(row => row.All(quote => quote == row[0]));

    /// <inheritdoc/>
    public override Quote Decide(in PoolRequest request, PoolState state) =>
        request.Fits ? QuoteAt(request.Peak, request.Class) : Quote.Refuse;

    /// <inheritdoc/>
    public override double LowestPrice(int customerClass) => quotes[customerClass].Min(quote => quote.LowestPrice);

    internal static Pool Fitting(Pool pool) => WithPrices(pool, "trunk-reservation");

    internal override Quote QuoteAt(int busy, int customerClass) => quotes[customerClass][Math.Min(busy, quotes[customerClass].Length - 1)];
}
