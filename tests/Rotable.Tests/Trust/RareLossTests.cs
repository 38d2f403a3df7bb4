using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary>Blocking far too rare to count is estimated. The expected values are worked out here, and not by the solvers.</summary>
public class RareLossTests
{
    private const string Exponential = "{type: exponential, mean: 1}", Brief = "run={metric: blocking, replications: 16, horizon: 200}";

    [Theory]
    [InlineData(3, 0.001, Exponential)]
    [InlineData(100, 49, "1")]
    [InlineData(30, 7, "{type: lognormal, mean: 1, sd: 1.5}")]
    [InlineData(30, 7, "{type: discrete, values: [0.25, 4], weights: [4, 1]}")]
    [InlineData(400, 290, "{type: uniform, min: 0.5, max: 1.5}")]
    public void It_is_Erlang_s_whatever_the_law(int units, double load, string law) => AssertNear(Top(units, _ => load), Blocking(
        Yaml(units, FormattableString.Invariant($"rate: {load}, duration: {law}")),
        FormattableString.Invariant($"run.horizon={2000 / load}")));

    [Fact]
    public void Only_those_who_buy_and_turn_up_fill_the_pool() => AssertNear(
        Top(24, _ => 0.8 * 100 * Math.Exp(-3)),
        Blocking(Yaml(24, "demand: {type: exponential, market: 100, sensitivity: 1}, duration: 1, no_show: 0.2"),
            "policies=[{type: fixed-price, prices: [3]}]"));

    [Fact]
    public void The_share_served_is_as_precise_as_the_blocking()
    {
        PointResult point = Run.Simulated(Yaml(20, "rate: 3, duration: 1"), Brief, "run.horizon=10000");

        Assert.Equal(1, point["complete-sharing", "served"].HalfWidth!.Value / Blocking(point).HalfWidth!.Value, 1e-3);
    }

    [Fact]
    public void Pairs_are_blocked_as_single_customers_are_in_half_the_units() =>
        AssertNear(Top(20, _ => 3), Blocking(Yaml(40, $"rate: 6, batch: 2, duration: {Exponential}")));

    [Theory]
    [InlineData(Exponential)]
    [InlineData("{type: gamma, mean: 1, sd: 0.6}")]
    public void Under_a_threshold_it_is_that_of_a_birth_and_death_chain(string law)
    {
        PointResult point = Run.Simulated(
            Yaml(14, $"rate: 1, duration: {law}", $"rate: 10, duration: {law}"), Brief,
            "policies=[{type: trunk-reservation, limits: [14, 8]}]");

        AssertNear(Top(14, busy => busy < 8 ? 11 : 1), Blocking(point));
        Assert.Contains("Its blocking is too rare for a plain run, and is estimated by splitting.", point.Policies[0].Notes);
    }

    [Fact]
    public void With_a_waiting_room_it_is_too() => AssertNear(
        Top(10, _ => 1.5, leaving: present => Math.Min(present, 4) + (0.5 * Math.Max(0, present - 4))),
        Blocking(Yaml(4, $"rate: 1.5, duration: {Exponential}, patience: {{type: exponential, mean: 2}}"), "waiting_room=6"));

    [Fact]
    public void Each_class_has_its_own_by_the_product_form()
    {
        const int Units = 40;
        double Weight(int small, int large) => Poisson(4, small) * Poisson(0.5, large);
        (int Busy, double Weight)[] states = [.. Enumerable.Range(0, 11).SelectMany(large =>
            Enumerable.Range(0, Units - (4 * large) + 1).Select(small => (small + (4 * large), Weight(small, large))))];
        double Above(int busy) => states.Where(state => state.Busy > busy).Sum(state => state.Weight) / states.Sum(state => state.Weight);

        PointResult point = Run.Simulated(
            Yaml(Units, $"rate: 4, duration: {Exponential}", "rate: 0.25, duration: 2, needs: 4"), Brief, "run.replications=48");

        AssertNear(Above(Units - 1), point.Row("complete-sharing", "blocking", "c0")!);
        AssertNear(Above(Units - 4), point.Row("complete-sharing", "blocking", "c1")!);
    }

