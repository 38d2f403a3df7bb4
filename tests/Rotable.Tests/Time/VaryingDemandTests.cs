using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary>Batches, busy days, seasons and shifts in the simulator, against closed forms.</summary>
public class VaryingDemandTests
{
    [Fact]
    public void Pairs_in_a_pool_of_pairs_are_erlangs_single_customers()
    {
        ResultRow blocking = Total("blocking", "units: 6, classes: [{rate: 4, batch: 2, duration: {type: gamma, mean: 1, sd: 0.7}}]");

        // Three double units offered a load of 2.
        AssertNear(4.0 / 19, blocking);
        Assert.Null(blocking.Exact);
    }

    [Fact]
    public void Long_busy_and_quiet_periods_mix_erlangs_formula_by_their_requests()
    {
        ResultRow blocking = Total("blocking", "units: 1, variation: {factor: {type: discrete, values: [1, 3]}, every: 400}, " +
            "classes: [{rate: 1, duration: {type: exponential, mean: 1}}, {rate: 1, duration: {type: exponential, mean: 1}}]");

        // Both classes share each factor, so the load is 1 or 3, with a quarter and three quarters of the requests.
        AssertNear((0.25 * 1 / 2) + (0.75 * 3 / 4), blocking);
    }

    [Fact]
    public void Seasons_and_the_rate_go_by_the_start_whatever_the_lead()
    {
        Season[] seasons =
        [
            new(10, [new Stay(Distribution.Uniform(0, 45), 1)]) { Fee = Distribution.Uniform(2, 4) },
            new(20, [new Stay(7, 2)]) { Cancellation = 0.5 },
        ];
        var pool = new Pool(1000, [CustomerClass.WithFee("a", new RateProfile([6, 1], [10, 20]), 1, fee: 9).BySeason(seasons)]);
        var simulation = new PoolSimulation(pool, new CompleteSharing(pool), 30_000);
        List<PoolEvent> events = [];
        simulation.Listen(events.Add);
        simulation.RunUntil(30_000);

        ILookup<bool, PoolEvent> sales =
            events.Where(each => each.Kind == PoolEventKind.Sale).ToLookup(each => (each.Time + each.Request.Lead) % 30 < 10);
        Assert.InRange(sales[true].Count(), 60_000 - 1000, 60_000 + 1000);
        Assert.InRange(sales[false].Count(), 20_000 - 600, 20_000 + 600);
        Assert.All(sales[true], sale => Assert.True(sale is { Request.Duration: 1, Price: >= 2 and <= 4 }));
        Assert.All(sales[false], sale => Assert.Equal((7, 2, 9), (sale.Request.Lead, sale.Request.Duration, sale.Request.Fee)));
        Assert.Equal(22.5, sales[true].Average(sale => sale.Request.Lead), 0.25);
        Assert.InRange(events.Count(each => each.Kind == PoolEventKind.Cancellation), 10_000 - 400, 10_000 + 400);

        // A cycle brings 60 stays of 1 at a fee of 3, and 10 of 2 at 9.
        Assert.Equal(360.0 / 30, simulation.Totals.Profit / 30_000, 0.2);
        Assert.Equal(360.0 / 80, pool.Classes[0].Fee, 1e-12);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("{type: exponential, mean: 3}")]
    public void A_profile_of_fees_keeps_time_with_the_rate_and_the_bound_whatever_the_lead(string lead)
    {
        ResultRow profit = Total("profit",
            $"units: 30, classes: [{{rate: {{rates: [3, 0], step: 2}}, fee: {{values: [1, 20], step: 2}}, duration: 1, lead: {lead}}}]");

        // All uses start while the fee is 1.
        AssertNear(1.5, profit);
        Assert.Equal(1.5, profit.Upper!.Value, 1e-6);
    }

