using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Exact answers, after chapter 4 of Shi's thesis. Of equally good capacities, the smallest is taken.</summary>
public static class VentureSolver
{
    /// <summary>The investments that earn most in total.</summary>
    internal static Deal Merger(JointVenture venture) =>
        new(venture.IsPooled ? new PooledGame(venture).Investments() : ForAll(venture, ComplementaryGame.Merger(venture)), null);

    /// <summary>The Nash equilibrium at these shares. Complementary resources have many, and this is the strong one.</summary>
    internal static Deal Equilibrium(JointVenture venture, RevenueShares shares)
    {
        venture.RequireOneEach(shares.Values.Length, nameof(shares));
        double[] investments = venture.IsPooled
            ? new PooledGame(venture, shares).Investments()
            : ForAll(venture, ComplementaryGame.StrongEquilibrium(venture, shares));
        return new Deal(investments, shares) { Basis = DealBasis.Equilibrium };
    }

    /// <summary>
    /// The Nash bargaining solution at these shares, against a profit for each partner without agreement (null for 0).
    /// If no investments give every partner more, nothing is built.
    /// </summary>
    internal static Deal Bargain(
        JointVenture venture, RevenueShares shares, IReadOnlyList<double>? disagreement = null, CancellationToken cancellation = default)
    {
        disagreement ??= ForAll(venture, 0);
        venture.RequireOneEach(shares.Values.Length, nameof(shares));
        venture.RequireOneEach(disagreement.Count, nameof(disagreement));
        return new NashBargaining(venture, shares, disagreement, cancellation).Solve() is { } investments
            ? new Deal(investments, shares) { Disagreement = [.. disagreement] }
            : new Deal(ForAll(venture, 0), shares) { Basis = DealBasis.Breakdown, Disagreement = [.. disagreement] };
    }

    /// <summary>Bargaining against the equilibrium at the same shares, which stands if no investments are better for all.</summary>
    internal static Deal BargainFromEquilibrium(JointVenture venture, RevenueShares shares, CancellationToken cancellation)
    {
        Deal equilibrium = Equilibrium(venture, shares);
        Deal deal = Bargain(venture, shares, Evaluate(venture, equilibrium).PartnerProfits, cancellation);
        return deal.Basis != DealBasis.Breakdown ? deal
            : new Deal(equilibrium.Investments, shares) { Basis = DealBasis.Equilibrium, Disagreement = deal.Disagreement };
    }

    /// <summary>The expected profits of any deal.</summary>
    public static VentureOutcome Evaluate(JointVenture venture, Deal deal)
    {
        deal.RequireFits(venture);
        double capacity = venture.IsPooled ? deal.Investments.Sum() : deal.Investments.Min(), revenue = venture.Revenue(capacity);
        double[] costs = [.. venture.Costs.Zip(deal.Investments, (cost, investment) => cost.At(investment))];
        IEnumerable<double> profits = deal.Shares?.Values.Zip(costs, (share, cost) => (share * revenue) - cost) ?? [];
        return new VentureOutcome(capacity, revenue - costs.Sum(), [.. profits]);
    }

    /// <summary>The equilibrium under shares in proportion to the marginal costs at the merger's investments.</summary>
    internal static Deal ByMarginalCost(JointVenture venture)
    {
        Deal merger = Merger(venture);
        var shares = RevenueShares.InProportionTo(venture.Costs.Zip(merger.Investments, (cost, investment) => cost.Marginal(investment)));

        // Theorem 4.3.3. A search would be led by rounding where a linear cost meets a demand that is all but sure to exceed capacity.
        return venture.IsPooled ? Equilibrium(venture, shares) : new Deal(merger.Investments, shares) { Basis = DealBasis.Equilibrium };
    }

    /// <summary>The equilibrium that earns most in total, over all shares.</summary>
    internal static Deal BestEquilibrium(JointVenture venture, CancellationToken cancellation)
    {
        Deal deal = venture.IsPooled ? Equilibrium(venture, new ShareSearch(venture, cancellation).Solve()) : ByMarginalCost(venture);
        return new Deal(deal.Investments, deal.Shares) { Basis = deal.Basis, HasBestShares = true };
    }

    /// <summary>The investments that give a capacity at the least cost.</summary>
    internal static double[] Cheapest(JointVenture venture, double capacity) =>
        venture.IsPooled ? new PooledGame(venture).Split(capacity) : ForAll(venture, capacity);

    /// <summary>The most that a partner could add to its own profit by changing its investment while the others keep theirs.</summary>
    internal static double DeviationGain(JointVenture venture, Deal deal, int partner)
    {
        (InvestmentCost cost, double share) = (venture.Costs[partner], deal.Shares![partner]);
        IEnumerable<double> others = deal.Investments.Where((_, i) => i != partner);
        double given = venture.IsPooled ? others.Sum() : 0;
        double limit = venture.IsPooled ? double.PositiveInfinity : others.Append(double.PositiveInfinity).Min();
        double Income(double own) => share * venture.Revenue(Math.Min(given + own, limit));

        double now = deal.Investments[partner];
        double reply = VentureMargins.First(
            own => own >= limit || !venture.Pays(given + own, cost.Marginal(own), share), venture.Demand.Mean);
        double gain = Income(reply) - Income(now) - (cost.At(reply) - cost.At(now));
        return gain > 1e-11 * (Math.Abs(Income(reply)) + cost.At(now)) ? gain : 0;
    }

    /// <summary>Whether other splits of a pooled equilibrium's capacity may be equilibria too.</summary>
    internal static bool SplitIsOpen(JointVenture venture, Deal equilibrium)
    {
        double capacity = equilibrium.Investments.Sum();
        bool atKink = venture.Demand is DiscreteDistribution demand
            && demand.Survival(capacity * (1 - VentureMargins.Tie)) > demand.Survival(capacity * (1 + VentureMargins.Tie));
        return (atKink && equilibrium.Investments.Count(investment => investment > 0) > 1)
            || new PooledGame(venture, equilibrium.Shares).Tied.Count(i => equilibrium.Investments[i] > 0) > 1;
    }

    private static double[] ForAll(JointVenture venture, double capacity) => [.. venture.Costs.Select(_ => capacity)];
}
