using MathNet.Numerics;
using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class WelfareTests
{
    private const string Linear = """
        model: pool
        units: 5
        objective: {welfare: 1}
        classes: [{name: all, demand: {type: linear, market: 12, sensitivity: 2}, duration: {type: exponential, mean: 1}}]
        policies: [optimal-dynamic, best-static, constructed-static]
        run: {replications: 16, horizon: 800}
        """;

    [Fact]
    public void The_optimum_is_that_of_a_separate_implementation()
    {
        var point = Run.Agreeing(Linear);
        Assert.Equal(17.4303127, point.Exact("optimal-dynamic", "objective"), 2e-5);
        Assert.Equal(point.Exact("optimal-dynamic", "objective"), point.Exact("optimal-dynamic", "welfare"), 1e-12);
        Assert.Equal(1 - BruteForce.Erlang(5, 4), point.Row("constructed-static", "welfare_ratio")!.Lower!.Value, 1e-12);
    }

    [Fact]
    public void A_fixed_price_counts_the_mean_valuation_of_those_who_buy_less_the_cost()
    {
        // Four a unit of time buy at 4, with valuations uniform from 4 to 6.
        var point = Run.Agreeing(Linear, "classes.all.cost=0.5", "policies=[{type: fixed-price, prices: [4]}]");
        Assert.Equal(4 * (5 - 0.5) * (1 - BruteForce.Erlang(5, 4)), point.Exact("fixed-price", "welfare"), 1e-12);
    }

    [Theory]
    [InlineData("{type: exponential, market: 9, sensitivity: 0.5}")]
    [InlineData("{type: logistic, market: 9, sensitivity: 0.8, midpoint: 5}")]
    [InlineData("{type: valuation, market: 9, distribution: {type: gamma, mean: 4, sd: 2}}")]
    [InlineData("{type: valuation, market: 2000, distribution: {type: lognormal, mean: 4, sd: 2}}")]
    [InlineData("{type: valuation, market: 3, distribution: {type: discrete, values: [1, 3, 8]}}")]
    [InlineData("{type: valuation, market: 900, distribution: {type: discrete, values: [0.01, 3, 8], weights: [900, 1, 1]}}")]
    public void The_valuations_that_are_drawn_add_up_to_the_integral(string demand)
    {
        var point = Run.Agreeing(Linear, $"classes.all.demand={demand}", "classes.all.charge=per-time", "classes.all.duration.mean=1.5",
            "objective={profit: 1, welfare: 2}", "policies=[optimal-dynamic]");
        Assert.Equal(Verdict.Agrees, point.Row("optimal-dynamic", "welfare")!.Verdict);
        Assert.True(point.Exact("optimal-dynamic", "welfare") > point.Exact("optimal-dynamic", "profit"));
    }

    [Theory]
    [InlineData("classes.all.patience={type: exponential, mean: 1}", "classes.all.waiting_cost=2")]
    [InlineData("classes.all.needs=2", "classes.all.no_show=0.3")]
    [InlineData("classes.all.demand.times={rates: [0.3, 1.7], step: 2}", "classes.all.cost=1")]
    public void With_a_queue_needs_or_a_profile_the_optimum_agrees_and_beats_any_one_price(string feature, string another)
    {
        var point = Run.Agreeing(Linear, feature, another, "policies=[optimal-dynamic, best-static]", "run.horizon=400");
        double best = point.Exact("best-static", "welfare");
        Assert.Equal(Verdict.Agrees, point.Row("optimal-dynamic", "welfare")!.Verdict);
        Assert.True(point.Exact("optimal-dynamic", "welfare") > best);
        Assert.All([1, 2, 3, 4], price => Assert.True(best >= Run
            .Solved(Linear, feature, another, $"policies=[{{type: fixed-price, prices: [{price}]}}]").Exact("fixed-price", "welfare")));
    }

    [Fact]
    public void The_best_price_beats_every_other_for_any_share_of_the_surplus()
    {
        var random = new Random(1);
        for (int i = 0; i < 120; i++)
        {
            DemandCurve demand = RandomPools.Demand(random, regularOnly: false);
            double share = i % 3 == 0 ? 1 : random.NextDouble(),
                cost = demand.PriceAt(demand.Market / 2) * ((2.5 * random.NextDouble()) - 0.5);
            double Earned(double price) =>
                double.IsInfinity(price) ? 0 : (demand.RateAt(price) * (price - cost)) + (share * demand.SurplusAt(price));

            double onGrid = Enumerable.Range(1, 300).Max(k => Earned(demand.PriceAt(demand.Market * Math.Pow(k / 300.0, 2))));
            Assert.True(
                Earned(BestPrice.On(demand, share).Given(cost, 1)) >= Math.Max(0, onGrid) - 1e-9, $"{demand} at {cost} and {share}");
        }
    }

    [Fact]
    public void The_surplus_is_the_area_under_the_curve()
    {
        var random = new Random(2);
        for (int i = 0; i < 20; i++)
        {
            DemandCurve demand = RandomPools.Demand(random);
            double price = demand.PriceAt(demand.Market * random.NextDouble());
            double area = Integrate.GaussKronrod(demand.RateAt, price, demand.PriceAt(1e-14 * demand.Market));
            Assert.Equal(area, demand.SurplusAt(price), 1e-6 * area);
        }
    }

    [Fact]
    public void The_optimum_matches_value_iteration_and_the_constructed_price_keeps_its_guarantee()
    {
        var random = new Random(3);
        for (int i = 0; i < 8; i++)
        {
            Pool plain = RandomPools.Priced(random, mostClasses: 2, mostUnits: 3, regularOnly: i % 2 == 0);
            var weights = i % 4 < 2 ? new Objective(0, 0, 0, 1) : new(random.NextDouble(), random.NextDouble(), 0.2, random.NextDouble());
            var pool = new Pool(plain.Units, plain.Classes, weights);
            double onGrid = BruteForce.Optimum(
                pool, each => Enumerable.Range(1, 400).Select(k => each.Demand!.PriceAt(each.Demand.Market * Math.Pow(k / 400.0, 2))));

            double optimal = new OptimalDynamic(pool).Evaluate()!.Objective,
                constructed = new ConstructedStatic(pool).Evaluate()!.Objective;
            Assert.InRange(optimal / onGrid, 1 - 1e-8, 1 + 2e-4);
            if (Guarantees.ConstructedPrice(pool) is { } guarantee)
                Assert.InRange(constructed, guarantee * optimal, new BestStatic(pool).Evaluate()!.Objective + 1e-9);
        }
    }

    [Theory]
    [InlineData("classes.all.demand={type: reciprocal, market: 5, floor: 1, scale: 1}", "no finite mean")]
    [InlineData("run.engine=vector", "'welfare'")]
    public void What_cannot_count_valuations_is_refused(string edit, string cause) => Assert.Contains(cause, Run.Refusal(Linear, edit));
}
