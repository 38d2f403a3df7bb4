using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>The same share for all; then each partner chooses its own investment.</summary>
public sealed class EqualShares : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default) =>
        VentureSolver.Equilibrium(venture, RevenueShares.Equal(venture.Partners.Length));
}
