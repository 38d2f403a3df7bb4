using Rotable.Analytics;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Orders what was found best for the period, the state of demand, the stock and the orders under way.</summary>
/// <param name="optimum">The solution of the inventory that is simulated.</param>
public sealed class OptimalOrdering(OrderingOptimum optimum) : IOrderingPolicy, ISolvedOrdering
{
    OrderingOptimum ISolvedOrdering.Optimum => optimum;

    OrderingCosts ISolvedOrdering.Evaluate(CancellationToken cancellation) => optimum.Parts;

    /// <inheritdoc/>
    public double Order(InventoryReview review) => review.Inventory.Step * (optimum.Table is { } table
        ? RuleFollower.Choose(table, optimum.Forecast, review).Steps
        : RuleFollower.Choose(optimum.Pipeline!, optimum.Forecast, review));
}
