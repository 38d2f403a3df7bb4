using System.Text.Json.Nodes;

namespace Rotable.Tests;

public sealed class PeriodTests : Fitting
{
    // Day d of January has d stays of one night.
    private static readonly string January =
        Lines("start,nights", Enumerable.Range(1, 31).SelectMany(day => Enumerable.Repeat($"2024-01-{day:00},1", day)));

    [Fact]
    public void Since_is_kept_and_until_is_not()
    {
        JsonNode summary = Fit(January, "--since", "2024-01-10", "--until", "2024-01-13");
        Assert.Equal(10 + 11 + 12, (int)summary["rows_used"]!);
        Assert.Equal(496 - 33, (int)summary["skipped"]!["outside_period"]!);
        Assert.Equal(11, Number(summary["rate"]), 1e-9);
        Assert.Empty(summary["warnings"]!.AsArray());
    }

    [Fact]
    public void A_replay_keeps_the_fitted_period_until_it_is_given_another()
    {
        Fit(January, "--since", "2024-01-10", "--until", "2024-01-13", "--units", "10", "--replay");
        double? Lost(params string[] edits) => Load(edits).Run().Points.Single()
            .Row("complete-sharing", "turned_away")!.Estimate;

        Assert.Equal(1 + 2, Lost());
        Assert.Equal(10 + 11, Lost("replay.since=2024-01-20", "replay.until=2024-01-22"));
    }

    [Fact]
    public void One_early_start_does_not_stretch_the_period()
    {
        JsonNode summary = FitFile(Sample("one-early-start-stretches-period.csv"), "--model", "network", "--time-unit", "hour", "--replay");
        Assert.Equal(4, Number(summary["rate"]), 1e-9);
        Assert.Equal((39, 1), ((int)summary["rows_used"]!, (int)summary["skipped"]!["stray"]!));
        Assert.Equal(1, (int)summary["censored"]!["began_earlier"]!);
        Says("--since 2024-04-25 keeps such rows", summary);
        Assert.Contains(Load().Describe(), line => line.Contains("39 customers from 40 rows", StringComparison.Ordinal));
        Assert.Equal(40, (int)FitFile(Sample("one-early-start-stretches-period.csv"), "--since", "2024-04-25")["rows_used"]!);
    }

    [Theory]
    [InlineData(32, 0)]
    [InlineData(0, 3)]
    [InlineData(5, 1)]
    [InlineData(0, 0)]
    public void Strays_at_either_end_are_left_out_and_no_others(int early, int late)
    {
        var random = new Random(1);
        double[] week = [.. Stream(random, 7, 10, hour => hour % 24 is > 7 and < 19 ? 10 : 0.2)];
        IEnumerable<double> hours = week.Concat(Enumerable.Range(0, early).Select(i => -24.0 * (5 + i)))
            .Concat(Enumerable.Range(0, late).Select(i => 24.0 * (400 + i)));
        JsonNode summary = Fit(Lines("start,minutes", hours.Select(hour => $"{Stamp(hour)},10")));
        Assert.Equal(week.Length, (int)summary["rows_used"]!);
    }

    [Fact]
    public void A_log_of_the_stays_that_ended_in_a_year_has_the_rate_of_that_year()
    {
        // Five stays a day of 30 days on average, as a ward's discharges would be listed.
        var random = new Random(2);
        var stays = Stream(random, 730, 5 / 24.0).Select(hour => (Start: hour, End: hour + Exponential(random, 30 * 24)))
            .Where(stay => stay.End >= 365 * 24);
        JsonNode summary = Fit(Lines("start,end", stays.Select(stay => $"{Stamp(stay.Start)},{Stamp(stay.End)}")));
        Assert.Equal(5, Number(summary["rate"]), 3 * Math.Sqrt(5 / 365.0));
        Assert.Equal(150, Number(summary["censored"]!["began_earlier"]), 3 * Math.Sqrt(150));
        Assert.Null(summary["trend"]);
    }

