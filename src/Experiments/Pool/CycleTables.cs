using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>Tables over a pool's cycle. A row holds from its time to the next row's, and the last is the start of the next cycle.</summary>
internal static class CycleTables
{
    private const double MostCells = 200_000;

    /// <summary>The tariff and the loss.</summary>
    /// <param name="pool">A pool with profiles.</param>
    /// <param name="rule">Its policy, if that is built in.</param>
    /// <param name="exact">The exact performance, if there is one.</param>
    /// <param name="approximate">Otherwise the approximate one, if there is one.</param>
    public static IEnumerable<ResultTable> For(Pool pool, PoolPolicy? rule, PoolPerformance? exact, PoolPerformance? approximate)
    {
        if (PeriodicPool.Of(pool)?.Pieces is not { Count: > 1 } pieces || (double)pieces.Count * pool.Classes.Length > MostCells)
            yield break;
        int[] priced = [.. Enumerable.Range(0, pool.Classes.Length).Where(j => pool.Classes[j].Demand is not null)];
        Func<int, int, double?>? price = rule?.QuotesByPiece is { } quotes ? (piece, j) => PoolTables.MeanPrice(quotes(piece, j))
            : (exact ?? approximate) is { Pieces.IsEmpty: false } known ? (piece, j) => Finite(known.Pieces[piece].Prices[j])
            : null;
        IEnumerable<string> names = priced.Select(j => pool.Classes[j].Name);
        if (priced.Length > 0 && price is not null)
            yield return Table("price_by_time", names, pieces, piece => priced.Select(j => price(piece, j)));
        if (exact is { Pieces.IsEmpty: false })
            yield return Table("loss_by_time", [PoolMetrics.Lost], pieces, piece => [Finite(exact.Pieces[piece].Loss)]);
    }

    /// <summary>The limit on each class's admission, at each time that one changes.</summary>
    public static ResultTable Thresholds(Pool pool, PeriodicControl control)
    {
        int[] states = [.. Enumerable.Range(0, pool.Units).Select(control.Space.EvenMix)];
        IEnumerable<double?> Limits(int step) =>
            pool.Classes.Select((_, j) => (double?)states.TakeWhile(state => !control.QuoteFor(step, state, j).IsRefusal).Count());
        ResultTable all = Table("threshold_by_time", pool.Classes.Select(each => each.Name), control.Grid.Steps, Limits);
        bool IsNeeded(IReadOnlyList<double?> row, int i) =>
            i == 0 || i == all.Rows.Count - 1 || !row.Skip(1).SequenceEqual(all.Rows[i - 1].Skip(1));
        return all with { Rows = [.. all.Rows.Where(IsNeeded)] };
    }

    public static ResultTable Table(string name, IEnumerable<string> columns, Pieces pieces, Func<int, IEnumerable<double?>> cells) => new(
        name,
        ["time", .. columns],
        [
            .. Enumerable.Range(0, pieces.Count).Select(piece => (double?[])[pieces.StartOf(piece), .. cells(piece)]),
            [pieces.Cycle, .. cells(0)],
        ]);

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}
