using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Puts the optimal policy into words, rows and the table <c>order_levels</c>.</summary>
internal static class OrderLevels
{
    // Books of advance orders are too many to list: the table keeps the likeliest of each period.
    private const double LeastChance = 1e-4;
    private const int MostRows = 20_000;

    public static void Describe(OrderingOptimum optimum, SolvedPolicy solved)
    {
        (InformationChain chain, Inventory inventory) = (optimum.Chain, optimum.Chain.Forecast.Inventory);
        bool isMarkov = inventory.Demand is MarkovDemand;
        double? Amount(long? steps) => steps is { } count ? inventory.Grid.Amount(count) : null;

        (int Period, int State)[] shown = [.. Shown(chain)];
        List<IReadOnlyList<double?>> rows = [];
        foreach ((int period, int state) in shown)
        {
            (long ReorderAt, long OrderUpTo)? levels = optimum.Table.Levels(period, state);
            IEnumerable<double?> known = isMarkov ? [state + 1] : chain.Book(state).Select(steps => Amount(steps));
            rows.Add([period + 1, .. known, Amount(levels?.ReorderAt), Amount(levels?.OrderUpTo)]);
        }

        IEnumerable<string> knowns = isMarkov
            ? ["state"]
            : chain.Forecast.BookRates.Select((_, k) => $"booked_{inventory.LeadTime + k + 1}_ahead");
        solved.Tables.Add(new ResultTable("order_levels", ["period", .. knowns, "reorder_at", "order_up_to"], rows));

        bool followsLevels = shown.All(at => optimum.Table.FollowsLevels(at.Period, at.State));
        solved.Setting = !followsLevels ? "orders by position"
            : chain.States > 1 ? "levels by period and state"
            : rows[0] is [_, { } low, { } high] ? $"period 1: at {Words.Number(low)}, up to {Words.Number(high)}"
            : "levels by period";
        if (chain.States == 1 && optimum.Table.FollowsLevels(0, 0) && rows[0] is [_, { } reorderAt, { } orderUpTo])
        {
            solved.Set(InventoryMetrics.ReorderAt, exact: reorderAt);
            solved.Set(InventoryMetrics.OrderUpTo, exact: orderUpTo);
        }

        if (inventory.Demand is IndependentDemand { Laws: [var law] }) solved.Set(InventoryMetrics.MeanDemand, exact: law.Mean);
        (double lowest, double highest) = (inventory.Grid.Amount(optimum.Program.Lowest), inventory.Grid.Amount(optimum.Program.Highest));
        solved.Notes.Add(
            $"Solved over {Words.Number(optimum.Program.States)} states, with positions from {Words.Number(lowest)} " +
            $"to {Words.Number(highest)}; the truncation error is below {Words.Number(optimum.TruncationError, 2)}.");
        if (followsLevels) return;
        solved.Notes.Add("Two levels do not describe this policy in full: order_levels shows only the highest position that orders.");
    }

    private static IEnumerable<(int Period, int State)> Shown(InformationChain chain)
    {
        int periods = chain.Forecast.Inventory.Periods;
        double[] chances = chain.Start;
        for (int t = 0; t < periods; t++)
        {
            IEnumerable<int> states = Enumerable.Range(0, chain.States);
            if (chain.GroupSize > 1)
            {
                (double[] now, chances) = (chances, new double[chain.States]);
                states = states.OrderByDescending(state => now[state]).Where((state, rank) => rank == 0 || now[state] >= LeastChance);
                foreach ((int group, double[] members) in now.Chunk(chain.GroupSize).Index())
                {
                    double total = members.Sum();
                    foreach ((int state, double chance) in chain.Moves[group]) chances[state] += total * chance;
                }
            }

            foreach (int state in states.Take(MostRows / periods).Order()) yield return (t, state);
        }
    }
}
