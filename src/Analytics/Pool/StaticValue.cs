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

    /// <summary>The exact value, or else the best approximation; null if there is neither, or the queue grows without end.</summary>
    public static PoolPerformance? Best(Pool steady, IReadOnlyList<Quote> quotes, CancellationToken cancellation)
    {
        if (steady.IsErlang) return PoolPerformance.OfStatic(steady, quotes);
        if (!steady.HasQueue)
        {
            return ProductForm.WhyNot(steady) is null ? ProductForm.Evaluate(steady, quotes, cancellation)
                : StateSpace.WhyTooLarge(steady) is null ? new PoolChain(steady, cancellation).Evaluate((_, j) => quotes[j])
                : ReducedLoad.Evaluate(steady, quotes, cancellation);
        }

        var rule = QueueRule.Of(quotes);
        return !new QueueLoad(steady, rule, rule.LowestPrices).IsStable ? null
            : QueueTheory.WhyNotExact(steady, rule) is null ? QueueTheory.Exact(steady, rule, cancellation)
            : QueueTheory.Approximate(steady, rule, cancellation);
    }
}
