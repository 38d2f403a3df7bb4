using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Finds levels that are proven best, where <see cref="ReorderCycles"/> give their costs.</summary>
internal sealed class CycleSearch(ReorderCycles cycles)
{
    private readonly Inventory inventory = cycles.Forecast.Inventory;
    private readonly StockLaw cover = cycles.Forecast.Cover(0, 0);
    private readonly double step = cycles.Forecast.Step, holding = cycles.Forecast.Inventory.HoldingCost[0] * cycles.Forecast.Step;

    /// <summary>With backlogs, by the search of Zheng and Federgruen.</summary>
    public (long ReorderAt, long OrderUpTo) Best()
    {
        double backlog = inventory.BacklogCost[0] * step;
        long best = cover.Quantile(backlog / (backlog + holding)), low = best - 1;
        while (IsBelow(cycles.PeriodCost(low), cycles.Cost(low, best))) low--;
        double least = cycles.Cost(low, best);
        for (long high = best + 1; cycles.PeriodCost(high) <= least; high++)
        {
            if (!IsBelow(cycles.Cost(low, high), least)) continue;
            best = high;
            while (low + 1 < best && cycles.Cost(low, best) <= cycles.PeriodCost(low + 1)) low++;
            least = cycles.Cost(low, best);
        }

        return (low, best);
    }

    /// <summary>
    /// With backlogs, the cheapest levels at most <paramref name="widestGap"/> apart whose fill rate reaches a target. For one gap S - s
    /// the fill rate rises with S and the cost is convex in it, and gaps are tried until holding alone costs too much.
    /// </summary>
    public (long ReorderAt, long OrderUpTo) Best(double target, long widestGap)
    {
        (long ReorderAt, long OrderUpTo) best = default;
        double least = double.PositiveInfinity;
        for (long gap = 1, high = cover.Last; gap <= widestGap && LeastHolding(gap, target) < least; gap++)
        {
            while (!Meets(high) || IsBelow(CostAt(high + 1), CostAt(high))) high++;
            while (high > 0 && Meets(high - 1) && CostAt(high - 1) <= CostAt(high)) high--;
            if (CostAt(high) is var cost && IsBelow(cost, least)) (best, least) = ((high - gap, high), cost);

            double CostAt(long level) => cycles.Cost(level - gap, level);
            bool Meets(long level) => LevelEvaluator.Meets(cycles.FillRate(level - gap, level), target);
        }

        return best;
    }

    /// <summary>
    /// The same with lost sales, by trying every pair. The sum of m(j) is subadditive, so the position is above S / 2 for at least half
    /// of a cycle, and S rises until that alone costs too much.
    /// </summary>
    public (long ReorderAt, long OrderUpTo) BestWithLostSales(double target, long widestGap)
    {
        // What demand costs if all is lost, and what more if all is bought.
        double losing = inventory.LostSaleCost[0] * step * cover.Mean, buying = (inventory.UnitCost[0] * step * cover.Mean) - losing;
        double unavoidable = losing + Math.Min(buying, buying * target);
        (long ReorderAt, long OrderUpTo) best = (-1, 0);
        double least = target > 0 ? double.PositiveInfinity : losing;
        (StockCurve surplus, StockCurve fills) = (cover.Surplus, cycles.Filled);
        for (long high = 1; unavoidable + (holding * surplus[high / 2] / 2) < least; high++)
        {
            ReadOnlySpan<double> visits = cycles.Visits(Math.Min(high, widestGap));
            cycles.Budget.Spend(ReorderCycles.SumWork + (2 * ReorderCycles.TermWork * visits.Length));
            double periods = 0, spent = inventory.FixedCost[0], filled = 0;
            for (int j = 0; j < visits.Length; j++)
            {
                periods += visits[j];
                spent += visits[j] * holding * surplus[high - j];
                filled += visits[j] * fills[high - j];
                double cost = losing + ((spent + (buying * filled)) / periods);
                if (IsBelow(cost, least) && LevelEvaluator.Meets(filled / periods, target)) (best, least) = ((high - j - 1, high), cost);
            }
        }

        return best;
    }

    private static bool IsBelow(double cost, double other) => cost < other * (1 - 1e-12);

    // The position is above 0 for at least the target's share of periods, and within any w steps for at most M(w) / M(gap) of them.
    private double LeastHolding(long gap, double target)
    {
        double cycle = cycles.Length(gap), stock = 0;
        int w = 0;
        for (; cycles.Length(w) < target * cycle; w++)
            stock += (cover.Surplus[w + 1] - cover.Surplus[w]) * (target - (cycles.Length(w) / cycle));
        cycles.Budget.Spend(2 * ReorderCycles.TermWork * w);
        return holding * stock;
    }
}
