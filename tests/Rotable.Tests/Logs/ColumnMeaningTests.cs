using System.Globalization;
using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

/// <summary>Columns and values whose meaning the headings do not give away.</summary>
public sealed class ColumnMeaningTests : Fitting
{
    private static readonly string[] Parts = ["--model", "inventory", "--item", "sku"];

    [Theory]
    [InlineData("Verbrauch,price", false)]
    [InlineData("Issued,price", false)]
    [InlineData("Value,price", true)]
    [InlineData("Qty out,weight", true)]
    public void A_quantity_is_found_by_its_heading_or_as_the_one_left_over(string headings, bool isAssumed)
    {
        JsonNode summary = Fit($"sku,month,{headings}\n10,2024-01,4,2\n10,2024-02,0,2\n11,2024-01,7,3\n11,2024-02,9,3", Parts);
        Assert.Equal(20, Number(summary["quantity"]));
        Assert.Equal(isAssumed, summary.ToJsonString().Contains("Assumed from their contents", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("a,b")]
    [InlineData("price,customer_id")]
    public void Rows_that_count_as_1_beside_unused_numbers_are_warned_of(string headings)
    {
        string log = $"sku,month,{headings}\n10,2024-01,4,2\n10,2024-02,5,2";
        JsonNode summary = Fit(log, Parts);
        Assert.Equal((2, true), (Number(summary["quantity"]), Warns("counted as a demand of 1", summary)));
        Assert.False(Warns("counted as a demand of 1", Fit(log, [.. Parts, "--quantity", "none"])));
    }

    [Theory]
    [InlineData("status", "Confirmed", "Cancelled", 1, 0)]
    [InlineData("State", "ok", "No Show", 0, 1)]
    [InlineData("Buchung", "Bestätigt", "Storniert", 1, 0)]
    [InlineData("état", "Non annulée", "Annulée", 1, 0)]
    [InlineData("Status", "Angereist", "Nicht erschienen", 0, 1)]
    [InlineData("place", "Quay", "Cancellara Road", 0, 0)]
    [InlineData("offer", "Prepaid", "Free cancellation", 0, 0)]
    [InlineData("State", "COMPLETED", "CANCELLED by 5", 0, 0)]
    public void Cancellations_are_told_by_their_words(string heading, string usual, string other, int cancelled, int noShows)
    {
        Log log = Read($"start,end,{heading}\n2024-01-01,2024-01-02,{usual}\n2024-01-02,2024-01-03,{other}");
        Assert.Equal((cancelled, noShows), (log.CountOf(Fate.Cancelled), log.CountOf(Fate.NoShow)));
    }

    [Fact]
    public void Cancellations_are_found_past_the_first_rows_and_in_one_file_of_two()
    {
        string kept = Lines("start,end,status", Enumerable.Repeat("2024-01-01,2024-01-02,Confirmed", 300));
        Assert.Equal(1, Read(kept, kept + "\n2024-01-01,2024-01-02,Cancelled").CountOf(Fate.Cancelled));
    }

    [Fact]
    public void A_job_that_is_cancelled_in_the_queue_never_ran()
    {
        JsonNode summary = Fit("""
            JobID|Start|End|Elapsed|State
            1|2024-03-04T00:00:00|2024-03-04T10:00:00|10:00:00|COMPLETED
            2|2024-03-04T01:00:00|2024-03-04T09:00:00|08:00:00|CANCELLED by 5
            3|None|2024-03-04T05:00:00|00:00:00|CANCELLED by 5
            """);
        Assert.Equal((2, 1), (Number(summary["peak"]), Number(summary["skipped"]!["cancelled"])));
    }

    [Theory]
    [InlineData("date,hour,duration_min\n2024-03-04,7,30", "07:00")]
    [InlineData("date,hour,minute,duration_min\n2024-03-04,7,5,30", "07:05")]
    [InlineData("when,Hour of day,Use (min)\n2024-03-04,7,30", "07:00")]
    [InlineData("start_date,start_hour,end_date,end_hour\n2024-03-04,7,2024-03-04,9", "07:00")]
    [InlineData("date,hours\n2024-03-04,7", "00:00")]
    public void An_hour_beside_a_date_is_part_of_the_start(string log, string time) =>
        Assert.Equal($"2024-03-04 {time}", Text($"{new DateTime(Read(log).WallStart(0)):yyyy-MM-dd HH:mm}"));

    [Theory]
    [InlineData("yy/MM/dd HH:mm", 1, 20)]
    [InlineData("yy.MM.dd", 1, 5)]
    [InlineData("yy-MM-dd", 9, 100)]
    [InlineData("dd/MM/yy HH:mm", 1, 20)]
    [InlineData("MM/dd/yy", 9, 100)]
    public void A_year_of_two_digits_is_found_where_it_keeps_the_dates_together(string form, int step, int count)
    {
        DateTime[] days = [.. Enumerable.Range(0, count).Select(i => new DateTime(2024, 3, 4).AddDays(i * step))];
        Log log = Read(Lines("start,hours", days.Select(day => $"{day.ToString(form, CultureInfo.InvariantCulture)},1")));
        Assert.Equal(days.Select(day => day.Ticks), log.SortedStarts);
        Assert.Equal(form[0] == 'y', log.Columns.Notes.Exists(note => note.Contains("start with their year", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("1", 1462)]
    [InlineData("true", 1462)]
    [InlineData("false", 0)]
    public void Either_mark_of_the_1904_system_moves_the_dates(string mark, int days)
    {
        string path = Workbook.Write(LogPath, mark, ("a", [["start", "hours"], [Origin, 2]]));
        Assert.Equal(Text($"{Origin.AddDays(days):yyyy-MM-dd}"), (string?)FitFile(path)["first_start"]);
    }

    [Theory]
    [InlineData("""[{"page": 1, "results": [ROW, ROW]}, {"page": 2, "results": [ROW]}]""", 3)]
    [InlineData("""{"pages": [{"data": {"rows": [ROW]}}, {"data": {"rows": [ROW]}}]}""", 2)]
    [InlineData("""[{"start": 1709510400, "end": 1709514000, "changes": [ROW, ROW]}]""", 1)]
    public void A_list_of_pages_is_read_as_their_records(string json, int count) =>
        Assert.Equal(count, Read(json.Replace("ROW", """{"start": "2024-03-04", "end": "2024-03-05"}""", StringComparison.Ordinal)).Count);

    [Fact]
    public void Units_for_columns_that_are_not_there_are_warned_of()
    {
        JsonNode summary = Fit("start,end\n2024-01-01,2024-01-02", "--fee-per", "use", "--lead-unit", "day");
        Assert.True(Warns("--fee-per is not used", summary) && Warns("--lead-unit is not used", summary));
    }

    [Fact]
    public void Columns_of_one_heading_are_replayed_by_their_places()
    {
        JsonNode summary = Fit("Date,Time,Date,Time\n2024-03-04,08:00,2024-03-04,09:00\n2024-03-05,08:00,2024-03-05,11:00", "--replay");
        Assert.Equal("column 3+column 4", (string?)summary["columns"]!["end"]);
        Assert.Equal(0, Scratch.Rotable("run", Fitted, "--out", Scratch.PathOf("results")).ExitCode);
    }

    [Theory]
    [InlineData("OBJECTID,number,docks\n1,3,30\n2,2,20\n3,1,10", "1", "number")]
    [InlineData("FID,ID,docks\n1,3,30\n2,2,20\n3,1,10", "001", "ID")]
    [InlineData("id,number,docks\n1,3,30\n2,2,20\n3,1,10", "1", "number")]
    [InlineData("n,Halt,docks\n1,9,90\n2,2,20\n3,1,10", "1", "Halt")]
    [InlineData("station_id,bikes,docks\n01,2,10\n02,3,20\n03,1,30", "1", "station_id")]
    public void Stations_are_matched_by_their_ids_and_not_by_a_count_of_rows(string table, string first, string column)
    {
        var file = StationFile.Of(Scratch.Write("s.csv", table), null, [first, "2", "3"], [null, null, null]);
        Assert.Equal((column, 10), (file.MatchedBy, file[0]?.Docks));
    }

    [Fact]
    public void Two_columns_that_fit_the_stations_alike_are_refused()
    {
        string path = Scratch.Write("s.csv", "code,number,docks\n2,3,30\n3,1,20\n1,2,10");
        LogException error = Assert.Throws<LogException>(() => StationFile.Of(path, null, ["1", "2", "3"], [null, null, null]));
        Assert.Contains("under both 'code' and 'number'", error.Message, StringComparison.Ordinal);
    }

    private Log Read(params string[] files) => LogReader.Read([.. files.Select((text, i) => Scratch.Write($"{i}.csv", text))],
        new LogOptions(LogKind.Pool, new Dictionary<string, string>(), []));
}
