using Rotable.Models;
using Rotable.Policies;
using static Rotable.Tests.RandomVentures;

namespace Rotable.Tests;

public class BargainingTests
{
    // Revenue is 10 K up to the demand of 100, so at equal shares the profits are 5 K - K² / 20 and 5 K - K² / 10.
    private const string Sure = """
        model: venture
        resources: complementary
        price: 10
        demand: 100
        partners: [{name: north, cost: {quadratic: 0.1}}, {name: south, cost: {quadratic: 0.2}}]
        policies: [{type: bargaining, disagreement: {north: 100, south: 20}}]
        """;

    [Theory]
    [InlineData(VentureResources.Complementary)]
    [InlineData(VentureResources.Pooled)]
    public void The_deal_maximises_the_product_of_gains_over_the_disagreement_point(VentureResources resources)
    {
        int deals = 0, breakdowns = 0;
        Check(120, random =>
        {
            JointVenture venture = random.Venture(resources);
            if (random.Next(4) == 0) venture = venture.WithUntruncatedDemand(random.Between(30, 100), random.Between(10, 50));
            RevenueShares shares = random.Shares(venture.Partners.Length);
            double[] fallback = [.. venture.Partners.Select(_ => random.Between(-80, 120))];
            Deal deal = Bargaining.Against(fallback, shares).Settle(venture);
            double LogProduct(IReadOnlyList<double> tried) =>
                fallback.Select((least, i) => Math.Log(Math.Max(0, Profit(venture, tried, shares, i) - least))).Sum();

            IEnumerable<double[]> rivals = Around(deal.Investments[0]).Select(common => fallback.Select(_ => common).ToArray())
                .Concat(random.Neighbours(deal.Investments));
            Assert.True(rivals.Max(LogProduct) <= LogProduct(deal.Investments) + 1e-7);
            Assert.Equal(deal.Basis == DealBasis.Breakdown, double.IsInfinity(LogProduct(deal.Investments)));
            _ = deal.Basis == DealBasis.Breakdown ? breakdowns++ : deals++;
        });
        Assert.True(deals >= 30 && breakdowns >= 10, $"{deals} deals and {breakdowns} breakdowns");
    }

    [Fact]
    public void A_better_fallback_moves_the_deal_towards_its_holder()
    {
        double best = Enumerable.Range(0, 500_000).Select(step => step / 10_000.0)
            .MaxBy(k => Math.Max(0, (5 * k) - (k * k / 20) - 100) * Math.Max(0, (5 * k) - (k * k / 10) - 20));
        var point = Run.Solved(Sure);
        Assert.Equal(best, point.Exact("bargaining", "capacity"), 1e-4);
        Assert.Equal((5 * best) - (best * best / 20) - 100, point.Exact("bargaining", "bargaining_gain", "north"), 1e-3);
        Assert.True(best > Run.Solved(Sure, "policies=[bargaining]").Exact("bargaining", "capacity"));
    }

    [Fact]
    public void A_fallback_out_of_reach_ends_the_talks()
    {
        var point = Run.Solved(Sure, "policies.bargaining.disagreement=[126, 0]");
        Assert.Equal(0, point.Exact("bargaining", "capacity"));
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("more than its 'disagreement'"));
    }

    [Fact]
    public void With_complementary_resources_the_most_reluctant_partner_keeps_the_equilibrium()
    {
        var point = Run.Solved(Sure, "policies.bargaining.disagreement=equilibrium");
        Assert.Equal(25, point.Exact("bargaining", "capacity"), 1e-9);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("the equilibrium stands"));
    }

    [Fact]
    public void Like_partners_who_pool_bargain_their_way_from_the_equilibrium_to_the_merger()
    {
        // Each builds until 0.4 K is 5 alone, or 10 together, and earns 10 K - K² / 5.
        var point = Run.Solved(
            Sure, "resources=pooled", "partners=[{name: firm, count: 2, cost: {quadratic: 0.4}}]",
            "policies.bargaining.disagreement=equilibrium");
        Assert.Equal(50, point.Exact("bargaining", "capacity"), 1e-6);
        Assert.Equal(125 - 93.75, point.Exact("bargaining", "bargaining_gain", "firm-1"), 1e-6);
    }

    [Theory]
    [InlineData("[1, 2, 3]", "has 3 entries for 2 partners")]
    [InlineData("{north: 1}", "is missing")]
    [InlineData("nash", "one profit a partner, or 'equilibrium'")]
    [InlineData("[1, much]", "much")]
    public void A_faulty_disagreement_point_is_refused(string value, string cause) =>
        Assert.Contains(cause, Run.Refusal(Sure, $"policies.bargaining.disagreement={value}"));
}
