using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>
/// Given shares; then the partners agree on the investments that maximise the product of their gains over the disagreement point,
/// which is a profit of 0 unless another is given.
/// </summary>
/// <param name="shares">One share a partner; null for equal shares.</param>
public sealed class Bargaining(RevenueShares? shares = null) : IContract
{
    private double[]? disagreement;
    private bool fallsBackOnEquilibrium;

    /// <summary>Bargaining in which each partner would earn a given profit without agreement.</summary>
    /// <param name="disagreement">One profit a partner, which may be negative.</param>
    /// <param name="shares">One share a partner; null for equal shares.</param>
    public static Bargaining Against(IEnumerable<double> disagreement, RevenueShares? shares = null) =>
        new(shares) { disagreement = [.. disagreement.Select(profit => Require.Within(profit, Profits, nameof(disagreement)))] };

    /// <summary>Bargaining in which, without agreement, each partner would choose its own investment at the same shares.</summary>
    /// <param name="shares">One share a partner; null for equal shares.</param>
    public static Bargaining AgainstEquilibrium(RevenueShares? shares = null) => new(shares) { fallsBackOnEquilibrium = true };

    internal static Allowed Profits => new(-1e15, 1e15);

    /// <inheritdoc/>
    public Deal Settle(JointVenture venture, CancellationToken cancellation = default)
    {
        RevenueShares split = shares ?? RevenueShares.Equal(venture.Partners.Length);
        return fallsBackOnEquilibrium
            ? VentureSolver.BargainFromEquilibrium(venture, split, cancellation)
            : VentureSolver.Bargain(venture, split, disagreement, cancellation);
    }
}
