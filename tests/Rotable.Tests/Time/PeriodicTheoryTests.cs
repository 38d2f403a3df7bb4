using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class PeriodicTheoryTests
{
    private const string RushHours = """
        {model: pool, units: 10, classes: [{rate: {rates: [40, 0.5], lengths: [2, 22]}, fee: 1, duration: {type: exponential, mean: 0.5}}]}
        """;

    public static TheoryData<int> Seeds => [1, 2, 3, 4];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Limits_and_a_policy_of_ones_own_have_the_values_of_the_forward_equation(int seed)
    {
        Pool pool = WithFees(new Random(seed));
        var twin = new SmallSteps(pool, 3);
        AssertSame(twin.Evaluate((_, busy, j) => j == 0 || busy.Sum() < 2 ? 0 : double.PositiveInfinity),
            new TrunkReservation(pool, [pool.Units, 2]).Evaluate()!);
        AssertSame(twin.Evaluate((_, busy, j) => busy[j] < 2 ? 0 : double.PositiveInfinity),
            StatePolicyValue.Evaluate(pool, new TwoEach()));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(3, 0.3)]
    public void Optimal_admission_reaches_the_backward_equations_optimum(int seed, double discount)
    {
        Pool pool = WithFees(new Random(seed));
        var policy = new OptimalAdmission(pool, discount);
        double best = new SmallSteps(pool, 3).Optimum((_, _) => 0, discount);
        Assert.Equal(best, discount > 0 ? policy.TimedControl!.DiscountedValue : policy.Evaluate()!.Profit, 1e-5 * Math.Abs(best));
    }

    [Fact]
    public void Dynamic_prices_reach_the_optimum_and_no_nearby_tariff_or_price_does_better()
    {
        CustomerClass Class(string name, double mean, double[] times) => CustomerClass
            .WithDemand(name, DemandCurve.Exponential(9, 0.5), Distribution.Exponential(mean), cost: 0.3).Following(new(times, [1, 2]));
        Pool pool = new Pool(3, [Class("a", 0.4, [3, 0.2]), Class("b", 1, [0.5, 1])]).WithShifts(new([3, 2], [1, 2]));
        var twin = new SmallSteps(pool, 3);
        double best = twin.Optimum((each, cost) => cost + each.Cost + 2);
        Assert.Equal(best, new OptimalDynamic(pool).Evaluate()!.Profit, 1e-5 * best);

        (BestSchedule tariff, BestStatic single) = (new(pool), new(pool));
        double Profit(Func<int, int, double> price) => twin.Evaluate((time, _, j) => price(time < 1 ? 0 : 1, j)).Profit;
        Assert.Equal(Profit((piece, j) => tariff.QuoteIn(piece, j).Price), tariff.Evaluate()!.Profit, 1e-7);
        foreach ((int moved, double by) in Enumerable.Range(0, 4).SelectMany(i => new[] { (i, -0.01), (i, 0.01) }))
        {
            Assert.True(
                Profit((piece, j) => tariff.QuoteIn(piece, j).Price + ((2 * piece) + j == moved ? by : 0)) < tariff.Evaluate()!.Profit);
            Assert.True(moved > 1 || Profit((_, j) => single.Quotes[j].Price + (j == moved ? by : 0)) < single.Evaluate()!.Profit);
        }
    }

    [Fact]
    public void A_tariff_from_a_table_of_valuations_is_the_best_of_all()
    {
        double[] prices = [2, 5, 9, double.PositiveInfinity];
        var demand = DemandCurve.Valuation(6, Distribution.Discrete(prices[..3], [5, 3, 1]));
        var pool = new Pool(2, [CustomerClass.WithDemand("a", demand, Distribution.Exponential(0.5)).Following(new([0.1, 6], [2, 1]))]);
        var twin = new SmallSteps(pool, 3);
        double best = prices.SelectMany(_ => prices, (low, high) => twin.Evaluate((time, _, _) => time < 2 ? low : high).Profit).Max();
        Assert.Equal(best, new BestSchedule(pool).Evaluate()!.Profit, 1e-7);
        Assert.Equal(twin.Evaluate((time, _, _) => time < 2 ? 9 : 2).Profit, new PriceSchedule(pool, [[9, 2]]).Evaluate()!.Profit, 1e-7);
        Assert.Contains("needs 2 prices", Assert.Throws<ModelException>(() => new PriceSchedule(pool, [[9]])).Message);
    }

    // The best price jumps with the cost under reciprocal demand, and at the mean rates the second pool is best closed.
    [Theory]
    [InlineData("{type: reciprocal, floor: 1, scale: 1, market: 6, times: {rates: [3, 0.2, 1], step: 2}}", "3", "{profit: 1}",
        "[1.8465, 1.16666, 1.16666]")]
    [InlineData("{type: exponential, market: 6, sensitivity: 0.2, times: {rates: [0.1, 3]}}", "{values: [2, 4]}",
        "{sales: 0.5, availability: 10}", "[21, 21]")]
    public void The_search_does_not_stall_where_the_slope_misleads(string demand, string units, string objective, string prices)
    {
        PointResult point = Run.Solved($"{{model: pool, units: {units}, objective: {objective}, " +
            $"classes: [{{demand: {demand}, duration: {{type: exponential, mean: 1}}}}], " +
            $"policies: [best-schedule, {{type: price-schedule, prices: {prices}}}]}}");
        Assert.True(point.Exact("best-schedule", point.MainMetric) >= point.Exact("price-schedule", point.MainMetric) - 1e-7);
    }

    // One unit is busy with chance p, where p' = λ (1 - p) - μ p, so each piece moves p towards λ / (λ + μ).
    [Theory]
    [InlineData(1e-4)]
    [InlineData(1)]
    [InlineData(1e9)]
    public void One_unit_has_its_closed_form_however_long_the_cycle(double length)
    {
        (double open, double shut) = (Math.Exp(-4 * length), Math.Exp(-length));
        double atOpening = 0.75 * shut * (1 - open) / (1 - (open * shut)), busy = 0.75 + ((atOpening - 0.75) * (1 - open) / (4 * length));
        var pool = new Pool(1, [CustomerClass.WithFee("a", new RateProfile([3, 0], [length, length]), Distribution.Exponential(1), 1)]);
        Assert.Equal(busy, new CompleteSharing(pool).Evaluate()!.Blocking, 1e-8);
    }

    [Theory]
    [InlineData(1e-4, 100)]
    [InlineData(1e8, 0)]
    public void A_very_short_cycle_is_its_mean_and_a_very_long_one_its_pieces(double length, double meanLoad)
    {
        var pool = new Pool(
            120, [CustomerClass.WithFee("a", new RateProfile([50, 150], [length, length]), Distribution.Exponential(1), 1)]);
        double expected = meanLoad > 0 ? BruteForce.Erlang(120, meanLoad)
            : (0.25 * BruteForce.Erlang(120, 50)) + (0.75 * BruteForce.Erlang(120, 150));
        PoolPerformance exact = new CompleteSharing(pool).Evaluate()!;
        Assert.Equal(1, exact.Blocking / expected, meanLoad > 0 ? 2e-3 : 1e-7);
    }

    [Fact]
    public void The_pieces_get_verdicts_and_the_size_is_exact()
    {
        PointResult point = Run.Agreeing(RushHours, "size.served=0.95");

        // From a separate implementation.
        Assert.Equal(0.4048054799, point.Exact("complete-sharing", "blocking"), 1e-9);
        Assert.Equal(23, point.Exact("complete-sharing", "min_units"));
        Assert.Equal(Verdict.Agrees, point.Row("complete-sharing", "piece_loss", "piece 1")!.Verdict);
        Assert.Equal(Verdict.Agrees, point.Row("complete-sharing", "piece_utilization", "piece 2")!.Verdict);
        Assert.Equal(BruteForce.Erlang(10, 91.0 / 48), point.Exact("complete-sharing", "stationary_blocking"), 1e-12);
    }

    [Fact]
    public void The_most_profitable_size_is_the_best_of_all()
    {
        double Net(int units) => Run.Solved(RushHours, $"units={units}").Exact("complete-sharing", "profit") - (0.02 * units);
        Assert.Equal(
            Enumerable.Range(1, 45).MaxBy(Net), Run.Solved(RushHours, "size.unit_cost=0.02").Exact("complete-sharing", "best_units"));
    }

    [Fact]
    public void The_conclusion_says_what_a_price_a_tariff_and_dynamic_prices_earn()
    {
        PointResult point = Run.Agreeing("""
            model: pool
            units: 8
            classes:
            - demand: {type: exponential, market: 30, sensitivity: 0.2, times: {rates: [0.1, 2.5, 0.8], lengths: [9, 5, 10]}}
              duration: {type: exponential, mean: 1.25}
            """);

        // A separate implementation gives 27.8565, 29.7030 and 30.4493.
        Assert.Contains("The profit is 27.86 with a fixed price of 9.32, 29.7 with a tariff by time (6.63% more) and 30.45 with fully " +
            "dynamic prices (9.31% more).", point.Conclusion);
        Assert.All(point.Rows.Where(row => row.Metric == "profit_ratio"), row => Assert.Null(row.Lower));
        Assert.Contains(point.Policies.Single(each => each.Name == "fluid-static").Notes, note =>
            note.Contains("ignores how the rates vary"));
    }

    [Theory]
    [InlineData("{type: lognormal, mean: 1, sd: 1.5}")]
    [InlineData("1")]
    public void Other_durations_get_an_approximation_that_is_nearer_than_the_mean_rate(string duration)
    {
        PointResult point = Run.Simulated(
            $"{{model: pool, units: 20, classes: [{{rate: {{rates: [25, 5], lengths: [4, 8]}}, fee: 1, duration: {duration}}}]}}");
        ResultRow blocking = point["complete-sharing", "blocking"];
        Assert.Null(blocking.Exact);
        Assert.Equal(1, point.Exact("complete-sharing", "approximate_blocking") / blocking.Estimate!.Value, 0.15);
        Assert.True(point.Exact("complete-sharing", "stationary_blocking") < blocking.Estimate / 4);
    }

    [Theory]
    [InlineData("best-schedule", 5, 3.14159, "cycles (2 and 6.28318) do not fit together", "use best-static")]
    [InlineData("optimal-dynamic", 5, 3.14159, "do not fit together", "use best-static")]
    [InlineData("optimal-dynamic", 1000, 1, "would take too long", "use best-static")]
    public void What_cannot_be_followed_is_refused_with_an_alternative(string policy, int units, double step, string cause, string advice)
    {
        string message = Run.Refusal(FormattableString.Invariant($$"""
            model: pool
            units: {{units}}
            policies: [{{policy}}]
            classes:
            - {rate: {rates: [1, 2]}, fee: 1, duration: {type: exponential, mean: 1} }
            - demand: {type: linear, market: 9, sensitivity: 1, times: {rates: [1, 2], step: {{step}} } }
              duration: {type: exponential, mean: 2}
            """));
        Assert.Contains(cause, message);
        Assert.Contains(advice, message);
    }

    [Fact]
    public void Rates_of_release_one_whose_cycles_do_not_fit_still_run_and_say_what_is_ignored()
    {
        PolicyResult policy = Run.Solved("""
            model: pool
            units: 3
            policies: [optimal-admission]
            classes:
            - {rate: {rates: [1, 2]}, fee: 9, duration: {type: exponential, mean: 1}}
            - {rate: {rates: [1, 2], step: 3.14159}, fee: 1, duration: {type: exponential, mean: 1}}
            """).Policies.Single();
        Assert.Contains(policy.Notes, note => note.Contains("It cannot be solved over the cycle: the profiles' cycles"));
        Assert.Contains(policy.Notes, note => note.Contains("ignores how the rates vary"));
    }

    private static Pool WithFees(Random random)
    {
        double[] Draw(int count, double most) => [.. Enumerable.Range(0, count).Select(_ => most * random.NextDouble())];
        CustomerClass Class(string name, double fee, double[] lengths) => CustomerClass
            .WithFee(name, new(Draw(lengths.Length, 9), lengths), Distribution.Exponential(random.LogUniform(0.3, 1.5)), 0, random.Next(2))
            .Paying(new(Draw(2, fee), [0.5, 1]));
        return new Pool(3, [Class("a", 20, [1, 2]), Class("b", 5, [0.25, 0.5, 0.25])]).WithShifts(new([3, random.Next(4)], [2.5, 0.5]));
    }

    private static void AssertSame((double Profit, double Availability, double[] Blocking) expected, PoolPerformance exact)
    {
        Assert.Equal(expected.Profit, exact.Profit, 1e-6);
        Assert.Equal(expected.Availability, exact.Availability, 1e-7);
        Assert.All(expected.Blocking.Zip(exact.Classes), pair => Assert.Equal(pair.First, pair.Second.Blocking, 1e-7));
    }

    private sealed class TwoEach : IStatePolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state) =>
            request.Fits && state.BusyWith(request.Class) < 2 ? Quote.Accept : Quote.Refuse;
    }
}
