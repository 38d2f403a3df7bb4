using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>Says what a fixed price, a tariff by time and fully dynamic prices each earn under profiles.</summary>
/// <param name="result">The rows.</param>
/// <param name="best">The best policy that has an ability.</param>
internal sealed class TariffConclusion(PointResult result, Func<PoolAbilities, PolicyResult?> best)
{
    private const int MostPiecesNamed = 6;

    /// <summary>None unless at least two of the three are known.</summary>
    public IEnumerable<string> Sentences(PolicyResult? onePrice)
    {
        PolicyResult? tariff = best(PoolAbilities.ChoosesTariff);
        string fixedPrice = onePrice is not null && result.Value(onePrice.Name, Price) is { } price
            ? $"a fixed price of {Words.Number(price, 3)}"
            : "fixed prices";
        (string What, ResultRow Row)[] ways =
        [
            .. Known(fixedPrice, onePrice),
            .. Known("a tariff by time", tariff),
            .. Known("fully dynamic prices", best(PoolAbilities.IsOptimal)),
        ];
        if (ways.Length < 2) yield break;
        IEnumerable<string> parts =
            ways.Select((way, i) => $"{Amount(way.Row)} with {way.What}{(i == 0 ? "" : Gain(way.Row, ways[0].Row))}");
        yield return $"The {result.MainMetric} is {Words.List(parts)}.";
        ResultTable? prices = tariff?.Tables.FirstOrDefault(table => table.Name == "price_by_time");
        if (prices is { Columns.Count: 2, Rows.Count: <= MostPiecesNamed + 1 } && prices.Rows.DistinctBy(row => row[1]).Count() > 1)
        {
            IEnumerable<string> pieces = prices.Rows.SkipLast(1)
                .Select(row => $"{(row[1] is { } charged ? Words.Number(charged, 3) : "closed")} from time {Words.Number(row[0]!.Value)}");
            yield return $"The tariff is {Words.List(pieces)}.";
        }
    }

    private static string Amount(ResultRow row) =>
        Words.Number(row.Value!.Value, 4) + (row is { Exact: null, HalfWidth: { } half } ? $" ± {Words.Number(half, 2)}" : "");

    // Simulated values within their half-widths of each other show no gain.
    private static string Gain(ResultRow row, ResultRow first)
    {
        static double Noise(ResultRow each) => each.Exact is null ? each.HalfWidth ?? double.PositiveInfinity : 0;
        double gain = row.Value!.Value - first.Value!.Value;
        return first.Value > 0 && Math.Abs(gain) > Noise(row) + Noise(first) + (1e-6 * first.Value)
            ? $" ({Words.Percent(Math.Abs(gain) / first.Value.Value)} {(gain > 0 ? "more" : "less")})"
            : "";
    }

    private IEnumerable<(string, ResultRow)> Known(string what, PolicyResult? policy) =>
        policy is not null && result.Row(policy.Name, result.MainMetric) is { TrustedValue: not null } row ? [(what, row)] : [];
}
