using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

/// <summary>Logs that do not say plainly who gave up, or when. Fits of under 30 rows have no backtest.</summary>
public sealed class GivingUpTests : QueueLogs
{
    private static readonly Caller[] Many = Calls(8, 165, 1, random => Exponential(random, 120));
    private static readonly Caller[] Few = [.. Calls(2, 60, 1, random => Exponential(random, 200)).Take(28)];
    private static readonly int FewGaveUp = Few.Count(call => !call.IsServed);

    [Fact]
    public void A_plain_status_is_taken_at_its_word()
    {
        JsonNode summary = Fit(WithLengths("Abandoned"), "--wait", "wait_seconds");
        Assert.Equal((FewGaveUp, 2), ((int)summary["waits"]!["gave_up"]!, (int)summary["peak"]!));
        Assert.Equal(Few.Sum(call => call.Talk) / 60, Number(summary["time_used"]), 0.01);
        Says("a length beside such a status is not taken for one", summary);
    }

    [Theory]
    [InlineData("blocked", "wait_seconds", true)]
    [InlineData("abandoned", "none", true)]
    [InlineData("unblocked", "wait_seconds", false)]
    [InlineData("not abandoned", "wait_seconds", false)]
    public void Another_status_that_a_length_contradicts_is_pointed_at(string status, string wait, bool warns)
    {
        JsonNode summary = Fit(WithLengths(status), "--wait", wait);
        Assert.Equal(0, (int)summary["unserved"]!);
        Assert.Equal(warns, Warns("Counted as served", summary));
        Assert.Equal(warns, Warns($"{FewGaveUp} rows with 'outcome={status}'. If such requests took no unit, give --unserved", summary));
    }

    [Theory]
    [InlineData(1, "Cannot be told", "None, since the patience is not known")]
    [InlineData(3, "Exponential", "a patience that is in doubt")]
    public void Patience_cannot_be_told_without_the_waits_of_those_who_gave_up(int blankEvery, string patience, string backtest)
    {
        Caller[] calls = [.. Many.Take(200)];
        Caller[] blank = [.. calls.Where(call => !call.IsServed).Where((_, index) => index % blankEvery == 0)];
        JsonNode summary = Fit(Lines("arrival,wait_seconds,seconds,outcome", calls.Select(call => Text(
            $"{At(call.Arrival)},{(blank.Contains(call) ? "" : call.Wait)},{call.Talk},{(call.IsServed ? "ok" : "abandoned")}"))),
            "--wait", "wait_seconds", "--time-unit", "second");
        string doubt = $"Patience cannot be told: 'wait_seconds' gives no wait for {blank.Length} of the";
        Says($"Patience: {patience}", summary);
        Says(backtest, summary);
        Assert.True(Warns(doubt, summary));
        Assert.False(Warns("another order", summary));
        Assert.Equal(calls.Except(blank).Average(call => call.Wait), Number(summary["waits"]!["mean_wait"]), 0.001);
        Assert.Contains(doubt, Notes(), StringComparison.Ordinal);
    }

