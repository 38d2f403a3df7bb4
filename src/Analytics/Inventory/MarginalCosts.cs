using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The expected costs that balancing policies weigh (Shi, sections 2.4.1 and 2.6.1), as functions of the position after ordering.
/// Unit costs are folded into the others, h + c(t) - c(t + 1) and b - c(t) + c(t + 1), as in Levi, Pál, Roundy and Shmoys,
/// "Approximation Algorithms for Stochastic Inventory Control Models". In the long run every decision is taken as the first of many.
/// </summary>
internal sealed class MarginalCosts
{
    private readonly double[] backlog;
    private readonly long capacity;
    private readonly DemandForecast ahead;

    /// <param name="forecast">The demand.</param>
    /// <param name="mostBeta">No order will be sought whose holding cost is more than this many fixed costs.</param>
    /// <param name="cancellation">Stops the work.</param>
    public MarginalCosts(DemandForecast forecast, double mostBeta, CancellationToken cancellation)
    {
        if (WhyNot(forecast.Inventory) is { } reason) throw new SolverException($"balancing {reason}");
        (Forecast, capacity) = (forecast, forecast.Capacity);
        ahead = forecast.Inventory.IsSteady ? DemandForecast.For(LookAhead(forecast.Inventory, mostBeta), cancellation) : forecast;
        Inventory inventory = ahead.Inventory;
        var costs = new DecisionCosts(inventory);
        double[] saving = [.. inventory.UnitCost.Select(
            (cost, t) => cost - (t + 1 < inventory.Periods ? inventory.DiscountFactor * inventory.UnitCost[t + 1] : 0))];
        double[] holding = [.. saving.Select((amount, t) => Math.Max(0, costs.Holding(t) + amount) * forecast.Step)];
        backlog = [.. saving.Select((amount, t) => Math.Max(0, costs.Shortage(t) - amount) * forecast.Step)];
        FoldsUnitCosts =
            saving.Index().All(at => at.Item >= -costs.Holding(at.Index) && at.Item <= costs.Shortage(at.Index)) && FoldedConstant() >= 0;

        // Without a capacity, nothing is ordered above the lead time's demand, and each step beyond that costs at least h.
        bool isCapped = inventory.OrderCapacity is not null;
        double spare =
            inventory.FixedCost.Select((cost, t) => holding[t] == 0 ? double.PositiveInfinity : mostBeta * cost / holding[t]).Max();
        long top = (long)Math.Min(1e15, isCapped ? 1e15 : forecast.MostCover + spare + 2);
        var budget = new SolverBudget("the table of marginal costs", cancellation);
        Holding = new HorizonSum(ahead, holding, law => law.Surplus, 0, top, budget);
        BacklogWithoutOrders = new HorizonSum(ahead, backlog, law => law.Shortage, 0, top, budget);
        Forced = isCapped ? new HorizonSum(ahead, backlog, law => law.Shortage, capacity, top, budget) : null;
    }

    public DemandForecast Forecast { get; }

    /// <summary>Whether the folded costs, and the constant that folding leaves, are never negative, as the guarantees need.</summary>
    public bool FoldsUnitCosts { get; }

    /// <summary>The holding cost to the end of the horizon if nothing more is ordered. Its rise with an order is (2.3).</summary>
    public HorizonSum Holding { get; }

    public HorizonSum BacklogWithoutOrders { get; }

    // The backlog cost to the end of the horizon if every later order is full.
    private HorizonSum? Forced { get; }

    /// <summary>Why these costs have no meaning for an inventory, after "balancing"; null if they have one.</summary>
    public static string? WhyNot(Inventory inventory) => inventory switch
    {
        { LosesSales: true } => "weighs the cost of demand that waits, so it does not work with lost_sale_cost",
        { IsSteady: true, OrderCapacity: not null } =>
            "may fall behind demand for ever under an order_capacity, so with one it does not work with periods: steady",
        { TargetFillRate: not null } when inventory.BacklogCost.Max() == 0 => "does not aim at target_fill_rate, and needs a backlog_cost",
        _ => null,
    };

    /// <summary>The backlog cost in the period of delivery, (2.4).</summary>
    public double Backlog(in StockState state, long order) =>
        backlog[state.Period] * Forecast.Cover(state.Period, state.Mode).Shortage[state.Position + order];

    /// <summary>The backlog cost that an order leaves: with a capacity the forced cost (2.27), without one <see cref="Backlog"/>.</summary>
    public double Blamed(in StockState state, long order) =>
        Forced is null ? Backlog(state, order) : Math.Max(0, Forced.After(state, order) - Math.Max(0, Forced.After(state, capacity)));

    /// <summary>An order that covers all the demand to come.</summary>
    public long Enough(in StockState state)
    {
        long order = ahead.MostDemand(state.Period) - state.Position;
        foreach (int booked in state.Book) order += booked;
        return Math.Max(0, order);
    }

    /// <summary>
    /// The largest order, within the capacity, whose marginal holding cost is at most <paramref name="cost"/>; between steps, by
    /// interpolation.
    /// </summary>
    public double OrderHolding(in StockState state, double cost)
    {
        double target = Holding.After(state, 0) + cost;
        long low = 0, high = Math.Min(capacity, Enough(state));
        if (Holding.After(state, high) <= target)
        {
            // Past all demand the cost is a straight line. If it is flat, more stock is of no use either.
            double slope = Holding.After(state, high + 1) - Holding.After(state, high);
            return high < capacity && slope > 0 ? Math.Min(capacity, high + ((target - Holding.After(state, high)) / slope)) : high;
        }

        while (high - low > 1)
        {
            long middle = (low + high) / 2;
            if (Holding.After(state, middle) <= target) low = middle;
            else high = middle;
        }

        double below = Holding.After(state, low);
        return low + ((target - below) / (Holding.After(state, high) - below));
    }

    // Enough periods that the largest lot is all but sure to be used up.
    private static Inventory LookAhead(Inventory steady, double mostBeta)
    {
        InventoryScale scale = steady.Scale;
        double periods = (8 * scale.Cycle * Math.Sqrt(Math.Max(1, mostBeta))) + (4 * (steady.LeadTime + steady.Demand.Memory));
        return steady.FirstPeriods((int)Math.Min(Inventory.MostPeriods, Math.Ceiling(periods)));
    }

    // Σ c(t) q(t) = Σ (c(t) - c(t + 1)) NI(t + L) + Σ c(t) D(t + L) - c(1) x(1), with c discounted.
    // This is the mean of the last two terms.
    private double FoldedConstant()
    {
        Inventory inventory = ahead.Inventory;
        double constant = -inventory.UnitCost[0] * ahead.Known.Position;
        double[] modes = ahead.Start;
        for (int t = 0; t < inventory.Horizon; t++)
        {
            var next = new double[modes.Length];
            for (int mode = 0; mode < modes.Length; mode++) StockLaw.AddScaled(next, ahead.Moves[mode], modes[mode]);
            double mean = inventory.Demand is AdvanceOrderDemand advance
                ? advance.Rates.Take(t + 1).Sum() / ahead.Step
                : modes.Select((chance, mode) => (chance * ahead.Growth(t, mode).Mean) + (next[mode] * ahead.Taken(mode))).Sum();
            int decision = Math.Max(0, t - inventory.LeadTime);
            if (decision > 0) mean += ahead.Known.BookedAtDelivery(decision);
            constant += Math.Pow(inventory.DiscountFactor, decision) * inventory.UnitCost[decision] * mean;
            modes = next;
        }

        return constant;
    }
}
