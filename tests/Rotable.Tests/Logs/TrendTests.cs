using System.Text.Json.Nodes;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class TrendTests : Fitting
{
    private readonly Random random = new(1);

    [Fact]
    public void Twelvefold_growth_is_a_trend_and_the_model_has_the_recent_rate()
    {
        // The last year's starts are 11.4 days apart, and the first year's 136.
        JsonNode summary = FitFile(Sample("demand-grows-twelvefold.csv"), "--time-unit", "day");
        Assert.False((bool)summary["arrivals"]!["steady"]!);
        Assert.True(Warns("Demand has a trend: it grew", summary));
        Assert.Equal(1, FittedPool().Classes[0].Rate.Mean * 11.4, 0.15);
    }

    [Theory]
    [InlineData("grows", 4)]
    [InlineData("falls", 1)]
    [InlineData("steps", 4)]
    public void The_model_has_the_rate_that_the_log_ends_with(string shape, double last)
    {
        double Rate(double day) =>
            shape switch { "grows" => 1 + (day / 40), "falls" => Math.Max(1, 4 - (day / 30)), _ => day < 100 ? 2 : 4 };
        JsonNode summary = FitHours(Stream(random, 120, 4, hour => Rate(hour / 24)));
        Assert.Equal(1, FittedPool().Classes[0].Rate.Mean / last, 0.1);
        Assert.Equal(1, Number(summary["trend"]!["recent_rate"]) / last, 0.1);
    }

    [Theory]
    [InlineData(365, 0)]
    [InlineData(365, 90)]
    [InlineData(365, 180)]
    [InlineData(550, 45)]
    public void Seasons_are_no_trend(int days, int phase) =>
        Assert.Null(
            FitHours(Stream(random, days, 0.6, hour => 0.4 + (0.2 * Math.Sin(2 * Math.PI * ((hour / 24) + phase) / 365))))["trend"]);

    [Fact]
    public void Growth_is_told_from_the_seasons_over_two_years()
    {
        // The log ends in its low season, with demand at twice that of the first year.
        double Rate(double day) => (day < 365 ? 0.1 : 0.2) * (1 - (0.6 * Math.Cos(2 * Math.PI * day / 365)));
        Fit(Lines("start,days", Stream(random, 730, 0.32, hour => Rate(hour / 24)).Select(hour => $"{Stamp(hour)},2")));
        Assert.Equal(1, FittedPool().Classes[0].Rate.Mean / (0.2 * 24), 0.1);
    }

    [Fact]
    public void A_class_that_grows_alone_gets_the_growth()
    {
        IEnumerable<string> rows = Stream(random, 100, 1).Select(hour => $"{Stamp(hour)},30,old")
            .Concat(Stream(random, 100, 2, hour => hour > 75 * 24 ? 2 : 0).Select(hour => $"{Stamp(hour)},30,young"));
        Fit(Lines("start,minutes,class", rows), "--time-unit", "hour");
        Assert.Equal([1, 2], FittedPool().Classes.Select(each => each.Rate.Mean), (one, other) => Math.Abs(one - other) < 0.2);
    }

    [Fact]
    public void A_network_has_the_recent_rate_too()
    {
        IEnumerable<double> hours = Stream(random, 60, 3, hour => hour < 30 * 24 ? 1 : 3);
        Fit(Lines("start,minutes,from,to", hours.Select(hour => $"{Stamp(hour)},10,s{random.Next(3)},s{random.Next(3)}")),
            "--model", "network", "--time-unit", "hour", "--vehicles", "20");
        Assert.Equal(3, ((NetworkScenario)Load().Scenario).Network.Stations.Sum(station => station.Rate.Mean), 0.3);
    }

    private JsonNode FitHours(IEnumerable<double> hours) =>
        Fit(Lines("start,minutes", hours.Select(hour => $"{Stamp(hour)},30")), "--time-unit", "hour");
}
