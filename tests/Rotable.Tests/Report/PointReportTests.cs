using Rotable.Analytics;
using Rotable.Experiments;
using static Rotable.Tests.Handmade;

namespace Rotable.Tests;

public class PointReportTests
{
    private static readonly PointResult TwoPolicies =
        Point(Agreeing("smart", "profit", 10, 10.01, 0.04), Agreeing("plain", "profit", 8, 7.9, 0.05));

    [Fact]
    public void The_conclusion_comes_first_and_then_the_policies_and_their_gap()
    {
        var report =
            new WrittenReport(Results("pool", TwoPolicies) with { TimeUnit = "day", Agreement = "They agree.", ExpectationsChecked = 3 });
        Assert.Contains("smart has the highest profit, 2 above plain. They agree. All 3 expectations hold.", report.Opening);
        Assert.Contains("smart 10 10.010 ± 0.040 agrees", report.Text);
        Assert.Contains("plain -2 -20%", report.Text);
        Assert.Contains("The exact value lies inside 1 of 2 intervals.", report.Text);
        Assert.Contains("Profit per day", report.Labels("policies.svg"));
        Assert.DoesNotContain("class=\"warning\"", report.Html);
    }

    [Fact]
    public void An_exact_value_is_drawn_where_the_axis_says()
    {
        var report = new WrittenReport(Results("pool", Point(Exact("a", "profit", 10), Exact("b", "profit", 8), Exact("c", "profit", 9))));
        string mark = report.Paths("policies.svg", Palette.Colour(2)).First().Attribute("d")!.Value;
        Assert.StartsWith($"M{Svg.At(report.XOf("policies.svg", "9"))} ", mark);
        Assert.DoesNotContain("Simulation against theory", report.Text);
    }

    [Fact]
    public void Every_reason_for_doubt_stands_above_the_first_section()
    {
        PointResult point = Point(Agreeing("a", "profit", 10, 12, 0.1) with { Verdict = Verdict.Disagrees }) with { Complete = false };
        var report = new WrittenReport(Results("pool", point) with
        {
            Complete = false,
            Disagreements = 1,
            ExpectationsChecked = 2,
            FailedExpectations = [new Problem("a.yaml", 7, "expect.1", "is 10; expected 11")],
        });
        Assert.Contains("These results are incomplete.", report.Opening);
        Assert.Contains("a profit 10 12.00 ± 0.10 disagrees", report.Opening);
        Assert.Contains("1 of 2 expectations failed. a.yaml:7: expect.1: is 10; expected 11", report.Opening);
    }

    [Fact]
    public void A_note_that_policies_share_is_given_once()
    {
        PointResult point =
            TwoPolicies with { Policies = [.. TwoPolicies.Policies.Select(policy => policy with { Notes = ["No exact value."] })] };
        Assert.Contains("Notes smart and plain: No exact value. ", new WrittenReport(Results("pool", point)).Text);
    }

    [Fact]
    public void Bounds_and_approximations_are_never_called_exact()
    {
        var bounded = new ResultRow("a", "profit", null) { Lower = 3, Upper = 5 };
        var report =
            new WrittenReport(Results("pool", Point(bounded, Estimated("b", "profit", 4, 0.1), Exact("a", "stationary_profit", 4.25))));
        Assert.Contains("proven bounds", report.Labels("policies.svg"));
        Assert.DoesNotContain("exact", report.Labels("policies.svg"));
        Assert.Contains("stationary_profit ≈ 4.25", report.Text);
    }

    [Fact]
    public void A_price_curve_breaks_where_the_policy_refuses()
    {
        var prices = new ResultTable("price_by_occupancy", ["busy", "busy", "late"], [[0, 1, 5], [1, 2, null], [2, 3, 6]]);
        var report = new WrittenReport(Results("pool", TwoPolicies.With("smart", prices)));
        Assert.Equal(1, report.Curve("price-by-occupancy-busy.svg", 0).Count(c => c == 'M'));
        Assert.Equal(2, report.Curve("price-by-occupancy-late.svg", 0).Count(c => c == 'M'));
    }

    [Fact]
    public void A_long_table_gives_a_small_chart()
    {
        var prices = new ResultTable(
            "price_by_occupancy", ["busy", "all"], [.. Enumerable.Range(0, 50_000).Select(i => new double?[] { i, Math.Sqrt(i) })]);
        Assert.InRange(
            new WrittenReport(Results("pool", TwoPolicies.With("smart", prices))).Files["price-by-occupancy.svg"].Length, 3_000, 20_000);
    }

    [Fact]
    public void A_size_found_by_simulation_is_drawn_as_simulated()
    {
        var sizes = new ResultTable("profit_by_size", ["units", "net_profit"], [[1, 1], [2, 3], [3, 2]]);
        List<string> Key(ResultRow size) =>
            new WrittenReport(Results("pool", Point(Exact("a", "profit", 1), size).With("a", sizes))).Labels("profit-by-size.svg");
        Assert.Contains("most profitable size", Key(Exact("a", "best_units", 2)));
        Assert.DoesNotContain("simulated", Key(Exact("a", "best_units", 2)));
        Assert.Contains("simulated", Key(new ResultRow("a", "best_units", null) { Estimate = 2 }));
    }

    [Fact]
    public void Of_two_thousand_stations_the_worst_are_named()
    {
        IEnumerable<ResultRow> stations = Enumerable.Range(1, 2000)
            .Select(i => Agreeing("a", "availability", 1.0 / i, 1.0 / i, 0.01, $"s{i}"));
        var report = new WrittenReport(Results("network", Point([Exact("a", "availability", 0.5), .. stations])));
        Assert.Equal(Enumerable.Range(1986, 15).Reverse().Select(i => $"s{i}"), report.Labels("worst-stations.svg").TakeLast(15));
        Assert.Contains("The first 200 of 2,001 rows are shown.", report.Text);
        Assert.InRange(report.Html.Length, 0, 150_000);
    }

    [Fact]
    public void Cost_parts_are_stacked_unless_one_is_unknown()
    {
        var report = new WrittenReport(Results("inventory", Point(
            Exact("a", "cost", 100), Exact("a", "fixed_cost", 37), Estimated("a", "holding_cost", 63, 1), Exact("a", "unit_cost", 0),
            Exact("b", "cost", 120), Exact("b", "fixed_cost", 55), new ResultRow("b", "holding_cost", null))));
        List<string> labels = report.Labels("cost-parts.svg");
        Assert.Equal(["fixed cost", "holding cost"], labels.Take(2));
        Assert.Equal(["a", "37", "63"], labels.TakeLast(3));
        Assert.Contains("Simulated values. There is no such split for b.", report.Text);
    }
}
