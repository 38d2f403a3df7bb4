using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The investments that maximise Σ log(surplus of a partner) at given shares, a surplus being profit less that at the disagreement
/// point: Shi's (4.2) and appendix C.1, with the sum outside the logarithm. The sum is concave where all surpluses are positive;
/// elsewhere the searches head towards that region.
/// </summary>
internal sealed class NashBargaining(
    JointVenture venture, RevenueShares shares, IReadOnlyList<double> disagreement, CancellationToken cancellation)
{
    // A partner who gets nothing and need pay nothing has no stake, and would make the product 0 whatever is built.
    private readonly int[] parties = [.. Enumerable.Range(0, venture.Costs.Length)
        .Where(i => shares[i] > 0 || venture.Costs[i].Fixed + disagreement[i] != 0 || !(venture.IsPooled || venture.Costs[i].IsFree))];

    /// <summary>Null if no investments give every party a surplus.</summary>
    public double[]? Solve()
    {
        double least = 1e-20 * venture.Demand.Mean;
        double capacity = VentureMargins.First(venture.IsPooled ? PoolIsEnough : BottleneckIsEnough, venture.Demand.Mean, least);
        if (capacity == least) capacity = 0;
        double revenue = venture.Revenue(capacity);
        double[] investments =
            venture.IsPooled && capacity > 0 ? Split(capacity, revenue, out _) : [.. venture.Costs.Select(_ => capacity)];
        bool allGain = parties.All(i => Surplus(i, revenue, investments[i]) > VentureMargins.Tie * shares[i] * Math.Abs(revenue));
        return allGain ? investments : null;
    }

    private double Surplus(int i, double revenue, double investment) =>
        (shares[i] * revenue) - venture.Costs[i].Variable(investment) - (venture.Costs[i].Fixed + disagreement[i]);

    // Equation (4.4): Σ (β R' - f') / surplus = 0.
    private bool BottleneckIsEnough(double capacity)
    {
        double revenue = venture.Revenue(capacity), margin = venture.MarginalRevenue(capacity), slope = 0;
        foreach (int i in parties)
        {
            double surplus = Surplus(i, revenue, capacity), gain = (shares[i] * margin) - venture.Costs[i].Marginal(capacity);
            if (surplus <= 0) return gain <= 0;
            slope += gain / surplus;
        }

        return slope <= 0;
    }

    // In the best split, surplus / f' is one "cushion" for all who build. The best total has R' Σ β cushion / surplus = 1.
    private bool PoolIsEnough(double capacity)
    {
        cancellation.ThrowIfCancellationRequested();
        double revenue = venture.Revenue(capacity), margin = venture.MarginalRevenue(capacity);
        if (margin == 0 || parties.Any(i => shares[i] == 0 && Surplus(i, revenue, 0) <= 0)) return true;
        if (parties.Any(i => Surplus(i, revenue, 0) <= 0)) return false;
        double[] split = Split(capacity, revenue, out double cushion);
        double CushionPerSurplus(int i) => split[i] > 0 ? 1 / venture.Costs[i].Marginal(split[i]) : cushion / Surplus(i, revenue, 0);
        return margin * parties.Sum(i => shares[i] * CushionPerSurplus(i)) <= 1;
    }

    // Falls short of the total, with no cushion, if the parties cannot pay for it.
    private double[] Split(double capacity, double revenue, out double cushion)
    {
        double found = cushion = VentureMargins.First(each => parties.Sum(i => Burden(i, revenue, each)) <= capacity, capacity);
        double[] split = new double[venture.Costs.Length];
        foreach (int i in parties) split[i] = Burden(i, revenue, found);
        return split;
    }

    // The K with surplus(K) = cushion f'(K), or 0.
    private double Burden(int i, double revenue, double cushion)
    {
        InvestmentCost cost = venture.Costs[i];
        double spare = Surplus(i, revenue, 0) - (cushion * cost.Linear);
        if (spare <= 0) return 0;
        double bend = cushion * cost.Coefficient * cost.Exponent, slope = cost.Linear + bend;
        if (cost.Exponent != 2) return PowerEquation.Solve(cost.Exponent - 1, cost.Coefficient, bend, cost.Linear, spare);
        return 2 * spare / (slope + Math.Sqrt((slope * slope) + (4 * cost.Coefficient * spare)));
    }
}
