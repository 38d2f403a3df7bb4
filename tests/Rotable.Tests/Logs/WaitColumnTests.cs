using System.Text.Json.Nodes;
using Rotable.Experiments;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class WaitColumnTests : QueueLogs
{
    private static readonly Caller[] Day = [.. Calls(2, 40, 1, random => Exponential(random, 300)).Take(150)];

    // Every form has the same calls. A cell is named by what it holds; a question mark leaves it empty for those who gave up.
    [Theory]
    [InlineData("start,wait_seconds,duration_seconds", "arrival wait talk", "arrival", "the waits then end just as other uses do")]
    [InlineData("start,wait_seconds,duration_seconds", "start wait talk", "use", "the waits then end just as other uses do")]
    [InlineData("start,wait_seconds,end", "arrival wait end", "arrival", "the waits then end just as other uses do")]
    [InlineData("start,wait_seconds,end", "start wait end", "use", "the waits then end just as other uses do")]
    [InlineData("start,wait,end,duration_seconds", "arrival wait end talk", "arrival", "is the wait plus the duration")]
    [InlineData("start,wait,end,t0", "start? wait end? arrival", "use", "'t0' comes before it by the wait")]
    [InlineData("start,wait_time,duration_seconds", "arrival clock talk", "arrival", "the waits then end")]
    [InlineData("start,answered,end", "arrival start? end", "arrival", "'answered' holds moments after 'start'")]
    [InlineData("start,answered,end", "arrival time? end", "arrival", "'answered' holds moments after 'start'")]
    [InlineData("start,Submit,end", "start? arrival end", "use", "'Submit' holds moments before 'start'")]
    public void Every_form_gives_the_same_calls(string header, string cells, string startIs, string reason)
    {
        static string Cell(Caller call, string kind) => kind switch
        {
            [.., '?'] => call.IsServed ? Cell(call, kind[..^1]) : "",
            "arrival" => At(call.Arrival),
            "start" => At(call.Start),
            "time" => At(call.Start)[11..],
            "end" => At(call.End),
            "clock" => At(call.Wait)[11..],
            _ => Text($"{(kind == "wait" ? call.Wait : call.Talk)}"),
        };

        string log = Lines(header, Day.Select(call => string.Join(',', cells.Split(' ').Select(kind => Cell(call, kind)))));
        JsonNode summary = Fit(log, "--start", "start", "--wait", header.Split(',')[1], "--time-unit", "second", "--replay");
        Says(reason, summary);
        JsonNode waits = summary["waits"]!;
        Assert.Equal((startIs, 150, 2), ((string?)waits["start_is"], (int)summary["rows_used"]!, (int)summary["peak"]!));
        Assert.Equal(Day.Count(call => !call.IsServed), (int)waits["gave_up"]!);
        Assert.Equal(Day.Sum(call => call.Wait), Number(waits["time_waited"]), 0.2);
        Assert.Equal(Day.Sum(call => call.Talk), Number(summary["time_used"]), 0.2);
        Assert.False(Warns("differs from the time from start to end", summary));
        Assert.Contains("A replay has 150 requests.", Load().Describe());
    }

    [Theory]
    [InlineData("start", "use", true)]
    [InlineData("arrival", "arrival", false)]
    [InlineData("service_start", "use", false)]
    [InlineData("start", "arrival", false, "--start-is", "arrival")]
    public void Where_the_rows_do_not_tell_the_heading_or_the_user_does(string heading, string startIs, bool warns, params string[] flags)
    {
        string log = Lines($"{heading},wait_minutes,minutes", Enumerable.Range(1, 9).Select(i => $"{Stamp(i)},{i % 3 * 4},7"));
        JsonNode summary = Fit(log, ["--wait", "wait_minutes", .. flags]);
        Assert.Equal(startIs, (string?)summary["waits"]!["start_is"]);
        Assert.Equal(warns, Warns("neither its heading nor the first rows tell", summary));
        Assert.Contains($"start_is: {startIs}", File.ReadAllText(Fitted), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Skipped with a wait and no start", true)]
    [InlineData("Skipped with a wait and no use", false)]
    public void Customers_who_may_have_given_up_are_not_dropped_in_silence(string warning, bool lacksStart)
    {
        string Row(Caller call) =>
            Text($"{(call.IsServed || !lacksStart ? At(call.Start) : "")},{call.Wait},{(call.IsServed ? call.Talk : "")}");
        Assert.True(Warns(warning, Fit(Lines("start,wait_seconds,seconds", Day.Select(Row)), "--wait", "wait_seconds")));
    }

    [Fact]
    public void A_length_that_holds_the_wait_is_pointed_at() => Assert.True(Warns("as if it included that",
        Fit(Log(Day.Select(call => call with { Talk = call.Wait + call.Talk })), "--wait", "wait_seconds")));

    [Fact]
    public void Waits_that_are_missing_or_negative_are_counted()
    {
        JsonNode summary = Fit($"arrival,wait_seconds,seconds,status\n{Stamp(1)},,60,ok\n{Stamp(2)},-3,60,ok\n{Stamp(3)},?,,abandoned\n" +
            $"{Stamp(4)},9,,abandoned\n{Stamp(5)},21,60,ok", "--wait", "wait_seconds", "--time-unit", "second");
        Assert.Equal("""{"no_wait":1,"negative_wait":1,"no_patience":1}""", summary["mended"]!.ToJsonString());
        Assert.Equal(30, FittedPool().Classes[0].Patience.Law!.Mean);
        Assert.True(Warns("Only 1 customer gave up", summary));
    }

    [Fact]
    public void One_who_came_before_the_period_holds_no_unit_while_waiting()
    {
        Caller[] calls = Serve(1, Enumerable.Range(0, 20).Select(i => (600.0 * i, 900.0, double.PositiveInfinity, 1)));
        JsonNode summary = Fit(Log(calls), "--wait", "wait_seconds", "--since", "2024-01-01 02:00");
        Assert.Equal((1, 8), ((int)summary["peak"]!, (int)summary["rows_used"]!));
    }

    [Fact]
    public void Times_rounded_to_seconds_do_not_raise_the_peak()
    {
        IEnumerable<Caller> rounded = Calls(5, 95, 1, random => Exponential(random, 300))
            .Select(call => new Caller(Math.Round(call.Arrival), Math.Round(call.Wait), Math.Round(call.Talk), 1));
        Assert.Equal(5, (int)Fit(Log(rounded), "--wait", "wait_seconds")["peak"]!);
    }

    [Fact]
    public void Waits_are_read_only_when_named()
    {
        JsonNode summary = Fit(Log(Day), "--start-is", "use");
        Says("for a queue, give --wait wait_seconds", summary);
        Assert.True(Warns("--start-is is not used", summary));
        Assert.Null(summary["waits"]);
    }

    [Fact]
    public void Odd_cells_give_a_file_that_loads_or_a_plain_error()
    {
        string[] odd = ["0", "0", "1", "1", "7", "60", "0.001", "-5", "", "x", "86400000", "1e300", "0:00:30"];
        var random = new Random(6);
        int fitted = 0;
        for (int round = 0; round < 60; round++)
        {
            string[] cells = random.GetItems(odd, 4);
            string Cell() => cells[random.Next(cells.Length)];
            string log = Lines("start,wait_seconds,seconds,outcome,cpus", Enumerable.Range(0, random.Next(1, round % 6 == 0 ? 90 : 29))
                .Select(i => $"{At(40 * i)},{Cell()},{(i % 2 == 0 ? "50" : Cell())},{random.Next(3)},{(i % 3 == 0 ? Cell() : "2")}"));
            string[] flags = ["--needs", round % 2 == 0 ? "cpus" : "none", "--start-is", round % 4 < 2 ? "use" : "arrival"];
            Outcome outcome = Scratch.Rotable(["fit", Scratch.Write("log.csv", log), "--wait", "wait_seconds", "--unserved", "outcome=0",
                "--distribution", round % 5 == 0 ? "empirical" : "auto", "--replay", "--out", Fitted, .. flags]);
            Assert.DoesNotContain("Rotable itself", outcome.Error, StringComparison.Ordinal);
            if (outcome.ExitCode != 0) continue;
            Assert.DoesNotMatch("NaN|Infinity|∞", outcome.Output);
            Assert.Contains(Load().Describe(), line => line.StartsWith("A replay has", StringComparison.Ordinal));
            fitted++;
        }

        Assert.InRange(fitted, 40, 60);
    }

    [Fact]
    public void The_library_takes_the_same_settings()
    {
        var settings = new FitSettings { Reading = new Dictionary<string, string> { ["wait"] = "wait_seconds" }, WaitTarget = "90s" };
        string[] files = [Scratch.Write("log.csv", Log(Day))];
        Assert.Contains("wait_target: 1.5 ", LogFit.Of(files, settings).Experiment, StringComparison.Ordinal);
        Assert.Throws<LogException>(() => LogFit.Of(files, settings with { WaitTarget = "soon" }));
    }

    [Theory]
    [InlineData("no column 'held' for --wait", "--wait", "held")]
    [InlineData("--wait cannot go with --lead", "--wait", "wait_seconds", "--lead", "cpus")]
    [InlineData("--start-is must be arrival or use", "--wait", "wait_seconds", "--start-is", "end")]
    [InlineData("--wait-target must be a length above 0", "--wait", "wait_seconds", "--wait-target", "0")]
    [InlineData("name their column with --wait", "--wait-target", "20s")]
    public void What_cannot_be_meant_is_refused(string cause, params string[] flags) => Refuses(cause, Log(Day), flags);

    [Fact]
    public void A_wait_of_no_known_unit_is_refused() => Refuses(
        "in what unit is '3' under 'wait'? Say it with --wait-unit", $"start,end,wait\n{Stamp(1)},{Stamp(2)},3", "--wait", "wait");
}
