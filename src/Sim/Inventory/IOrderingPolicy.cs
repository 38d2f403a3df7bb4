namespace Rotable.Sim;

/// <summary>
/// Decides how much to order. Replications on several threads share one policy, so it must keep no state of its own, unless it is an
/// <see cref="ILearner{TModel, TEvent}"/>.
/// </summary>
public interface IOrderingPolicy
{
    /// <summary>The amount to order now: 0 for none, and at most the order capacity.</summary>
    double Order(InventoryReview review);
}