    [Fact]
    public void Uses_from_before_the_period_hold_units_but_are_not_arrivals()
    {
        JsonNode summary = Fit("start,days\n2024-01-01,20\n2024-01-02,2\n2024-01-10,1\n2024-01-11,1\n", "--since", "2024-01-10");
        Assert.Equal((1, 1, 2, 2), (Number(summary["rate"]), Number(summary["mean_duration"]), Number(summary["peak"]),
            Number(summary["mean_in_use"])));
    }

    [Fact]
    public void The_mean_in_use_is_taken_within_the_period()
    {
        // One more loan each day, none of which ends: 1, 2, ... 20 are out.
        JsonNode summary = FitFile(Sample("loans-outlast-log-mean-above-peak.csv"));
        Assert.Equal((10.5, 20), (Number(summary["mean_in_use"]), Number(summary["peak"])));
        Assert.True(Warns("209.5 units will be in use", summary));
    }

    [Fact]
    public void Uses_that_have_not_ended_are_in_use_and_count_towards_the_mean_length()
    {
        // Loans of 40 days on average, in a log of 60 days. Those that have ended average under half of that.
        var random = new Random(3);
        var loans = Stream(random, 60, 2).Select(hour => (Start: hour, End: hour + Exponential(random, 40 * 24))).ToArray();
        int open = loans.Count(loan => loan.End > 60 * 24);
        JsonNode summary =
            Fit(Lines("start,end", loans.Select(loan => $"{Stamp(loan.Start)},{(loan.End > 60 * 24 ? "" : Stamp(loan.End))}")));
        Assert.Equal((loans.Length, open), ((int)summary["rows_used"]!, (int)summary["censored"]!["not_ended"]!));
        Assert.Equal(loans.Max(one => loans.Count(loan => loan.Start <= one.Start && one.Start < loan.End)), (int)summary["peak"]!);
        Assert.Equal(40, Number(summary["mean_duration"]), 4 * 40 / Math.Sqrt(loans.Length - open));
    }

    [Theory]
    [InlineData("")]
    [InlineData("9999-12-31 00:00:00")]
    public void An_old_row_with_no_end_is_skipped_and_a_young_one_is_in_use(string end)
    {
        JsonNode summary =
            Fit(Lines("start,end", Enumerable.Range(0, 200).Select(i => $"{Stamp(i)},{(i is 7 or 199 ? end : Stamp(i + 0.5))}")));
        Assert.Equal((1, 1), ((int)summary["skipped"]!["no_end"]!, (int)summary["censored"]!["not_ended"]!));
        Says("1 row with no end (line 9)", summary);
    }

    [Theory]
    [InlineData("--max-duration", "2h")]
    [InlineData("--max-duration", "120")]
    [InlineData("--max-duration", "2", "--time-unit", "hour")]
    public void Lengths_are_capped_in_the_fit_and_in_its_replay(params string[] flags)
    {
        JsonNode summary = Fit(Lines("start,minutes", Enumerable.Range(0, 10).Select(i => $"{Stamp(3 * i)},{(i == 2 ? 9000 : 60)}")),
            [.. flags, "--replay"]);
        Assert.Equal((1, 1), ((int)summary["mended"]!["capped"]!, (int)summary["peak"]!));
        Assert.Equal(66, Number(summary["mean_duration"]) * ((string?)summary["time_unit"] == "hour" ? 60 : 1), 1e-9);
        Assert.Equal(0, Load().Run().Points.Single().Row("complete-sharing", "turned_away")!.Estimate);
    }

    [Theory]
    [InlineData("--max-duration must be a length", "--max-duration", "1,5")]
    [InlineData("--max-duration is for pools and networks", "--max-duration", "2", "--model", "inventory")]
    [InlineData("--since must be a date", "--since", "01/02/2024")]
    [InlineData("--until must be a date", "--until", "2024-02-30")]
    [InlineData("--since must be before --until", "--since", "2024-01-05", "--until", "2024-01-05")]
    [InlineData("496 rows starting outside the period", "--since", "2025-01-01")]
    public void A_period_or_a_cap_that_is_unclear_or_empty_is_refused(string cause, params string[] flags) =>
        Refuses(cause, January, flags);
}
