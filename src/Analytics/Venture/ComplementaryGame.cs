using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Complementary resources (Shi, section 4.3). Building past the bottleneck is waste, so all partners build the same.</summary>
internal static class ComplementaryGame
{
    /// <summary>Lemma 4.3.1: p P(D &gt; K) = Σ f'(K).</summary>
    public static double Merger(JointVenture venture) =>
        VentureMargins.First(capacity => !venture.Pays(capacity, venture.Costs.Sum(cost => cost.Marginal(capacity))), venture.Demand.Mean);

    /// <summary>
    /// Lemma 4.3.2: every common capacity up to the most reluctant partner's choice is a Nash equilibrium, and that choice is the
    /// strong one. A partner who neither gains nor loses by more capacity goes along with those who gain.
    /// </summary>
    public static double StrongEquilibrium(JointVenture venture, RevenueShares shares)
    {
        return VentureMargins.First(Stops, venture.Demand.Mean);

        bool Stops(double capacity)
        {
            bool anyGains = false;
            foreach ((int i, InvestmentCost cost) in venture.Costs.Index())
            {
                if (venture.Pays(capacity, cost.Marginal(capacity), shares[i])) anyGains = true;
                else if (!IsIndifferent(cost, shares[i], capacity)) return true;
            }

            return !anyGains;
        }

        bool IsIndifferent(InvestmentCost cost, double share, double capacity) => cost.IsFree
            || (cost.IsLinear && venture.IsStraightAt(capacity)
                && share * venture.MarginalRevenue(capacity) >= cost.Linear * (1 - VentureMargins.Tie));
    }
}
