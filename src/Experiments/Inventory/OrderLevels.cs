using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Puts the optimal policy into words, rows and the table <c>order_levels</c> or <c>order_quantities</c>.</summary>
internal static class OrderLevels
{
    // Books of advance orders and autoregressive demands are too many to list: the table keeps the likeliest of each period.
    private const double LeastChance = 1e-4;
    private const int MostRows = 20_000;

    public static void Describe(OrderingOptimum optimum, SolvedPolicy solved)
    {
        Inventory inventory = optimum.Forecast.Inventory;
        if (optimum.Program is var (states, lowest, highest))
        {
            string error = $"the truncation error is below {Words.Number(optimum.TruncationError, 2)}";
            solved.Notes.Add(
                $"Solved over {Words.Number(states)} states, with positions from {Words.Number(inventory.Grid.Amount(lowest))} " +
                $"to {Words.Number(inventory.Grid.Amount(highest))}{(optimum.Doubt is null ? $"; {error}" : "")}.");
        }

        if (optimum.Doubt is { } doubt) solved.Notes.Add($"Its cost is exact, but may not be the least: {doubt}.");
        if (optimum.Table is { } table) DescribeLevels(table, solved);
        else DescribeQuantities(optimum.Pipeline!, solved);
        if (!inventory.IsSteady && Array.IndexOf(optimum.Forecast.Start, 1) is >= 0 and var mode)
            solved.Set(InventoryMetrics.FirstOrder, exact: inventory.Grid.Amount(optimum.FirstOrder(mode)));
        if (optimum.Parts.Orders == 0 && (inventory.IsSteady || inventory.LosesSales)) solved.Setting = "never orders";
        if (optimum.Doubt is not null) solved.Setting += ", not proven optimal";
    }

    /// <summary>Adds the levels of the first period, in steps, if two describe it; and the mean demand, if periods are alike.</summary>
    public static void SetRows(SolvedPolicy solved, Inventory inventory, (long ReorderAt, long OrderUpTo)? levels, bool isEstimate = false)
    {
        void Set(Metric metric, long steps)
        {
            if (isEstimate) solved.SetEstimate(metric, inventory.Grid.Amount(steps));
            else solved.Set(metric, exact: inventory.Grid.Amount(steps));
        }

        if (levels is var (reorderAt, orderUpTo))
        {
            Set(InventoryMetrics.ReorderAt, reorderAt);
            Set(InventoryMetrics.OrderUpTo, orderUpTo);
        }

        if (inventory.Demand is IndependentDemand { Laws: [var law] }) solved.Set(InventoryMetrics.MeanDemand, exact: law.Mean);
    }

    private static void DescribeLevels(OrderTable table, SolvedPolicy solved)
    {
        (InformationChain chain, DemandForecast forecast) = (table.Chain, table.Chain.Forecast);
        Inventory inventory = forecast.Inventory;
        double? Amount(long? steps) => steps is { } count ? inventory.Grid.Amount(count) : null;
        (int Period, int State)[] shown = [.. Shown(chain)];
        IReadOnlyList<double?>[] rows = [.. shown.Select(at => (IReadOnlyList<double?>)
        [
            .. Place(forecast, at.Period, at.State), .. chain.Book(at.State).Select(steps => Amount(steps)),
            Amount(table.Levels(at.Period, at.State)?.ReorderAt), Amount(table.Levels(at.Period, at.State)?.OrderUpTo),
        ])];
        string[] columns =
        [
            .. PlaceColumns(inventory), .. forecast.BookRates.Select((_, k) => $"booked_{inventory.LeadTime + k + 1}_ahead"),
            "reorder_at", "order_up_to",
        ];
        if (columns.Length > 2) solved.Tables.Add(new ResultTable("order_levels", columns, rows));

        bool followsLevels = shown.All(at => table.FollowsLevels(at.Period, at.State));
        solved.Setting = !followsLevels ? "orders by position"
            : chain.States > 1 ? inventory.IsSteady ? "levels by state" : "levels by period and state"
            : rows[0] is [.., { } low, { } high]
                ? $"{(inventory.IsSteady ? "" : "period 1: ")}at {Words.Number(low)}, up to {Words.Number(high)}"
            : "levels by period";
        SetRows(solved, inventory, chain.States == 1 && table.FollowsLevels(0, 0) ? table.Levels(0, 0) : null);
        if (followsLevels) return;
        string highest = rows is [[{ } last, { } level]]
            ? $"the highest position that orders is {Words.Number(last)}, and it orders up to {Words.Number(level)}"
            : "order_levels shows only the highest position that orders";
        solved.Notes.Add($"Two levels do not describe this policy in full: {highest}.");
    }

    private static void DescribeQuantities(PipelineTable table, SolvedPolicy solved)
    {
        (DemandForecast forecast, Inventory inventory) = (table.Space.Forecast, table.Space.Forecast.Inventory);
        double? Amount(long steps) => inventory.Grid.Amount(steps);
        IEnumerable<string> deliveries = Enumerable.Range(1, inventory.LeadTime - 1).Select(ahead => $"due_in_{ahead}");
        solved.Tables.Add(new ResultTable("order_quantities", ["on_hand", .. deliveries, .. PlaceColumns(inventory), "order", "chance"],
        [
            .. table.Visits.Select(at => (IReadOnlyList<double?>)
            [
                Amount(at.Stock), .. table.Space.Pipeline(at.Row).Select(steps => Amount(steps)), .. Place(forecast, at.Decision, at.Mode),
                Amount(at.Order), at.Chance,
            ]),
        ]));
        solved.Setting = inventory.LeadTime > 1 ? "orders by stock and deliveries due" : "orders by stock";
        SetRows(solved, inventory, levels: null);
    }

    // The period, unless all are alike, and what is known of demand apart from a book.
    private static IEnumerable<string> PlaceColumns(Inventory inventory)
    {
        if (!inventory.IsSteady) yield return "period";
        if (inventory.Demand is MarkovDemand) yield return "state";
        if (inventory.Demand is AutoregressiveDemand) yield return "last_demand";
    }

    private static IEnumerable<double?> Place(DemandForecast forecast, int period, int mode)
    {
        if (!forecast.Inventory.IsSteady) yield return period + 1;
        if (forecast.Inventory.Demand is MarkovDemand) yield return mode + 1;
        if (forecast.Inventory.Demand is AutoregressiveDemand) yield return forecast.Inventory.Grid.Amount(forecast.Taken(mode));
    }

    private static IEnumerable<(int Period, int State)> Shown(InformationChain chain)
    {
        Inventory inventory = chain.Forecast.Inventory;
        bool showsAll = chain.GroupSize == 1 && inventory.Demand is not AutoregressiveDemand;
        double[] chances = chain.Start;
        for (int t = 0; !showsAll && inventory.IsSteady && t < 5 * inventory.Demand.Memory; t++) chances = chain.Next(chances);
        for (int t = 0; t < inventory.Periods; t++)
        {
            IEnumerable<int> states = Enumerable.Range(0, chain.States);
            if (!showsAll)
            {
                (double[] now, chances) = (chances, chain.Next(chances));
                states = states.OrderByDescending(state => now[state]).Where((state, rank) => rank == 0 || now[state] >= LeastChance);
            }

            foreach (int state in states.Take(MostRows / inventory.Periods).Order()) yield return (t, state);
        }
    }
}
