using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>The shares under which the partners, each choosing its own investment, earn most in total.</summary>
public sealed class BestShares : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default) =>
        VentureSolver.BestEquilibrium(venture, cancellation);
}
