using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// (s, S) rules in the long run, by renewal theory: between two orders the position is S - j for m(j) periods on average, and
/// c(s, S) = (K + Σ m(j) G(S - j)) / Σ m(j), over j below S - s. If sales are lost, s must not be negative.
/// </summary>
internal sealed class ReorderCycles(DemandForecast forecast, SolverBudget budget)
{
    /// <summary>What a term of such a sum costs, in multiplications, and what a sum costs besides.</summary>
    public const double TermWork = 12, SumWork = 200;

    private const int WidestGap = 5_000_000;

    private readonly Inventory inventory = forecast.Inventory;
    private readonly StockLaw drain = forecast.Drain(0, 0), cover = forecast.Cover(0, 0), before = forecast.Cover(0, 0, -1);
    private readonly double fixedCost = forecast.Inventory.FixedCost[0];
    private readonly double holding = forecast.Inventory.HoldingCost[0] * forecast.Step;
    private readonly double shortage = forecast.Inventory.ShortageCost[0] * forecast.Step;

    // m(j), and the sums of m(i) and of i m(i) over i below j.
    private readonly List<double> visits = [], visitsBefore = [0], depthsBefore = [0];

    public DemandForecast Forecast => forecast;

    public SolverBudget Budget => budget;

    /// <summary>By position, the share of the demand of the period of delivery that is met from stock.</summary>
    public StockCurve Filled => field ??= TabulateFilled();

    /// <summary>Whether each order of an (s, S) rule starts the same cycle anew.</summary>
    public static bool Suit(InformationChain chain) =>
        chain is { States: 1, Forecast: { Inventory: { IsSteady: true, OrderCapacity: null } inventory } forecast }
        && inventory is not { LosesSales: true, LeadTime: > 0 } && forecast.Drain(0, 0).Last > 0;

    /// <summary>G: the expected holding and shortage cost at a position.</summary>
    public double PeriodCost(long level) => (holding * cover.Surplus[level]) + (shortage * cover.Shortage[level]);

    /// <summary>The mean periods of a cycle with this gap S - s.</summary>
    public double Length(long gap) => visitsBefore[Reach(gap)];

    /// <summary>m(j), for j below a gap.</summary>
    public ReadOnlySpan<double> Visits(long gap)
    {
        int count = Reach(gap);
        return CollectionsMarshal.AsSpan(visits)[..count];
    }

    /// <summary>The cost a period, without the unit cost.</summary>
    public double Cost(long reorderAt, long orderUpTo) => (fixedCost / Length(orderUpTo - reorderAt))
        + (holding * Mean(cover.Surplus, reorderAt, orderUpTo)) + (shortage * Mean(cover.Shortage, reorderAt, orderUpTo));

    public double FillRate(long reorderAt, long orderUpTo) => Math.Clamp(Mean(Filled, reorderAt, orderUpTo), 0, 1);

    public OrderingCosts Evaluate(long reorderAt, long orderUpTo)
    {
        double orders = 1 / Length(orderUpTo - reorderAt), fillRate = FillRate(reorderAt, orderUpTo);
        double lacking = shortage * Mean(cover.Shortage, reorderAt, orderUpTo);
        double bought = drain.Mean * forecast.Step * (inventory.LosesSales ? fillRate : 1);
        return new ExpectedTotals(forecast).Costs with
        {
            Orders = orders,
            FixedCost = fixedCost * orders,
            UnitCost = inventory.UnitCost[0] * bought,
            HoldingCost = holding * Mean(cover.Surplus, reorderAt, orderUpTo),
            BacklogCost = inventory.LosesSales ? 0 : lacking,
            LostSaleCost = inventory.LosesSales ? lacking : 0,
            FillRate = forecast.KnowsFillRate && cover.Mean > before.Mean ? fillRate : null,
        };
    }

    // A period's own demand is late by as much as it adds to the backlog.
    private StockCurve TabulateFilled()
    {
        (long first, long last) = (Math.Min(before.First, cover.First), Math.Max(before.Last, cover.Last));
        double own = cover.Mean - before.Mean;
        double At(long level) => level <= first || own <= 0 ? 0 : 1 - ((cover.Shortage[level] - before.Shortage[level]) / own);
        budget.Hold(last - first);
        return new StockCurve(first - 1, [.. Enumerable.Range(-1, (int)(last - first) + 3).Select(i => At(first + i))]);
    }

    // Where the curve is straight, running sums stand for the terms, so a wide gap costs no more than a narrow one.
    private double Mean(StockCurve curve, long reorderAt, long orderUpTo)
    {
        int gap = Reach(orderUpTo - reorderAt);
        int start = (int)Math.Clamp(orderUpTo - curve.Last, 0, gap), end = (int)Math.Clamp(orderUpTo - curve.First, start, gap);
        budget.Spend(SumWork + (TermWork * (end - start)));
        double Straight(int from, int to, double slope)
        {
            double periods = visitsBefore[to] - visitsBefore[from], depth = depthsBefore[to] - depthsBefore[from] - (from * periods);
            return (periods * curve[orderUpTo - from]) - (slope * depth);
        }

        double sum = Straight(0, start, curve[curve.Last] - curve[curve.Last - 1]);
        for (int j = start; j < end; j++) sum += visits[j] * curve[orderUpTo - j];
        return (sum + Straight(end, gap, curve[curve.First + 1] - curve[curve.First])) / visitsBefore[gap];
    }

    // Extends m(j) = (1(j = 0) + Σ P(D = d) m(j - d), over d from 1) / P(D > 0) to this gap.
    private int Reach(long gap)
    {
        if (gap <= visits.Count) return (int)gap;
        if (gap > WidestGap)
        {
            throw new SolverException(
                $"levels more than {Words.Number(WidestGap)} steps apart would have to be tried. Use a larger demand_step" +
                (inventory.TargetFillRate is null ? "" : " or a higher target_fill_rate"));
        }

        budget.Spend(4.0 * (gap - visits.Count) * drain.Chances.Length);
        double moving = visits.Count > 0 ? 1 / visits[0] : drain.Chances.Skip(drain.First == 0 ? 1 : 0).Sum();
        for (int j = visits.Count; j < gap; j++)
        {
            double sum = j == 0 ? 1 : 0;
            for (long d = Math.Max(1, drain.First); d <= Math.Min(j, drain.Last); d++)
                sum += drain.Chances[d - drain.First] * visits[j - (int)d];
            visits.Add(sum / moving);
            visitsBefore.Add(visitsBefore[j] + visits[j]);
            depthsBefore.Add(depthsBefore[j] + (j * visits[j]));
        }

        return (int)gap;
    }
}