    [Fact]
    public void A_use_under_way_is_finished_and_none_starts_while_closed()
    {
        var pool = new Pool(2, [CustomerClass.WithFee("a", 1, 3, fee: 1)]).WithShifts(new Profile([2, 0], [8, 16]));
        var log = new Replay<LoggedRequest>([.. new[] { 7, 7.5, 8, 23.9, 24, 24, 24 }.Select(time => new LoggedRequest(time, 0, 0, 3))]);
        var simulation = PoolSimulation.Replaying(pool, new CompleteSharing(pool), log);
        simulation.RunUntil(log.End);

        ClassTotals totals = simulation.Totals.Classes[0];
        Assert.Equal((4, 3, 12), (totals.Sales, totals.Blocked, totals.BusyTime));
        Assert.Equal(7.5, simulation.Totals.FreeTime, 1e-9);
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(2.0, 0)]
    [InlineData(99.0, 2)]
    public void A_cancelled_booking_holds_its_unit_until_its_date(double? after, int blocked)
    {
        var pool = new Pool(1, [CustomerClass.WithFee("a", 1, 3, fee: 1)]);
        var log = new Replay<LoggedRequest>(
            [new(0, 0, 10, 4, Cancelled: true) { CancelledAfter = after }, new(3, 0, 7, 1), new(7, 0, 5, 1), new(11, 0, 2, 1),
                new(12, 0, 1, 1)]);
        var simulation = PoolSimulation.Replaying(pool, new CompleteSharing(pool), log);
        simulation.RunUntil(log.End);

        // The last request is blocked by one that took place.
        Assert.Equal((blocked + 1, blocked), (simulation.Totals.Classes[0].Blocked, simulation.BlockedByCancelled));
    }

    [Theory]
    [InlineData("2015-09-03", "2015-12-24", 112)]
    [InlineData("2015-09-03", "2016-12-22", 112)]
    [InlineData("2015-09-03", "2035-12-27", 112)]
    [InlineData("2015-09-03", "2010-12-23", 112)]
    public void A_log_of_another_year_meets_the_same_weekday_and_time_of_year(string start, string date, int day)
    {
        var pool = new Pool(1, [CustomerClass.WithFee("a", new RateProfile([1, 2], [182, 182]), 1, 1)])
            .WithStartDate(DateOnly.Parse(start, null));
        double origin = (DateTime.Parse(date, null) - DateTime.UnixEpoch).TotalDays - 3;
        Replay<LoggedRequest> log = new Replay<LoggedRequest>([new(3, 0, 0, 1)]) { OriginDay = origin }.LinedUp(pool, daysInUnit: 1);

        Assert.Equal(day, log.Entries[0].Time % 364);
        Assert.Equal(origin + 3, log.OriginDay + log.Entries[0].Time);
    }

    [Theory]
    [InlineData("classes: [{rate: 1, duration: 1, batch: {type: poisson, mean: 2}}]", "whole numbers from 1")]
    [InlineData("classes: [{rate: 1, seasons: [{length: 1, lead: 1}]}]", "needs a 'duration' or 'requests'")]
    [InlineData("classes: [{rate: 1, duration: 1, fee: {values: [1, 2]}, seasons: [{length: 1}]}]", "give each season its fee")]
    [InlineData("classes: [{rate: 1, duration: 1, fee: {values: [1, 2], lengths: [1]}}]", "has 1 entries for 2 values")]
    [InlineData("classes: [{demand: {type: linear, market: 1, sensitivity: 1, times: 0}, duration: 1}]", "nobody ever comes")]
    [InlineData("start_date: 2024-01-01, classes: [{rate: 1, duration: 1}]", "needs the experiment's 'time_unit'")]
    [InlineData("time_unit: day, start_date: 1/2/2024, classes: [{rate: 1, duration: 1}]", "a date such as 2024-01-01")]
    public void Bad_input_is_refused_with_its_cause(string keys, string words) =>
        Assert.Contains(words, Run.Refusal($"{{model: pool, units: 2, {keys}}}"));

    private static ResultRow Total(string metric, string keys) =>
        Experiment.Parse($"{{model: pool, run: {{replications: 20}}, {keys}}}").Run().Points.Single()["complete-sharing", metric];

    private static void AssertNear(double expected, ResultRow row)
    {
        Assert.InRange(row.HalfWidth!.Value, 0, 0.02 * expected);
        Assert.Equal(expected, row.Estimate!.Value, 2 * row.HalfWidth!.Value);
    }
}
