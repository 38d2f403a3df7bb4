using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// Triple balancing (Shi, section 2.3). It orders when the backlog cost since the last order, with that expected of waiting once more,
/// would pass the fixed cost, and then the most whose expected holding cost is within the fixed cost. A rare large demand defeats it.
/// </summary>
public sealed class TripleBalancing : IOrderingPolicy, ISolvedOrdering
{
    // Costs that are equal on paper must compare as equal.
    private const double Slack = 1e-9;

    private readonly MarginalCosts costs;
    private readonly Inventory inventory;

    /// <summary>Tabulates the marginal costs of an inventory.</summary>
    /// <exception cref="SolverException">The tables would be too large, or balancing does not suit the inventory.</exception>
    public TripleBalancing(Inventory inventory)
        : this(new MarginalCosts(DemandForecast.For(inventory, default), 1, default))
    {
    }

    internal TripleBalancing(MarginalCosts costs) => (this.costs, inventory) = (costs, costs.Forecast.Inventory);

    /// <summary>3 if each period's demand is known before its order and met at once, with one fixed cost and no other; else null.</summary>
    public double? Guarantee => inventory is { LeadTime: 0, OrderCapacity: null, Grid.RoundsDemand: false }
        and { IsSteady: false, DiscountFactor: 1, SalvageValue: 0 }
        && inventory.Demand.Laws.All(law => law.IsConstant) && inventory.FixedCost.Distinct().Count() == 1 && inventory.UnitCost.Max() == 0
        ? 3
        : null;

    /// <inheritdoc/>
    public double Order(InventoryReview review)
    {
        StockState state = RuleFollower.State(costs.Forecast, review, stackalloc int[RuleFollower.BookLength(review)]);
        return Steps(state, review.BacklogCostSinceOrder) * inventory.Step;
    }

    /// <summary>The exact expected costs.</summary>
    /// <exception cref="SolverException">There is a lead time, an order book or no last period, or there are too many states.</exception>
    public OrderingCosts Evaluate(CancellationToken cancellation = default) =>
        new OrderingEvaluator(new InformationChain(costs.Forecast), cancellation)
            .Evaluate(soFar => new Rule(this, soFar), inventory.FixedCost.Max() * (1 + Slack));

    private double Steps(in StockState state, double backlogCostSoFar)
    {
        double fixedCost = inventory.FixedCost[state.Period], waiting = costs.Backlog(state, 0);
        if (waiting <= 0 || backlogCostSoFar + waiting <= fixedCost * (1 + Slack)) return 0;
        bool isLast = !inventory.IsSteady && state.Period + 1 == inventory.Periods;
        return isLast ? LastOrder(state) : Math.Floor(costs.OrderHolding(state, fixedCost) + Slack);
    }

    // The last order serves one period, so it is the newsvendor's: for known demand, just what is owed and due.
    private long LastOrder(in StockState state)
    {
        long low = 0, high = Math.Min(costs.Forecast.Capacity, costs.Forecast.Cover(state.Period, state.Mode).Last - state.Position);
        while (low < high)
        {
            long middle = (low + high) / 2;
            double held = costs.Holding.After(state, middle + 1) - costs.Holding.After(state, middle);
            if (held >= costs.Backlog(state, middle) - costs.Backlog(state, middle + 1)) high = middle;
            else low = middle + 1;
        }

        return low;
    }

    private sealed class Rule(TripleBalancing policy, double backlogCostSoFar) : IOrderRule
    {
        public OrderChoice Choose(in StockState state) => new(1, policy.Steps(state, backlogCostSoFar));
    }
}
