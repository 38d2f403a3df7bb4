using System.Collections.Immutable;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>A policy that gives each class the same quote whenever its request fits.</summary>
public class StaticPolicy : PoolPolicy
{
    private readonly Quote[] quotes;

    internal StaticPolicy(Pool pool, IEnumerable<Quote> quotes)
        : base(pool) => this.quotes = [.. quotes];

    /// <summary>Each class's quote.</summary>
    public ImmutableArray<Quote> Quotes => [.. quotes];

    internal sealed override IReadOnlyList<Quote> FixedQuotes => quotes;

    internal override IReadOnlyList<Quote> MostGenerous => quotes;

    /// <inheritdoc/>
    public sealed override Quote Decide(in PoolRequest request, PoolState state) => request.Fits ? quotes[request.Class] : Quote.Refuse;

    /// <inheritdoc/>
    public sealed override double LowestPrice(int customerClass) => quotes[customerClass].LowestPrice;

    internal sealed override PoolPerformance Stationary(CancellationToken cancellation) => OfStatic(quotes, cancellation);

    internal sealed override Quote QuoteAt(int busy, int customerClass) => quotes[customerClass];
}
