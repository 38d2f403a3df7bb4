using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Shows what a policy does: in a few words, as rows of prices and thresholds, and as tables.</summary>
internal static class PoolRules
{
    private const int MostNamed = 3;

    public static void Describe(SolvedPolicy policy, PoolPolicy rule)
    {
        Pool pool = rule.Pool;
        if (rule.Note is { } note) policy.Notes.Add(note);
        if (rule.Can(PoolAbilities.FollowsTheClock))
        {
            DescribeTimed(policy, rule);
            return;
        }

        if (rule.FixedQuotes is { } quotes) DescribeStatic(policy, rule, quotes);
        else if (pool.HasPrices || rule.Control?.Space.Groups > 1 || (rule.Control is not null && pool.HasNeeds))
            policy.Setting = Summary(pool, j => Range(rule, j, pool.HasNeeds ? "by state" : "by switching curve"));
        else if (pool.Layout.Count > 1 && rule is TrunkReservation trunks) DescribeLimitsByResource(policy, trunks);
        else DescribeLimits(policy, rule);
        policy.Tables.AddRange(PoolTables.For(rule));
        if (rule.Control is { Draws: > 0 and int draws })
        {
            string table =
                policy.Tables.Any(each => each.Name == PoolTables.Admissions) ? $"; the table {PoolTables.Admissions} has all" : "";
            policy.Notes.Add($"To serve a share exactly, it leaves {Words.Count(draws, "decision")} to chance{table}.");
        }
    }

    /// <summary>The price of the only class with a demand curve is also the total's.</summary>
    public static void StatePrice(SolvedPolicy policy, Pool pool, CustomerClass customers, double price)
    {
        if (!double.IsFinite(price)) return;
        if (pool.Classes.Count(each => each.Demand is not null) == 1) policy.Set(Price, exact: price);
        policy.Set(Price, customers.Name, price);
    }

    private static void DescribeStatic(SolvedPolicy policy, PoolPolicy rule, IReadOnlyList<Quote> quotes)
    {
        foreach ((CustomerClass customers, Quote quote) in rule.Pool.Classes.Zip(quotes))
        {
            var flow = Flow.Of(customers, quote);
            if (customers.Demand is not null && !quote.IsRefusal)
                StatePrice(policy, rule.Pool, customers, quote.OtherChance > 0 ? flow.Prices / flow.Sales : quote.Price);
            if (rule.Can(PoolAbilities.DrawsOffers)) policy.Set(Acceptance, customers.Name, 1 - quote.RefusedShare);
        }

        policy.Setting = Summary(rule.Pool, j => InWords(rule.Pool.Classes[j], quotes[j]));
    }

    private static void DescribeTimed(SolvedPolicy policy, PoolPolicy rule)
    {
        string by = rule.TimedControl is null ? "by time" : "by state and time";
        policy.Setting = Summary(rule.Pool, j => Range(rule, j, by, $" {by}"));
        if (rule.TimedControl is not { } control || rule.Pool.HasPrices) return;
        ResultTable limits = CycleTables.Thresholds(rule.Pool, control);
        policy.Tables.Add(limits);
        if (control.Space.Groups == 1)
            StateLimits(policy, rule.Pool, [.. rule.Pool.Classes.Select((_, j) => (int)limits.Rows.Min(row => row[j + 1])!.Value)]);
    }

    private static void StateLimits(SolvedPolicy policy, Pool pool, int[] limits)
    {
        // A queue without limit has no number that stands for no limit.
        bool IsShown(int limit) => limit < Pool.MostUnits || !pool.HasQueue;
        if (IsShown(limits.Min())) policy.Set(Threshold, exact: limits.Min());
        foreach ((CustomerClass customers, int limit) in pool.Classes.Zip(limits).Where(pair => IsShown(pair.Second)))
            policy.Set(Threshold, customers.Name, limit);
    }

    private static void DescribeLimits(SolvedPolicy policy, PoolPolicy rule)
    {
        Pool pool = rule.Pool;
        int LimitOf(int j) =>
            Enumerable.Range(0, rule.Levels).Where(busy => rule.QuoteAt(busy, j).IsRefusal).DefaultIfEmpty(pool.Places(0)).First();
        int[] limits = [.. pool.Classes.Select((_, j) => LimitOf(j))];
        StateLimits(policy, pool, limits);
        policy.Setting = Summary(pool, j => rule.Control?.Draws > 0 && Drawn(j) is { } drawn ? drawn
            : limits[j] == pool.Places(0) ? null
            : limits[j] == 0 ? "refused"
            : $"below {Words.Number(limits[j])} {(pool.HasQueue ? "busy or waiting" : "busy")}");

        string? Drawn(int j) => Enumerable.Range(0, limits[j]).Where(busy => rule.QuoteAt(busy, j).Chance < 1).ToArray() switch
        {
            [] => null,
            [var at] when at == limits[j] - 1 =>
                $"{(at > 0 ? $"below {Words.Number(at)} busy, and " : "")}{Words.Percent(rule.QuoteAt(at, j).Chance)} of the time at " +
                    $"{Words.Number(at)}{(at > 0 ? "" : " busy")}",
            _ => "by chance",
        };
    }

    private static void DescribeLimitsByResource(SolvedPolicy policy, TrunkReservation rule)
    {
        Pool pool = rule.Pool;
        string Limit(int j, int r) => $"{Words.Number(rule.LimitsByResource[j][r])} {pool.Resources[r].Name}";
        policy.Setting = Summary(pool, j => rule.QuoteAt(0, j).IsRefusal ? "refused"
            : rule.Limited(j).Any() ? $"below {Words.List(rule.Limited(j).Select(r => Limit(j, r)))} busy"
            : null);
        policy.Tables.Add(new ResultTable("limit_by_resource", ["class", .. pool.Resources.Select(resource => resource.Name)],
            [.. pool.Classes.Select((_, j) => (double?[])[j + 1,
                .. rule.LimitsByResource[j].Select((limit, r) => rule.Limited(j).Contains(r) ? limit : (double?)null)])]));
    }

    // Null for a class that is simply admitted.
    private static string? InWords(CustomerClass customers, Quote quote)
    {
        if (quote.IsRefusal) return "refused";
        string often = quote.Chance == 1 ? "" : $" {Words.Percent(quote.Chance)} of the time";
        if (customers.Demand is null) return quote.Chance == 1 ? null : $"admitted{often}";
        return $"price {Words.Number(quote.Price, 4)}{often}{(quote.OtherChance > 0 ? $", else {Words.Number(quote.OtherPrice, 4)}" : "")}";
    }

    private static string? Range(PoolPolicy rule, int j, string admission, string afterPrices = "")
    {
        (CustomerClass customers, IEnumerable<Quote> quotes) = (rule.Pool.Classes[j], rule.AllQuotes(j));
        Quote first = quotes.FirstOrDefault();
        if (quotes.All(quote => quote == first)) return InWords(customers, first);
        if (customers.Demand is null) return admission;
        IEnumerable<double> prices = quotes.Where(quote => !quote.IsRefusal).Select(quote => quote.Price);
        string low = Words.Number(prices.Min(), 4), high = Words.Number(prices.Max(), 4);
        string refusals = quotes.Any(quote => quote.IsRefusal) ? ", or refused" : "";
        return $"price {(low == high ? low : $"{low} to {high}")}{afterPrices}{refusals}";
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
