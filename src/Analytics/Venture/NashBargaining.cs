using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The investments that maximise Σ log(profit of a partner) at given shares: Shi's (4.2), with the sum outside the logarithm.
/// The sum is concave where all profits are positive; elsewhere the searches head towards that region.
/// </summary>
internal sealed class NashBargaining(JointVenture venture, RevenueShares shares, CancellationToken cancellation)
{
    // A partner who gets nothing and need pay nothing has no stake, and would make the product of profits 0 whatever is built.
    private readonly int[] parties = [.. Enumerable.Range(0, venture.Costs.Length)
        .Where(i => shares[i] > 0 || venture.Costs[i].Fixed > 0 || !(venture.IsPooled || venture.Costs[i].IsFree))];

    /// <summary>Null if no investments give every party a profit.</summary>
    public double[]? Solve()
    {
        double least = 1e-20 * venture.Demand.Mean;
        double capacity = VentureMargins.First(venture.IsPooled ? PoolIsEnough : BottleneckIsEnough, venture.Demand.Mean, least);
        double revenue = venture.Revenue(capacity);
        double[] investments = venture.IsPooled ? Split(capacity, revenue, out _) : [.. venture.Costs.Select(_ => capacity)];
        bool allGain = parties.All(i => Profit(i, revenue, investments[i]) > VentureMargins.Tie * shares[i] * revenue);
        return capacity > least && allGain ? investments : null;
    }

    private double Profit(int i, double revenue, double investment) => (shares[i] * revenue) - venture.Costs[i].At(investment);

    // Equation (4.4): Σ (β R' - f') / profit = 0.
    private bool BottleneckIsEnough(double capacity)
    {
        double revenue = venture.Revenue(capacity), margin = venture.MarginalRevenue(capacity), slope = 0;
        foreach (int i in parties)
        {
            double profit = Profit(i, revenue, capacity), gain = (shares[i] * margin) - venture.Costs[i].Marginal(capacity);
            if (profit <= 0) return gain <= 0;
            slope += gain / profit;
        }

        return slope <= 0;
    }

    // In the best split, profit / f' is one "cushion" for all who build. The best total has R' Σ β cushion / profit = 1.
    private bool PoolIsEnough(double capacity)
    {
        cancellation.ThrowIfCancellationRequested();
        double revenue = venture.Revenue(capacity), margin = venture.MarginalRevenue(capacity);
        if (margin == 0 || parties.Any(i => shares[i] == 0)) return true;
        if (parties.Any(i => Profit(i, revenue, 0) <= 0)) return false;
        double[] split = Split(capacity, revenue, out double cushion);
        double CushionPerProfit(int i) => split[i] > 0 ? 1 / venture.Costs[i].Marginal(split[i]) : cushion / Profit(i, revenue, 0);
        return margin * parties.Sum(i => shares[i] * CushionPerProfit(i)) <= 1;
    }

    // Falls short of the total, with no cushion, if the parties cannot pay for it.
    private double[] Split(double capacity, double revenue, out double cushion)
    {
        double found = cushion = VentureMargins.First(each => parties.Sum(i => Burden(i, revenue, each)) <= capacity, capacity);
        double[] split = new double[venture.Costs.Length];
        foreach (int i in parties) split[i] = Burden(i, revenue, found);
        return split;
    }

    // The K with profit(K) = cushion f'(K), or 0.
    private double Burden(int i, double revenue, double cushion)
    {
        InvestmentCost cost = venture.Costs[i];
        double spare = Profit(i, revenue, 0) - (cushion * cost.Linear);
        if (spare <= 0) return 0;
        double bend = cushion * cost.Coefficient * cost.Exponent, slope = cost.Linear + bend;
        if (cost.Exponent != 2) return PowerEquation.Solve(cost.Exponent - 1, cost.Coefficient, bend, cost.Linear, spare);
        return 2 * spare / (slope + Math.Sqrt((slope * slope) + (4 * cost.Coefficient * spare)));
    }
}
