using Rotable.Models;

namespace Rotable.Policies;

/// <summary>The parameters of <see cref="RandomizedBalancing"/> (Shi, section 2.5.1). The guarantees are for the defaults.</summary>
/// <param name="Beta">A lot is as large as makes its expected holding cost this many fixed costs.</param>
/// <param name="Gamma">The weight of backlog cost against holding cost in the balancing quantity.</param>
/// <param name="Eta">The weight of the backlog cost of not ordering in the chance of ordering a lot.</param>
/// <param name="EndRule">Whether to order nothing when the backlog cost of never ordering again is below the fixed cost.</param>
public sealed record BalancingParameters(double Beta = 1, double Gamma = 1, double Eta = 1, bool EndRule = false)
{
    internal static Allowed AllowedWeight => new(0, 1e6);

    internal BalancingParameters Check()
    {
        Require.Within(Beta, AllowedWeight, "beta");
        Require.Within(Gamma, AllowedWeight, "gamma");
        Require.Within(Eta, AllowedWeight, "eta");
        return this;
    }

    /// <summary>The same for an inventory, whose long run needs a policy that goes on ordering.</summary>
    internal BalancingParameters Check(Inventory inventory)
    {
        const string Stops = "must be above 0 in the long run (periods: steady), or the policy may never order";
        Require.That(!inventory.IsSteady || Gamma > 0, "gamma", Stops);
        Require.That(!inventory.IsSteady || Eta > 0, "eta", Stops);
        Require.That(!inventory.IsSteady || !EndRule, "endRule", "does not apply to the long run (periods: steady), which has no end");
        return Check();
    }
}
