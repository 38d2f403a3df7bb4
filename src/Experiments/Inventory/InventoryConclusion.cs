using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.InventoryMetrics;

namespace Rotable.Experiments;

/// <summary>The sentences that answer an inventory's question.</summary>
/// <param name="inventory">The inventory.</param>
/// <param name="optimalNames">The policies that are the optimum.</param>
internal sealed class InventoryConclusion(Inventory inventory, IReadOnlySet<string> optimalNames)
{
    public IEnumerable<string> Sentences(PointResult result)
    {
        PolicyResult? optimal = result.Policies.FirstOrDefault(policy => optimalNames.Contains(policy.Name));
        if (optimal is not null && result.Value(optimal.Name, Cost) is { } least) yield return Least(result, optimal.Name, least);
        // With orders in hand or under way, this is hard to read from the levels.
        bool startsBusy = inventory.OnOrder.Length > 0 || inventory.Demand.StartKey is not null;
        if (startsBusy && optimal is not null && result.Value(optimal.Name, FirstOrder) is { } amount)
            yield return $"In period 1, {optimal.Name} orders {(amount == 0 ? "nothing" : Words.Number(amount))}.";
        if (inventory.TargetFillRate is { } target)
        {
            foreach (string sentence in AgainstTarget(result, target)) yield return sentence;
        }

        ResultRow[] ratios = [.. result.Policies.Where(policy => !optimalNames.Contains(policy.Name))
            .Select(policy => result.Row(policy.Name, CostRatio)).OfType<ResultRow>()
            .Where(row => row.TrustedValue is not null).OrderBy(row => row.Value)];
        foreach (string sentence in Gaps(ratios)) yield return sentence;
    }

    /// <summary>How far these cost ratios are from 1, on either side.</summary>
    public IEnumerable<string> Gaps(ResultRow[] ratios)
    {
        static double Gap(ResultRow row) => Math.Round(row.Value!.Value - 1, 9);
        static string All(IEnumerable<ResultRow> rows) =>
            Words.List(rows.Select(row => $"{row.Policy} {About(row)}{Words.Percent(Math.Abs(Gap(row)))}"), most: 6);
        string optimum = inventory.TargetFillRate is null ? "the optimum" : "the optimum without a target";
        ResultRow[] above = [.. ratios.Where(row => Gap(row) >= 0)];
        ILookup<bool, ResultRow> below =
            ratios.Where(row => Gap(row) < 0).ToLookup(row => row.Exact is null && row.Value + row.HalfWidth >= 1);
        if (below.Contains(false))
            yield return $"Cost below {optimum}, which no policy's expected cost can be: {All(below[false])}.";
        if (below.Contains(true)) yield return $"Cost below {optimum}, but within the error of the simulation: {All(below[true])}.";
        if (above.Length > 0) yield return $"Cost above {optimum}: {All(above)}.";
    }

    private static string About(ResultRow row) => row.Exact is null ? "about " : "";

    // Null if the interval holds the target, or is not to be trusted.
    private static bool? Meets(ResultRow fill, double target) =>
        fill.Exact is { } exact ? LevelEvaluator.Meets(exact, target)
        : fill.TrustedValue - fill.HalfWidth >= target ? true
        : fill.TrustedValue + fill.HalfWidth < target ? false
        : null;

    private string Least(PointResult result, string optimal, double least)
    {
        double orders = result.Value(optimal, Orders) ?? 0;
        string filled = result.Value(optimal, FillRate) is not { } rate ? ""
            : inventory.LosesSales ? $" and {Words.Percent(Math.Round(1 - rate, 9))} of demand lost"
            : $" and {Words.Percent(rate)} of demand met on time";
        if (!inventory.IsSteady)
        {
            string cost = inventory.DiscountFactor < 1 ? "discounted cost" : "cost";
            return $"The least expected {cost} {inventory.Span} is {Words.Number(least, 5)}, " +
                $"with {Words.Number(orders, 3)} {(Math.Abs(orders - 1) < 5e-4 ? "order" : Orders)} on average{filled}.";
        }

        string pace = orders < 1e-12 ? "no orders"
            : orders > 1 - 1e-9 ? "an order in every period"
            : orders > 0.999 ? "an order in nearly every period"
            : orders > 0.9 ? $"an order in {Words.Percent(orders)} of periods"
            : $"an order every {Words.Number(1 / orders, 3)} periods on average";
        return $"The least cost in the long run is {Words.Number(least, 5)} a period, with {pace}{filled}.";
    }

    private IEnumerable<string> AgainstTarget(PointResult result, double target)
    {
        ILookup<bool?, ResultRow> fills = result.Policies.Select(policy => result.Row(policy.Name, FillRate)).OfType<ResultRow>()
            .Where(row => row.Value is not null || inventory.Demand.TypicalMean > 0).ToLookup(row => Meets(row, target));
        string goal = $"the target fill rate of {Words.Number(100 * target, 12)}%";
        string WithRate(ResultRow fill) => fill.Value is { } rate ? $"{fill.Policy} ({About(fill)}{Shown(rate, target)})" : fill.Policy;
        string All(bool? meets) => Words.List(fills[meets].Select(WithRate), most: 6);

        ResultRow? cheapest = fills[true].Select(fill => result.Row(fill.Policy, Cost)).Where(row => row?.TrustedValue is not null)
            .MinBy(row => row!.Value);
        if (cheapest is not null)
        {
            string setting = result.Policies.First(policy => policy.Name == cheapest.Policy).Setting;
            string rule = setting.Length > 0 ? $" ({setting})" : "";
            yield return $"{cheapest.Policy}{rule} meets {goal} at a cost of {About(cheapest)}{Words.Number(cheapest.Value!.Value, 5)}" +
                $"{(inventory.IsSteady ? " a period" : "")}.";
        }

        if (fills[false].Count() is > 0 and var count) yield return $"{All(false)} {(count == 1 ? "misses" : "miss")} {goal}.";
        if (fills.Contains(null)) yield return $"Whether {goal} is met cannot be told for {All(null)}.";
        if (result.Comparisons is [{ Policy: var leader }, ..] && fills[false].Any(fill => fill.Policy == leader))
            yield return "The ranking by cost takes no account of the target.";
    }

    // With enough digits that it does not look like the target.
    private static string Shown(double rate, double target)
    {
        int digits = 3;
        while (digits < 12 && Words.Number(100 * rate, digits) == Words.Number(100 * target, digits)) digits++;
        return Words.Number(100 * rate, digits) + "%";
    }
}
