using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best pooled equilibrium in which only a given team builds. Shares can bring about any investments with Σ f'(K) = R'(ΣK), the
/// sum being over those who build. Maximising profit under that constraint gives f' + ν f'' = λ for each of them. For a given ν the
/// constraint fixes λ, so the search has one dimension however large the team is.
/// </summary>
internal sealed class BuilderTeam(JointVenture venture, int[] members)
{
    private const int GridSteps = 32;
    private const int NearestKinks = 16;

    // The search runs over the tilt ν / (ν + scale), which is below 1.
    private const double MostTilt = 0.9999;

    // Keeps the builders strictly willing, so that the equilibrium at these shares does not hang on a tie.
    private const double Incentive = 1 + 1e-10;

    private readonly InvestmentCost[] costs = [.. members.Select(i => venture.Costs[i])];
    private readonly int straight = Array.FindIndex(members, i => venture.Costs[i].IsLinear);

    /// <param name="scale">The merger's capacity.</param>
    public RevenueShares BestShares(double scale)
    {
        double[] At(double tilt) => Build(scale * tilt / (1 - tilt));
        double Profit(double tilt) => Margin(At(tilt));

        double best = members.Length == 1 ? 0 : GridPeak.Find(Profit, 0, MostTilt, GridSteps);
        if (members.Length > 1 && venture.Demand is DiscreteDistribution demand)
        {
            // Profit is a saw here, with a tooth wherever the capacity, which rises with the tilt, first reaches a value of demand.
            double low = At(0).Sum(), high = At(MostTilt).Sum(), found = At(best).Sum();
            best = demand.Values.Where(value => value > low && value <= high * Incentive)
                .OrderBy(value => Math.Abs(value - found)).Take(NearestKinks)
                .Select(value => Roots.Bisect(tilt => (At(tilt).Sum() * (1 + VentureMargins.Tie)) - value, 0, MostTilt))
                .Prepend(best).MaxBy(Profit);
        }

        double[] weights = new double[venture.Costs.Length];
        foreach ((int j, double investment) in At(best).Index()) weights[members[j]] = investment > 0 ? costs[j].Marginal(investment) : 0;
        return RevenueShares.InProportionTo(weights);
    }

    // The K with f'(K) + ν f''(K) = λ. Below exponent 2 the left side falls before it rises, and the rising branch is taken.
    private static double Offer(InvestmentCost cost, double level, double weight)
    {
        if (cost.IsLinear) return 0;
        if (cost.Exponent == 2) return Math.Max(0, cost.Supply(level) - weight);
        double most = cost.Supply(level), least = weight * Math.Max(0, 2 - cost.Exponent);
        if (weight == 0 || most == 0) return most;
        double Excess(double k) => (cost.Coefficient * cost.Exponent * Math.Pow(k, cost.Exponent - 2) * (k + (weight * (cost.Exponent - 1)))) + cost.Linear - level;
        return Excess(least) >= 0 ? 0 : Roots.Bisect(Excess, least, Math.Min(most, double.MaxValue));
    }

    // The most that the team can be brought to build at one ν.
    private double[] Build(double weight)
    {
        double[] investments = new double[costs.Length];
        double ceiling = straight < 0 ? double.PositiveInfinity : costs[straight].Linear;
        bool IsTooMuch(double level, double extra)
        {
            double total = 0, margins = 0;
            for (int j = 0; j < costs.Length; j++)
            {
                total += investments[j] = j == straight ? extra : Offer(costs[j], level, weight);
                margins += costs[j].Marginal(investments[j]);
            }

            return !(margins * Incentive < venture.MarginalRevenue(total));
        }

        double level = VentureMargins.First(each => each > ceiling || IsTooMuch(each, 0), venture.Price);
        double extra = level > ceiling ? VentureMargins.First(each => IsTooMuch(ceiling, each), venture.Demand.Mean) : 0;
        IsTooMuch(Math.BitDecrement(level), extra);
        return investments;
    }

    private double Margin(double[] investments) =>
        venture.Revenue(investments.Sum()) - costs.Zip(investments, (cost, investment) => cost.At(investment) - cost.Fixed).Sum();
}
