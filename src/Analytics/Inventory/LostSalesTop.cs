using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Proves a position past which no optimal policy orders under lost sales. An order up to y is ruled out if the policy gains by dropping
/// a unit of it, or by holding some back, whatever it does later. The background page on inventories has both arguments.
/// </summary>
internal sealed class LostSalesTop(DemandForecast forecast)
{
    // Each further period of demand can only lower the top, so it is safe to stop at any time.
    private const int MostPeriods = 2_000;
    private const double MostWork = 1e9;

    private readonly Inventory inventory = forecast.Inventory;
    private readonly SolverBudget budget = SolverBudget.For(forecast.Inventory, "the bound on the stock", default);
    private readonly double fixedCost = forecast.Inventory.FixedCost.Max(), holding = forecast.Inventory.HoldingCost.Min() * forecast.Step;
    private readonly double margin = Math.Max(0, forecast.Inventory.LostSaleCost.Max() - forecast.Inventory.UnitCost.Min()) * forecast.Step;

    private bool CanHoldBack => inventory.OrderCapacity is null && NeverRises(inventory.FixedCost) && NeverRises(inventory.UnitCost);

    public long Find()
    {
        long top = !inventory.IsSteady ? OrderingProgram.Top(forecast)
            : (long)Math.Min(1e14, CanHoldBack ? Math.Ceiling(forecast.MostCover + (fixedCost / holding)) : double.PositiveInfinity);
        if (holding == 0 || inventory.SalvageValue > inventory.UnitCost.Min()) return top;

        // By decision and mode, the demand to the end of the n-th period that the order can serve. One decision stands for all alike.
        int decisions = inventory.Demand is IndependentDemand { Laws.Length: > 1 } ? inventory.Periods : 1;
        StockLaw[] demands = [.. forecast.Decisions.Take(decisions * forecast.Modes).Select(at => forecast.Cover(at.Period, at.Mode))];
        long[] tops = [.. demands.Select(_ => top)];
        (double Lag, double Pace) draining = decisions > 1 ? (double.PositiveInfinity, 0) : Draining(top);
        for (int n = 1; ; n++)
        {
            budget.Spend(demands.Sum(demand => 1000 + (50.0 * demand.Chances.Length)));
            for (long before = long.MaxValue; top < before;)
            {
                for (int i = 0; i < tops.Length; i++)
                    tops[i] = Math.Min(tops[i], Math.Min(ByDropping(demands[i], n), ByHoldingBack(demands[i], n, top, draining)));
                (before, top) = (top, Math.Max(forecast.Known.Position, tops.Max()));
            }

            bool cannotFall = tops.Zip(demands).Any(pair => pair.First == tops.Max() && pair.Second.Mean > 2 * pair.First);
            if (cannotFall || n == (inventory.IsSteady ? MostPeriods : inventory.Periods) || budget.Spent > MostWork) return top;
            demands = Longer(demands, decisions);
        }
    }

    private static bool NeverRises(IReadOnlyList<double> costs) => costs.Zip(costs.Skip(1)).All(pair => pair.Second <= pair.First);

    // The last unit is held until the stock first runs out, and then saves one sale. The horizon may end after any of the n periods.
    private long ByDropping(StockLaw demand, int n)
    {
        double discount = inventory.DiscountFactor, held = discount == 1 ? n : (1 - Math.Pow(discount, n)) / (1 - discount);
        double share = !inventory.IsSteady && n == inventory.Periods ? 0 : margin / (holding * held);
        if (!inventory.IsSteady) share = Math.Max(share, margin / (margin + holding));
        return share < 1 ? demand.Quantile(share) : long.MaxValue;
    }

    // Some units wait for the next order, or for an order of their own after n periods. Each sale that this loses leaves a unit over.
    private long ByHoldingBack(StockLaw demand, int n, long top, (double Lag, double Pace) draining)
    {
        double saving = holding * Math.Pow(inventory.DiscountFactor, inventory.LeadTime + n - 1);
        double wanted = Math.Floor(fixedCost / (saving * (n - 0.5))) + 1;
        if (!CanHoldBack || !(wanted <= top)) return long.MaxValue;

        long units = (long)wanted;
        double lingering = inventory.LeadTime + draining.Lag + (draining.Pace * (top + units));
        if (!inventory.IsSteady) lingering = Math.Min(lingering, inventory.Periods);
        double price = (2 * inventory.LostSaleCost.Max()) - inventory.LostSaleCost.Min();
        double loss = ((price + (lingering * inventory.HoldingCost.Max())) * forecast.Step) + (n * saving);
        double gain = Math.Min(units * saving, (units * saving * n) - fixedCost);
        double MoreLost(long level) => demand.Shortage[level - units] - demand.Shortage[level];

        // The highest level that is not ruled out.
        long low = 0, high = demand.Last + units - 1;
        while (low < high)
        {
            long middle = (low + high + 1) / 2;
            if (loss * MoreLost(middle) < gain) high = middle - 1;
            else low = middle;
        }

        return low;
    }

    // Demand passes x within Lag + Pace x periods on average, by Wald's identity for blocks of k periods with their least mean.
    private (double Lag, double Pace) Draining(long stock)
    {
        (double Lag, double Pace) best = (double.PositiveInfinity, 0);
        (double[] means, double most) = (new double[forecast.Modes], forecast.MostDrain);
        for (int k = 1; k <= MarkovDemand.MostStates && k * k < best.Lag && budget.Spent < MostWork / 2; k++)
        {
            budget.Spend(10.0 * means.Length * means.Length);
            double[] later = [.. means.Select((mean, next) => mean + forecast.Taken(next))];
            means = [.. forecast.Moves.Select((row, mode) => forecast.Drain(0, mode).Mean + row.Zip(later, (p, mean) => p * mean).Sum())];
            double pace = k / means.Min(), lag = pace * k * most;
            if (lag + (pace * stock) < best.Lag + (best.Pace * stock)) best = (lag, pace);
        }

        return best;
    }

    // The same demands over one more period. The last decision of a list serves no further one.
    private StockLaw[] Longer(StockLaw[] demands, int decisions) => decisions > 1
        ? [.. demands.Skip(1).Select((later, t) => forecast.Drain(t, 0).Plus(later, budget)), demands[^1]]
        : LeadTimeDemand.OneLonger(
            [.. demands.Select((_, mode) => forecast.Drain(0, mode))], forecast.Moves, forecast.Taken, demands, budget);
}
