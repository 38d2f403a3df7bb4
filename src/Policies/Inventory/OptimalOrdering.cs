using Rotable.Analytics;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Orders what the dynamic program found best for the period, the state of demand and the position.</summary>
/// <param name="optimum">The solution of the inventory that is simulated.</param>
public sealed class OptimalOrdering(OrderingOptimum optimum) : IOrderingPolicy, ISolvedOrdering
{
    OrderingOptimum ISolvedOrdering.Optimum => optimum;

    OrderingCosts ISolvedOrdering.Evaluate(CancellationToken cancellation) => optimum.Parts;

    /// <inheritdoc/>
    public double Order(InventoryReview review) => RuleFollower.Choose(optimum.Table, review).Steps * review.Inventory.Step;
}
