using System.Text.Json.Nodes;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

/// <summary>Fits logs made with known batches, busy days and seasons, and looks for them in the model that is written.</summary>
public sealed class PatternFitTests : Fitting
{
    private readonly Random random = new(1);

    [Fact]
    public void A_thin_class_keeps_the_spread_of_its_sample()
    {
        // Six lengths, in days: 0.004, 0.0125, 37.5, 29.17, 0.025 and 0.0625, whose standard deviation is 15.9, or 17.4 with n - 1.
        foreach (string choice in (string[])["auto", "parametric"])
        {
            FitFile(Sample("six-row-class-gets-wild-lognormal.csv"), "--class", "class", "--distribution", choice, "--force");
            Assert.InRange(Math.Sqrt(FittedPool().Classes[0].Requests[0].Duration.Variance), 15.8, 17.5);
        }

        FitFile(Sample("six-row-class-gets-wild-lognormal.csv"), "--class", "class");
        Assert.NotNull(Load().Run().Points.Single().Row("complete-sharing", "blocking")!.HalfWidth);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void Customers_who_start_together_become_batches(int secondsApart)
    {
        // Half the batches are of one and half of three, so a customer's own has (1 + 9) / (1 + 3) on average.
        IEnumerable<double> hours = Stream(random, 40, 1)
            .SelectMany(hour => Enumerable.Range(0, 1 + (2 * random.Next(2))).Select(i => hour + (i * secondsApart / 3600.0)));
        JsonNode summary = FitHours(hours, "240");
        Distribution batch = FittedPool().Classes[0].Batch!;
        Assert.Equal(2.5, batch.Mean + (batch.Variance / batch.Mean), 0.2);
        if (secondsApart == 0) Assert.Equal(2, batch.Mean, 0.1);
        Assert.Equal(2, FittedPool().Classes[0].Rate.Mean, 0.2);
        Assert.Null(summary["variation"]);
    }

    [Fact]
    public void Starts_that_coincide_only_because_they_are_rounded_are_no_batches()
    {
        FitHours(Stream(random, 30, 6, hour => hour % 24 is >= 9 and < 10 or >= 14 and < 15 ? 6 : 0).Select(Math.Floor), "30");
        Assert.Null(FittedPool().Classes[0].Batch);
        Fit(Lines("start,nights,lead_time",
            Stream(random, 100, 1).Select(hour => $"{Stamp(hour)[..10]},{random.Next(1, 3)},{random.Next(3)}")));
        Assert.Null(FittedPool().Classes[0].Batch);
    }

    [Fact]
    public void Busy_days_become_a_variation_unless_the_model_is_to_be_steady()
    {
        double[] days = [.. Enumerable.Range(0, 100).Select(_ => 0.5 + random.Next(2))];
        double[] hours = [.. Stream(random, 100, 3, hour => 2 * days[(int)(hour / 24)])];
        JsonNode summary = FitHours(hours, "30");
        Assert.Equal(24, FittedPool().Variation!.Every);
        Assert.Equal(0.5, Math.Sqrt(FittedPool().Variation!.Factor.Variance), 0.07);
        Assert.Null(summary["classes"]![0]!["mean_batch"]);

        FitHours(hours, "30", "--profile", "steady");
        Assert.Null(FittedPool().Variation);
    }

    [Fact]
    public void Seasons_have_their_own_stays_and_fees_and_keep_the_revenue()
    {
        // In summer, stays are of 6 nights, not 2, and a room costs 200, not 50; those who book late stay half as long and pay double.
        var stays = Stream(random, 364, 0.3).Select(hour => (Day: (int)(hour / 24), IsLate: random.Next(2) == 0))
            .Select(stay => (stay.Day, stay.IsLate, IsSummer: stay.Day is >= 168 and < 252)).Select(stay => (stay.Day,
                Lead: stay.IsLate ? random.Next(5) : 50 + random.Next(50), Nights: (stay.IsSummer ? 6 : 2) / (stay.IsLate ? 2 : 1),
                Fee: (stay.IsSummer ? 200 : 50) * (stay.IsLate ? 2 : 1))).ToArray();
        Fit(Lines("arrival,lead_time,nights,adr",
            stays.Select(stay => $"{Stamp(24 * stay.Day)[..10]},{stay.Lead},{stay.Nights},{stay.Fee}")));
        Assert.Contains("start_date: 2024-01-01", File.ReadAllText(Fitted), StringComparison.Ordinal);
        CustomerClass guests = FittedPool().Classes[0];
        Assert.Equal(Enumerable.Repeat(28.0, 13), guests.Seasons.Select(season => season.Length));
        foreach ((int index, Season season) in guests.Seasons.Index())
        {
            (Stay late, Stay early, bool isSummer) = (season.Requests[0], season.Requests[^1], index is >= 6 and < 9);
            Assert.Equal(isSummer ? (3, 6) : (1, 2), (late.Duration.Mean, early.Duration.Mean));
            Assert.Equal(isSummer ? 200 : 50, season.Fee!.Mean * early.FeeFactor, 2.0);
            Assert.Equal(2, late.FeeFactor / early.FeeFactor, 0.02);
        }

        // The rate is steady, so the model has the mean count in each season where the log has a random one.
        double revenue = stays.Sum(stay => stay.Nights * stay.Fee) / 364.0;
        Assert.Equal(1, Load("units=1000").Solve().Points.Single().Row("complete-sharing", "profit")!.Upper!.Value / revenue, 0.1);
    }

    [Fact]
    public void A_years_rate_is_its_seasons_level_times_its_weekdays_factor_in_any_year()
    {
        // Three a day, four times that on Saturdays, and all twice as many in the 84 days from 17 June. The log covers two years.
        IEnumerable<int> days = Enumerable.Range(0, 728).SelectMany(day =>
            Enumerable.Repeat(day, 3 * (day % 7 == 5 ? 4 : 1) * (day % 364 is >= 168 and < 252 ? 2 : 1)));
        Fit(Lines("arrival,nights", days.Select(day => $"{Stamp(24 * day)[..10]},2")));
        IReadOnlyList<double> rates = FittedPool().Classes[0].Rate.Rates;
        Assert.Equal(364, rates.Count);
        Assert.Equal([3, 12, 6, 24], [rates[0], rates[5], rates[175], rates[180]], (double one, double other) =>
            Math.Abs((one / other) - 1) < 0.01);
    }

    [Fact]
    public void Stays_that_depend_on_the_hour_are_fitted_by_the_hour()
    {
        // Cars that come after 18:00 stay the night.
        JsonNode summary = Fit(Lines("start,hours", Stream(random, 30, 2).Select(hour => $"{Stamp(hour)},{(hour % 24 >= 18 ? 12 : 1)}")));
        Assert.Equal("hour-of-day", (string?)summary["seasons"]);
        Assert.Equal([.. Enumerable.Repeat(1.0, 9), 12, 12, 12],
            FittedPool().Classes[0].Seasons.Select(season => season.Requests[0].Duration.Mean));
        Assert.False((bool)summary["stays_cluster"]!);
    }

    [Fact]
    public void A_fitted_model_of_bookings_settles_and_finds_a_size()
    {
        Fit(Lines("start,hours,lead_hours", Stream(random, 20, 1).Select(hour => Text($"{Stamp(hour)},3,{Exponential(random, 5)}"))));
        PointResult point = Load().Run().Points.Single();
        Assert.NotNull(point.Row("complete-sharing", "sales")!.HalfWidth);

        // Erlang's formula loses 5.2% with 6 units at a load of 3, and 2.2% with 7; leads lose a little more.
        Assert.Equal(7, point.Row("complete-sharing", "min_units")!.Estimate!.Value, 1.0);
    }

    private JsonNode FitHours(IEnumerable<double> hours, string minutes, params string[] flags) =>
        Fit(Lines("start,minutes", hours.Select(hour => $"{Stamp(hour)},{minutes}")), ["--time-unit", "hour", .. flags]);
}
