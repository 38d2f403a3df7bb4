using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>A network's policy, ready to run. Any <see cref="IRebalancingPolicy"/> needs no more than this.</summary>
/// <param name="Policy">Null for no rebalancing.</param>
/// <param name="Setting">What it does, in a few words.</param>
/// <param name="Resets">Whether each round leaves no trace of where the vehicles stood, which shortens the warm-up.</param>
internal sealed record RebalancingRecipe(IRebalancingPolicy? Policy, string Setting = "", bool Resets = false);
