namespace Rotable.Analytics;

/// <summary>
/// (s, S) rules in the long run, by renewal theory: between two orders the position is S - j for m(j) periods on average, and
/// c(s, S) = (K + Σ m(j) G(S - j)) / Σ m(j), over j below S - s.
/// </summary>
internal sealed class ReorderCycles(DemandForecast forecast, SolverBudget budget)
{
    /// <summary>What a term of such a sum costs, in multiplications.</summary>
    public const double TermWork = 12;

    private readonly StockLaw drain = forecast.Drain(0, 0), cover = forecast.Cover(0, 0), before = forecast.Cover(0, 0, -1);
    private readonly double fixedCost = forecast.Inventory.FixedCost[0];
    private readonly double holding = forecast.Inventory.HoldingCost[0] * forecast.Step;
    private readonly double backlog = forecast.Inventory.BacklogCost[0] * forecast.Step;
    private readonly List<double> visits = [], visitsBefore = [0];

    /// <summary>Whether each order starts the same cycle anew, so that one (s, S) rule is also optimal among all policies.</summary>
    public static bool Suit(InformationChain chain) =>
        chain is { States: 1, Forecast: { Inventory: { IsSteady: true, LosesSales: false, OrderCapacity: null } } forecast }
        && forecast.Drain(0, 0).Last > 0;

    /// <summary>The cost a period, without the unit cost.</summary>
    public double Cost(long reorderAt, long orderUpTo)
    {
        int gap = Reach(orderUpTo - reorderAt);
        double sum = fixedCost;
        for (int j = 0; j < gap; j++) sum += visits[j] * PeriodCost(orderUpTo - j);
        return sum / visitsBefore[gap];
    }

    public OrderingCosts Evaluate(long reorderAt, long orderUpTo)
    {
        int gap = Reach(orderUpTo - reorderAt);
        var totals = new ExpectedTotals(forecast);
        for (int j = 0; j < gap; j++) totals.Charge(0, orderUpTo - j, cover, before, visits[j] / visitsBefore[gap]);
        double orders = 1 / visitsBefore[gap], bought = drain.Mean * forecast.Step;
        return totals.Costs with { Orders = orders, FixedCost = fixedCost * orders, UnitCost = forecast.Inventory.UnitCost[0] * bought };
    }

    /// <summary>Zheng and Federgruen, "Finding Optimal (s, S) Policies Is About as Simple as Evaluating a Single Policy".</summary>
    public (long ReorderAt, long OrderUpTo) Best()
    {
        long best = cover.Quantile(backlog / (backlog + holding)), low = best - 1;
        while (IsBelow(PeriodCost(low), Cost(low, best))) low--;
        double least = Cost(low, best);
        for (long high = best + 1; PeriodCost(high) <= least; high++)
        {
            if (!IsBelow(Cost(low, high), least)) continue;
            best = high;
            while (low + 1 < best && Cost(low, best) <= PeriodCost(low + 1)) low++;
            least = Cost(low, best);
        }

        return (low, best);
    }

    /// <summary>
    /// The cheapest levels at most <paramref name="widestGap"/> apart whose fill rate reaches a target. For one gap S - s the fill rate
    /// rises with S and the cost is convex in it, and gaps are tried until holding alone costs too much.
    /// </summary>
    public (long ReorderAt, long OrderUpTo) Best(double target, long widestGap)
    {
        (long ReorderAt, long OrderUpTo) best = default;
        double least = double.PositiveInfinity;
        for (long gap = 1, high = cover.Last; gap <= widestGap && LeastHolding(gap, target) < least; gap++)
        {
            while (!Meets(high) || IsBelow(CostAt(high + 1), CostAt(high))) high++;
            while (high > 0 && Meets(high - 1) && CostAt(high - 1) <= CostAt(high)) high--;
            if (CostAt(high) is var cost && cost < least * (1 - 1e-12)) (best, least) = ((high - gap, high), cost);

            double CostAt(long level) => Cost(level - gap, level);
            bool Meets(long level) => !(Evaluate(level - gap, level).FillRate < target - LevelEvaluator.FillSlack);
        }

        return best;
    }

    private static bool IsBelow(double cost, double other) => cost < other * (1 - 1e-12);

    private double PeriodCost(long level) => (holding * cover.Surplus[level]) + (backlog * cover.Shortage[level]);

    // The position is above 0 for at least the target's share of periods, and within any w steps for at most M(w) / M(gap) of them.
    private double LeastHolding(long gap, double target)
    {
        double cycle = visitsBefore[Reach(gap)], stock = 0;
        for (int w = 0; visitsBefore[w] < target * cycle; w++)
            stock += (cover.Surplus[w + 1] - cover.Surplus[w]) * (target - (visitsBefore[w] / cycle));
        return holding * stock;
    }

    // Extends m(j) = (1(j = 0) + Σ P(D = d) m(j - d), over d from 1) / P(D > 0) to this gap, and counts a sum over it.
    private int Reach(long gap)
    {
        budget.Hold(gap, SolverBudget.MostCells / 10);
        budget.Spend((TermWork * gap) + (4.0 * Math.Max(0, gap - visits.Count) * drain.Chances.Length));
        double moving = visits.Count > 0 ? 1 / visits[0] : drain.Chances.Skip(drain.First == 0 ? 1 : 0).Sum();
        for (int j = visits.Count; j < gap; j++)
        {
            double sum = j == 0 ? 1 : 0;
            for (long d = Math.Max(1, drain.First); d <= Math.Min(j, drain.Last); d++)
                sum += drain.Chances[d - drain.First] * visits[j - (int)d];
            visits.Add(sum / moving);
            visitsBefore.Add(visitsBefore[j] + visits[j]);
        }

        return (int)gap;
    }
}
