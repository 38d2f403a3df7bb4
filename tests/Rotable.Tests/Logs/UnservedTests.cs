using System.Text.Json.Nodes;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class UnservedTests : Fitting
{
    // Every third call gives up, after a wait that the log gives as its length; every tenth hangs up before it asks for anyone.
    private static readonly string Calls = Lines("start,minutes,outcome,waited", Enumerable.Range(0, 60).Select(i =>
        $"{Stamp(i / 4.0)},{(i % 10 == 9 ? "0,gone,0" : i % 3 == 1 ? "1,gone,1" : "20,answered,0")}"));

    [Theory]
    [InlineData]
    [InlineData("--unserved", "status=No Cars Available")]
    [InlineData("--unserved", "status!=Completed")]
    public void Lost_requests_are_demand_in_the_model_and_in_its_replay(params string[] flags)
    {
        JsonNode summary =
            FitFile(Sample("logged-lost-requests-dropped.csv"), [.. flags, "--units", "2", "--time-unit", "hour", "--replay"]);
        Assert.Equal((30, 18, 12), ((int)summary["rows_used"]!, (int)summary["served"]!, (int)summary["unserved"]!));
        Says("Of 30 requests, 12 (40%) were not served", summary);
        Assert.True(Warns("12 of the 12 lost requests in the log came while fewer than 2 units were in use", summary));
        Assert.Equal(3, FittedPool().Classes[0].Rate.Mean, 1e-6);
        Assert.Contains("A replay has 30 requests.", Load().Describe());
    }

    [Fact]
    public void They_can_be_left_out()
    {
        JsonNode summary = FitFile(Sample("logged-lost-requests-dropped.csv"), "--unserved", "none", "--replay");
        Assert.Equal(0, (int)summary["unserved"]!);
        Assert.Contains($"A replay has {summary["rows_used"]} requests.", Load().Describe());
        Assert.InRange((int)summary["skipped"]!["no_end"]!, 11, 12);
    }

    [Fact]
    public void A_lost_request_would_have_lasted_as_long_as_the_others()
    {
        JsonNode summary = Fit(Calls, "--unserved", "outcome=gone", "--unserved", "waited!=0", "--units", "1", "--replay");
        Assert.Equal((18, 6), ((int)summary["unserved"]!, (int)summary["skipped"]!["zero_length"]!));
        Assert.Equal(20, Number(summary["mean_duration"]));

        // Calls of 20 minutes, 15 apart, get every other one served: five of each run of nine.
        Assert.Equal(6 * 4, Load().Run().Points.Single().Row("complete-sharing", "turned_away")!.Estimate);
    }

    [Fact]
    public void A_status_that_is_not_understood_is_pointed_at() => Assert.True(Warns("give --unserved outcome=gone", Fit(Calls)));

    [Fact]
    public void A_condition_that_no_row_meets_is_pointed_at() =>
        Assert.True(Warns("No row that is used meets --unserved", Fit(Calls, "--unserved", "outcome=lost")));

    [Fact]
    public void Riders_who_found_no_vehicle_are_demand_at_their_station()
    {
        string Row(int i) => $"{Stamp(i)},{(i % 4) switch { 0 => "5,a,b,ok", 1 => "5,b,a,ok", _ => ",a,,empty" }}";
        Fit(Lines("start,minutes,from,to,status", Enumerable.Range(0, 40).Select(Row)), "--model", "network", "--time-unit", "hour",
            "--unserved", "status=empty", "--profile", "steady");
        Assert.Equal([0.75, 0.25], ((NetworkScenario)Load().Scenario).Network.Stations.Select(station => station.Rate.Mean));
    }

    [Theory]
    [InlineData("--unserved must have the form", "--unserved", "gone")]
    [InlineData("no column", "--unserved", "nothing=1")]
    [InlineData("no row has a use that was served", "--unserved", "outcome!=x")]
    [InlineData("--unserved is for pools and networks", "--unserved", "outcome=gone", "--model", "inventory")]
    public void What_cannot_be_meant_is_refused(string cause, params string[] flags) => Refuses(cause, Calls, flags);
}
