using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best pooled equilibrium in which only a given team builds. Shares can bring about any investments with Σ f'(K) = R'(ΣK), the
/// sum being over those who build. Maximising profit under that constraint gives f' + ν f'' = λ for each of them. The constraint
/// ties λ to ν, so the candidates lie along a path, and the search has one dimension however large the team is.
/// </summary>
/// <param name="venture">The venture.</param>
/// <param name="members">The team, of which at most one has a linear cost.</param>
/// <param name="scale">The merger's capacity.</param>
/// <param name="record">The best operating profit of other teams. What cannot beat it is not refined.</param>
internal sealed class BuilderTeam(JointVenture venture, int[] members, double scale, double record)
{
    private const int GridSteps = 32;
    private const int NearestKinks = 16;

    // A path runs from 0 to just short of 1, where ν or f'' is infinite.
    private const double End = 0.9999;

    // Keeps the builders strictly willing, so that the equilibrium at these shares does not hang on a tie.
    private const double Incentive = 1 + 1e-10;

    private readonly InvestmentCost[] costs = [.. members.Select(i => venture.Costs[i])];
    private readonly int straight = Array.FindIndex(members, i => venture.Costs[i].IsLinear);

    /// <summary>
    /// The best shares on each path. Below exponent 2, f' + ν f'' falls before it rises, and at an optimum at most one member is on
    /// the falling branch. So each such member has a path of its own, along which its investment is held ever lower.
    /// </summary>
    public IEnumerable<RevenueShares> Candidates()
    {
        Plan Free(double at) => Build(level => (level, scale * at / (1 - at)), venture.Price);
        if (members.Length == 1) return [SharesFor(Free(0))];
        return Enumerable.Range(0, costs.Length).Where(j => costs[j].Exponent < 2)
            .Select(j => Best(at => Held(j, at))).Prepend(Best(Free)).Select(SharesFor);
    }

    private static double Curvature(InvestmentCost cost, double investment) =>
        cost.Coefficient * cost.Exponent * (cost.Exponent - 1) * Math.Pow(investment, cost.Exponent - 2);

    // The K with f'(K) + ν f''(K) = λ, on the rising branch.
    private static double Offer(InvestmentCost cost, double level, double weight)
    {
        if (cost.Exponent == 2 || weight == 0) return Math.Max(0, cost.Supply(level) - weight);
        double turn = weight * Math.Max(0, 2 - cost.Exponent), factor = cost.Coefficient * cost.Exponent;
        return cost.Marginal(turn) + (weight * Curvature(cost, turn)) >= level
            ? 0
            : PowerEquation.Solve(cost.Exponent - 2, factor, factor * weight * (cost.Exponent - 1), 0, level - cost.Linear);
    }

    private Plan Best(Func<double, Plan> path)
    {
        double Profit(double at) => venture.OperatingProfit(path(at).Investments, costs);
        double best = GridPeak.Find(Profit, 0, End, GridSteps);
        if (venture.Demand is DiscreteDistribution demand)
        {
            // Profit is a saw here, with a tooth wherever the capacity, which rises along the path, first reaches a value of demand.
            double low = path(0).Capacity, high = path(End).Capacity, found = path(best).Capacity, bar = Math.Max(record, Profit(best));
            best = demand.Values.Where(value => value > low && value <= high * Incentive)
                .OrderBy(value => Math.Abs(value - found)).Take(NearestKinks)
                .Select(value => Reach(path, value, bar)).OfType<double>()
                .Prepend(best).MaxBy(Profit);
        }

        if (Profit(best) < record * (1 - 1e-6)) return path(best);

        // Comparing profits places a smooth peak to half the digits only. The condition R' + ν R'' = λ gives the rest.
        double Slope(Plan plan) =>
            venture.MarginalRevenue(plan.Capacity) - (plan.Weight * venture.Price * venture.Demand.Density(plan.Capacity)) - plan.Level;
        double exact = Roots.Bisect(at => -Slope(path(at)), Math.Max(0, best - 1e-3), Math.Min(End, best + 1e-3));
        return path(Profit(exact) >= Profit(best) * (1 - VentureMargins.Tie) ? exact : best);
    }

    // Where the path first reaches a capacity. Null once it is clear that the costs, which rise along the path, leave less than the bar.
    private double? Reach(Func<double, Plan> path, double capacity, double bar)
    {
        bool isHopeless = false;
        double Excess(double at)
        {
            Plan plan = path(at);
            double excess = (plan.Capacity * (1 + VentureMargins.Tie)) - capacity;
            double outlay = costs.Zip(plan.Investments, (cost, investment) => cost.Variable(investment)).Sum();
            isHopeless = excess < 0 && venture.Revenue(capacity) - outlay < bar;
            return excess;
        }

        double found = Roots.Bisect(at => isHopeless ? 0 : Excess(at), 0, End);
        return isHopeless ? null : found;
    }

    private Plan Held(int member, double at)
    {
        InvestmentCost cost = costs[member];
        double investment = Math.Min(scale, cost.Supply(venture.Price)) * Math.Pow(1 - at, 1 / Math.Max(0.25, cost.Exponent - 1));
        (double marginal, double curvature) = (cost.Marginal(investment), Curvature(cost, investment));
        return Build(weight => (marginal + (weight * curvature), weight), scale, (member, investment));
    }

    // Moves along a line of (λ, ν) as far as shares can pay for. A member with a linear cost caps λ, and builds the rest.
    private Plan Build(Func<double, (double Level, double Weight)> line, double step, (int Member, double Investment)? held = null)
    {
        double[] investments = new double[costs.Length];
        double ceiling = straight < 0 ? double.PositiveInfinity : costs[straight].Linear;
        bool IsTooMuch(double at, double rest)
        {
            (double level, double weight) = line(at);
            double total = 0, margins = 0;
            for (int j = 0; j < costs.Length; j++)
            {
                total += investments[j] = j == straight ? rest : j == held?.Member ? held.Value.Investment : Offer(costs[j], level, weight);
                margins += costs[j].Marginal(investments[j]);
            }

            return !(margins * Incentive < venture.MarginalRevenue(total));
        }

        double past = VentureMargins.First(at => at > 1e12 * step || line(at).Level > ceiling || IsTooMuch(at, 0), step);
        if (past == 0) return new Plan(new double[costs.Length], 0, 0);
        double last = Math.BitDecrement(past);
        IsTooMuch(last, line(past).Level > ceiling ? VentureMargins.First(rest => IsTooMuch(last, rest), scale) : 0);
        return new Plan(investments, line(last).Level, line(last).Weight);
    }

    private RevenueShares SharesFor(Plan plan)
    {
        double[] weights = new double[venture.Costs.Length];
        foreach ((int j, double investment) in plan.Investments.Index())
            weights[members[j]] = investment > 0 ? costs[j].Marginal(investment) : 0;
        return RevenueShares.InProportionTo(weights);
    }

    // The members' investments, with λ and ν.
    private readonly record struct Plan(double[] Investments, double Level, double Weight)
    {
        public double Capacity => Investments.Sum();
    }
}
