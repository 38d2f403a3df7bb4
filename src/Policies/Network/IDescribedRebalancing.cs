using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>A rebalancing policy that says what it does.</summary>
internal interface IDescribedRebalancing : IRebalancingPolicy
{
    /// <summary>What it does, in a few words.</summary>
    string Setting { get; }

    /// <summary>Whether each round leaves no trace of where the vehicles stood, which shortens the warm-up.</summary>
    bool Resets { get; }

    /// <summary>The levels that it has computed; null if it computes none.</summary>
    BestTargets? Targets { get; }
}
