using System.Text;
using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class FileFormTests : Fitting
{
    private const string First = """{"start":"2024-01-01 10:00","minutes":10}""";
    private const string Second = """{"minutes":30,"x":null,"start":"2024-01-01 11:00"}""";

    [Theory]
    [InlineData($"[{First},{Second}]")]
    [InlineData($"{First}\n\n{Second}\n")]
    [InlineData($$$"""{"result":{"fields":[{"id":"a"},{"id":"b"},{"id":"c"}],"records":[{{{First}}},{{{Second}}}]}}""")]
    [InlineData($$"""{"page":1,"data":[{{First}}]}{"page":2,"data":[{{Second}}]}""")]
    [InlineData($$"""{"features":[{"properties":{{First}},"tags":[{"a":1}]},{"properties":{{Second}} }]}""")]
    [InlineData("""{"start":{"0":1704103200000,"1":1704106800000},"minutes":{"0":10,"1":30}}""")]
    [InlineData("""{"columns":["start","minutes"],"index":[0,1],"data":[["2024-01-01 10:00",10],["2024-01-01 11:00",30]]}""")]
    [InlineData("""{"0":{"start":"2024-01-01 10:00","minutes":10},"1":{"start":"2024-01-01 11:00","minutes":30}}""")]
    [InlineData("""{"start":["2024-01-01 10:00","2024-01-01 11:00"],"minutes":[10,30]}""")]
    [InlineData("""[["start","minutes"],["2024-01-01 10:00",10],["2024-01-01 11:00",30]]""")]
    public void Json_is_read_in_its_usual_shapes(string json)
    {
        JsonNode summary = Fit(json);
        Assert.Equal((2, 20), (Number(summary["rows_read"]), Number(summary["mean_duration"])));
    }

    [Fact]
    public void Json_longer_than_a_block_keeps_every_record_and_its_line()
    {
        string[] records = [.. Enumerable.Range(1, 3000).Select(i => $$"""{"start":"{{Stamp(i)}}","minutes":{{i}},"site":"Café 😀"}""")];
        Scratch.Write("log.csv", string.Join('\n', records.Append("""{"start":"soon"}""")), Encoding.Unicode);
        Log log = LogReader.Read([LogPath], new LogOptions(LogKind.Pool, new Dictionary<string, string> { ["class"] = "site" }, []));
        Assert.Equal(Enumerable.Range(1, 3000),
            Enumerable.Range(0, log.Count).Select(i => (int)(log.Lengths[i] / TimeSpan.TicksPerMinute)));
        Assert.Equal(["Café 😀"], log.Names.Names);
        Assert.Equal("line 3001: 'soon'", log.Skipped.Entries.Single().Place);
        Refuses("line 2: is not valid JSON", $"[{First},\n{Second[..20]}");
    }

    // The file was written by DuckDB: row i starts 37 i minutes after 08:00 and lasts 20 + i minutes.
    [Fact]
    public void Parquet_cells_of_each_type_are_read()
    {
        string path = AwkwardLogTests.Path("trips.parquet");
        JsonNode summary = FitFile(path, "--class", "site");
        Assert.Equal((12, 25.5), (Number(summary["rows_used"]), Number(summary["mean_duration"])));
        Assert.Equal([1, 11], summary["classes"]!.AsArray().Select(each => Number(each!["count"])));

        var source = new TableSource(path, _ => false);
        string[] names = ["utc", "clock", "site", "n", "small", "flag", "place.id", "nothing"];
        Assert.Equal(["2024-04-01T09:14:00.0000000Z", "08:30:15.000", "Café", "2", "2", "True", "2", ""],
            names.Select(name => source.Layout.Sample[2][source.Require(name)]));
        Assert.Equal(Enumerable.Range(0, 12).Select(i => i + 0.125), DataFile.ReadColumn(path, "fare"));
        Assert.Equal(2.1, DataFile.ReadColumn(path, "f")[2]);
    }

    [Fact]
    public async Task Parquet_rows_run_on_through_the_row_groups()
    {
        var rows = Enumerable.Range(0, 1000).Select(i => new Row { Minutes = i % 7 == 0 ? null : i });
        await Parquet.Serialization.ParquetSerializer.SerializeAsync(rows, LogPath, new Parquet.ParquetOptions { RowGroupSize = 300 });
        Assert.Equal(Enumerable.Range(0, 1000).Where(i => i % 7 != 0).Select(i => (double)i), DataFile.ReadColumn(LogPath, "minutes"));
    }

    [Fact]
    public void The_aligned_output_of_sacct_is_read_without_its_steps()
    {
        JsonNode summary = Fit("""
            JobID           JobName               Start    Elapsed      State
            ------------ ---------- ------------------- ---------- ----------
            500          my big job 2024-02-05T08:00:00 1-02:00:00  COMPLETED
            500.batch         batch 2024-02-05T08:00:00 1-02:00:00  COMPLETED
            500.0              step 2024-02-05T08:00:00   01:00:00  COMPLETED
            12345678_10           b 2024-02-05T09:00:00   04:00:00 CANCELLED+
            12345678_10.+     batch 2024-02-05T09:00:00   04:00:00  CANCELLED
            502_[1-9]             c             Unknown   00:00:00    PENDING
            """, "--time-unit", "hour");
        Assert.Equal((15, """{"job_step":3,"no_start":1}"""), (Number(summary["mean_duration"]), summary["skipped"]!.ToJsonString()));
    }

    [Theory]
    [InlineData("500.server", "501.server")]
    [InlineData("500.0", "501.0")]
    public void Jobs_whose_numbers_all_have_a_point_are_jobs(string first, string second) =>
        Assert.Equal(2, Number(Fit($"job_id,start,hours\n{first},2024-01-01,1\n{second},2024-01-02,1")["rows_used"]));

    [Fact]
    public void A_workload_has_its_zone_its_waits_and_no_partial_runs()
    {
        const string Rest = "-1 -1 -1 -1 -1 -1 -1";
        JsonNode summary = Fit($"""
            ; UnixStartTime: 1704067200
            ; TimeZoneString: US/Pacific
            1 0 3600 600 4 -1 -1 4 -1 -1 1 {Rest}
            1 0 3600 200 4 -1 -1 4 -1 -1 2 {Rest}
            1 0 9000 400 4 -1 -1 4 -1 -1 3 {Rest}
            2 100 500 -1 -1 -1 -1 4 -1 -1 5 {Rest}
            3 28000 900 1800 2 -1 -1 2 -1 -1 0 {Rest}
            """);
        Assert.Equal((20, """{"job_step":2,"no_start":1}"""), (Number(summary["mean_duration"]), summary["skipped"]!.ToJsonString()));
        Assert.Equal(("2023-12-31", "2024-01-01"), ((string?)summary["first_start"], (string?)summary["last_start"]));
        Refuses("line 3 has 3 fields", $"; a\n1 0 0 600 4 -1 -1 4 -1 -1 1 {Rest}\n2 5 0");
    }

    [Theory]
    [InlineData(1252, "Café", "Crème")]
    [InlineData(1252, "Ærø", "Bjørn")]
    [InlineData(1252, "Töölö", "Pääskylä")]
    [InlineData(1250, "Świętokrzyska", "Plac Wolności")]
    [InlineData(1250, "Náměstí Míru", "Příkopy")]
    [InlineData(1251, "Тверская улица", "Москва")]
    [InlineData(1254, "Kadıköy", "Başlangıç")]
    [InlineData(850, "München", "Köln Straße")]
    [InlineData(932, "しんじゅく", "東京駅")]
    [InlineData(936, "人民广场", "中山公园")]
    [InlineData(949, "강남역", "여의도")]
    public void A_code_page_is_guessed_even_if_its_letters_come_late(int page, string one, string two)
    {
        string log = Lines("start,days,class",
            [.. Enumerable.Repeat("2024-01-01,1,a", 5000), $"2024-01-02,1,{one}", $"2024-01-03,1,{two}"]);
        Scratch.Write("log.csv", log, CodePagesEncodingProvider.Instance.GetEncoding(page));
        var options = new LogOptions(LogKind.Pool, new Dictionary<string, string>(), []);
        Assert.Equal(["a", one, two], LogReader.Read([LogPath], options).Names.Names);
    }

    [Fact]
    public void An_encoding_that_is_given_is_used_or_objected_to()
    {
        Scratch.Write("log.csv", "start,days,class\n2024-01-01,1,Kč", CodePagesEncodingProvider.Instance.GetEncoding(1250));
        foreach (string name in (string[])["cp1250", "Windows-1250", "1250", "iso-8859-2"])
            Assert.Equal("Kč", (string?)FitFile(LogPath, "--encoding", name)["classes"]![0]!["name"]);
        RefusesFile("is not UTF-8: on line 1 or soon after stand the bytes E8", LogPath, "--encoding", "utf-8");
        RefusesFile("--encoding must name a code page", LogPath, "--encoding", "klingon");
        Says("--encoding is not used", Fit("\uFEFFstart,days\n2024-01-01,1", "--encoding", "cp949"));
        Says("--encoding is not used", FitFile(AwkwardLogTests.Path("trips.parquet"), "--encoding", "cp949"));
        Says("--sheet is not used", Fit("start,days\n2024-01-01,1", "--sheet", "a"));
    }

    [Theory]
    [InlineData("e\u0301", "\u00E9")]
    [InlineData("e\u0302\u0323", "\u1EC7")]
    [InlineData("\u00EA\u0323", "\u1EC7")]
    [InlineData("\u1112\u1161\u11AB", "\uD55C")]
    [InlineData("\u304B\u3099", "\u304C")]
    [InlineData("\u0438\u0306 q\u0301", "\u0439 q\u0301")]
    public void Names_are_composed_as_Unicode_says(string text, string composed) => Assert.Equal(composed, Cells.Name(text));

    [Theory]
    [InlineData("start,note,days\n2024-01-01,\",1\n2024-01-02,a,1\n2024-01-03,\",1\n2024-01-04,b,1", 4)]
    [InlineData("start,days,note\r\n2024-01-01,1,\"big\r\n2024-01-02,1,a\r\n2024-01-03,1,12\"\r\n", 3)]
    [InlineData("start,days,note\n2024-01-01,1,\"called,\nand, at 5, again\"\n2024-01-02,1,b", 2)]
    public void Stray_quotes_lose_no_rows_and_a_note_of_two_lines_makes_none(string log, int rows)
    {
        JsonNode summary = Fit(log);
        Assert.Equal((rows, rows), (Number(summary["rows_read"]), Number(summary["rows_used"])));
    }

    private sealed class Row
    {
        public int? Minutes { get; set; }
    }
}
