using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>One owner chooses all investments. No contract earns more.</summary>
public sealed class Merger : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default) => VentureSolver.Merger(venture);
}
