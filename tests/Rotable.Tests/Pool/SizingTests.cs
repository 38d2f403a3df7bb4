using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class SizingTests
{
    private const string Table2 = """
        model: pool
        units: 10
        classes:
          - {name: one, rate: 5, fee: 10, duration: {type: exponential, mean: 1}}
          - {name: two, rate: 5, fee: 5, duration: {type: exponential, mean: 1}}
        policies: [optimal-admission, complete-sharing]
        size: {unit_cost: 4.5}
        """;

    [Fact]
    public void Savin_et_als_table_2()
    {
        var point = Run.Solved(Table2);

        Assert.Equal((8, 9), (point.Exact("optimal-admission", "best_units"), point.Exact("complete-sharing", "best_units")));
        Assert.Equal(15.59, point.Exact("optimal-admission", "best_net_profit"), 0.005);
        Assert.Equal(14.01 / 40.5, point.Exact("complete-sharing", "best_margin"), 1e-4);
    }

    [Fact]
    public void Erlang_load_10_needs_17_units_for_2_percent() =>
        Assert.Equal(17, Run.Solved(Table2, "size={availability: 0.98}").Exact("complete-sharing", "min_units"));

    [Fact]
    public void Units_that_cannot_pay_for_themselves_are_not_bought() =>
        Assert.Equal(0, Run.Solved(Table2, "size.unit_cost=11").Exact("optimal-admission", "best_units"));

    [Fact]
    public void The_search_finds_what_trying_every_size_finds()
    {
        var random = new Random(1);
        for (int i = 0; i < 30; i++)
        {
            Pool pool = RandomPools.WithFees(random, 2);
            double cost = random.LogUniform(0.5, 8);
            double Net(int units) => (units == 0 ? -ProfitBound.Penalties(pool)
                : (i % 2 == 0 ? new OptimalAdmission(pool.WithUnits(units)) : (PoolPolicy)new FluidThreshold(pool.WithUnits(units)))
                    .Evaluate()!.Profit) - (cost * units);

            int found = SizeSearch.MostProfitable(
                Net, units => ProfitBound.ByClass(pool, units) - (cost * units), i % 2 == 0 ? cost : double.PositiveInfinity);

            Assert.Equal(Enumerable.Range(0, 45).MaxBy(Net), found);
        }
    }

    [Fact]
    public void A_price_far_from_the_best_is_sized_without_trying_a_million_sizes()
    {
        var point = Run.Solved("""
            model: pool
            units: 3
            classes: [{demand: {type: linear, market: 10, sensitivity: 1}, duration: 2}]
            policies: [{type: fixed-price, prices: [9.9]}]
            size: {unit_cost: 1e-5}
            """);

        Assert.Equal(Enumerable.Range(0, 30).MaxBy(units => (0.99 * (1 - BruteForce.Erlang(units, 0.2))) - (1e-5 * units)),
            point.Exact("fixed-price", "best_units"));
    }

    [Fact]
    public void A_second_peak_far_from_the_first_is_found() =>
        Assert.Equal(31, SizeSearch.MostProfitable(size => size == 31 ? 7 : size == 10 ? 5 : 0, size => 30 - Math.Abs(size - 10)));

    [Fact]
    public void Without_an_exact_value_the_size_is_an_estimate()
    {
        var point = Run.Simulated(Table2, "classes.one.lead=1e-6", "policies=[complete-sharing]", "size.availability=0.98",
            "run={horizon: 2000, replications: 8}");

        Assert.Null(point.Row("complete-sharing", "best_units")!.Exact);
        Assert.InRange(point.Value("complete-sharing", "best_units")!.Value, 8, 9);
        Assert.Equal(17, point.Value("complete-sharing", "min_units"));
        Assert.Equal(14.0, point.Value("complete-sharing", "best_net_profit")!.Value, 0.3);
    }
}
