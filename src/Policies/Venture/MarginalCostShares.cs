using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// Shares in proportion to the marginal costs at the merger's investments; then each partner chooses its own investment.
/// With complementary resources this earns as much as the merger (Shi, Theorem 4.3.3).
/// </summary>
public sealed class MarginalCostShares : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default) => VentureSolver.ByMarginalCost(venture);
}
