using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

public class AdmissionTests
{
    private const string Figure2 = """
        model: pool
        units: 10
        classes:
          - {name: one, rate: 25, fee: 10, duration: {type: exponential, mean: 0.2}}
          - {name: two, rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
        policies: [optimal-admission, complete-sharing, best-trunk-reservation, fluid-threshold]
        """;

    [Fact]
    public void The_best_threshold_loses_what_savin_et_al_print()
    {
        var point = Run.Agreeing(Figure2);

        Assert.Equal(60.62928906, point.Exact("optimal-admission", "profit"), 1e-7);
        Assert.Equal(0.0015, 1 - point.Exact("best-trunk-reservation", "profit_ratio"), 5e-5);
        Assert.Equal(9, point.Exact("fluid-threshold", "threshold", "two"));
        Assert.Equal(75, point.Exact("fluid-threshold", "fluid_profit"), 1e-9);
    }

    [Fact]
    public void The_preferred_class_is_admitted_up_to_the_last_unit_on_its_switching_curve()
    {
        var curves = Run.Solved(Figure2).Policies[0].Tables;

        Assert.Equal(["two busy", "one busy"], curves.Select(curve => curve.Columns[0]));
        Assert.All(curves[1].Rows, row => Assert.Equal(10, row[0] + row[1]));
        Assert.Contains(curves[0].Rows, row => row[0] + row[1] < 10);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    public void The_optimum_matches_value_iteration(double discount)
    {
        var random = new Random(1);
        for (int i = 0; i < 15; i++)
        {
            Pool pool = RandomPools.WithFees(random, 1 + (i % 3), mostUnits: 5);
            var optimal = new OptimalAdmission(pool, discount);

            Assert.Equal(BruteForce.Optimum(pool, _ => [], discount),
                discount > 0 ? optimal.Control!.DiscountedValue() : optimal.Evaluate()!.Profit, 1e-7);
        }
    }

    [Fact]
    public void A_vanishing_discount_gives_the_long_run_optimum() =>
        Assert.Equal(60.62928906,
            Run.Solved(Figure2, "policies=[{type: optimal-admission, discount: 1e-13}]").Exact("optimal-admission", "profit"), 1e-7);

    [Fact]
    public void No_policy_beats_the_optimal_one_and_that_does_not_beat_the_knapsack()
    {
        var random = new Random(2);
        for (int i = 0; i < 100; i++)
        {
            Pool pool = RandomPools.WithFees(random, 2 + (i % 2));
            double optimal = new OptimalAdmission(pool).Evaluate()!.Profit, best = new BestTrunkReservation(pool).Evaluate()!.Profit;
            List<PoolPolicy> thresholds =
                [new CompleteSharing(pool), new TrunkReservation(pool, pool.Classes.Select(_ => random.Next(pool.Units + 1)))];
            if (i % 2 == 0) thresholds.AddRange(new FluidThreshold(pool), new FluidThreshold(pool, Boundary.Share));

            Assert.InRange(optimal, best - 1e-9, ProfitBound.ByClass(pool, pool.Units) + 1e-9);
            Assert.True(new ClassSelection(pool, random.NextDouble() / 2).Evaluate()!.Profit <= optimal + 1e-9);
            Assert.All(thresholds, policy => Assert.True(policy.Evaluate()!.Profit <= best + 1e-9));
        }
    }

    [Fact]
    public void A_class_that_meets_a_sufficient_condition_is_never_refused()
    {
        var random = new Random(3);
        int met = 0;
        for (int i = 0; i < 200; i++)
        {
            Pool pool = RandomPools.WithFees(random, 2);
            var theory = new TwoClassTheory(pool, 0);
            foreach (int j in Enumerable.Range(0, 2).Where(j => theory.IsPreferredByFee(j) || pool.Units > theory.PreferredAbove(j)))
            {
                met++;
                Assert.Equal(0, new OptimalAdmission(pool).Evaluate()!.Classes[j].Rejection);
            }
        }

        Assert.True(met > 100);
    }

    [Theory]
    [InlineData(4, 5, "reserve", 10)]
    [InlineData(6, 5, "reserve", 9)]
    [InlineData(6, 5, "share", 10)]
    [InlineData(10, 5, "share", 9)]
    [InlineData(13, 5, "reserve", 7)]
    [InlineData(25, 5, "reserve", 0)]
    public void The_fluid_threshold_follows_theorem_5(double dear, double cheap, string boundary, int threshold)
    {
        var point = Run.Solved(Figure2, $"classes.one.rate={5 * dear}", $"classes.two.rate={cheap}",
            $"policies=[{{type: fluid-threshold, boundary: {boundary}}}]");

        Assert.Equal(
            (10, threshold), (point.Exact("fluid-threshold", "threshold", "one"), point.Exact("fluid-threshold", "threshold", "two")));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(13)]
    [InlineData(30)]
    public void The_discounted_fluid_profit_is_that_of_the_best_threshold_in_the_fluid_model(double dear)
    {
        const double discount = 0.4, step = 2e-4;
        var pool = new Pool(10, [
            CustomerClass.WithFee("dear", dear, Distribution.Exponential(1), 10),
                CustomerClass.WithFee("cheap", 5, Distribution.Exponential(1), 5)]);
        double Integrated(double threshold)
        {
            double total = 0, busy = 0;
            for (double time = 0; time < 30; time += step)
            {
                double room = ((10 - busy) / step) + busy, first = Math.Min(dear, room), second = busy < threshold
                    ? Math.Min(5, room - first)
                    : 0;
                total += ((10 * first) + (5 * second)) / (1 + discount) * Math.Exp(-discount * (time + (step / 2))) * step;
                busy += (first + second - busy) * step;
            }

            return total;
        }

        Assert.Equal(Enumerable.Range(0, 22).Max(k => Integrated(k / 2.0)), new TwoClassTheory(pool, discount).FluidProfit(), 0.03);
    }

    [Fact]
    public void Class_selection_fills_the_knapsack_by_fee_and_leaves_its_slack()
    {
        const string yaml = """
            model: pool
            units: 20
            classes:
              - {name: low, rate: 5, fee: 2, lead: 2, duration: 2}
              - {name: high, rate: 6, fee: 9, lead: 2, duration: 2}
              - {name: middle, rate: 8, fee: 5, lead: 2, duration: 2}
            policies: [class-selection, {type: class-selection, name: slack, epsilon: 0.2}]
            run: {horizon: 500}
            """;
        var point = Run.Agreeing(yaml);

        Assert.Equal(148, point.Row("slack", "profit")!.Upper!.Value, 1e-9);
        Assert.Equal(148 * (1 - BruteForce.Erlang(20, 20)), point.Exact("class-selection", "profit"), 1e-9);
        Assert.Equal(
            [0, 1, 0.25], new[] { "low", "high", "middle" }.Select(name => Math.Round(point.Exact("slack", "acceptance", name), 12)));
        Assert.Equal(0.5, point.Exact("class-selection", "halfin_whitt_limit"), 1e-9);
    }

    [Fact]
    public void A_class_that_pays_nothing_is_served_while_there_is_room()
    {
        var point = Run.Solved(Figure2, "classes.two.fee=0", "policies=[class-selection]");
        var noFees = Run.Solved(Figure2, "classes.one.fee=0", "classes.two.fee=0");

        Assert.Equal(0.5, point.Exact("class-selection", "acceptance", "two"), 1e-9);
        Assert.Equal(0, noFees.Exact("optimal-admission", "rejection"));
    }

    [Fact]
    public void Thresholds_with_unlike_durations_that_are_not_exponential_have_no_exact_value()
    {
        var point =
            Run.Simulated(Figure2, "classes.two.duration=1", "policies=[{type: trunk-reservation, limits: [10, 8]}]", "run.horizon=100");

        Assert.Null(point.Row("trunk-reservation", "profit")!.Exact);
        Assert.Contains("not all exponential", point.Policies[0].Notes.Single());
    }

    [Fact]
    public void A_large_overloaded_chain_keeps_its_digits()
    {
        // With both classes admitted the chain has a product form, though the empty pool has a chance of about 1e-100.
        var pool = new Pool(150, [
            CustomerClass.WithFee("a", 900, Distribution.Exponential(0.1), 1),
                CustomerClass.WithFee("b", 4, Distribution.Exponential(50), 1)]);

        PoolPerformance chain = new PoolChain(pool, CancellationToken.None).Evaluate((_, _) => Quote.Accept);

        Assert.Equal(BruteForce.Erlang(150, 290), chain.Blocking, 1e-13);
    }
}
