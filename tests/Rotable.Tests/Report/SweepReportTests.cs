using Rotable.Experiments;
using static Rotable.Tests.Handmade;

namespace Rotable.Tests;

public class SweepReportTests
{
    private static PointResult Race(double a, double b) => Point(Exact("a", "profit", a), Exact("b", "profit", b));

    private static WrittenReport Over(IEnumerable<double> values, Func<double, PointResult> point) =>
        new(Results("pool", values.Select(x => point(x).At(("units", x)))));

    private static IEnumerable<PointResult> Square(int side, Func<double, double, PointResult> point) =>
        from x in Enumerable.Range(1, side) from y in Enumerable.Range(1, side) select point(x, y).At(("x", (double)x), ("y", (double)y));

    [Fact]
    public void The_conclusion_says_who_is_best_where_and_the_range()
    {
        string opening = Over([6, 5, 4, 3, 2, 1], x => Race(3, x)).Opening;
        Assert.Contains("depends on units: a from 1 to 2; a and b level at 3; b from 4 to 6.", opening);
        Assert.Contains("Under b, profit runs from 1 (at units = 1) to 6 (at units = 6).", opening);
    }

    [Fact]
    public void The_conclusion_gives_the_worst_ratio_to_the_optimum()
    {
        string opening = Over([1, 2, 3], x => Point(
            Exact("a", "profit", 10), Exact("a", "profit_ratio", 1),
            Exact("b", "profit", 10 - x), Exact("b", "profit_ratio", 1 - (x / 10)))).Opening;
        Assert.Contains("a has the highest profit at all 3 points.", opening);
        Assert.Contains("b earns 90% of the optimum at best, and 70% at worst (at units = 3).", opening);
        Assert.DoesNotContain("a earns", opening);
    }

    [Fact]
    public void A_policy_without_a_value_is_named_and_not_passed_over() => Assert.Contains(
        "points leave out c.", Over([1, 2], x => Point([.. Race(x, 0).Rows, new ResultRow("c", "profit", null)])).Opening);

    [Theory]
    [InlineData(0.05, "a has the lowest cost at all 2 points.")]
    [InlineData(5, "a and b share the lead for the lowest cost at all 2 points.")]
    public void A_simulated_lead_counts_only_if_the_paired_interval_supports_it(double halfWidth, string conclusion) =>
        Assert.Contains(conclusion, Over([1, 2], x => Point(Estimated("a", "cost", x, 9), Estimated("b", "cost", x + 1, 9)) with
        {
            Comparisons = [new Comparison("a", "b", null, -1, halfWidth, 30)],
        }).Opening);

    [Fact]
    public void A_geometric_range_gets_a_log_axis_and_an_even_one_does_not()
    {
        WrittenReport geometric = Over([1, 10, 100, 1000], x => Race(2, 1 / x));
        double XOf(string label) => geometric.XOf("profit-by-units.svg", label);
        Assert.Contains("units (log scale)", geometric.Labels("profit-by-units.svg"));
        Assert.Equal(XOf("100") - XOf("10"), XOf("1,000") - XOf("100"), 0.3);
        Assert.Contains("units", Over(Enumerable.Range(1, 100).Select(x => (double)x), x => Race(x, 1)).Labels("profit-by-units.svg"));
    }

    [Fact]
    public void Values_that_are_not_numbers_get_a_lane_each()
    {
        var report = new WrittenReport(Results("pool", Race(1, 2).At(("law", "gamma")), Race(3, 2).At(("law", 4.0))));
        Assert.Equal(["gamma", "4"], report.Labels("profit-by-law.svg").TakeLast(2));
        Assert.Contains("depends on law: b at gamma; a at 4.", report.Opening);
    }

    [Fact]
    public void Two_parameters_give_heat_maps_of_the_values_and_of_the_best_policy()
    {
        var report = new WrittenReport(Results("pool", Square(2, (x, y) => Race((100 * x) + y, 150))));
        Assert.Equal(["101", "102", "201", "202"], report.Labels("profit-map-a.svg").Take(4));
        Assert.Equal(["A: b", "B: a", "A", "A", "B", "B"], report.Labels("best-policy.svg").Take(6));
        Assert.Contains("Of 4 points, the best is a at 2 and b at 2.", report.Opening);
    }

