using MathNet.Numerics.Distributions;
using Rotable.Analytics;

namespace Rotable.Tests;

/// <summary>The metrics that state the theorems of Savin et al. and of Shi's chapter 3.</summary>
public class AdmissionTheoremTests
{
    private const string Optimal = "optimal-admission";
    private const string Figure4 = """
        model: pool
        units: 10
        classes:
          - {name: high, rate: 10, fee: 10, duration: {type: exponential, mean: 1}}
          - {name: low, rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
        policies: [optimal-admission]
        """;

    private const string TwoLeads = """
        model: pool
        units: 6
        classes:
          - {name: late, rate: 3, fee: 2, lead: 0, duration: 1}
          - {name: early, rate: 3, fee: 1, lead: 1, duration: 1}
        policies: [class-selection]
        run: {replications: 16, horizon: 1000}
        """;

    [Fact]
    public void Theorem_3_gives_a_size_for_each_class_at_any_discount()
    {
        // Equation 11 with λ = 20 and μ = 1: the bracket is 94 + 24, or at a discount of 1, 188 + 6.5.
        Assert.Equal(2 + (20 * 117), Run.Solved(Figure4).Exact(Optimal, "preferred_above", "high"), 1e-9);
        Assert.Equal(2 + (20 * 235), Run.Solved(Figure4).Exact(Optimal, "preferred_above", "low"), 1e-9);
        Assert.Equal(
            2 + (20 * 193.5), Run.Solved(Figure4, $"policies.{Optimal}.discount=1").Exact(Optimal, "preferred_above", "high"), 1e-9);
    }

    [Theory]
    [InlineData(7, 6)]
    [InlineData(13, 4)]
    [InlineData(13, 9)]
    [InlineData(30, 10)]
    public void Theorem_6_is_the_fluid_model_under_its_best_threshold_from_any_start(double high, int start)
    {
        const double discount = 0.4, step = 5e-4;
        double Integrated(double threshold)
        {
            double total = 0, busy = start;
            for (double time = 0; time < 30; time += step)
            {
                double room = ((10 - busy) / step) + busy, first = Math.Min(high, room);
                double second = busy < threshold ? Math.Min(10, room - first) : 0;
                total += ((10 * first) + (5 * second)) / (1 + discount) * Math.Exp(-discount * (time + (step / 2))) * step;
                busy += (first + second - busy) * step;
            }

            return total;
        }

        var point = Run.Solved(
            Figure4, Networks.Edit("classes.high.rate", high),
            $"policies=[{{type: fluid-threshold, discount: 0.4, start: {{low: {start}}}}}]");
        Assert.Equal(
            Enumerable.Range(0, 22).Max(k => Integrated(k / 2.0)), point.Exact("fluid-threshold", "fluid_discounted_profit"), 0.03);
    }

    [Theory]
    [InlineData("[1, 0]", 1)]
    [InlineData("{low: 1}", 0.25)]
    public void A_unit_that_is_busy_at_first_puts_off_the_optimal_profit_until_it_returns(string start, double serviceRate)
    {
        string[] edits = ["units=1", "classes.low.duration.mean=4", "classes.high.penalty=2", $"policies.{Optimal}.discount=0.5"];
        double fromEmpty = Run.Solved(Figure4, edits).Exact(Optimal, "discounted_profit");

        // Until then, every customer of the high class costs the penalty.
        Assert.Equal(
            ((serviceRate * fromEmpty) - (10 * 2)) / (serviceRate + 0.5),
            Run.Solved(Figure4, [.. edits, $"policies.{Optimal}.start={start}"]).Exact(Optimal, "discounted_profit"), 1e-9);
    }

    [Theory]
    [InlineData("start: [1, 1]", "needs a 'discount'")]
    [InlineData("discount: 1, start: [6, 5]", "holds 11 units, but the pool has 10")]
    [InlineData("discount: 1, start: [6]", "has 1 entry for 2 classes")]
    public void A_start_that_cannot_be_is_refused(string parameters, string cause) => Assert.All(
        [Optimal, "fluid-threshold"], type => Assert.Contains(cause, Run.Refusal(Figure4, $"policies=[{{type: {type}, {parameters}}}]")));

    [Fact]
    public void Theorem_7_has_the_unit_costs_of_figure_4()
    {
        static double Shared(int units) => 150 * (1 - BruteForce.Erlang(units, 20));
        var point = Run.Solved(Figure4, "size={unit_cost: 5}");
        Assert.Equal(30, point.Exact(Optimal, "sharing_units"));
        Assert.Equal(100.0 / 11, point.Exact(Optimal, "first_unit_profit"), 1e-10);
        Assert.Equal(150.0 / 21, point.Exact(Optimal, "sharing_first_unit_profit"), 1e-10);
        Assert.Equal(0.63, point.Exact(Optimal, "last_unit_profit"), 0.005);
        Assert.Equal(Shared(30) - Shared(29), point.Exact(Optimal, "sharing_last_unit_profit"), 1e-10);
    }

    [Fact]
    public void Blocking_by_lead_agrees_with_its_bound_and_adds_up_to_the_classes()
    {
        var point = Run.Agreeing(TwoLeads);

        // Those who book ahead meet only each other's bookings, which all began before theirs.
        Assert.Equal(1 - Poisson.CDF(3, 5), point.Exact("class-selection", "request_virtual_blocking", "lead 1 stay 1"), 1e-12);
        foreach ((string kind, string customers) in new[] { ("lead 0 stay 1", "late"), ("lead 1 stay 1", "early") })
        {
            Assert.Equal(Verdict.Agrees, point.Row("class-selection", "request_virtual_blocking", kind)!.Verdict);
            Assert.Equal(Verdict.WithinBounds, point.Row("class-selection", "request_blocking", kind)!.Verdict);
            Assert.Equal(point.Row("class-selection", "blocking", customers)!.Estimate,
                point.Row("class-selection", "request_blocking", kind)!.Estimate);
        }
    }

    [Fact]
    public void A_longer_stay_is_blocked_more_often_and_has_only_a_bound()
    {
        var point = Run.Agreeing(TwoLeads, "units=9", "classes.late.duration={type: discrete, values: [1, 3]}");
        var longer = point.Row("class-selection", "request_blocking", "lead 0 stay 3")!;
        Assert.InRange(
            longer.Estimate!.Value, point.Row("class-selection", "request_blocking", "lead 0 stay 1")!.Estimate!.Value, longer.Upper!.Value);
        Assert.Null(point.Row("class-selection", "request_virtual_blocking", "lead 0 stay 3")!.Exact);
    }

    [Fact]
    public void In_a_large_pool_only_those_who_start_at_once_are_blocked_as_theorem_3_3_1_says()
    {
        // C = ρ + √ρ.
        var point = Run.Solved(TwoLeads, "units=10100", "classes.late.rate=5000", "classes.early.rate=5000");
        Assert.Equal(Normal.CDF(0, 1, -1), point.Exact("class-selection", "halfin_whitt_blocking"), 1e-9);
        Assert.Equal(Normal.CDF(0, 1, -1), point.Exact("class-selection", "request_virtual_blocking", "lead 0 stay 1"), 0.005);
        Assert.Equal(0, point.Exact("class-selection", "request_virtual_blocking", "lead 1 stay 1"), 1e-12);
    }
}