    [Fact]
    public void A_rare_large_request_is_not_missed_under_a_threshold()
    {
        // One large request and one small one fill the pool 2,400 times as often as twelve small ones. The limit refuses nobody who fits.
        double states = Enumerable.Range(0, 13).Sum(small => Poisson(0.7, small));

        AssertNear((Poisson(0.7, 12) + (1e-7 * Poisson(0.7, 1))) / states, Run.Simulated(
            Yaml(12, $"rate: 0.7, duration: {Exponential}", $"rate: 1e-7, needs: 11, duration: {Exponential}"), Brief,
            "run.horizon=20000", "policies=[{type: trunk-reservation, limits: [12, 11]}]").Row("trunk-reservation", "blocking", "c0")!);
    }

    [Fact]
    public void A_queue_that_rare_long_stays_fill_is_inconclusive()
    {
        // Each long stay loses 46 customers, so blocking is 4.6e-7, and without them it is 1e-13.
        PointResult point = Run.Simulated(
            Yaml(1, "rate: 0.3, patience: forever, duration: {type: discrete, values: [1, 200], weights: [1, 1e-8]}"), Brief,
            "waiting_room=14", "run.horizon=5000");

        Assert.Equal(Verdict.Inconclusive, Blocking(point).Verdict);
        Assert.Contains(point.Policies[0].Notes, note => note.Contains("neither importance sampling nor splitting"));
    }

    [Fact]
    public void A_falling_hazard_is_followed_to_the_rarest_ages()
    {
        // Weibull's is shape / scale × (age / scale)^(shape - 1), and one use in 2e17 reaches the age of 1,600.
        Assert.Equal(0.5 / 40, Hazard.For(new WeibullDistribution(0.5, 1))!.At(1600), 1e-6);
    }

    [Theory]
    [InlineData("units=16")]
    [InlineData("units={values: [16, 13], lengths: [2, 4]}")]
    public void Under_profiles_it_is_that_of_the_forward_equations(string units)
    {
        string yaml = Yaml(16, $"rate: {{rates: [3, 0.5], lengths: [1, 5]}}, duration: {Exponential}");
        Pool pool = ((PoolScenario)Run.Parse(yaml, units).Plan.Scenario).Pool;

        AssertNear(new SmallSteps(pool, cycle: 6).Evaluate((_, _, _) => 0).Blocking[0], Blocking(yaml, units));
    }

    [Fact]
    public void From_an_empty_start_it_is_that_of_a_pool_which_fills()
    {
        // Before the first return, the pool is full once 12 have come.
        double expected = Enumerable.Range(13, 20).Sum(came => (came - 12) * Poisson(1, came));

        AssertNear(expected, Blocking(
            Yaml(12, "rate: 1, duration: 2"), "run={metric: blocking, replications: 32, warmup: none, horizon: 1}"));
    }

    [Fact]
    public void A_policy_that_remembers_is_run_from_its_start() =>
        AssertNear(Top(20, _ => 4), Blocking(_ => new TiresOfTheSecondClass(), rates: [4, 0.5], units: 20, warmup: 40));

    [Fact]
    public void A_policy_that_looks_at_durations_keeps_those_that_it_saw() =>
        AssertNear(Top(12, _ => 2 * (1 - (4 * Math.Exp(-3)))), Blocking(_ => new ShortStaysOnly(), rates: [2], units: 12));

    [Theory]
    [InlineData("complete-sharing", "units=31")]
    [InlineData("complete-sharing", "classes.c1.duration.mean=1.05")]
    [InlineData("{type: trunk-reservation, limits: [32, 26]}", "policies.trunk-reservation.limits=[32, 27]")]
    public void A_planted_fault_disagrees_on_blocking(string policy, string fault)
    {
        string yaml = Yaml(32, $"rate: 4, duration: {Exponential}", $"rate: 4, duration: {Exponential}");
        PointPlan Plan(params string[] edits) =>
            Run.Parse(yaml, [$"policies=[{policy}]", "run={metric: blocking, precision: 0.1, horizon: 500}", .. edits]).Plan.Example.Plan!;

        PointResult point = Run.Scenario(new Swapped(Plan().Scenario, Plan(fault).Scenario), Plan().Settings);

        Assert.Equal(Verdict.Disagrees, point[point.Policies[0].Name, "blocking"].Verdict);
    }

    [Fact]
    public void Threads_change_nothing()
    {
        Experiment experiment = Run.Parse(Yaml(20, "rate: 3, duration: 1"), Brief);
        IReadOnlyList<ResultRow> Rows(int threads) => experiment.Run(new() { Threads = threads }).Points.Single().Rows;

        Assert.Equal(Rows(1), Rows(3));
    }

