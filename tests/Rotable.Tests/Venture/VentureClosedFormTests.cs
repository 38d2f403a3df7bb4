using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using static Rotable.Models.InvestmentCost;
using static Rotable.Models.VentureResources;
using static Rotable.Tests.RandomVentures;

namespace Rotable.Tests;

/// <summary>Answers known from elsewhere: a separate implementation, or a few lines of algebra.</summary>
public class VentureClosedFormTests
{
    private const string Thesis = """
        model: venture
        resources: complementary
        price: 1200
        demand: {type: normal, mean: 800, sd: 100}
        partners:
          - cost: {quadratic: 1, linear: 100}
          - cost: {quadratic: 0.5, linear: 100}
        policies: [merger, marginal-cost-shares, total-cost-shares, equal-shares, bargaining]
        """;

    private static readonly Distribution Uniform = Distribution.Uniform(0, 100);

    [Theory]
    [InlineData("complementary", "marginal-cost-shares", "capacity", null, 630.5775865)]
    [InlineData("complementary", "marginal-cost-shares", "share", "partner-1", 0.6375765965)]
    [InlineData("complementary", "marginal-cost-shares", "profit", null, 330130.9048)]
    [InlineData("complementary", "total-cost-shares", "profit", null, 272126.9264)]
    [InlineData("pooled", "merger", "profit", null, 730866.4558)]
    [InlineData("pooled", "equal-shares", "capacity", null, 775.3354777)]
    [InlineData("pooled", "equal-shares", "profit", null, 718154.9999)]
    [InlineData("pooled", "total-cost-shares", "capacity", "partner-1", 800.0 / 3)]
    public void The_example_of_the_thesis(string resources, string policy, string metric, string? subject, double expected) =>
        Assert.Equal(expected, Run.Solved(Thesis, $"resources={resources}").Exact(policy, metric, subject), 1e-9 * expected);

    [Fact]
    public void A_partner_whose_share_does_not_cover_its_first_unit_builds_nothing()
    {
        // Alone, the first solves 5 (1 - K / 100) = 0.05 K.
        Deal deal = new EqualShares().Settle(Of(Pooled, 10, Uniform, Quadratic(0.05), Quadratic(0.05, 3)));
        Assert.Equal(50, deal.Investments[0], 1e-10);
        Assert.Equal(0, deal.Investments[1]);
    }

    [Fact]
    public void One_unwilling_partner_stops_a_complementary_venture_and_fixed_costs_are_still_paid()
    {
        JointVenture venture = Of(Complementary, 10, Distribution.Normal(80, 5), Quadratic(0.01, 1, 7), Quadratic(0, 5));
        VentureOutcome outcome = VentureSolver.Evaluate(venture, new EqualShares().Settle(venture));
        Assert.Equal((0, -7), (outcome.Capacity, outcome.Profit));
    }

