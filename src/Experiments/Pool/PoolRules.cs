using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>Shows what a policy does: in a few words, as rows of prices and thresholds, and as tables.</summary>
internal static class PoolRules
{
    private const int MostNamed = 3;

    public static void Describe(Contender policy, PoolPolicy rule, bool isReplay)
    {
        Pool pool = rule.Pool;
        if (rule is StaticPolicy fixedRule) DescribeStatic(policy, fixedRule);
        else if (pool.HasPrices || rule is OptimalPolicy { Control.Space.Groups: > 1 })
            policy.Setting = Summary(pool, j => PriceRange(rule, j));
        else DescribeLimits(policy, rule);
        policy.Tables.AddRange(PoolTables.For(rule));

        if (rule is OptimalPolicy or ConstructedStatic && !pool.HasExponentialDurations)
            policy.Notes.Add("It is solved as if durations were exponential with the same means, and proven optimal only for those.");
        if ((rule is BestStatic && !StaticOptimum.IsProven(pool)) || (rule is BestTrunkReservation && !BestTrunkReservation.IsProven(pool)))
            policy.Notes.Add("It is the best that a local search found: no change for one class improves it.");
        if (policy.Type == "best-trunk-reservation" && rule is not BestTrunkReservation)
        {
            policy.Notes.Add(isReplay
                ? "Its limits were found by a local search on the log itself, so on new customers it would earn somewhat less."
                : "Its limits were found by a local search on simulated customers; its results come from fresh ones.");
        }
    }

    /// <summary>The price of the only class with a demand curve is also the total's.</summary>
    public static void StatePrice(Contender policy, Pool pool, CustomerClass customers, double price)
    {
        if (!double.IsFinite(price)) return;
        if (pool.Classes.Count(each => each.Demand is not null) == 1) policy.State("price", exact: price);
        policy.State("price", customers.Name, price);
    }

    private static void DescribeStatic(Contender policy, StaticPolicy rule)
    {
        IReadOnlyList<Quote> quotes = rule.MostGenerous;
        foreach ((CustomerClass customers, Quote quote) in rule.Pool.Classes.Zip(quotes))
        {
            var flow = Flow.Of(customers, quote);
            if (customers.Demand is not null && !quote.IsRefusal)
                StatePrice(policy, rule.Pool, customers, quote.OtherChance > 0 ? flow.Prices / flow.Sales : quote.Price);
            if (rule is ClassSelection or PriceMenu) policy.State("acceptance", customers.Name, 1 - quote.RefusedShare);
        }

        policy.Setting = Summary(rule.Pool, j => InWords(rule.Pool.Classes[j], quotes[j]));
    }

    private static void DescribeLimits(Contender policy, PoolPolicy rule)
    {
        Pool pool = rule.Pool;
        int[] limits =
            [.. pool.Classes.Select((_, j) => Enumerable.Range(0, pool.Units).TakeWhile(busy => !rule.QuoteAt(busy, j).IsRefusal).Count())];
        policy.State("threshold", exact: limits.Min());
        foreach ((CustomerClass customers, int limit) in pool.Classes.Zip(limits)) policy.State("threshold", customers.Name, limit);
        policy.Setting =
            Summary(pool, j => limits[j] == pool.Units ? null : limits[j] == 0 ? "refused" : $"below {Words.Number(limits[j])} busy");
    }

    // Null for a class that is simply admitted.
    private static string? InWords(CustomerClass customers, Quote quote)
    {
        if (quote.IsRefusal) return "refused";
        string often = quote.Chance == 1 ? "" : $" {Words.Percent(quote.Chance)} of the time";
        if (customers.Demand is null) return quote.Chance == 1 ? null : $"admitted{often}";
        return $"price {Words.Number(quote.Price, 4)}{often}{(quote.OtherChance > 0 ? $", else {Words.Number(quote.OtherPrice, 4)}" : "")}";
    }

    private static string? PriceRange(PoolPolicy rule, int j)
    {
        Quote[] quotes = rule is OptimalPolicy { Control: var control }
            ? [.. Enumerable.Range(0, control.Space.Count).Where(state => control.Space.Busy(state) < rule.Pool.Units)
                .Select(state => control.QuoteFor(state, j))]
            : [.. Enumerable.Range(0, rule.Pool.Units).Select(busy => rule.QuoteAt(busy, j))];
        if (quotes.All(quote => quote == quotes[0])) return InWords(rule.Pool.Classes[j], quotes[0]);
        if (rule.Pool.Classes[j].Demand is null) return "by switching curve";
        double[] prices = [.. quotes.Where(quote => !quote.IsRefusal).Select(quote => quote.Price)];
        string low = Words.Number(prices.Min(), 4), high = Words.Number(prices.Max(), 4);
        return $"price {(low == high ? low : $"{low} to {high}")}{(prices.Length < quotes.Length ? ", or refused" : "")}";
    }

    private static string Summary(Pool pool, Func<int, string?> ruleOf)
    {
        var rules = pool.Classes.Select((each, j) => (each.Name, Rule: ruleOf(j))).Where(pair => pair.Rule is not null).Take(MostNamed + 1)
            .ToList();
        if (rules.Count == 0) return "admits all";
        if (pool.Classes.Length == 1) return rules[0].Rule!;
        return string.Join("; ", rules.Take(MostNamed).Select(pair => $"{pair.Name} {pair.Rule}"))
            + (rules.Count > MostNamed ? "; ..." : "");
    }
}
