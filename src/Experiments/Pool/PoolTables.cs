using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>A policy's rule as tables for the results. A table too large to read is left out.</summary>
internal static class PoolTables
{
    public const string Admissions = "admission_by_state";

    private const double MostCells = 200_000;

    public static IEnumerable<ResultTable> For(PoolPolicy rule)
    {
        Pool pool = rule.Pool;
        bool goesByBusy = (pool.Layout.Count == 1 && !(pool.HasNeeds && rule.Control is not null))
            && (double)rule.Levels * pool.Classes.Length <= MostCells;
        if (pool.HasPrices && (rule.FixedQuotes is not null || goesByBusy))
            yield return PriceByOccupancy(rule);
        if (rule.Control is not { } control) yield break;
        bool hasCurves = pool is { HasPrices: false, HasNeeds: false, Classes.Length: 2 };
        if (hasCurves)
        {
            // The class that is refused more often comes first.
            foreach (ResultTable curve in Enumerable.Range(0, 2).Select(j => SwitchingCurve(pool, control, j))
                .OrderBy(each => each.Rows.Sum(row => row[1])))
            {
                yield return curve;
            }
        }

        if ((control.Draws > 0 || (!hasCurves && (control.Space.Groups > 1 || pool.HasNeeds)))
            && (double)control.Space.Count * (control.Space.Groups + pool.Classes.Length) <= MostCells)
        {
            yield return ByState(pool, control);
        }
    }

    public static double? MeanPrice(Quote quote) => quote.IsRefusal ? null
        : ((quote.Price * quote.Chance) + (quote.OtherPrice * quote.OtherChance)) / (quote.Chance + quote.OtherChance);

    private static ResultTable PriceByOccupancy(PoolPolicy rule)
    {
        (int Index, CustomerClass Item)[] priced = [.. rule.Pool.Classes.Index().Where(pair => pair.Item.Demand is not null)];
        IEnumerable<int> levels =
            rule.FixedQuotes is not null ? new[] { 0, rule.Pool.Units - 1 }.Distinct() : Enumerable.Range(0, rule.Levels);
        return new ResultTable(
            "price_by_occupancy",
            ["busy", .. priced.Select(pair => pair.Item.Name)],
            [.. levels.Select(busy => (double?[])[busy, .. priced.Select(pair => MeanPrice(rule.QuoteAt(busy, pair.Index)))])]);
    }

    // Savin et al., Theorem 2: with some units of its own class busy, a class is admitted while the other class holds fewer than a limit.
    private static ResultTable SwitchingCurve(Pool pool, OptimalControl control, int j)
    {
        int StateOf(int own, int other) =>
            control.Space.Groups == 1 ? own + other : j == 0 ? control.Space.IndexOf([own, other]) : control.Space.IndexOf([other, own]);
        int Limit(int own) =>
            Enumerable.Range(0, pool.Units - own).TakeWhile(other => !control.QuoteFor(StateOf(own, other), j).IsRefusal).Count();

        (string name, string otherName) = (pool.Classes[j].Name, pool.Classes[1 - j].Name);
        int stride = 1 + (pool.Units / 2000);
        return new ResultTable(
            "switching_curve",
            [$"{name} busy", $"{name} is admitted below this many {otherName} busy"],
            [.. Enumerable.Range(0, pool.Units).Where(own => own % stride == 0).Select(own => (double?[])[own, Limit(own)])]);
    }

    private static ResultTable ByState(Pool pool, OptimalControl control)
    {
        StateSpace space = control.Space;
        IEnumerable<string> Members(int group) => pool.Classes.SelectMany((each, j) => pool.Layout.Options[j]
            .Select((_, option) => option).Where(option => space.GroupFor(j, option) == group)
            .Select(option => each.Needs.Length > 1 ? $"{each.Name} in {each.Needs[option]}" : each.Name));
        string GroupName(int group) => $"{string.Join(" + ", Members(group))} {(pool.HasNeeds ? "under way" : "busy")}";
        double? Cell(int state, int j) => space.OptionFor(state, j) < 0 ? null
            : control.QuoteFor(state, j) is var quote && pool.Classes[j].Demand is null ? quote.Chance
            : MeanPrice(quote);
        return new ResultTable(
            pool.HasPrices ? "price_by_state" : Admissions,
            [.. Enumerable.Range(0, space.Groups).Select(GroupName), .. pool.Classes.Select(each => each.Name)],
            [.. Enumerable.Range(0, space.Count).Where(state => space.Busy(state) < pool.Units)
                .Select(state => (double?[])[.. Enumerable.Range(0, space.Groups).Select(g => (double?)space.Uses(state, g)),
                    .. pool.Classes.Select((_, j) => Cell(state, j))])]);
    }
}
