using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Given shares; then each partner chooses its own investment.</summary>
/// <param name="shares">One share a partner.</param>
public sealed class FixedShares(RevenueShares shares) : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default) => VentureSolver.Equilibrium(venture, shares);
}
