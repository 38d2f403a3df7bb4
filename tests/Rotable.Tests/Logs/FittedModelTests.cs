using System.Text.Json.Nodes;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Fits logs whose truth is known, and asks the fitted experiment for it.</summary>
public sealed class FittedModelTests : Fitting
{
    private static readonly string[] OddNames = ["a: b", "say \"hi\"", "#1", "007", "1e3", "two\nlines", "true", "yes", "~", "- [x]",
        "*all", "it's, ok", "😀\\", "(other)"];

    private readonly Random random = new(1);

    [Theory]
    [InlineData("exponential")]
    [InlineData("lognormal")]
    [InlineData("gamma")]
    [InlineData("weibull")]
    [InlineData("empirical")]
    public void The_family_of_the_durations_is_found_and_their_load_is_kept(string family)
    {
        double Draw() => family switch
        {
            "exponential" => Exponential(random, 1),
            "lognormal" => MathNet.Numerics.Distributions.LogNormal.Sample(random, 0, 0.8),
            "gamma" => Exponential(random, 1) + Exponential(random, 1) + Exponential(random, 1),
            "weibull" => Math.Pow(Exponential(random, 1), 1 / 3.0),
            _ => (4 * random.Next(2)) + random.NextDouble(),
        };

        double[] hours = [.. Stream(random, 50, 5)], lengths = [.. hours.Select(_ => Draw())];
        JsonNode summary = Fit(Lines("start,hours", hours.Zip(lengths, (hour, length) => Text($"{Stamp(hour)},{length}"))), "--time-unit",
            "hour");
        Assert.Equal(family, (string?)summary["classes"]![0]!["duration"]!["type"]);
        Assert.Equal(lengths.Average(), Number(summary["mean_duration"]), 1e-9);
        Assert.Equal(1,
            1000 * Solved("units=1000").Exact("complete-sharing", "utilization") / (Number(summary["rate"]) * lengths.Average()), 1e-5);
    }

    [Fact]
    public void Extreme_durations_are_kept_and_pointed_at()
    {
        JsonNode summary = Fit(Lines("start,minutes", Enumerable.Range(0, 50).Select(i => $"{Stamp(i)},{(i == 7 ? 14_400 : 10)}")),
            "--time-unit", "minute");
        Assert.Equal(((49 * 10) + 14_400) / 50.0, Number(summary["mean_duration"]));
        Says("The longest is 10 days (line 9)", summary);
    }

    [Fact]
    public void Fees_and_cancellations_give_the_logs_revenue()
    {
        const string Log = """
            arrival,nights,booked,total,status,rooms,class
            2024-01-01,2,2023-12-30,400,Checked out,2,a
            2024-01-02,1,2024-01-02,50,Not cancelled,1,A
            2024-01-03,9,2023-12-01,900,Cancelled,1,a
            2024-01-04,3,2024-01-01,900,No-Show,1,a
            """;
        JsonNode summary = Fit(Log, "--fee", "total", "--cancelled", "status", "--quantity", "rooms");
        string[] keys = ["rows_used", "served", "cancelled", "no_shows", "time_used", "revenue", "peak"];
        Assert.Equal([4, 3, 1, 1, 5, 450, 3], keys.Select(key => Number(summary[key])));
        Says("no demand curve is fitted", summary);
        Assert.Equal(450 / 4.0, Solved("units=100").Row("complete-sharing", "profit")!.Upper!.Value, 1e-3);
    }

