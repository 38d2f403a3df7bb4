using System.Text.Json.Nodes;
using Rotable.Experiments;
using Rotable.Logs;

namespace Rotable.Tests;

/// <summary>Logs whose rows were chosen by their ends, or that say "not yet" or "never" in their own way.</summary>
public sealed class LogEdgeTests : Fitting
{
    private readonly Random random = new(1);

    // Twelve stays a day of 15 days on average, until day 180; the log has those that began, or that ended, in its last 90 days.
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void A_log_of_ended_stays_has_the_rate_and_the_lengths_of_all(bool listsStarts, bool hasDatesOnly)
    {
        var all = Stays(180, 12, 15).Select(stay => hasDatesOnly ? (Start: Math.Floor(stay.Start), End: Math.Ceiling(stay.End)) : stay)
            .Where(stay => (listsStarts ? stay.Start : stay.End) >= 90).ToArray();
        var listed = all.Where(stay => stay.End <= 180).ToArray();
        JsonNode summary = Summary(Rows(listed));
        Assert.Equal(1, Number(summary["rate"]) / 12, 0.1);
        Assert.Equal(1, Number(summary["mean_duration"]) / (hasDatesOnly ? 16 : 15), 0.15);
        Assert.Equal(1, (int)summary["censored"]!["not_listed"]! / (double)(all.Length - listed.Length), 0.3);
        Assert.Equal((int)summary["rows_used"]!, (int)summary["served"]!);
        Assert.Null(summary["trend"]);
        Assert.True(Warns("only the uses that had ended", summary));
    }

    [Fact]
    public void A_fall_is_doubted_where_too_few_stays_ended_to_tell()
    {
        var stays = Stream(random, 30, 1).Select(hour => (Start: hour / 24, End: (hour / 24) + 10 + (20 * random.NextDouble())));
        JsonNode summary = Summary(Rows(stays.Where(stay => stay.End < 30)));
        Assert.True(Warns("only the uses that had ended", summary));
    }

    [Theory]
    [InlineData("runs on")]
    [InlineData("dies out")]
    [InlineData("closes for good")]
    [InlineData("closes each week")]
    public void Nothing_is_added_to_a_complete_log(string ending)
    {
        var stays = Stays(84, 12, 5);
        JsonNode summary = Summary(Rows(ending switch
        {
            "dies out" => stays.Where(stay => random.NextDouble() > stay.Start / 84),
            "closes for good" => stays.Select(stay => (stay.Start, Math.Min(84, stay.End))),
            "closes each week" => stays.Select(stay => (stay.Start, Math.Min(7 * Math.Ceiling(stay.Start / 7), stay.End))),
            _ => stays,
        }));
        Assert.Equal(0, (int)summary["censored"]!["not_listed"]!);
    }

    [Theory]
    [InlineData("2099-12-31 00:00:00")]
    [InlineData("2030-06-30 00:00:00")]
    [InlineData("2999-01-01 00:00:00")]
    [InlineData("1970-01-01 00:00:00")]
    [InlineData("1900-01-01 00:00:00")]
    [InlineData("0001-01-01 00:00:00")]
    public void A_far_end_that_rows_share_is_no_end(string placeholder)
    {
        var loans = Stays(60, 2, 20);
        string Log(string open) =>
            Lines("start,end", loans.Select(loan => $"{Stamp(24 * loan.Start)},{(loan.End > 60 ? open : Stamp(24 * loan.End))}"));
        JsonNode summary = Summary(Log(placeholder));
        Assert.Equal(loans.Count(loan => loan.End > 60), (int)summary["censored"]!["not_ended"]!);
        Assert.Equal(Number(Summary(Log(""))["mean_duration"]), Number(summary["mean_duration"]));
        Says("no end", summary);
    }

    [Fact]
    public void Leases_of_many_years_keep_their_ends() =>
        Assert.Equal(0, (int)Summary(Rows(Stays(60, 2, 1500)))["censored"]!["not_ended"]!);

