using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// Randomized cost balancing (Shi, sections 2.4.2 and 2.6.2). If the order that balances expected holding and backlog cost makes
/// both at least the fixed cost, it is placed. Otherwise a lot whose holding cost equals the fixed cost is ordered, with the chance
/// that balances all three. It needs no state space, so it runs where the dynamic program cannot.
/// </summary>
public sealed class RandomizedBalancing : IOrderingPolicy, ISolvedOrdering, IOrderRule
{
    private readonly MarginalCosts costs;
    private readonly Inventory inventory;
    private readonly ChoiceMemo memo;

    /// <summary>Tabulates the marginal costs of an inventory.</summary>
    /// <exception cref="SolverException">The tables would be too large, or balancing does not suit the inventory.</exception>
    public RandomizedBalancing(Inventory inventory, BalancingParameters? parameters = null)
        : this(
            parameters ?? new(), new MarginalCosts(DemandForecast.For(inventory, default), parameters?.Check(inventory).Beta ?? 1, default))
    {
    }

    internal RandomizedBalancing(BalancingParameters parameters, MarginalCosts costs) =>
        (this.costs, inventory, Parameters, memo) = (costs, costs.Forecast.Inventory, parameters, new ChoiceMemo(costs.Forecast));

    /// <summary>The parameters in use.</summary>
    public BalancingParameters Parameters { get; }

    /// <summary>
    /// The proven bound on the ratio of its cost to the optimum (Theorems 2.4.7 and 2.6.3); null where they do not apply. They
    /// are for a number of periods with one fixed cost, which a discount would make differ.
    /// </summary>
    public double? Guarantee =>
        Parameters == new BalancingParameters() && costs.FoldsUnitCosts && !inventory.IsSteady
        && inventory.FixedCost.Distinct().Count() == 1 && (inventory.DiscountFactor == 1 || inventory.FixedCost[0] == 0)
            ? inventory.OrderCapacity is null ? 3 : 6
            : null;

    bool ISolvedOrdering.Draws => true;

    string ISolvedOrdering.Setting => $"beta {Words.Number(Parameters.Beta)}, gamma {Words.Number(Parameters.Gamma)}, " +
        $"eta {Words.Number(Parameters.Eta)}{(Parameters.EndRule ? ", end rule" : "")}";

    /// <summary>Searches for the parameters of least simulated cost, on paths that no replication of a result shares.</summary>
    /// <exception cref="SolverException">The tables would be too large.</exception>
    public static RandomizedBalancing Tuned(Inventory inventory, long seed = 1, CancellationToken cancellation = default) =>
        new BalancingTuner(DemandForecast.For(inventory, cancellation), seed, Environment.ProcessorCount, cancellation).Tune();

    /// <inheritdoc/>
    public double Order(InventoryReview review)
    {
        // One draw in every period, so that policies with other parameters see the same ones. Below the chance it is uniform again.
        double draw = review.NextUniform();
        (double chance, double steps) = RuleFollower.Choose(this, costs.Forecast, review);
        if (draw >= chance) return 0;
        double whole = Math.Floor(steps);
        return (draw < chance * (steps - whole) ? whole + 1 : whole) * inventory.Step;
    }

    /// <summary>The exact expected costs.</summary>
    /// <exception cref="SolverException">There are too many states.</exception>
    public OrderingCosts Evaluate(CancellationToken cancellation = default) =>
        new OrderingEvaluator(new InformationChain(costs.Forecast), cancellation).Evaluate(this);

    OrderChoice IOrderRule.Choose(in StockState state)
    {
        int slot = memo.Slot(state);
        return memo.TryGet(slot, out OrderChoice choice) ? choice : memo.Keep(slot, Balance(state));
    }

    private OrderChoice Balance(in StockState state)
    {
        double fixedCost = inventory.FixedCost[state.Period], lotCost = Parameters.Beta * fixedCost;
        double idle = costs.Blamed(state, 0); // ψ / η
        if (idle <= 0 || (Parameters.EndRule && costs.BacklogWithoutOrders.After(state, 0) < fixedCost * (1 - 1e-12))) return default;
        if (lotCost == 0) return new OrderChoice(1, BalancingQuantity(state));

        double lot = costs.OrderHolding(state, lotCost); // q̃
        long whole = (long)lot;
        double left = double.Lerp(costs.Blamed(state, whole), costs.Blamed(state, whole + 1), lot - whole); // φ

        // Holding cost rises with the order and backlog cost falls, so θ ≥ βK just when γφ ≥ βK.
        if (Parameters.Gamma * left >= lotCost) return new OrderChoice(1, BalancingQuantity(state));
        double urge = Parameters.Eta * idle;
        return new OrderChoice(urge == 0 ? 0 : left >= lotCost ? 1 : urge / (lotCost - left + urge), lot);
    }

    // q̂, the least order whose marginal holding cost is γ times the backlog cost that it leaves.
    private double BalancingQuantity(in StockState state)
    {
        double held = costs.Holding.After(state, 0);
        double Excess(in StockState state, long order) =>
            costs.Holding.After(state, order) - held - (Parameters.Gamma * costs.Blamed(state, order));

        long low = 0, high = inventory.OrderCapacity is null
            ? costs.Forecast.Cover(state.Period, state.Mode).Last - state.Position
            : Math.Min(costs.Forecast.Capacity, costs.Enough(state));
        while (high - low > 1)
        {
            long middle = (low + high) / 2;
            if (Excess(state, middle) < 0) low = middle;
            else high = middle;
        }

        (double below, double above) = (Excess(state, low), Excess(state, high));
        return below >= 0 ? low : above <= 0 ? high : low + (below / (below - above));
    }
}
