using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The value of quotes that ignore the state, in a steady pool, by whichever method fits it.</summary>
internal static class StaticValue
{
    /// <summary>Why a pool without a queue has no exact value under such quotes; null if it has.</summary>
    public static string? WhyNotExact(Pool steady) => !steady.HasNeeds || ProductForm.WhyNot(steady) is not { } why ? null
        : (StateSpace.WhyTooLarge(steady) ?? (PoolChain.IsExactFor(steady) ? null : "the durations are not all exponential")) is { } more
            ? $"{why}, and {more}"
        : null;

    /// <summary>Whether a search among such quotes goes by exact values.</summary>
    public static bool IsSearchedExactly(Pool steady) => steady.HasQueue || ProductForm.WhyNot(steady) is null || ChainSize.IsQuick(steady);

    /// <summary>The exact value, or else the best approximation; null if there is neither, or the queue grows without end.</summary>
    /// <param name="steady">The pool.</param>
    /// <param name="quotes">Each class's quote.</param>
    /// <param name="cancellation">Stops the solver.</param>
    /// <param name="isSearch">True if it is one of many, for which a large chain would take too long.</param>
    public static PoolPerformance? Best(Pool steady, IReadOnlyList<Quote> quotes, CancellationToken cancellation, bool isSearch = false)
    {
        if (steady.IsErlang) return PoolPerformance.OfStatic(steady, quotes);
        if (!steady.HasQueue)
        {
            if (ProductForm.WhyNot(steady) is null) return ProductForm.Evaluate(steady, quotes, cancellation);
            bool isWorthSolving = ChainSize.IsQuick(steady) || (!isSearch && WhyNotExact(steady) is null);
            if (!isWorthSolving) return ReducedLoad.Evaluate(steady, quotes, cancellation);
            var chain = new PoolChain(steady, cancellation);
            return isSearch ? chain.Estimate((_, j) => quotes[j]) : chain.Evaluate((_, j) => quotes[j]);
        }

        var rule = QueueRule.Of(quotes);
        return !new QueueLoad(steady, rule, rule.LowestPrices).IsStable ? null
            : QueueTheory.WhyNotExact(steady, rule) is null ? QueueTheory.Exact(steady, rule, cancellation)
            : QueueTheory.Approximate(steady, rule, cancellation);
    }
}
