namespace Rotable.Sim;

/// <summary>
/// Moves parked vehicles between stations in rounds. Replications on several threads share one policy, so it must keep no state,
/// unless it is an <see cref="ILearner{TModel, TEvent}"/>.
/// </summary>
public interface IRebalancingPolicy
{
    /// <summary>The time between rounds, above 0.</summary>
    double Period { get; }

    /// <summary>The time of the first round.</summary>
    double Offset => 0;

    /// <summary>What it costs to move one vehicle.</summary>
    double CostPerMove => 0;

    /// <summary>Makes one round of moves with <see cref="Fleet.Move"/>.</summary>
    void Rebalance(Fleet fleet);
}
