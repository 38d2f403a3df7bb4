using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Tests.RandomVentures;

namespace Rotable.Tests;

/// <summary>Each solution concept against a brute-force search for something better.</summary>
public class VentureEquilibriumTests
{
    private const double Rounding = 1e-8;

    public static TheoryData<VentureResources> BothKinds => [VentureResources.Complementary, VentureResources.Pooled];

    [Theory]
    [MemberData(nameof(BothKinds))]
    public void No_partner_gains_by_deviating_from_an_equilibrium(VentureResources resources) => Check(400, random =>
    {
        JointVenture venture = random.Venture(resources);
        IContract[] contracts = [new FixedShares(random.Shares(venture.Partners.Length)), new MarginalCostShares()];
        foreach (IContract contract in contracts)
        {
            Deal deal = contract.Settle(venture);
            for (int i = 0; i < venture.Partners.Length; i++)
            {
                Assert.InRange(BestGain(venture, deal, i), -1, Rounding);
                Assert.Equal(0, VentureSolver.DeviationGain(venture, deal, i));
            }
        }
    });

    [Theory]
    [MemberData(nameof(BothKinds))]
    public void The_gain_from_deviating_is_what_a_search_finds(VentureResources resources) => Check(100, random =>
    {
        JointVenture venture = random.Venture(resources, partners: 3);
        Deal deal = new TotalCostShares().Settle(venture);
        double found = BestGain(venture, deal, 0);

        // The search steps by 2, and no unit earns more than the price.
        Assert.InRange(VentureSolver.DeviationGain(venture, deal, 0), found - Rounding, found + venture.Price);
    });

    [Fact]
    public void No_common_capacity_is_better_for_all_than_the_strong_equilibrium() => Check(300, random =>
    {
        JointVenture venture = random.Venture(VentureResources.Complementary);
        RevenueShares shares = random.Shares(venture.Partners.Length);
        Deal deal = VentureSolver.Equilibrium(venture, shares);
        foreach (double other in Around(deal.Investments[0]))
        {
            double[] moved = [.. deal.Investments.Select(_ => other)];
            double leastGain = moved
                .Select((_, i) => Profit(venture, moved, shares, i) - Profit(venture, deal.Investments, shares, i)).Min();
            Assert.True(leastGain <= Rounding, $"All gain {leastGain} at {other}.");
        }
    });

    [Theory]
    [MemberData(nameof(BothKinds))]
    public void Nothing_beats_the_merger(VentureResources resources) => Check(200, random =>
    {
        JointVenture venture = random.Venture(resources);
        Deal merger = VentureSolver.Merger(venture);
        RevenueShares shares = random.Shares(venture.Partners.Length);
        IContract[] contracts = [new MarginalCostShares(), new TotalCostShares(), new FixedShares(shares), new Bargaining(shares)];
        IEnumerable<double[]> rivals = Rivals(random, venture, merger)
            .Concat(contracts.Select(each => each.Settle(venture).Investments.ToArray()));
        double profit = VentureSolver.Evaluate(venture, merger).Profit;
        Assert.Equal(Profit(venture, merger.Investments), profit, Rounding);
        Assert.True(rivals.Max(rival => Profit(venture, rival)) <= profit + Rounding);
    });

    [Theory]
    [MemberData(nameof(BothKinds))]
    public void Bargaining_maximises_the_product_of_profits(VentureResources resources)
    {
        int deals = 0, breakdowns = 0;
        Check(150, random =>
        {
            JointVenture venture = random.Venture(resources);
            var shares = RevenueShares.InProportionTo(venture.Partners.Select(_ => Math.Exp(random.Between(-4, 0))));
            Deal deal = VentureSolver.Bargain(venture, shares);
            double LogProduct(IReadOnlyList<double> tried) =>
                tried.Select((_, i) => Math.Log(Math.Max(0, Profit(venture, tried, shares, i) - 1e-10))).Sum();

            Assert.True(Rivals(random, venture, deal).Max(LogProduct) <= LogProduct(deal.Investments) + Rounding);
            Assert.Equal(deal.Basis == DealBasis.Breakdown, double.IsInfinity(LogProduct(deal.Investments)));
            _ = deal.Basis == DealBasis.Breakdown ? breakdowns++ : deals++;
        });
        Assert.True(deals >= 50 && breakdowns >= 3, $"{deals} deals and {breakdowns} breakdowns");
    }

    [Fact]
    public void Marginal_cost_shares_make_equilibrium_and_bargain_match_the_merger() => Check(300, random =>
    {
        JointVenture venture = random.Venture(VentureResources.Complementary, cost: () => random.Quadratic(0.5));
        RevenueShares shares = new MarginalCostShares().Settle(venture).Shares!;
        Deal merger = VentureSolver.Merger(venture), equilibrium = VentureSolver.Equilibrium(venture, shares);
        Deal bargain = VentureSolver.Bargain(venture, shares);
        Assert.Equal(merger.Investments[0], equilibrium.Investments[0], Rounding);
        if (bargain.Basis != DealBasis.Breakdown)
            Assert.Equal(Profit(venture, merger.Investments), Profit(venture, bargain.Investments), Rounding);
    });

    [Theory]
    [InlineData(2, 210, 100)]
    [InlineData(3, 60, 20)]
    [InlineData(5, 15, 5)]
    public void No_shares_beat_the_best(int partners, int instances, int steps) => Check(instances, random =>
    {
        JointVenture venture = random.Venture(VentureResources.Pooled, partners);
        Deal best = new BestShares().Settle(venture);
        IEnumerable<double[]> tried = Splits(partners, steps)
            .Concat(random.Neighbours([.. best.Shares!.Values.Select(share => 100 * share)]).Take(60));
        double found = tried.Select(RevenueShares.InProportionTo)
            .Max(shares => Profit(venture, VentureSolver.Equilibrium(venture, shares).Investments));
        Assert.InRange(found - Profit(venture, best.Investments), double.MinValue, 1e-6);
        Assert.All(Enumerable.Range(0, partners), i => Assert.InRange(BestGain(venture, best, i), -1, Rounding));
    });

    private static double BestGain(JointVenture venture, Deal deal, int partner) =>
        Around(deal.Investments[partner]).Max(other => Profit(venture, deal.Investments.SetItem(partner, other), deal.Shares!, partner))
        - Profit(venture, deal.Investments, deal.Shares!, partner);

    private static IEnumerable<double[]> Rivals(Random random, JointVenture venture, Deal deal) =>
        Around(deal.Investments[0]).Select(common => venture.Partners.Select(_ => common).ToArray())
            .Concat(random.Neighbours(deal.Investments));

    // Every way to deal a whole number of steps to the partners.
    private static IEnumerable<double[]> Splits(int partners, int steps) => partners == 1
        ? [[steps]]
        : Enumerable.Range(0, steps + 1)
            .SelectMany(first => Splits(partners - 1, steps - first).Select(rest => (double[])[first, .. rest]));
}
