using System.Text;
using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class LogReadingTests : Fitting
{
    private const string Stays = "start,nights,site,kind\n2024-01-01,1,Café,0\n2024-01-02,2,Pier,1.0\n2024-01-03,4,Hill,FALSE\n";

    [Fact]
    public void Every_row_is_used_or_counted_under_its_reason()
    {
        JsonNode summary = Fit("""
            start,end,site
            2024-01-01 10:00,2024-01-01 10:30,a
            2024-01-01 11:00,,a
            2024-01-01 11:00,NULL,a

            ,,
            2024-01-01 12:00,2024-01-01 12:00,a
            2024-01-01 13:00,2024-01-01 12:00,a
            start,end,site
            ,2024-01-01 12:00,a
            Total,8,a
            2024-01-01 13:00,soon,a
            2024-01-01 13:00,2024-01-01 14:00,a,b
            2024-01-01 13:00,2024-01-01 14:00,b
            2024-01-01 14:00,2024-01-01 14:10,a,
            """, "--where", "site=a");
        Assert.Equal(
            """{"filtered":1,"repeated_header":1,"too_many_cells":1,"no_start":1,"unreadable_start":1,""" +
            """ "no_end":2,"unreadable_end":1,"zero_length":1,"negative_length":1}""".TrimStart(),
            summary["skipped"]!.ToJsonString());
        Assert.Equal((12, 2, 20), (Number(summary["rows_read"]), Number(summary["rows_used"]), Number(summary["mean_duration"])));
        Says("2 rows with no end (first at line 3)", summary);
        Says("(line 11: 'Total')", summary);
    }

    [Theory]
    [InlineData(1, "SITE= café")]
    [InlineData(3, "site=Café", "site=Pier")]
    [InlineData(6, "site!=Café")]
    [InlineData(5, "kind=0")]
    [InlineData(4, "kind=0", "site!=Café")]
    public void Conditions_on_one_column_are_alternatives_and_on_several_must_all_hold(int nights, params string[] conditions) =>
        Assert.Equal(nights, Number(Fit(Stays, [.. conditions.SelectMany(condition => new[] { "--where", condition })])["time_used"]));

    [Theory]
    [InlineData("the values there are 'Café', 'Hill' and 'Pier'", "--where", "site=Dock")]
    [InlineData("must have the form COLUMN=VALUE", "--where", "site")]
    [InlineData("no column 'a' for --class; has no column 'b' for --fee. Its columns are 'start'", "--class", "a", "--fee", "b")]
    [InlineData("in what unit is '0' under 'kind'? Say it with --duration-unit", "--duration", "kind")]
    [InlineData("name them with --from and --to", "--model", "network")]
    [InlineData("--model must be pool, network or inventory, not 'venture'; --time-zone must be", "--model", "venture", "--time-zone",
        "Mars")]
    [InlineData("--units must be a whole number", "--units", "0")]
    [InlineData("'--unit' is not an option", "--unit", "4")]
    [InlineData("whose start is not a date (first at line 2: 'Café')", "--start", "site")]
    [InlineData("nowhere.csv: does not exist", "nowhere.csv")]
    public void A_mistake_is_named(string cause, params string[] flags) => Refuses(cause, Stays, flags);

    [Fact]
    public void The_way_a_log_is_saved_and_sorted_does_not_change_the_experiment()
    {
        var random = new Random(1);
        (DateTime Start, int Minutes, double Fee, string Class)[] uses = [.. Stream(random, 30, 2)
            .Select(hour => (Origin.AddMinutes((int)(60 * hour)), random.Next(5, 300), random.Next(100, 900) / 100.0,
            random.Next(3) == 0 ? "Café" : "Œuvre, d'art"))];
        Fit(Lines("start,minutes,fee,class", uses.Select(use => Text($"{use.Start:s},{use.Minutes},{use.Fee},\"{use.Class}\""))),
            "--date-order", "dmy");
        string clean = File.ReadAllText(Fitted);

        string messy = "Rentals;;;\r\n\r\n" + Lines(" start ;minutes;fee;class", uses.Reverse()
            .Select(use =>
            Text($"{use.Start:dd.MM.yyyy HH:mm} ; {use.Minutes};{Text($"{use.Fee:0.00}").Replace('.', ',')} €;{use.Class}\r")));
        foreach (Encoding encoding in new[] { Encoding.Unicode, CodePagesEncodingProvider.Instance.GetEncoding(1252)! })
        {
            FitFile(Scratch.Write("log.csv", messy, encoding), "--date-order", "dmy");
            Assert.Equal(clean, File.ReadAllText(Fitted));
        }

        File.Delete(LogPath);
        object[][] sheet = [["Rentals"], ["start", "minutes", "fee", "class"],
            .. uses.Select(use => new object[] { use.Start, use.Minutes, use.Fee, use.Class })];
        FitFile(Workbook.Write(LogPath, ("About", [["Exported by"], ["the till"]]), ("Data", sheet)), "--date-order", "dmy");
        Assert.Equal(clean, File.ReadAllText(Fitted));
        Assert.Equal(uses.Select(use => use.Fee), DataFile.ReadColumn(LogPath, "fee"));
    }

    [Fact]
    public void A_sheet_can_be_named()
    {
        Workbook.Write(LogPath, ("May", [["start", "days"], [Origin, 1]]), ("June", [["start", "days"], [45500, 3]]));
        Assert.Equal(2, Number(FitFile(LogPath)["mean_duration"]));
        Assert.Equal(3, Number(FitFile(LogPath, "--sheet", "june")["mean_duration"]));
        RefusesFile("it has 'May' and 'June'", LogPath, "--sheet", "July");
    }

    [Fact]
    public void What_is_past_a_limit_is_refused()
    {
        Refuses("line 2 is longer than the limit of 1,000,000 characters", "start,days\n2024-01-01," + new string('1', 1_100_000));
        Refuses("more than the limit of 5,000 columns", "start,days" + new string(',', 6000) + "\n2024-01-01,1");
        Refuses("limit of 100,000 different names",
            Lines("start,days,class", Enumerable.Range(0, 100_001).Select(i => $"2024-01-01,1,{i}")));
        Refuses("limit of 500 characters", "start,days,class\n2024-01-01,1," + new string('a', 501));
        RefusesFile("unpacks to 19.1 MB", Workbook.Write(Scratch.PathOf("a.xlsx"), ("a", [[new string(' ', 20_000_000)]])));
    }

    [Fact]
    public void A_value_that_nearly_meets_a_condition_is_pointed_out() =>
        Says("Rows with 'Pier.' are left out", Fit(Stays + "2024-01-04,1,Pier.,0", "--where", "site=Pier"));

    [Fact]
    public void A_name_with_a_stray_full_stop_is_pointed_out() =>
        Says("'Pier.' and 'Pier' are taken as different names", Fit(Stays + "2024-01-04,1,Pier.,0", "--class", "site"));

    [Fact]
    public void A_file_named_twice_is_refused() => Refuses("is named twice", Stays, LogPath);

    [Fact]
    public void Out_replaces_only_an_unedited_fit_and_never_the_log()
    {
        Fit(Stays);
        Assert.Contains("Replaced", Scratch.Rotable("fit", LogPath, "--out", Fitted).Output, StringComparison.Ordinal);
        File.AppendAllText(Fitted, "# mine\n");
        Refuses("--force", Stays, "--out", Fitted);
        Assert.EndsWith("# mine\n", File.ReadAllText(Fitted), StringComparison.Ordinal);
        Fit(Stays, "--force");

        Refuses("is the log", Stays, "--out", LogPath, "--force");
        if (!OperatingSystem.IsWindows())
            Refuses("is the log", Stays, "--out", File.CreateSymbolicLink(Scratch.PathOf("link"), LogPath).FullName, "--force");
        Refuses("is a folder", Stays, "--out", Scratch.Folder);
        Assert.Equal(Stays, File.ReadAllText(LogPath));
    }
}
