using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Given shares; then the partners agree on the investments that maximise the product of their profits.</summary>
/// <param name="shares">One share a partner; null for equal shares.</param>
public sealed class Bargaining(RevenueShares? shares = null) : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default) =>
        VentureSolver.Bargain(venture, shares ?? RevenueShares.Equal(venture.Partners.Length), cancellation);
}
