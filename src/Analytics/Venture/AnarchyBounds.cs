using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// What section 4.4 of Shi's thesis proves of a pooled equilibrium. Each bound is null where its proof does not apply. The bounds on
/// the ratio of profits are proven for profits before fixed costs, and are converted. docs/background/venture.md gives the conditions.
/// </summary>
internal sealed class AnarchyBounds
{
    private readonly JointVenture venture;
    private readonly Deal merger, equilibrium;
    private readonly RevenueShares shares;
    private readonly double mergerProfit;
    private readonly int count;

    public AnarchyBounds(JointVenture venture, Deal merger, Deal equilibrium)
    {
        (this.venture, this.merger, this.equilibrium, shares) = (venture, merger, equilibrium, equilibrium.Shares!);
        (mergerProfit, count) = (VentureSolver.Evaluate(venture, merger).Profit, venture.Costs.Length);
        double capacity = equilibrium.Investments.Sum(), least = shares.Values.Min(), most = shares.Values.Max();
        if (count == 1 || capacity == 0 || least == 0) return;

        // Each cost is replaced by a line of slope α = β m, which supports it at the equilibrium even if the partner builds nothing.
        int largest = equilibrium.Investments.IndexOf(equilibrium.Investments.Max());
        double margin = venture.Costs[largest].Marginal(equilibrium.Investments[largest]) / shares[largest];
        double merged = Math.Max(capacity, venture.Demand.UpperQuantile(least * margin / venture.Price));
        double outlay = margin * shares.Values.Zip(equilibrium.Investments, (share, investment) => share * investment).Sum();
        ByLinearCosts = Net((venture.Revenue(capacity) - outlay) / (venture.Revenue(merged) - (least * margin * merged)));
        ByCapacities = Net(least / most * capacity / merged);

        double spread = DemandShape.PeakDensity(venture.Demand, capacity) / DemandShape.LeastDensity(venture.Demand, capacity, merged);
        if (!double.IsFinite(spread) || spread == 0) return;
        DemandSpread = spread;
        double costRatio = most * margin / venture.Price, room = 1 - (count * costRatio);
        if (room > 0) BySpread = Net(least / most * room / (room + ((count - 1) * costRatio * spread)));
    }

    /// <summary>Proposition 4.4.7: the ratio of profits in the game with linear costs.</summary>
    public double? ByLinearCosts { get; }

    /// <summary>Lemma 4.4.8: the ratio L / L̃ of capacities in that game, times the smallest share over the largest.</summary>
    public double? ByCapacities { get; }

    /// <summary>Theorem 4.4.9.</summary>
    public double? BySpread { get; }

    /// <summary>The θ of Theorem 4.4.9: the highest density below the equilibrium over the lowest from there to L̃.</summary>
    public double? DemandSpread { get; }

    /// <summary>Lemma 4.4.3 and Proposition 4.4.4: L + B ≥ (L* + B) Σ(β / a) / Σ(1 / a), where B = Σ(b / a).</summary>
    public double? LeastCapacity => LeastCapacityAt(shares);

    /// <summary>
    /// Proposition 4.4.6 and Theorem 4.4.5. Equal shares build at the least cost, and so earn at least L / L* of the merger's profit.
    /// That is the printed 1 / n only if no cost has a linear term.
    /// </summary>
    /// <param name="areBest">Whether the shares are the best, and so no worse than equal ones.</param>
    public double? ByEqualShares(bool areBest)
    {
        var equal = RevenueShares.Equal(count);
        if (LeastCapacityAt(equal) is not { } capacity) return null;
        bool applies = areBest || shares.Values.Max() == shares.Values.Min()
            || (BestShareRange() is var (steeper, _, high) && shares[steeper] >= high && shares[steeper] <= 0.5
                && AllBuild(VentureSolver.Equilibrium(venture, equal)));
        return applies ? Net(capacity / merger.Investments.Sum()) : null;
    }

    /// <summary>
    /// Theorem 4.4.5, for two partners who both build: the best share of the one with the steeper cost lies from a2 / (a1 + a2) to
    /// (m p + a2) / (2 m p + a1 + a2), where m is the peak of the density.
    /// </summary>
    public (int Partner, double Low, double High)? BestShareRange()
    {
        if (count != 2 || !venture.Costs.All(cost => cost.IsQuadratic) || !AllBuild(equilibrium)) return null;
        int steeper = venture.Costs[0].Coefficient >= venture.Costs[1].Coefficient ? 0 : 1;
        double flatter = Quadratic(1 - steeper), sum = Quadratic(0) + Quadratic(1);
        double peak = venture.Price * DemandShape.PeakDensity(venture.Demand);
        return (steeper, flatter / sum, double.IsFinite(peak) ? (peak + flatter) / ((2 * peak) + sum) : 0.5);
    }

    private static bool AllBuild(Deal deal) => deal.Investments.All(investment => investment > 0);

    private double Quadratic(int partner) => 2 * venture.Costs[partner].Coefficient;

    private double? LeastCapacityAt(RevenueShares split)
    {
        if (!venture.Costs.All(cost => cost.IsQuadratic) || !AllBuild(merger)) return null;
        double Sum(Func<int, double> term) => Enumerable.Range(0, count).Sum(i => term(i) / Quadratic(i));
        double shift = Sum(i => venture.Costs[i].Linear), part = Sum(i => split[i]) / Sum(_ => 1);
        return Math.Max(0, (part * merger.Investments.Sum()) - ((1 - part) * shift));
    }

    // From profit + F ≥ ratio (merger's profit + F), where F is all fixed costs.
    private double? Net(double ratio) =>
        mergerProfit > 0 && double.IsFinite(ratio) ? ratio - ((1 - ratio) * venture.Costs.Sum(cost => cost.Fixed) / mergerProfit) : null;
}
