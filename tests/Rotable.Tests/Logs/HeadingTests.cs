using System.Text.Json.Nodes;

namespace Rotable.Tests;

public sealed class HeadingTests : Fitting
{
    [Theory]
    [InlineData("checkin_date,checkout_date\n2024-01-01,2024-01-03", "checkin_date", 48)]
    [InlineData("checkout_date,checkin_date\n2024-01-01,2024-01-03", "checkout_date", 48)]
    [InlineData("Checked Out,Checked In\n03/14/2024 9:00 AM,03/14/2024 1:00 PM", "Checked Out", 4)]
    [InlineData("checkout_date,return_date\n2024-01-01,2024-01-03", "checkout_date", 48)]
    [InlineData("Date Out,Date In\n30/01/2024,01/02/2024", "Date Out", 48)]
    [InlineData("Date,Time In,Time Out\n2024-01-01,22:00,01:00", "Date+Time In", 3)]
    [InlineData("from,to\n2024-01-01 10:00,2024-01-01 12:00", "from", 2)]
    [InlineData("date,hours,from,to,margin\n2024-01-01,5,31000,31200,45000", "date", 5)]
    public void The_start_and_the_end_are_recognised(string log, string start, double hours)
    {
        JsonNode summary = Fit(log, "--time-unit", "hour");
        Assert.Equal((start, hours), ((string?)summary["columns"]!["start"], Number(summary["mean_duration"])));
    }

    [Fact]
    public void A_start_that_lacks_its_time_is_warned_of() =>
        Says("so uses start at midnight", Fit("date,von,bis\n2024-01-01,10:00,12:00", "--end", "bis"));

    [Fact]
    public void A_fee_whose_unit_is_assumed_is_warned_of() =>
        Says("'price' is taken as the fee for each minute", Fit("start,minutes,price\n2024-01-01 10:00,30,4", "--fee", "price"));

    [Fact]
    public void Monthly_totals_are_not_taken_for_daily_demand_in_silence() =>
        Says("monthly totals", Fit("date,sales\n2024-01-31,30\n2024-02-29,40\n2024-03-31,35", "--model", "inventory"));

    [Theory]
    [InlineData(true)]
    [InlineData(false, "--model", "pool")]
    public void A_log_of_trips_suggests_a_network_unless_a_model_was_chosen(bool suggests, params string[] flags)
    {
        Outcome fit = Scratch.Rotable(["fit", Scratch.Write("log.csv", "start,minutes,from,to\n2024-01-01 10:00,5,a,b"), .. flags]);
        Assert.Equal((0, suggests), (fit.ExitCode, fit.Output.Contains("--model network", StringComparison.Ordinal)));
    }
}
