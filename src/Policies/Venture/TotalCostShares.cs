using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Builds to mean demand at the least cost, and shares in proportion to what each partner paid (Shi, section 4.3.1).</summary>
public sealed class TotalCostShares : IContract
{
    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default)
    {
        double[] investments = VentureSolver.Cheapest(venture, venture.Demand.Mean);
        IEnumerable<double> paid = venture.Costs.Zip(investments, (cost, investment) => cost.At(investment));
        return new Deal(investments, RevenueShares.InProportionTo(paid));
    }
}
