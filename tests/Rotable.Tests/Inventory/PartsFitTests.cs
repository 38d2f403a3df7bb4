using System.Globalization;
using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Months, wide tables and many parts, from the log to the order levels.</summary>
public class PartsFitTests : Fitting
{
    private static readonly string Long = Fixture("monthly-parts-long.csv"), Wide = Fixture("monthly-parts-wide.csv");
    private static readonly string[] Inventory = ["--model", "inventory"];

    [Fact]
    public void Monthly_totals_of_one_part_have_periods_of_a_month()
    {
        JsonNode summary = FitFile(Long, [.. Inventory, "--where", "part=A"]);

        Assert.Equal(("month", 12, 50), ((string?)summary["time_unit"], Number(summary["periods"]), Number(summary["quantity"])));
        Assert.Empty(summary["warnings"]!.AsArray());

        // With free orders the level is the newsvendor's: Poisson(50 / 12) is at most 6 with chance 0.871, and at most 7 with 0.938.
        Assert.Equal(7, Solved("fixed_cost=0").Single().Exact("optimal-ordering", "order_up_to"));
    }

    [Fact]
    public void The_remedies_keep_the_rest_of_the_command()
    {
        string[] flags = [.. Inventory, "--where", "part!=C"];
        JsonNode daily = FitFile(Long, [.. flags, "--time-unit", "day"]);
        Says("For periods of a month, leave out --time-unit.", daily);
        Says("add --item part to the same command", daily);

        FitFile(Long, [.. flags, "--item", "part"]);
        Assert.Equal([("A", 4.1667), ("B", 0.1667)], Means());
    }

