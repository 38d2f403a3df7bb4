using System.Text.Json.Nodes;

namespace Rotable.Tests;

/// <summary>Small logs, each with a habit of real ones. The right values were worked out by whoever wrote the logs.</summary>
public sealed class AwkwardLogTests : Fitting
{
    [Theory]
    [InlineData("sacct-steps-counted-as-jobs.txt", 10, 7200)]
    [InlineData("truncated-minutes-preferred-to-talk-duration.csv", 20, 157.75)]
    [InlineData("ditto.csv", 6, 3600)]
    [InlineData("dst-timeonly.csv", 3, 1200, "--time-zone", "Europe/London")]
    [InlineData("french-headings.csv", 12, 1530)]
    [InlineData("korean-cp949.csv", 12, 1530)]
    [InlineData("sessions.json", 12, 1530)]
    [InlineData("log.csv.zip", 12, 1530)]
    [InlineData("seconds-from-trace-start.csv", 12, 900)]
    [InlineData("jobs.swf", 12, 900)]
    public void The_rows_and_their_mean_length_are_right(string name, int rows, double seconds, params string[] flags)
    {
        JsonNode summary = FitFile(Path(name), [.. flags, "--time-unit", "second"]);
        Assert.Equal((rows, seconds), (Number(summary["rows_used"]), Number(summary["mean_duration"])));
    }

    [Fact]
    public void Swapped_days_and_months_are_put_back_openly()
    {
        JsonNode summary = FitFile(Path("iso-dates-day-month-swapped-on-days-1-12.csv"));
        Assert.Equal(("2023-09-01", "2023-09-30"), ((string?)summary["first_start"], (string?)summary["last_start"]));
        Assert.Equal(30, Number(summary["rows_used"]));
        Says("Day and month are swapped", summary);
        Assert.DoesNotContain("clocks", summary.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_steps_of_a_job_are_not_jobs()
    {
        JsonNode summary = FitFile(Path("sacct-steps-counted-as-jobs.txt"));
        Assert.Equal((1, 20), (Number(summary["peak"]), Number(summary["skipped"]!["job_step"])));
    }

    [Theory]
    [InlineData("daytime-1900.xlsx")]
    [InlineData("daytime-1904.xlsx")]
    public void A_workbooks_date_system_changes_nothing(string name)
    {
        JsonNode summary = FitFile(Path(name), "--time-unit", "hour");
        Assert.Equal((0.127, 3), (Math.Round(Number(summary["rate"]), 3), Number(summary["peak"])));
    }

    [Fact]
    public void A_length_shown_as_a_time_may_pass_a_day()
    {
        JsonNode summary = FitFile(Path("x-duration-over-24h.xlsx"), "--time-unit", "hour");
        Assert.Equal((40, 22.5), (Number(summary["rows_used"]), Math.Round(Number(summary["mean_duration"]), 1)));
    }

    [Fact]
    public void A_hidden_sheet_is_left_and_like_sheets_are_read_together()
    {
        // The visible sheet of the one has the rows of the other's two.
        JsonNode visible = FitFile(Path("x-hidden-first.xlsx")), both = FitFile(Path("x-two-months.xlsx"));
        Assert.Equal((40, Number(visible["time_used"])), (Number(both["rows_used"]), Number(both["time_used"])));
        Says("Not read, as hidden: 'old'", visible);
        Says("Read together, as they have the same headings: 'March' and 'April'", both);
    }

    [Fact]
    public void Hours_are_those_of_the_clock_as_written()
    {
        FitFile(Path("offsets.csv"), "--profile", "day");
        Assert.Matches(@"rates: \[(0,\s+){8}24(,\s+0){15}\]", File.ReadAllText(Fitted));
    }

    [Fact]
    public void A_name_is_one_however_its_accents_are_encoded()
    {
        const string Composed = "Fonofi\u00E9", Decomposed = "Fonofie\u0301";
        string log = Path("nfd-once.csv");
        Assert.Equal([Composed, "member"], FitFile(log)["classes"]!.AsArray().Select(each => (string?)each!["name"]));
        int rows = File.ReadLines(log).Count(line => line.Contains("Fonofi", StringComparison.Ordinal));
        Assert.Equal(rows, Number(FitFile(log, "--where", $"class={Decomposed}")["rows_used"]));

        string experiment = Scratch.Write("replay.yaml", $$"""
            model: pool
            time_unit: hour
            units: 3
            policies: [complete-sharing]
            replay: '{{log}}'
            classes: [{name: {{Decomposed}}, rate: 1, duration: 1}, {name: member, rate: 1, duration: 1}]
            """);
        Assert.Contains("has 60 customers from 60 rows", Scratch.Rotable("check", experiment).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_code_page_is_guessed_openly()
    {
        JsonNode summary = FitFile(Path("korean-cp949.csv"));
        Assert.Equal("대여일시", (string?)summary["columns"]!["start"]);
        Says("guessed to be CP949", summary);
    }

    internal static string Path(string name) => System.IO.Path.Combine(Scratch.Repository, "tests/Rotable.Tests/Fixtures/logs", name);
}