    [Theory]
    [InlineData("elapsed", "00:00:00", 1)]
    [InlineData("elapsed", "30:00:00", 4)]
    [InlineData("status", "Cancelled", 1)]
    [InlineData("status", "rejected", 1)]
    [InlineData("status", "done", 4)]
    public void A_row_with_no_start_held_a_unit_unless_it_never_ran(string heading, string cell, int peak)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 20)
            .Select(i => $"{Stamp(10 * i)},{Stamp((10 * i) + 5)},{(heading == "status" ? "done" : "05:00:00")}");
        string log = Lines($"start,end,{heading}", rows.Concat(Enumerable.Repeat($",{Stamp(8)},{cell}", 3)));
        Assert.Equal(peak, (int)Summary(log, new() { ["end"] = "end" })["peak"]!);
    }

    [Fact]
    public void The_recent_level_is_not_lowered_by_an_earlier_gap()
    {
        double[] hours = [.. Stream(random, 90, 1, hour => hour < 20 * 24 ? 0.3 : hour < 50 * 24 ? 0 : 1)];
        JsonNode summary = Summary(Lines("start,minutes", hours.Select(hour => $"{Stamp(hour)},30")));
        Assert.Equal(hours.Count(hour => hour >= 50 * 24) / 40.0, Number(summary["trend"]!["recent_rate"]), 0.2);
        Assert.Null(summary["variation"]);
    }

    // One of two rooms is taken until the 12th, so of the two guests of each night, one is lost on the 10th and the 11th.
    [Theory]
    [InlineData("")]
    [InlineData(",3")]
    public void Earlier_uses_keep_their_units_in_a_replay_and_earn_nothing(string lead)
    {
        IEnumerable<string> nights = Enumerable.Range(10, 4).SelectMany(day => Enumerable.Repeat($"2024-01-{day},1,10{lead}", 2));
        Fit(Lines($"start,nights,adr{(lead == "" ? "" : ",lead_time")}", nights.Append($"2024-01-01,11,99{lead}")),
            "--since", "2024-01-10", "--units", "2", "--replay");
        PointResult held = Load().Run().Points.Single();
        double Of(string metric) => held.Row("complete-sharing", metric)!.Estimate!.Value;
        Assert.Equal(2, Of("turned_away"));
        Assert.Equal(6 * 10 / 4.0, Of("profit"), 1e-6);
        Assert.Equal(1, Of("utilization"), 1e-6);
        Assert.Equal(0, Of("availability"), 1e-6);
        Assert.Equal(6 * 10 / 4.0, held.Row("complete-sharing", "hindsight_profit")!.Exact!.Value, 1e-6);

        Experiment empty = Load("replay.earlier=ignore");
        Assert.Equal(0, empty.Run().Points.Single().Row("complete-sharing", "turned_away")!.Estimate);
        Assert.Contains(empty.Describe(), line => line.Contains("starts empty, without 1 use", StringComparison.Ordinal));
    }

    [Fact]
    public void More_times_than_are_copied_are_sorted_in_place()
    {
        long[] times = [.. Enumerable.Range(0, 150_000).Select(i => i % 2 == 0 ? random.NextInt64(1L << 50) : random.Next(1000))];
        Assert.True(times.Order().SequenceEqual(RadixSort.Of(times.Length, i => times[i])));
    }

    private static string Rows(IEnumerable<(double Start, double End)> stays) =>
        Lines("start,end", stays.Select(stay => $"{Stamp(24 * stay.Start)},{Stamp(24 * stay.End)}"));

    private (double Start, double End)[] Stays(int days, double rate, double mean) =>
        [.. Stream(random, days, rate / 24).Select(hour => (hour / 24, (hour / 24) + Exponential(random, mean)))];

    // In days, and without the backtest.
    private JsonObject Summary(string log, Dictionary<string, string>? values = null) => Logs.Fit.Of([Scratch.Write("log.csv", log)],
        new LogOptions(LogKind.Pool, values ?? [], []), new FitOptions { TimeUnit = TimeUnit.Day }, default)
        .Report.Summary();
}