    [Fact]
    public void Leads_that_go_with_durations_are_kept_together()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 600).Select(i => $"{Stamp(i * 24)[..10]},{(i % 3 == 0 ? "7,90" : "1,2")}");
        Fit(Lines("arrival,nights,lead_time", rows));
        string text = File.ReadAllText(Fitted);
        Assert.Contains("{weight: 400, lead: 2, duration: 1}", text, StringComparison.Ordinal);
        Assert.Contains("{weight: 200, lead: 90, duration: 7}", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("pool")]
    [InlineData("network")]
    public void Any_name_survives_into_the_model_and_its_replay(string model)
    {
        string Cell(int i) => $"\"{OddNames[i % OddNames.Length].Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        Fit(Lines("start,minutes,class,from,to", OddNames.Select((_, i) => $"{Stamp(i)},5,{Cell(i)},{Cell(i)},{Cell(i + 1)}")), "--model",
            model, "--replay");
        PointResult point = Experiment.Load(Fitted).Run().Points.Single();
        Assert.Equal(OddNames.Select(name => name.Replace('\n', ' ')).Order(), point.Rows.Select(row => row.Subject).OfType<string>()
            .Distinct().Order());
        Assert.Contains($"The replay has {OddNames.Length} customers from {OddNames.Length} rows.", point.Notes);
    }

    [Fact]
    public void A_networks_routing_and_trip_times_give_the_published_availability()
    {
        // Benjaafar et al., Figure 6: rates of 50, routing (0.6, 0.4) and trips of mean 1; only the mean over all routes matters.
        IEnumerable<string> rows = Enumerable.Range(0, 2000)
            .Select(i => $"{Stamp(i / 100.0)},{(i % 2 == 0 ? "50,a" : "75,b")},{(i / 2 % 5 < 3 ? "a" : "b")}");
        Fit(Lines("start,minutes,from,to", rows), "--model", "network", "--vehicles", "100");
        PointResult point = Solved();
        Assert.Equal(0.9868829019, point.Exact("no-rebalancing", "availability", "a"), 1e-6);
        Assert.Equal(0.6579219346, point.Exact("no-rebalancing", "availability", "b"), 1e-6);
    }

    [Theory]
    [InlineData("a,b b,a a,sink source,b c,d d,c b,b", 2, "4 stations and 4 trips")]
    [InlineData("a,b b,c", 1, "all stations are merged")]
    public void Stations_that_nobody_leaves_or_reaches_are_dealt_with(string trips, int kept, string said)
    {
        JsonNode summary = Fit(Lines("start,minutes,from,to", trips.Split(' ').Select((trip, i) => $"{Stamp(i)},5,{trip}")), "--model",
            "network");
        Assert.Equal(kept, Number(summary["stations_modelled"]));
        Says(said, summary);
        Assert.InRange(Solved().Exact("no-rebalancing", "availability"), 0.1, 1);
    }

    [Theory]
    [InlineData("20", false)]
    [InlineData("5000", true)]
    public void A_steady_fleet_that_would_take_too_long_to_settle_is_warned_of(string vehicles, bool warns)
    {
        IEnumerable<string> trips = Enumerable.Repeat("a,a", 500).Concat(["a,b", "b,a"]).Select((trip, i) => $"{Stamp(i)},5,{trip}");
        JsonNode summary = Fit(Lines("start,minutes,from,to", trips), "--model", "network", "--vehicles", vehicles, "--profile", "steady");
        Assert.Equal(warns, summary["warnings"]!.ToJsonString().Contains("trips to settle", StringComparison.Ordinal));
    }

    [Fact]
    public void The_rarest_of_too_many_classes_are_merged_and_still_replayed()
    {
        JsonNode summary = Fit(Lines("start,minutes,class", Enumerable.Range(0, 250).Select(i => $"{Stamp(i)},5,c{i}")), "--replay");
        Assert.Equal(("(other)", 51), ((string?)summary["classes"]![199]!["name"], Number(summary["classes"]![199]!["count"])));
        Assert.Contains("The replay has 250 customers from 250 rows.", Experiment.Load(Fitted).Describe());
    }

    [Fact]
    public void Days_without_a_row_are_days_without_demand()
    {
        JsonNode summary = Fit("date,qty\n2024-01-01,3\n2024-01-01,2\n2024-01-02,-1\n2024-01-04,5\n", "--model", "inventory",
            "--distribution", "empirical");
        Assert.Equal((2.5, 1), (Number(summary["rate"]), Number(summary["skipped"]!["no_quantity"])));
        Assert.Contains("demand: {type: discrete, values: [0, 5], weights: [2, 2]}", File.ReadAllText(Fitted), StringComparison.Ordinal);

        // With free orders, the best is to hold 5, which is left over half the time.
        Assert.Equal(12 * 2.5, Solved("fixed_cost=0").Exact("optimal-ordering", "cost"), 1e-6);
    }

    [Theory]
    [InlineData(1, "steady")]
    [InlineData(3, "day-of-week")]
    public void An_inventorys_demand_follows_the_week_only_if_the_log_does(double weekend, string profile)
    {
        JsonNode summary = Fit(Lines("order date", Stream(random, 140, 0.3 * weekend, hour => hour % 168 < 120 ? 0.3 : 0.3 * weekend)
            .Select(Stamp)), "--model", "inventory");
        Assert.Equal((profile, "poisson"), ((string?)summary["profile"], (string?)summary["demand"]!["type"]));
        Assert.True(Solved().Exact("optimal-ordering", "cost") > 0);
    }

    [Fact]
    public void Orders_placed_ahead_become_advance_orders()
    {
        Fit("date,booked\n2024-01-01,2024-01-01\n2024-01-02,2024-01-01\n2024-01-02,2024-01-01\n2024-01-04,2023-12-01\n", "--model",
            "inventory");
        Assert.Contains("{type: advance-orders, rates: [0.25, 0.5, 0.25]}", File.ReadAllText(Fitted), StringComparison.Ordinal);
    }

    [Fact]
    public void Weekly_sales_have_periods_of_a_week()
    {
        JsonNode summary = Fit(Lines("week,sales", Enumerable.Range(0, 10).Select(week => $"{Stamp(168 * week)[..10]},{10 + (week % 2)}")),
            "--model", "inventory");
        Assert.Equal(("week", 10.5), ((string?)summary["time_unit"], Number(summary["rate"])));
    }

    private PointResult Solved(params string[] edits) => Load(edits).Solve().Points.Single();
}