    [Fact]
    public void A_dear_penalty_and_a_size_use_it_unasked()
    {
        // Under a profile, however slight, these durations have no exact value.
        PointResult point = Run.Simulated(
            Yaml(24, "rate: {rates: [6, 6.0001], step: 2}, penalty: 1e7, duration: {type: gamma, mean: 1, sd: 0.9}"),
            "size={unit_cost: 0.1, served: 0.9999999995}", "run={replications: 32, horizon: 400}");
        double Profit(int units) => 6 - ((6 + 6e7) * Top(units, _ => 6));

        AssertNear(Profit(24), point["complete-sharing", "profit"]);
        Assert.Equal(Enumerable.Range(20, 20).MaxBy(units => Profit(units) - (0.1 * units)), point.Value("complete-sharing", "best_units"));
        AssertNear(Profit(26) - 2.6, point["complete-sharing", "best_net_profit"]);
        Assert.Equal(Enumerable.Range(20, 20).First(units => Top(units, _ => 6) < 5e-10), point.Value("complete-sharing", "min_units"));
        Assert.Contains(point.Conclusion, sentence => sentence.Contains("serving 99.99999995% of requests takes"));
    }

    [Fact]
    public void A_plain_run_says_how_to_get_it() => Assert.Contains(
        "Blocking is too rare for a plain run to tell. To estimate it, use run: {metric: blocking, precision: 0.1}.",
        Run.Simulated(Yaml(20, "rate: 3, duration: 1"), "run={replications: 16, horizon: 200}").Conclusion);

    // The chance of the highest state of a birth and death chain. With a constant rate it is Erlang's formula.
    private static double Top(int states, Func<int, double> arriving, Func<int, double>? leaving = null)
    {
        (double weight, double sum) = (1, 1);
        for (int count = 1; count <= states; count++) sum += weight *= arriving(count - 1) / (leaving?.Invoke(count) ?? count);
        return weight / sum;
    }

    private static double Poisson(double mean, int count) => MathNet.Numerics.Distributions.Poisson.PMF(mean, count);

    private static string Yaml(int units, params string[] classes)
    {
        static string Class(string keys, int j) => $"{{name: c{j}, {(keys.Contains("demand") ? "" : "fee: 1, ")}{keys}}}";
        return $"{{model: pool, units: {units}, policies: [complete-sharing], classes: [{string.Join(", ", classes.Select(Class))}]}}";
    }

    private static ResultRow Blocking(string yaml, params string[] edits) => Blocking(Run.Simulated(yaml, [Brief, .. edits]));

    private static ResultRow Blocking(Func<Pool, IPoolPolicy> make, double[] rates, int units, double? warmup = null)
    {
        var pool = new Pool(units, rates.Select((rate, j) => CustomerClass.WithFee($"c{j}", rate, Distribution.Exponential(1), 1)));
        var settings = new RunSettings { Metric = "blocking", Replications = 16, Horizon = 100, Warmup = warmup };
        return Blocking(Run.Scenario(new PoolScenario(pool).With(make, "own"), settings));
    }

    private static ResultRow Blocking(PointResult point) => point[point.Policies[0].Name, "blocking"];

    // Two half-widths are four standard errors.
    private static void AssertNear(double expected, ResultRow row)
    {
        Assert.InRange(row.HalfWidth ?? 0, double.Epsilon, 0.3 * expected);
        Assert.Equal(expected, row.Estimate!.Value, 2 * row.HalfWidth!.Value);
    }

    private sealed class TiresOfTheSecondClass : IPoolPolicy, ILearner<Pool, PoolEvent>
    {
        private int returns;

        public void Observe(in PoolEvent happened) => returns += happened.Kind == PoolEventKind.Return ? 1 : 0;

        public Quote Decide(in PoolRequest request, PoolState state) =>
            request.Fits && (request.Class == 0 || returns < 70) ? Quote.Accept : Quote.Refuse;
    }

    private sealed class ShortStaysOnly : IPoolPolicy
    {
        public Quote Decide(in PoolRequest request, PoolState state) => request.Fits && request.Duration < 3 ? Quote.Accept : Quote.Refuse;
    }
}
