using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The best price for each class, held whatever the state.</summary>
internal static class StaticOptimum
{
    private const int MostRounds = 200;

    /// <summary>Whether the result is proven best: it is for regular valuations, and for one class of any kind.</summary>
    public static bool IsProven(Pool pool) => pool.Classes.Length == 1 || AllRegular(pool);

    public static IReadOnlyList<Quote> Quotes(Pool pool, CancellationToken cancellation)
    {
        IReadOnlyList<Quote> quotes = OnFrontier(pool, pool.Objective).Quotes;
        if (AllRegular(pool)) return quotes;

        // The frontier may draw between two prices, and the best single price need not lie on it: climb from both sides of the draw.
        Quote[][] starts = [[.. quotes.Select(quote => Quote.At(quote.LowestPrice))], [.. quotes.Select(Highest)]];
        return starts.Select(start => Climb(pool, start, cancellation)).MaxBy(found => PoolPerformance.OfStatic(pool, found).Objective)!;
    }

    /// <summary>
    /// The objective is (R(a) + w) (1 - B(C, a)), with R the frontier's value at load a and w the weight of availability. It has one
    /// stationary point (Elmachtoub and Shi, Theorem 7.1), where R' (1 - B) = (R + w) B', and B' = B (C / a - 1 + B).
    /// </summary>
    public static FluidPlan OnFrontier(Pool pool, Objective weights) => new Frontier(pool, weights).Find((load, value, shadowPrice) =>
    {
        if (load == 0) return (pool.Units == 1 ? weights.Availability : 0) - shadowPrice;

        // C - a (1 - B) is the mean number of idle units. In heavy overload, B / (1 - B) is large and that difference cancels.
        double blocking = ErlangLoss.Blocking(pool.Units, load), availability = ErlangLoss.Availability(pool.Units, load);
        double blockingSlope = blocking * IdleUnits(pool.Units, load, availability) / load;
        return ((value + weights.Availability) * blockingSlope) - (shadowPrice * availability);
    });

    private static double IdleUnits(int units, double load, double availability)
    {
        if (load < 2.0 * units) return units - (load * availability);
        double weight = 1, total = 1, idle = 0;
        for (int k = 1; k <= units && weight > 1e-20 * idle; k++)
        {
            total += weight *= (units - k + 1) / load;
            idle += k * weight;
        }

        return idle / total;
    }

    private static bool AllRegular(Pool pool) => pool.Classes.All(customers => customers.Demand?.IsRegular ?? true);

    private static Quote Highest(Quote quote) =>
        quote.RefusedShare > 1e-12 ? Quote.Refuse : Quote.At(Math.Max(quote.Price, quote.OtherPrice));

    private static Quote[] Climb(Pool pool, Quote[] quotes, CancellationToken cancellation)
    {
        ClassValue[] classes = [.. pool.Classes.Select(customers => new ClassValue(customers, pool.Objective))];
        (double Load, double Value) Part(int j, Quote quote) =>
            Flow.Of(pool.Classes[j], quote) is var flow ? (flow.Sales * pool.Classes[j].MeanDuration, classes[j].Of(flow)) : default;

        for (int round = 0; round < MostRounds; round++)
        {
            bool improved = false;
            var parts = quotes.Select((quote, j) => Part(j, quote)).ToArray();
            for (int j = 0; j < quotes.Length; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                parts[j] = default;
                double otherLoad = parts.Sum(part => part.Load), otherValue = parts.Sum(part => part.Value) + pool.Objective.Availability;
                double Score(Quote quote) =>
                    Part(j, quote) is var own ? (otherValue + own.Value) * ErlangLoss.Availability(pool.Units, otherLoad + own.Load) : 0;

                Quote best = BestQuote(pool.Classes[j], Score);
                if (Score(best) > Score(quotes[j]) + (1e-13 * Math.Abs(Score(best)))) (quotes[j], improved) = (best, true);
                parts[j] = Part(j, quotes[j]);
            }

            if (!improved) return quotes;
        }

        throw new SolverException($"the search for the best prices did not settle in {MostRounds} rounds. Use fluid-static");
    }

    private static Quote BestQuote(CustomerClass customers, Func<Quote, double> score)
    {
        if (customers.Demand is not { } demand) return new[] { Quote.Accept, Quote.Refuse }.MaxBy(score);
        IReadOnlyList<double> prices = BestPrice.On(demand).Candidates is { Count: > 0 } listed
            ? listed
            : [.. BestPrice.Shares().Select(share => demand.PriceAt(share * demand.Market))];
        int best = Enumerable.Range(0, prices.Count).MaxBy(i => score(Quote.At(prices[i])));
        double price = demand is ValuationDemand { Law: DiscreteDistribution }
            ? prices[best]
            : Refine(candidate => score(Quote.At(candidate)), prices[Math.Max(0, best - 1)], prices[Math.Min(prices.Count - 1, best + 1)]);
        return new[] { Quote.At(prices[best]), Quote.At(price), Quote.Refuse }.MaxBy(score);
    }

    private static double Refine(Func<double, double> score, double low, double high)
    {
        double step = 1e-4 * (high - low);
        return Roots.Bisect(price => score(price) - score(price + step), low, high) + (step / 2);
    }
}
