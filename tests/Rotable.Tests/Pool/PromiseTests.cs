using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class PromiseTests
{
    private const string Optimal = "optimal-admission";
    private const string Cheap = """
        model: pool
        units: 5
        classes:
          - {name: dear, rate: 3.5, fee: 10, duration: {type: exponential, mean: 1}}
          - {name: cheap, rate: 2.5, fee: 1, duration: {type: exponential, mean: 1.5}, min_served: 0.6}
        policies: [optimal-admission]
        run: {replications: 16, horizon: 2000}
        """;

    [Theory]
    [InlineData("events")]
    [InlineData("vector")]
    public void The_optimum_is_that_of_a_separate_linear_program(string engine)
    {
        var point = Run.Agreeing(Cheap, $"run.engine={engine}");
        Assert.Equal(19.85956374, point.Exact(Optimal, "profit"), 1e-7);
        Assert.Equal(0.6, point.Exact(Optimal, "served", "cheap"), 1e-11);
        Assert.Equal(Verdict.Agrees, point.Row(Optimal, "served", "cheap")!.Verdict);
    }

    // A policy that keeps the promises and earns as much as their relaxation by some penalties is optimal, by weak duality.
    [Fact]
    public void The_implied_penalties_prove_the_policy_optimal_and_it_draws_in_one_state_a_promise()
    {
        var random = new Random(1);
        int binding = 0, several = 0;
        for (int i = 0; i < 40; i++)
        {
            Pool plain = RandomPools.WithFees(random, 2 + (i % 2), mostUnits: 4);
            PoolPerformance witness = new TrunkReservation(plain, plain.Classes.Select(_ => random.Next(1, plain.Units + 1))).Evaluate()!;
            var pool = new Pool(plain.Units, plain.Classes.Select((each, j) =>
                each with { MinServed = random.Next(4) == 0 ? 0 : 0.97 * witness.Classes[j].Sales / each.Rate.Mean }));
            var policy = new OptimalAdmission(pool);
            PoolPerformance kept = policy.Evaluate()!;
            var implied = policy.OwnMetricsByClass().Where(row => row.Metric == OptimalAdmission.ImpliedPenalty).ToArray();
            double[] penalties = [.. pool.Classes.Select((_, j) => implied.Where(row => row.Class == j).Sum(row => row.Value))];

            var relaxed = new Pool(pool.Units, pool.Classes.Zip(penalties, (each, penalty) =>
                CustomerClass.WithFee(
                    each.Name, each.Rate, Distribution.Exponential(each.MeanDuration), each.Fee, each.Penalty + penalty)));
            double allowance = pool.Classes.Zip(penalties, (each, penalty) => penalty * each.Rate.Mean * (1 - each.MinServed)).Sum();
            Assert.All(pool.Classes.Zip(kept.Classes), pair =>
                Assert.True(pair.Second.Sales / pair.First.Rate.Mean >= pair.First.MinServed - 1e-10));
            Assert.Equal(BruteForce.Optimum(relaxed, _ => []) + allowance, kept.Profit, 1e-7);

            int tight = penalties.Count(penalty => penalty > 0);
            Assert.InRange(pool.Classes.SelectMany((_, j) => policy.AllQuotes(j)).Count(quote => quote.Chance is > 0 and < 1), 0, tight);
            (binding, several) = (binding + Math.Min(1, tight), several + (tight > 1 ? 1 : 0));
        }

        Assert.True(binding >= 15 && several >= 2, $"{binding} bind, {several} with several promises");
    }

    [Fact]
    public void A_promise_that_is_kept_anyway_changes_nothing()
    {
        var point = Run.Solved(Cheap, "classes.cheap.min_served=0", "classes.dear.min_served=0.1");
        Assert.Equal(Run.Solved(Cheap, "classes.cheap.min_served=0").Exact(Optimal, "profit"), point.Exact(Optimal, "profit"), 1e-12);
        Assert.Equal(0, point.Exact(Optimal, "implied_penalty", "dear"));
    }

    [Fact]
    public void A_promise_out_of_reach_is_refused_with_the_most_that_can_be_served()
    {
        Assert.Equal(0.823, 1 - BruteForce.Erlang(5, 3.75), 5e-4);
        Assert.Contains("at most 82.3% of 'cheap'", Failure("classes.cheap.min_served=0.9"));
    }

    [Fact]
    public void Promises_that_conflict_are_named()
    {
        string refusal = Failure("classes.dear.min_served=0.8");
        Assert.Contains("cannot all be kept", refusal);
        Assert.Contains("'dear' and 'cheap'", refusal);
    }

    [Fact]
    public void Another_policy_is_said_to_break_the_promise()
    {
        var point = Run.Solved(Cheap, "policies=[optimal-admission, complete-sharing]");
        Assert.Equal(0.561, 1 - BruteForce.Erlang(5, 7.25), 5e-4);
        Assert.Equal(
            "complete-sharing breaks a promise: it serves 56.1% of cheap where 60% is promised.",
            Assert.Single(point.Conclusion, line => line.Contains("breaks")));
    }

    [Fact]
    public void Sizes_that_cannot_keep_the_promise_are_passed_over()
    {
        // Units are so dear that the fewest win: with 3 at most 52.7% of the class can be served, and with 4, 71.4%.
        Assert.Equal(4, Run.Solved(Cheap, "size={unit_cost: 20}").Exact(Optimal, "best_units"));
        Assert.Equal(4, Run.Solved(Cheap, "size={served: 0.01}").Exact(Optimal, "min_units"));
    }

    [Fact]
    public void A_promise_is_kept_across_resources_and_upgrades()
    {
        var point = Run.Agreeing(
            Cheap.Replace("units: 5", "resources: {small: 3, large: 2}"), "classes.dear.needs=[{small: 1}, {large: 1}]",
            "classes.cheap.needs={small: 1}", "classes.cheap.min_served=0.5");
        Assert.Equal(0.5, point.Exact(Optimal, "served", "cheap"), 1e-11);
    }

    [Theory]
    [InlineData("classes.dear.patience=1", "'min_served' beside 'patience'")]
    [InlineData("classes.dear.rate={rates: [1, 5], step: 2}", "'min_served' beside a profile")]
    [InlineData("policies=[{type: optimal-admission, discount: 0.1}]", "cannot stand beside 'min_served'")]
    [InlineData("classes.cheap={demand: {type: linear, market: 4, sensitivity: 1}, duration: 1, min_served: 0.5}", "a fixed fee")]
    [InlineData("classes.cheap.min_served=1", "below 1")]
    public void What_cannot_stand_beside_a_promise_is_refused_by_name(string edit, string cause) =>
        Assert.Contains(cause, Run.Refusal(Cheap, edit));

    private static string Failure(string edit) => Assert.Throws<InputException>(() => Run.Solved(Cheap, edit)).Message;
}
