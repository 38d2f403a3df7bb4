using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Tests.RandomVentures;

namespace Rotable.Tests;

/// <summary>The bounds of Shi's section 4.4: they hold wherever they are shown, and the conditions on showing them are needed.</summary>
public class VentureBoundTests
{
    private const double Rounding = 1e-9;

    private const string TwoFirms = """
        model: venture
        resources: pooled
        price: 10
        demand: {type: uniform, min: 0, max: 100}
        partners:
          - {name: steep, cost: {quadratic: 0.3}}
          - {name: flat, cost: {quadratic: 0.1}}
        policies: [equal-shares, best-shares]
        """;

    [Fact]
    public void The_bounds_for_convex_costs_hold_and_weaken_in_the_order_of_their_proofs()
    {
        int shown = 0;
        Check(4000, random =>
        {
            JointVenture venture = random.Venture(VentureResources.Pooled);
            Deal merger = VentureSolver.Merger(venture), deal = VentureSolver.Equilibrium(venture, random.Shares(venture.Partners.Length));
            var bounds = new AnarchyBounds(venture, merger, deal);
            double?[] chain = [Ratio(venture, deal), bounds.ByLinearCosts, bounds.ByCapacities, bounds.BySpread];
            Assert.True(deal.Investments.Sum() <= merger.Investments.Sum() + Rounding);
            Assert.DoesNotContain(chain.Zip(chain.Skip(1)), pair => pair.Second > pair.First + Rounding);
            if (bounds.BySpread > 0) shown++;
        });
        Assert.True(shown > 400, $"shown {shown} times");
    }

    [Fact]
    public void The_bounds_for_quadratic_costs_hold()
    {
        int capacities = 0, unequal = 0;
        Check(4000, random =>
        {
            JointVenture venture = random.Venture(VentureResources.Pooled, random.Next(2) == 0 ? 2 : null, () => random.Quadratic());
            Deal deal = VentureSolver.Equilibrium(venture, random.Shares(venture.Partners.Length));
            var bounds = new AnarchyBounds(venture, VentureSolver.Merger(venture), deal);
            Assert.False(bounds.LeastCapacity > deal.Investments.Sum() + Rounding);
            Assert.False(bounds.ByEqualShares(areBest: false) > Ratio(venture, deal) + Rounding);
            if (bounds.LeastCapacity > 0) capacities++;
            if (bounds.ByEqualShares(areBest: false) is null || deal.Shares!.Values.Distinct().Count() == 1) return;
            Assert.True(Ratio(venture, deal) >= Ratio(venture, new EqualShares().Settle(venture)) - Rounding);
            unequal++;
        });
        Assert.True(capacities > 1000 && unequal > 50, $"shown {capacities} and {unequal} times");
    }

    [Fact]
    public void The_best_share_of_two_lies_in_its_range()
    {
        int shown = 0;
        Check(600, random =>
        {
            JointVenture venture = random.Venture(VentureResources.Pooled, 2, () => random.Quadratic());
            Deal deal = new BestShares().Settle(venture);
            var bounds = new AnarchyBounds(venture, VentureSolver.Merger(venture), deal);
            Assert.False(bounds.ByEqualShares(areBest: true) > Ratio(venture, deal) + Rounding);
            if (bounds.BestShareRange() is not var (partner, low, high)) return;
            Assert.False(AgreementTest.Contradicts(deal.Shares![partner], low, high), $"{deal.Shares[partner]} is outside {low} to {high}");
            shown++;
        });
        Assert.True(shown > 200, $"shown {shown} times");
    }

    [Fact]
    public void Uniform_demand_puts_the_best_share_at_the_top_of_its_range()
    {
        // m p = 0.1, so (m p + a2) / (2 m p + a1 + a2) = 1/3. The printed form, which takes a2 = 1, would give 0.262.
        var row = Run.Solved(TwoFirms).Row("best-shares", "share", "steep")!;
        Assert.Equal(1.0 / 3, row.Exact!.Value, 1e-7);
        Assert.Equal(0.25, row.Lower!.Value, 1e-12);
        Assert.Equal(1.0 / 3, row.Upper!.Value, 1e-12);
        Assert.Null(row.Verdict);
    }

    [Fact]
    public void Equal_shares_keep_half_without_linear_terms_and_can_keep_nothing_with_them()
    {
        Assert.Equal(0.5, Run.Solved(TwoFirms).Exact("equal-shares", "equal_shares_bound"), 1e-12);

        var point = Run.Solved(TwoFirms, "partners.steep.cost.linear=5", "partners.flat.cost.linear=5");
        Assert.Equal(0, point.Exact("equal-shares", "profit_ratio"));
        Assert.Equal(0, point.Row("equal-shares", "profit_ratio")!.Lower);
    }

    [Fact]
    public void Fixed_costs_lower_the_bounds()
    {
        // Before fixed costs the merger earns 2000/7 and equal shares 260.
        var point = Run.Solved(TwoFirms, "partners.steep.cost.fixed=270");
        Assert.Equal(-10 / ((2000.0 / 7) - 270), point.Exact("equal-shares", "profit_ratio"), 1e-9);
        Assert.Equal(((1000.0 / 7) - 270) / ((2000.0 / 7) - 270), point.Exact("equal-shares", "equal_shares_bound"), 1e-9);
    }

    [Fact]
    public void No_lower_bound_is_shown_for_complementary_resources_or_agreed_investments()
    {
        Assert.All(Run.Solved(TwoFirms, "resources=complementary").Rows, row => Assert.Null(row.Lower));
        Assert.All(Run.Solved(TwoFirms, "policies=[bargaining, total-cost-shares]").Rows, row => Assert.Null(row.Lower));
    }

    private static double Ratio(JointVenture venture, Deal deal) =>
        Profit(venture, deal.Investments) / Profit(venture, VentureSolver.Merger(venture).Investments);
}