    [Fact]
    public void A_partner_with_only_a_fixed_cost_is_never_the_bottleneck() => Assert.Equal(
        80, new MarginalCostShares().Settle(Of(Complementary, 10, Uniform, Quadratic(0, 2), Quadratic(0, 0, 5))).Investments[1], 1e-10);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(7)]
    public void Marginal_cost_shares_coordinate_where_every_unit_is_all_but_sure_to_sell(double linear)
    {
        JointVenture venture = Of(Complementary, 10, Distribution.Normal(1000, 10), Quadratic(0, linear), Quadratic(0.1));
        Assert.Equal(10 * (10 - linear), new MarginalCostShares().Settle(venture).Investments[0], 1e-10);
    }

    [Fact]
    public void An_indifferent_partner_goes_along() =>
        Assert.Equal(40, new EqualShares().Settle(Of(Complementary, 10, 40, Quadratic(0, 5), Quadratic(0, 1))).Investments[0]);

    [Fact]
    public void Capacity_lands_exactly_on_a_value_of_a_discrete_demand()
    {
        // Marginal revenue falls from 7.5 to 2.5 at 20, where the marginal costs sum to 5.
        JointVenture venture = Of(Complementary, 10, Distribution.Discrete([10, 20, 30], [1, 2, 1]), Quadratic(0.1, 1), Quadratic(0.1));
        Deal deal = new MarginalCostShares().Settle(venture);
        Assert.Equal([20.0, 20.0], deal.Investments.AsEnumerable());
        Assert.Equal(0.6, deal.Shares![0], 1e-14);
    }

    [Fact]
    public void At_a_kink_all_builders_face_the_same_marginal_revenue()
    {
        PointResult point = Run.Solved(Thesis, "resources=pooled", "demand=600");
        Assert.Equal(200, point.Exact("equal-shares", "capacity", "partner-1"), 1e-10);
        Assert.Equal(400, point.Exact("equal-shares", "capacity", "partner-2"), 1e-10);
        Assert.Contains(point.Policies[3].Notes, note => note.Contains("Other splits", StringComparison.Ordinal));
    }

    [Fact]
    public void With_linear_costs_the_cheapest_builds_alone_and_should_get_everything()
    {
        JointVenture venture = Of(Pooled, 10, Uniform, Quadratic(0, 3), Quadratic(0, 2), Quadratic(0, 2.5));
        Assert.Equal([0, 40, 0], new EqualShares().Settle(venture).Investments.Select(each => Math.Round(each, 9)));
        Assert.Equal([0.0, 1, 0], new BestShares().Settle(venture).Shares!.Values.AsEnumerable());
    }

    [Fact]
    public void A_power_cost_meets_its_first_order_condition()
    {
        // 10 = 1.5 √K + 0.1 K at √K = 5.
        Assert.Equal(25, VentureSolver.Merger(Of(Pooled, 10, Uniform, Power(1, 1.5))).Investments[0], 1e-10);
        Assert.Equal(Quadratic(0, 5), Power(2, 1, 3));
    }

    [Fact]
    public void A_nearly_straight_cost_is_split_accurately() =>
        Assert.Equal(60, VentureSolver.Merger(Of(Pooled, 10, Uniform, Quadratic(1e-17, 2), Quadratic(0.1))).Investments[0], 1e-9);

    [Fact]
    public void A_thousand_equal_partners_match_the_closed_forms()
    {
        // Each builds K with 10 (1 - 1000 K / 100) / 1000 = 0.1 K; bargaining among equals reaches the merger.
        JointVenture venture = Of(Pooled, 10, Uniform, [.. Enumerable.Repeat(Quadratic(0.1), 1000)]);
        Assert.Equal(0.05, new BestShares().Settle(venture).Investments[999], 1e-9);
        Assert.Equal(10 / 100.1, new Bargaining().Settle(venture).Investments[999], 1e-9);
    }

    [Fact]
    public void Among_equals_with_a_dear_first_unit_it_is_best_to_leave_one_out()
    {
        // Alone, one builds 6 / 0.11 and earns 6² / 0.22. Two would each need a share of 40% to build at all.
        JointVenture venture = Of(Pooled, 10, Uniform, Quadratic(0.01, 4), Quadratic(0.01, 4));
        Assert.Equal(36 / 0.22, VentureSolver.Evaluate(venture, new BestShares().Settle(venture)).Profit, 1e-9);
    }

    [Fact]
    public void A_search_over_too_many_teams_is_refused_with_the_alternative()
    {
        JointVenture venture = Of(Pooled, 10, Uniform, [.. Enumerable.Repeat(Power(1, 1.5), 200)]);
        string message = Assert.Throws<SolverException>(() => new ShareSearch(venture, default) { MostWork = 200 }.Solve()).Message;
        Assert.Contains("200 partners", message, StringComparison.Ordinal);
        Assert.Contains("fixed-shares", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Bargaining_breaks_down_if_a_partner_cannot_cover_its_fixed_cost()
    {
        PointResult point = Run.Solved(Thesis, "partners.1.cost.fixed=200000");
        Assert.Equal(0, point.Exact("bargaining", "capacity"));
        Assert.Contains("no deal", Assert.Single(point.Policies[4].Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void There_is_no_ratio_if_the_merger_loses_money()
    {
        PointResult point = Run.Solved(Thesis, "partners.1.cost.fixed=400000");
        Assert.Null(point.Row("equal-shares", "profit_ratio")!.Exact);
        Assert.Contains("no profit_ratio", Assert.Single(point.Notes), StringComparison.Ordinal);
    }
}