    [Fact]
    public void A_wide_table_ends_in_one_table_of_order_levels()
    {
        JsonNode summary = FitFile(Wide, Inventory);
        Outcome run = Scratch.Rotable("run", Fitted, "--set", "fixed_cost=0", "--out", Scratch.PathOf("out"));

        Assert.Equal((10, 12, "month"), (Number(summary["items"]), Number(summary["periods"]), (string?)summary["time_unit"]));
        Assert.Equal(0, run.ExitCode);
        Dictionary<string, string>[] table = Scratch.Table("out/items.csv");
        string[][] rows = [.. File.ReadLines(Wide).Skip(1).Select(line => line.Split(','))];
        int[] levels = [.. rows.Select(row => row.Skip(1).Average(int.Parse))
            .Select(mean => Enumerable.Range(0, 20).First(level => Poisson.CDF(mean, level) >= 0.9))];
        Assert.Equal(rows.Zip(levels, (row, level) => (row[0], $"{level}")), table.Select(line => (line["item"], line["order_up_to"])));
        Assert.Contains($"Totals over 10 items: order up to {levels.Sum()};", run.Output, StringComparison.Ordinal);
        Assert.Contains("Order levels by item", File.ReadAllText(Scratch.PathOf("out/report.html")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Part,Jan-22,Feb-22,Mar-22,Apr-22\n007,2,0,,\nB,0,1,0,3")]
    [InlineData("Stock list\n\nNote;SKU;2022-04;2022-03;2022-02;2022-01;Total\nx;007;NA;-;0;2;2\ny;B;3;0;1;0;4\n;Total;3;0;1;2;6")]
    [InlineData("part,2022-01-31,2022-02-28,2022-03-31,2022-04-30\n007,2,0,,\nB,0,1,0,3")]
    [InlineData("part,01/01/2022,01/02/2022,01/03/2022,01/04/2022\n007,2,0,,\nB,0,1,0,3", "--date-order", "dmy")]
    [InlineData("part,202201,202202,202203,202204\n007,2,0,,\nB,0,1,0,3")]
    [InlineData("month,007,B\n2022-01,2,0\n2022-02,0,1\n2022-03,,0\n2022-04,,3")]
    [InlineData("no,month,qty\n007,2022-01,2\n007,2022-02,0\nB,2022-01,0\nB,2022-02,1\nB,2022-03,0\nB,2022-04,3", "--item", "no")]
    public void Each_layout_gives_the_same_demand_and_an_empty_cell_is_no_zero(string table, params string[] flags)
    {
        JsonNode summary = Fit(table, [.. Inventory, .. flags]);

        Assert.Equal(("month", 4), ((string?)summary["time_unit"], Number(summary["periods"])));
        Assert.Equal([("007", 1), ("B", 1)], Means());
        Says("no figure for the last month for 1 item ('007')", summary);
    }

    [Fact]
    public void In_a_log_of_orders_a_month_without_one_is_a_zero_and_a_part_month_is_left_out()
    {
        const string Log = "part,date,qty\nA,2022-01-20,9\nA,2022-02-03,1\nA,2022-02-28,2\nB,2022-03-31,6\nA,2022-04-30,3";
        JsonNode summary = Fit(Log, [.. Inventory, "--item", "part", "--time-unit", "month"]);

        Assert.Equal(21 / (3 + (12 / 31.0)), Number(summary["rate"]), 1e-9);
        Assert.Equal([("A", 2), ("B", 2)], Means());
    }

    [Theory]
    [InlineData("2022-01-15 2022-02-15 2022-03-15", "month", 3)]
    [InlineData("2022-01-03 2022-02-01 2022-03-01 2022-04-01 2022-05-02", "month", 5)]
    [InlineData("2022-01-01 2022-02-01 2022-06-01", "month", 6)]
    [InlineData("2022Q1 2022Q2 2022Q3 2022Q4", "quarter", 4)]
    [InlineData("2022-02-01 2022-03-01 2022-03-29", "week", 9)]
    [InlineData("2022-01-01 2022-01-02 2022-02-01", "day", 32)]
    public void The_period_is_what_the_dates_stand_for(string dates, string unit, int periods)
    {
        JsonNode summary = Fit(Lines("date,qty", dates.Split(' ').Select(date => $"{date},2")), Inventory);

        Assert.Equal((unit, periods), ((string?)summary["time_unit"], Number(summary["periods"])));
        Assert.True(Solved().Single().Exact("optimal-ordering", "cost") > 0);
    }

    [Fact]
    public void Conditions_and_a_period_apply_to_a_wide_table()
    {
        JsonNode summary = FitFile(Wide, [.. Inventory, "--where", "Part=P1", "--since", "2022-02-01", "--until", "2022-06-01"]);

        Assert.Equal((4, 7, 9), (Number(summary["periods"]), Number(summary["quantity"]), Number(summary["skipped"]!["filtered"])));
    }

    [Theory]
    [InlineData("has the period 'Feb-22' twice", "Part,Jan-22,Feb-22,Feb-22\nA,1,2,3")]
    [InlineData("--time-unit cannot be week", "Part,Jan-22,Feb-22,Mar-22\nA,1,2,3", "--time-unit", "week")]
    [InlineData("has no column 'sku'", "Part,Jan-22,Feb-22,Mar-22\nA,1,2,3", "--item", "sku")]
    [InlineData("cannot be used with many items", "Part,Jan-22,Feb-22,Mar-22\nA,1,2,3\nB,1,2,3", "--profile", "season")]
    [InlineData("whether the day or the month comes first", "Part,01/01/2022,01/02/2022,01/03/2022\nA,1,2,3")]
    [InlineData("has no quantity for any item", "Part,Jan-22,Feb-22,Mar-22\nA,x,,-1")]
    public void A_table_that_cannot_be_fitted_as_asked_is_refused(string cause, string table, params string[] flags) =>
        Refuses(cause, table, [.. Inventory, .. flags]);

    [Theory]
    [InlineData(6, 6, 48, true)]
    [InlineData(12, 2, 12, true)]
    public void Only_the_recent_level_is_fitted_if_demand_has_moved(double early, double late, int fitted, bool trusted)
    {
        JsonNode summary = Fit(Table(month => month < 24 ? early : late), Inventory);

        Assert.Equal((fitted, trusted), (Number(summary["periods_fitted"]), (bool)summary["backtest"]!["trusted"]!));
        Assert.Equal(late, Means().Average(item => item.Mean), 0.3);
    }

    [Fact]
    public void The_backtest_tells_of_a_change_that_the_earlier_months_could_not_show()
    {
        JsonNode summary = Fit(Table(month => month < 36 ? 3 : 6), Inventory);

        Assert.InRange(Number(summary["backtest"]!["predicted_demand"]) / (30 * 12), 2.8, 3.2);
        Assert.InRange(Number(summary["backtest"]!["observed_demand"]) / (30 * 12), 5.6, 6.4);
        Says("shortages are commoner than the model expects", summary);
    }

    [Fact]
    public void Steady_growth_is_a_trend_and_no_season()
    {
        var random = new Random(1);
        JsonNode summary = Fit(Lines("date,qty", Enumerable.Range(0, 365)
            .Select(day => $"{Stamp(24 * day)[..10]},{Poisson.Sample(random, 2 + (day / 10.0))}")), Inventory);

        Assert.Equal(("steady", false), ((string?)summary["profile"], (bool)summary["arrivals"]!["steady"]!));
        Assert.InRange(Solved().Single().Exact("optimal-ordering", "mean_demand"), 32, 41);
    }

    private static string Fixture(string name) => Path.Combine(Scratch.Repository, "tests/Rotable.Tests/Fixtures/logs", name);

    // Thirty parts over four years, each Poisson with the month's mean.
    private static string Table(Func<int, double> mean)
    {
        var random = new Random(1);
        int[] months = [.. Enumerable.Range(0, 48)];
        IEnumerable<string> headings = months.Select(month => Origin.AddMonths(month).ToString("yyyy-MM", CultureInfo.InvariantCulture));
        string Row(int part) => $"P{part},{string.Join(',', months.Select(month => Poisson.Sample(random, mean(month))))}";
        return Lines($"part,{string.Join(',', headings)}", Enumerable.Range(0, 30).Select(Row));
    }

    private PointResult[] Solved(params string[] edits) =>
        [.. Experiment.Load(Fitted, new LoadOptions { Overrides = edits }).Solve().Points];

    private (string Item, double Mean)[] Means() =>
        [.. Solved().Select(point => ((string)point.Point[0].Value, Math.Round(point.Exact("optimal-ordering", "mean_demand"), 4)))];
}