    // The moments are cut to the second. The wait is rounded, cut, or the difference of two such moments.
    [Theory]
    [InlineData("round", 1)]
    [InlineData("cut", 1)]
    [InlineData("difference", 0)]
    public void Rounding_does_not_decide_who_gave_up(string how, int longest)
    {
        double Wait(Caller call) => how switch
        {
            "round" => Math.Round(call.Wait),
            "cut" => Math.Floor(call.Wait),
            _ => Math.Floor(call.Start) - Math.Floor(call.Arrival),
        };

        Log log = Read("arrival,wait_seconds,end",
            Many.Select(call => Text($"{At(Math.Floor(call.Arrival))},{Wait(call)},{At(Math.Floor(call.End))}")));
        bool LooksSo(Caller call) => Math.Floor(call.End) - Math.Floor(call.Arrival) - Wait(call) <= longest;
        Assert.All(Many.Where(call => !call.IsServed), call => Assert.True(LooksSo(call)));
        Assert.Equal(Many.Count(call => Wait(call) > 0 && LooksSo(call)), log.CountOf(Fate.Unserved));
        Assert.Equal(longest > 0, LogRepair.Sentences(log).Any(text => text.Contains("within 1 second of 0", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(60, true)]
    public void Uses_that_round_to_nothing_are_not_giving_up(int step, bool isDoubtful)
    {
        Caller[] calls = Calls(8, 140, 1, _ => double.PositiveInfinity);
        double Rounded(Caller call) => step * Math.Floor(call.Talk / step);
        Log log = Read($"arrival,wait_seconds,{(step == 1 ? "seconds" : "minutes")}",
            calls.Select(call => Text($"{At(call.Arrival)},{call.Wait},{Rounded(call) / step}")));
        Assert.Contains(calls, call => call.Wait > 0 && Rounded(call) == 0);
        Assert.Equal(0, log.CountOf(Fate.Unserved));
        Assert.Contains(isDoubtful ? LogRepair.Doubts(log) : LogRepair.Sentences(log),
            text => text.Contains("is taken as a short use", StringComparison.Ordinal));
    }

    [Fact]
    public void Where_uses_are_rounded_up_a_length_of_nothing_is_giving_up()
    {
        Log log = Read("arrival,wait_seconds,minutes",
            Many.Select(call => Text($"{At(call.Arrival)},{call.Wait},{Math.Ceiling(call.Talk / 60)}")));
        Assert.Equal(Many.Count(call => !call.IsServed && call.Wait > 0), log.CountOf(Fate.Unserved));
    }

    [Theory]
    [InlineData("4", false)]
    [InlineData("8", true)]
    public void Waiting_behind_a_large_request_is_no_sign_of_units_off_duty(string units, bool warns)
    {
        (double, double, double, int) Job(int i) => (10.0 * i, i == 0 ? 1000 : 5, double.PositiveInfinity, i == 1 ? 4 : 1);
        JsonNode summary = Fit(Log(Serve(4, Enumerable.Range(0, 12).Select(Job))), "--wait", "wait_seconds", "--needs", "cpus",
            "--units", units);
        Assert.Equal(warns, Warns("units were idle", summary));
    }

    [Fact]
    public void Rows_that_were_never_answered_are_named_by_their_column()
    {
        string log = Lines("arrival,answered_at,end",
            Few.Select(call => $"{At(call.Arrival)},{(call.IsServed ? $"{At(call.Start)},{At(call.End)}" : ",")}"));
        JsonNode summary = Fit(log, "--wait", "answered_at");
        Assert.Equal($$"""{"no_start_of_use":{{FewGaveUp}}}""", summary["skipped"]!.ToJsonString());
        Says("nobody is known to have given up", summary);
        Assert.True(Warns($"nothing under 'answered_at': {FewGaveUp} rows. If they gave up", summary));
        Assert.True(Warns("--unserved answered_at=", summary));
        Assert.Contains("who may have given up", Notes(), StringComparison.Ordinal);
        Assert.Equal(FewGaveUp, (int)Fit(log, "--wait", "answered_at", "--unserved", "answered_at=")["unserved"]!);
    }

    [Fact]
    public void Rows_that_left_without_waiting_raise_no_doubt_of_the_patience()
    {
        JsonNode summary = Fit(Lines("arrival,answered_at,end", Few.Select(call =>
            $"{At(call.Arrival)},{(call.IsServed ? $"{At(call.Start)},{At(call.End)}" : $",{At(call.Arrival)}")}")),
            "--wait", "answered_at");
        Assert.Equal(FewGaveUp, (int)summary["skipped"]!["no_start_of_use"]!);
        Assert.False(Warns("If they gave up", summary));
        Assert.DoesNotContain("may have given up", Notes(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("gone", false)]
    [InlineData("gnoe", true)]
    public void A_replay_points_at_a_condition_that_no_row_meets(string status, bool warns)
    {
        Fit(Log(Few), "--wait", "wait_seconds", "--replay");
        Assert.Equal(warns, Notes($"replay.unserved=outcome={status}").Contains("No row that is used meets", StringComparison.Ordinal));
    }

    // Those who gave up have their wait as a length.
    private static string WithLengths(string status) => Lines("arrival,wait_seconds,seconds,outcome", Few.Select(call =>
        Text($"{At(call.Arrival)},{call.Wait},{(call.IsServed ? call.Talk : call.Wait)},{(call.IsServed ? "ok" : status)}")));

    private string Notes(params string[] edits) => string.Join(' ', Load(edits).Describe());

    private Log Read(string header, IEnumerable<string> rows) => LogReader.Read(
        [Scratch.Write("log.csv", Lines(header, rows))],
        new LogOptions(LogKind.Pool, new Dictionary<string, string> { ["wait"] = "wait_seconds", ["start_is"] = "arrival" }, []));
}
