using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using static Rotable.Tests.RandomVentures;

namespace Rotable.Tests;

public class VentureSimulationTests
{
    private const string Clinic = """
        model: venture
        resources: pooled
        price: 10
        demand: {type: normal, mean: 0.5, sd: 0.5}
        partners: [{cost: {quadratic: 5}}, {cost: {quadratic: 9, fixed: 0.1}}]
        policies: [equal-shares, {type: equal-shares, name: again}]
        run: {replications: 100}
        """;

    [Fact]
    public void Simulation_agrees_with_theory_on_random_ventures()
    {
        var verdicts = new Verdicts(new ModelDescription("any", []));
        List<PointResult> points = [];
        Check(120, random =>
        {
            JointVenture venture = random.Venture(random.Next(2) == 0 ? VentureResources.Pooled : VentureResources.Complementary);
            RevenueShares shares = random.Shares(venture.Partners.Length);
            IContract[] contracts = [new Merger(), new TotalCostShares(), new FixedShares(shares), new Bargaining(shares)];
            points.Add(Simulate(Scenario(venture, contracts), new RunSettings { Seed = random.Next(), Replications = 40 }));
        });
        points.ForEach(verdicts.Observe);
        points.ForEach(point => verdicts.Settle(point));
        Assert.Equal(0, verdicts.Disagreements);
        Assert.True(points.Sum(point => point.Rows.Count(row => row.Verdict == Verdict.Agrees)) > 1000, verdicts.Sentence);
    }

    [Theory]
    [InlineData(1200, 800, 100, 0, Verdict.Agrees)]
    [InlineData(1200, 804, 100, 0, Verdict.Disagrees)]
    [InlineData(1200, 800, 104, 0, Verdict.Disagrees)]
    [InlineData(1201, 800, 100, 0, Verdict.Disagrees)]
    [InlineData(1200, 800, 100, 2, Verdict.Disagrees)]
    public void A_fault_planted_in_the_simulated_venture_is_found(double price, double mean, double sd, double unitsShort, Verdict expected)
    {
        InvestmentCost[] costs = [InvestmentCost.Quadratic(1, 100), InvestmentCost.Quadratic(0.5, 100)];
        JointVenture venture = Of(VentureResources.Pooled, 1200, Distribution.Normal(800, 100), costs);
        Deal deal = new EqualShares().Settle(venture);
        VentureScenario faulty = Scenario(
            Of(VentureResources.Pooled, price, Distribution.Normal(mean, sd), costs),
            new GivenDeal(new Deal(deal.Investments.SetItem(0, deal.Investments[0] - unitsShort), deal.Shares)));

        Assert.Equal(expected, Run.Scenario(new Swapped(Scenario(venture, new EqualShares()), faulty))["0", "profit"].Verdict);
    }

    [Fact]
    public void A_normal_demand_is_truncated_alike_in_solver_and_simulator() =>
        Assert.Contains("truncated at zero", Assert.Single(Run.Agreeing(Clinic).Notes), StringComparison.Ordinal);

    [Fact]
    public void One_contract_under_two_names_differs_by_exactly_nothing()
    {
        Comparison pair = Assert.Single(Run.Simulated(Clinic).Comparisons);
        Assert.Equal((0, 0), (pair.Estimate, pair.HalfWidth));
    }

    [Fact]
    public void Threads_and_other_contracts_change_no_row()
    {
        IEnumerable<ResultRow> Rows(int threads, params string[] edits) =>
            Run.Parse(Clinic, edits).Run(new RunOptions { Threads = threads }).Points.Single()
                .Rows.Where(row => row.Policy == "equal-shares");
        Assert.Equal(Rows(1), Rows(8, "policies=[best-shares, merger, equal-shares]"));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("0.3")]
    [InlineData("{type: uniform, min: 50, max: 60}")]
    public void Certain_sales_agree_to_rounding(string demand)
    {
        PointResult point = Run.Agreeing(Clinic, $"demand={demand}", "policies=[merger, best-shares, bargaining]");
        Assert.All(point.Rows.Where(row => row.Metric == "profit"), row => Assert.Equal((Verdict.Agrees, 0), (row.Verdict, row.HalfWidth)));
    }

    private static VentureScenario Scenario(JointVenture venture, params IContract[] contracts) =>
        contracts.Aggregate(new VentureScenario(venture), (scenario, contract) => scenario.With(contract, $"{scenario.Listed.Count}"));

    private static PointResult Simulate(Scenario scenario, RunSettings settings) =>
        PointRunner.Run(new PointPlan(scenario, settings), simulate: true, new RunOptions(), default);

    private sealed class GivenDeal(Deal deal) : IContract
    {
        public Deal Settle(JointVenture venture, CancellationToken cancellation = default) => deal;
    }
}
