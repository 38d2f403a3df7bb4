using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class ArrivalFitTests : Fitting
{
    private readonly Random random = new(1);

    [Fact]
    public void A_steady_Poisson_stream_passes_for_one()
    {
        JsonNode summary = FitHours(Stream(random, 60, 5));
        Assert.Equal(("steady", true, true), Verdicts(summary));
        Assert.Equal(5, Number(summary["rate"]), 4 * Math.Sqrt(5.0 / (60 * 24)));
        Assert.Empty(summary["warnings"]!.AsArray());
    }

    [Theory]
    [InlineData(3, 20)]
    [InlineData(30, 0.1)]
    [InlineData(21, 2)]
    public void Steady_Poisson_streams_are_hardly_ever_called_anything_else(int days, double rate) =>
        Assert.InRange(Enumerable.Range(0, 40).Count(_ => Verdicts(FitHours(Stream(random, days, rate))) != ("steady", true, true)), 0, 2);

    [Fact]
    public void Opening_hours_become_a_profile_and_not_gaps()
    {
        JsonNode summary = FitHours(Stream(random, 56, 8, hour => hour % 168 < 120 && hour % 24 is >= 8 and < 18 ? 8 : 0));
        Assert.Equal(("hour-of-week", false, true), Verdicts(summary));
        Assert.Empty(summary["gaps"]!.AsArray());
        Says("Arrivals are not steady", summary);

        string text = File.ReadAllText(Fitted);
        double[] shape = [.. text.Split("rates: [")[1].Split(']')[0].Split(',').Select(part => NumberText.Parse(part.Trim())!.Value.Value)];
        Assert.Equal(Enumerable.Range(0, 168).Select(hour => hour < 120 && hour % 24 is >= 8 and < 18), shape.Select(part => part > 0));
        Assert.Equal(1, shape.Average(), 1e-3);
    }

    [Fact]
    public void Groups_are_not_Poisson_but_are_steady()
    {
        JsonNode summary = FitHours(Stream(random, 60, 2).SelectMany(hour => Enumerable.Repeat(hour, 3)));
        Assert.Equal(("steady", true, false), Verdicts(summary));
        Assert.Equal(3, Number(summary["arrivals"]!["dispersion"]), 0.4);
        Says("Arrivals are not Poisson", summary);
    }

    [Fact]
    public void A_timetable_is_not_Poisson() => Says("more regular", FitHours(Enumerable.Range(0, 2000).Select(i => i / 4.0)));

    [Fact]
    public void Long_uses_follow_the_season()
    {
        IEnumerable<double> hours = Stream(random, 365, 0.6, hour => hour is > 3600 and < 5800 ? 0.6 : 0.2);
        JsonNode summary = Fit(Lines("start,nights", hours.Select(hour => $"{Stamp(hour)[..10]},{(hour is > 3600 and < 5800 ? 6 : 3)}")));
        Assert.Equal("season", (string?)summary["profile"]);
        Says("The durations follow the time of year", summary);
    }

    [Fact]
    public void A_long_gap_is_reported_and_can_be_left_out()
    {
        double[] hours = [.. Enumerable.Range(0, 40 * 24).Where(hour => hour / 24 is < 10 or >= 30).Select(hour => (double)hour)];
        JsonNode summary = FitHours(hours);
        Says("1 long gap without an arrival: 20 days from 2024-01-11", summary);
        Assert.Equal(0.5, Number(summary["rate"]), 0.01);
        Assert.Equal(1, Number(FitHours(hours, "--skip-gaps")["rate"]), 0.01);
    }

    [Fact]
    public void The_demand_offered_to_a_known_pool_is_recovered()
    {
        // Three units under a load of 3 lose 35% of the customers, by Erlang's formula.
        double[] free = new double[3];
        List<string> rows = [];
        foreach (double hour in Stream(random, 200, 3))
        {
            if (Array.FindIndex(free, time => time <= hour) is >= 0 and var unit)
                rows.Add($"{Stamp(hour)},{Stamp(free[unit] = hour + Exponential(random, 1))}");
        }

        JsonNode summary = Fit(Lines("start,end", rows), "--units", "3", "--time-unit", "hour");
        Assert.Equal(3 * (1 - (4.5 / 13)), Number(summary["rate"]), 0.06);
        Assert.Equal(3, Number(summary["offered_rate"]), 0.12);

        summary = FitFile(LogPath);
        Assert.Null(summary["offered_rate"]);
        Says("3, the observed peak", summary);
        Says("only the customers who were served", summary);
    }

    [Fact]
    public void With_dates_only_the_offered_demand_inverts_Erlangs_formula()
    {
        // Two units carry 1 = a (1 - B(2, a)) at a = √2.
        JsonNode summary = Fit(Lines("start,nights", Enumerable.Range(0, 50).Select(day => $"{Stamp(24 * day)[..10]},1")), "--units", "2");
        Assert.Equal(Math.Sqrt(2), Number(summary["offered_rate"]), 1e-9);
    }

    [Fact]
    public void The_peak_is_that_of_a_count_minute_by_minute()
    {
        for (int size = 1; size < 200; size += 10)
        {
            (int Start, int Length)[] uses = [.. Enumerable.Range(0, size).Select(_ => (random.Next(200), random.Next(1, 30)))];
            int peak = Enumerable.Range(0, 200).Max(minute => uses.Count(use => use.Start <= minute && minute < use.Start + use.Length));
            Assert.Equal(peak,
                Number(Fit(Lines("start,minutes", uses.Select(use => Text($"{Origin.AddMinutes(use.Start):s},{use.Length}"))))["peak"]));
        }
    }

    [Fact]
    public void The_radix_sort_sorts()
    {
        foreach (long range in new[] { 3, 5000, long.MaxValue })
        {
            long[] values = [.. Enumerable.Range(0, 50_000).Select(i => i % 3 == 0 ? random.NextInt64(range) : random.NextInt64(70))],
                sorted = [.. values.Order()];
            Assert.Equal(sorted, RadixSort.Of(values.Length, i => values[i]));
        }
    }

    private static (string?, bool?, bool?) Verdicts(JsonNode summary) =>
        ((string?)summary["profile"], (bool?)summary["arrivals"]!["steady"], (bool?)summary["arrivals"]!["poisson"]);

    private JsonNode FitHours(IEnumerable<double> hours, params string[] flags) =>
        Fit(Lines("start,minutes", hours.Select(hour => $"{Stamp(hour)},30")), ["--time-unit", "hour", .. flags]);
}
