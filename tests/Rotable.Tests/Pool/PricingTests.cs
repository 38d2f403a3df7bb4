using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class PricingTests
{
    [Theory]
    [InlineData(20, "{type: exponential, market: 18, sensitivity: 1}", 20, 2.49362828, 2.434337652, 2.428317413, 2.43111492)]
    [InlineData(2, "{type: linear, market: 5.7, sensitivity: 1}", 1, 4.471317313, 4.450679835, 4.45047629, 4.44)]
    public void Elmachtoub_and_shis_table_5(int units, string demand, double mean, params double[] profits)
    {
        var point = Run.Agreeing(
            $"{{model: pool, units: {units}, classes: [{{demand: {demand}, duration: {{type: exponential, mean: {mean}}}}}]}}");

        Assert.Equal(
            ["optimal-dynamic", "best-static", "constructed-static", "fluid-static"], point.Policies.Select(policy => policy.Name));
        Assert.All(point.Policies.Zip(profits), pair => Assert.Equal(pair.Second, point.Exact(pair.First.Name, "profit"), 1e-8));
    }

    [Fact]
    public void Service_rates_a_million_apart_are_solved_in_a_few_steps()
    {
        // Elmachtoub and Shi, Example 14.1. The static optimum is the root of the gradient, found apart in 40-digit arithmetic.
        var pool = new Pool(3, [
            CustomerClass.WithDemand("slow", DemandCurve.Linear(3600, 20), Distribution.Exponential(1000)),
            CustomerClass.WithDemand("fast", DemandCurve.Linear(0.22, 0.02), Distribution.Exponential(0.001))]);

        Assert.Equal(0.9645541731, new OptimalDynamic(pool).Evaluate()!.Profit, 1e-9);
        Assert.Equal(0.7618970590, new BestStatic(pool).Evaluate()!.Profit, 1e-9);
        Assert.Equal(0.7618279301, new ConstructedStatic(pool).Evaluate()!.Profit, 1e-8);

        // Value iteration would take tens of millions. Cut short, the solver gives no number.
        ClassValue[] classes = [.. pool.Classes.Select(each => new ClassValue(each, pool.Objective))];
        double Gain(int steps) => new PolicyIteration(new PoolChain(pool, default), [90, 5]).Run(classes, 0, mostSteps: steps).Gain;
        Assert.Equal(0.9645541731, Gain(steps: 30), 1e-9);
        Assert.Contains("did not settle", Assert.Throws<SolverException>(() => Gain(steps: 2)).Message);
    }

    [Fact]
    public void A_weighted_objective_with_a_service_cost()
    {
        var point = Run.Agreeing("""
            model: pool
            units: 5
            classes: [{demand: {type: logistic, market: 6, sensitivity: 0.8, midpoint: 5}, cost: 1, duration: {type: exponential, mean: 4}}]
            objective: {profit: 0.3, sales: 0.2, availability: 0.5}
            policies: [optimal-dynamic, constructed-static]
            """);

        Assert.Equal(2.122249846, point.Exact("optimal-dynamic", "objective"), 1e-8);
        Assert.Equal(0.7207522003, point.Exact("constructed-static", "availability"), 1e-5);
    }

    [Fact]
    public void The_optimum_matches_value_iteration_on_a_fine_grid_of_prices()
    {
        var random = new Random(1);
        for (int i = 0; i < 14; i++)
        {
            Pool plain = RandomPools.Priced(random, mostClasses: 2, mostUnits: 3, regularOnly: false);
            var pool = new Pool(plain.Units, plain.Classes,
                i % 2 == 0 ? null : new Objective(random.NextDouble(), random.NextDouble(), random.NextDouble()));

            double onGrid = BruteForce.Optimum(
                pool, each => Enumerable.Range(1, 400).Select(k => each.Demand!.PriceAt(each.Demand.Market * Math.Pow(k / 400.0, 2))));

            Assert.InRange(new OptimalDynamic(pool).Evaluate()!.Objective / onGrid, 1 - 1e-8, 1 + 2e-4);
        }
    }

    [Fact]
    public void The_best_static_prices_match_a_search_over_a_grid()
    {
        var random = new Random(2);
        for (int i = 0; i < 40; i++)
        {
            Pool pool = RandomPools.Priced(random, mostClasses: 2, regularOnly: i % 2 == 0);
            (double Load, double Margin)[] Options(CustomerClass each) => [.. Enumerable.Range(0, 201).Select(k =>
            {
                if (k == 0) return (0, 0);
                double price = each.Demand!.PriceAt(each.Demand.Market * Math.Pow(k / 200.0, 2)), rate = each.Demand.RateAt(price);
                return (rate * each.MeanDuration, rate * ((price * (each.Charge == Charge.PerTime ? each.MeanDuration : 1)) - each.Cost));
            })];

            (double Load, double Margin)[] second = pool.Classes.Length > 1 ? Options(pool.Classes[1]) : [(0, 0)];
            double onGrid = Options(pool.Classes[0]).SelectMany(
                _ => second,
                (a, b) => (a.Margin + b.Margin) * (1 - BruteForce.Erlang(pool.Units, a.Load + b.Load))).Max();

            Assert.InRange(new BestStatic(pool).Evaluate()!.Profit / onGrid, 1 - 1e-9, 1 + 1e-3);
        }
    }

    [Fact]
    public void Policies_stand_in_the_order_that_theory_proves()
    {
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            Pool pool = RandomPools.Priced(random);
            double Profit(PoolPolicy policy) => policy.Evaluate()!.Profit;
            double optimal = Profit(new OptimalDynamic(pool)), best = Profit(new BestStatic(pool)), slack = 1e-9 * optimal;

            Assert.InRange(optimal, best - slack, ProfitBound.ByClass(pool, pool.Units) + slack);
            Assert.InRange(Profit(new ConstructedStatic(pool)), (Guarantees.ConstructedPrice(pool)!.Value * optimal) - slack, best + slack);
            Assert.InRange(Profit(FluidStatic.WithBestBudget(pool)), Profit(new FluidStatic(pool)) - slack, best + slack);
            Assert.True(Profit(new FluidStatic(pool)) >= (Guarantees.AnyDurations(pool) * optimal) - slack);
        }
    }

    [Fact]
    public void Optimal_rates_fall_as_the_pool_fills()
    {
        // Besbes et al., Lemma 1.
        var random = new Random(4);
        for (int i = 0; i < 40; i++)
        {
            Pool plain = RandomPools.Priced(random, mostClasses: 1, mostUnits: 30);
            var policy = new OptimalDynamic(
                new Pool(plain.Units, plain.Classes, new Objective(0.1 + random.NextDouble(), random.NextDouble(), random.NextDouble())));
            double[] prices = [.. Enumerable.Range(0, plain.Units).Select(busy => policy.QuoteAt(busy, 0).LowestPrice)];

            Assert.All(prices.Zip(prices.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 1e-9));
        }
    }

    [Theory]
    [InlineData(3, "{type: reciprocal, market: 5, floor: 9, scale: 1}", "exponential, mean: 1", 15.0 / 19)]
    [InlineData(3, "{type: exponential, market: 5, sensitivity: 1}", "exponential, mean: 1", 0.9562)]
    [InlineData(2, "{type: exponential, market: 5, sensitivity: 1}", "exponential, mean: 1", 0.9801)]
    [InlineData(2, "{type: linear, market: 5, sensitivity: 1}", "exponential, mean: 1", 0.9953)]
    [InlineData(2, "{type: linear, market: 5, sensitivity: 1}", "lognormal, mean: 1, sd: 2", 0.6)]
    [InlineData(2, "{type: valuation, market: 5, distribution: {type: discrete, values: [1, 3]}}", "exponential, mean: 1", null)]
    public void A_guarantee_is_shown_only_where_its_conditions_hold(int units, string demand, string duration, double? guarantee)
    {
        var point = Run.Solved($"{{model: pool, units: {units}, classes: [{{demand: {demand}, duration: {{type: {duration}}}}}]}}");

        Assert.Equal(guarantee ?? -1, point.Row("constructed-static", "profit_ratio")!.Lower ?? -1, 1e-12);
    }

    [Fact]
    public void The_guarantee_of_15_in_19_is_reached_when_stays_are_very_long()
    {
        // Elmachtoub and Shi, Table 5, first row.
        var point = Run.Solved("{model: pool, units: 3, classes: [{demand: {type: reciprocal, market: 10, floor: 3, scale: 1}, " +
            "duration: {type: exponential, mean: 1e6}}]}");

        Assert.Equal(15.0 / 19, point.Exact("constructed-static", "profit_ratio"), 1e-5);
    }

    [Fact]
    public void A_price_table_is_a_birth_death_chain_for_any_duration()
    {
        // Rates 4, 2, 0 at mean 1 give weights 1, 4, 4, so profit is (1 × 4 × 2 + 4 × 2 × 4) / 9.
        var point = Run.Agreeing("""
            model: pool
            units: 3
            classes: [{demand: {type: linear, market: 6, sensitivity: 1}, duration: {type: lognormal, mean: 1, sd: 2}}]
            policies: [{type: price-table, prices: [2, 4, refuse]}]
            """);

        Assert.Equal(40.0 / 9, point.Exact("price-table", "profit"), 1e-12);
        Assert.Equal(4.0 / 9, point.Exact("price-table", "rejection"), 1e-12);
    }

    [Fact]
    public void A_price_menu_draws_between_two_prices_to_fill_the_units()
    {
        // Price 4 brings a load of 6 and price 8 one of 2, so half of each fills 4 units. Price 1 is never worth it.
        var point = Run.Agreeing("""
            model: pool
            units: 4
            classes: [{demand: {type: linear, market: 10, sensitivity: 1}, charge: per-time, lead: 3, duration: 1}]
            policies: [{type: price-menu, prices: [8, 1, 4]}]
            """);

        Assert.Equal(20 * (1 - BruteForce.Erlang(4, 4)), point.Exact("price-menu", "profit"), 1e-9);
    }

    [Fact]
    public void Large_loads_neither_overflow_nor_lose_the_optimum()
    {
        var pool = new Pool(10_000, [CustomerClass.WithDemand("all", DemandCurve.Exponential(100_000, 1), Distribution.Exponential(1))]);

        Assert.Equal(0.02481191765, ErlangLoss.Blocking(1000, 1000), 1e-11);
        Assert.InRange(new OptimalDynamic(pool).Evaluate()!.Profit, new BestStatic(pool).Evaluate()!.Profit, 10_000 * Math.Log(10));
    }

    [Fact]
    public void Reciprocal_demand_earns_its_scale_from_almost_no_sales_and_is_not_called_a_disagreement()
    {
        var results = Run.Parse("""
            model: pool
            units: 2
            classes: [{demand: {type: reciprocal, market: 5, floor: 0, scale: 3}, duration: {type: exponential, mean: 1}}]
            run: {replications: 8, horizon: 1000}
            """).Run();

        PointResult point = results.Points.Single();
        Assert.All(point.Policies, policy => Assert.Equal(3, point.Exact(policy.Name, "profit"), 1e-9));
        Assert.True(results.Passed);
    }
}
