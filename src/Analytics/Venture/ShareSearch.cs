using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The shares whose pooled equilibrium earns most. A partner builds only once its share covers the cost of its first unit, so it can
/// be best to leave some out, and profit has a peak for each team of builders. The teams are searched by branch and bound.
/// </summary>
internal sealed class ShareSearch(JointVenture venture, CancellationToken cancellation)
{
    private const int WorkOfAPower = 10;

    private readonly PooledGame merger = new(venture);
    private readonly int[] order =
        [.. Enumerable.Range(0, venture.Costs.Length).OrderBy(i => (venture.Costs[i].Linear, venture.Costs[i].Coefficient))];
    private RevenueShares best = RevenueShares.Equal(venture.Costs.Length);
    private double bestProfit = double.NegativeInfinity, mergerCapacity;
    private int work;

    /// <summary>Counted in members of the teams tried, so that where the search gives up does not depend on the machine.</summary>
    public int MostWork { get; init; } = 60_000;

    /// <exception cref="SolverException">There are too many teams to try.</exception>
    public RevenueShares Solve()
    {
        mergerCapacity = merger.Capacity();
        Consider(best);
        if (mergerCapacity == 0) return best;

        // These cost the others nothing by joining, so they are in every team.
        int[] core = [.. order.Where(i => venture.Costs[i] is { Linear: 0, Exponent: >= 2 })];
        Explore(core, [.. order.Except(core)]);
        return best;
    }

    // Whether the first can take over any investment of the second at no more cost, and for no greater share.
    private static bool Dominates(InvestmentCost first, InvestmentCost second) =>
        first.Linear <= second.Linear && (first.IsLinear || (first.Exponent == second.Exponent && first.Coefficient <= second.Coefficient));

    private void Explore(int[] team, List<int> candidates)
    {
        if (team.Length > 0)
        {
            if (!Beats(Promise(team))) return;
            int paths = 1 + team.Count(i => venture.Costs[i].Exponent < 2);
            Spend(paths * team.Sum(i => venture.Costs[i].Exponent == 2 ? 1 : WorkOfAPower));
            foreach (RevenueShares shares in new BuilderTeam(venture, team, mergerCapacity, bestProfit).Candidates()) Consider(shares);
        }

        while (candidates is [var next, ..])
        {
            InvestmentCost cost = venture.Costs[next];
            candidates.RemoveAt(0);

            // Beside a builder with a linear cost, one whose first unit is dearer has nothing to add.
            Explore([.. team, next], cost.IsLinear ? [] : [.. candidates]);
            candidates.RemoveAll(other => Dominates(cost, venture.Costs[other]));
        }
    }

    // No team that holds this one builds past the point where marginal revenue falls to the sum of its first units' costs.
    private double Promise(int[] team)
    {
        Spend(1 + (order.Length / 50));
        double entry = team.Sum(i => venture.Costs[i].Linear);
        double most = VentureMargins.First(total => total >= mergerCapacity || venture.MarginalRevenue(total) < entry, mergerCapacity);
        return Profit(merger.Split(most));
    }

    private void Consider(RevenueShares shares)
    {
        double profit = Profit(new PooledGame(venture, shares).Investments());
        if (Beats(profit)) (best, bestProfit) = (shares, profit);
    }

    private bool Beats(double profit) => profit - (VentureMargins.Tie * Math.Abs(profit)) > bestProfit;

    private double Profit(double[] investments) => venture.OperatingProfit(investments, venture.Costs);

    private void Spend(int amount)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((work += amount) <= MostWork) return;
        throw new SolverException(
            $"the {Words.Number(order.Length)} partners can form too many teams of builders to try them all; " +
            "list fewer partners, or compare shares of your own with fixed-shares");
    }
}
