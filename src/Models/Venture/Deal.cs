using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>How the investments of a deal came about.</summary>
internal enum DealBasis
{
    /// <summary>They are laid down, so a partner might prefer another.</summary>
    Agreement,

    /// <summary>Each partner chose its own.</summary>
    Equilibrium,

    /// <summary>Bargaining found nothing that all would sign.</summary>
    Breakdown,
}

/// <summary>What a contract leads to: who builds how much, and who gets what part of the revenue.</summary>
/// <param name="investments">One capacity a partner.</param>
/// <param name="shares">Null for a merger, which has one purse.</param>
public sealed class Deal(IEnumerable<double> investments, RevenueShares? shares)
{
    /// <summary>The capacity that each partner builds.</summary>
    public ImmutableArray<double> Investments { get; } = [.. investments.Select(each => Require.NonNegative(each, nameof(investments)))];

    /// <summary>The split of the revenue; null for a merger.</summary>
    public RevenueShares? Shares => shares;

    internal DealBasis Basis { get; init; }

    /// <summary>After bargaining, what each partner would earn without agreement; otherwise empty.</summary>
    internal ImmutableArray<double> Disagreement { get; init; } = [];

    /// <summary>Whether the shares are those whose equilibrium earns most, for which more bounds hold.</summary>
    internal bool HasBestShares { get; init; }

    /// <summary>The investments and shares in words.</summary>
    public override string ToString() =>
        $"Investments [{string.Join(", ", Investments.Select(each => Words.Number(each)))}], {Shares?.ToString() ?? "one owner"}";

    internal void RequireFits(JointVenture venture)
    {
        venture.RequireOneEach(Investments.Length, nameof(investments));
        if (shares is not null) venture.RequireOneEach(shares.Values.Length, nameof(shares));
    }
}