    [Fact]
    public void Parameters_that_move_together_give_curves_and_no_map()
    {
        var report = new WrittenReport(Results("pool", Enumerable.Range(1, 5).Select(i => Race(i, 1).At(("x", 1.0 * i), ("y", 2.0 * i)))));
        Assert.Equal(
            ["profit-by-x.svg", "profit-by-y.svg"], report.Files.Keys.Where(name => name != "report.html").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_third_parameter_is_averaged_over_and_the_report_says_so()
    {
        double[] both = [0, 1];
        var report = new WrittenReport(Results("pool",
            from x in both from y in both from z in both select Race((100 * x) + (10 * y) + z, 1).At(("x", x), ("y", y), ("z", z))));
        Assert.Equal(["0.5", "10.5", "101", "111"], report.Labels("profit-map-a.svg").Take(4));
        Assert.Contains("Each value is a mean over the other parameters.", report.Text);
        Assert.Contains("minimum to maximum", report.Labels("profit-by-z.svg"));
    }

    [Fact]
    public void Failed_and_missing_points_are_counted_and_leave_a_gap()
    {
        IEnumerable<PointResult> points = Enumerable.Range(1, 6)
            .Select(x => (x is 1 or 4 ? Failed("Too large.") : Race(x, 0)).At(("units", (double)x)));
        var report = new WrittenReport(Results("pool", points) with { Complete = false, PointCount = 9, MissingPoints = 3 });
        Assert.Contains("a has the highest profit at all 4 points compared.", report.Opening);
        Assert.Contains("never reached 3 of 9 points", report.Opening);
        Assert.Contains("2 of 6 points failed", report.Opening);
        Assert.Contains("Too large. (At units = 1 and 1 other point.)", report.Opening);
        Assert.Equal(2, report.Curve("profit-by-units.svg", 0).Count(c => c == 'M'));
        Assert.InRange(report.XOf("profit-by-units.svg", "2"), 0, Svg.Width / 6);
    }

    [Fact]
    public void A_sweep_in_which_all_failed_still_says_why()
    {
        Assert.Contains("Too large.", Over([1, 2], _ => Failed("Too large.")).Opening);
        Assert.Contains("There are no results.", Over([], _ => Failed("")).Opening);
    }

    [Fact]
    public void A_sample_is_summed_up_from_its_instances_alone()
    {
        PointResult[] points =
        [
            .. Enumerable.Range(1, 3).Select(i => Race(i * i, 0).At(("sample", (double)i), ("rate", i / 7.0)) with { Instance = i }),
            Race(777, 0).At(("sample", "max")) with { Statistic = "max" },
        ];
        var report = new WrittenReport(Results("pool", points) with { SweptPaths = [], SampledPaths = ["rate"], Instances = 3 });
        Assert.Contains("a 1 4.667 9 ", report.Text);
        Assert.Contains("max 777", report.Text);
        Assert.Contains("Share of instances, %", report.Labels("profit-histogram.svg"));
    }

    [Fact]
    public void Many_points_are_not_kept_and_give_a_small_page()
    {
        List<WeakReference> seen = [];
        int alive = 0;
        PointResult Watched(double x, double y)
        {
            PointResult point = Race(x * y, 900);
            if (y == 100) seen.Add(new WeakReference(point.Rows[0]));
            if (x + y < 2 * 120) return point;
            GC.Collect();
            alive = Math.Max(alive, seen.Count(row => row.IsAlive));
            return point;
        }

        var report = new WrittenReport(Results("pool", Square(120, Watched)));
        Assert.InRange(alive, 0, 30);
        Assert.InRange(report.Html.Length, 0, 1_000_000);
        Assert.Contains("The values of x are grouped in 40 bins.", report.Text);
        Assert.Contains("The first 240 of 14,400 lines are shown.", report.Text);
        Assert.Contains("to 14,400 (at x = 120, y = 120)", report.Opening);
    }
}
