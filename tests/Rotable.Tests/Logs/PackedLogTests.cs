using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace Rotable.Tests;

public sealed class PackedLogTests : Fitting
{
    private static readonly byte[] May = Bytes("start,days\n2024-05-01,1\n2024-05-02,1\n"), June = Bytes("days;start\n4;2024-06-01\n");

    [Fact]
    public void The_like_files_of_an_archive_are_read_together_and_the_others_named()
    {
        byte[] archive = Zip(
            ("stations.csv", Bytes("id,docks\n1,20\n2,30\n")), ("2024/may.csv", May), ("2024/june.csv.gz", Gzip(June)),
            ("__MACOSX/._may.csv", [0, 5, 22, 7, 0, 0, 0, 0]), ("licence.pdf", Bytes("%PDF-1.4")), ("copy.csv", May));
        JsonNode summary = FitFile(Save(archive));
        Assert.Equal((3, 2), (Number(summary["rows_read"]), Number(summary["mean_duration"])));
        Says("Not read: 'stations.csv'", summary);
        Says("Not read: 'licence.pdf', which is a PDF document", summary);
        Says("Not read: 'copy.csv', whose first rows are also in '2024/may.csv'", summary);
        Assert.Equal(4, Number(FitFile(LogPath, "--sheet", "june.csv.gz")["mean_duration"]));
    }

    [Fact]
    public void A_sheet_that_repeats_part_of_another_is_not_counted_twice()
    {
        object[][] rows = [.. Enumerable.Range(0, 500).Select(day => new object[] { Origin.AddDays(day), 1 })];
        Workbook.Write(LogPath, ("Late", [["start", "days"], .. rows[400..]]), ("All", [["start", "days"], .. rows]));
        Assert.Equal(500, Number(FitFile(LogPath)["rows_read"]));
    }

    [Fact]
    public void A_place_names_its_sheet()
    {
        Workbook.Write(LogPath, ("May", [["start", "days"], [Origin, 1]]), ("June", [["start", "days"], [45500, 3], ["soon", 3]]));
        Says("line 3 of 'June' in log.csv: 'soon'", FitFile(LogPath));
    }

    [Theory]
    [InlineData("sessions.json")]
    [InlineData("trips.parquet")]
    [InlineData("x-two-months.xlsx")]
    [InlineData("jobs.swf")]
    [InlineData("korean-cp949.csv")]
    public void Packing_changes_nothing(string name)
    {
        byte[] plain = File.ReadAllBytes(AwkwardLogTests.Path(name));
        FitFile(Save(plain));
        string expected = File.ReadAllText(Fitted);
        foreach (byte[] packed in (byte[][])[Gzip(plain), Zip((name, plain)), [.. Gzip(plain[..100]), .. Gzip(plain[100..])]])
        {
            FitFile(Save(packed));
            Assert.Equal(expected, File.ReadAllText(Fitted));
        }
    }

    [Fact]
    public void A_file_that_is_cut_short_or_changed_is_refused()
    {
        byte[] rows = Bytes(Lines("start,days", Enumerable.Range(0, 20).Select(hour => $"{Stamp(hour)},1"))), gzip = Gzip(rows);
        for (int length = 2; length < gzip.Length; length++) RefusesFile("cut short", Save(gzip[..length]));

        byte[] zip = Zip(CompressionLevel.NoCompression, ("a.csv", rows));
        RefusesFile("cut short", Save(zip[..^30]));
        zip[zip.AsSpan().IndexOf(",1\n"u8) + 1] = (byte)'7';
        RefusesFile("'a.csv' does not match its checksum", Save(zip));
        RefusesFile("cannot be read as a Parquet file", Save(File.ReadAllBytes(AwkwardLogTests.Path("trips.parquet"))[..^9]));
    }

    [Fact]
    public void What_unpacks_past_the_limits_is_refused()
    {
        byte[] large = new byte[20 << 20], half = large[..(10 << 20)];
        RefusesFile("unpacks to more than 16", Save(Gzip(large)));
        RefusesFile("unpacks to 20 MB", Save(Zip(("a.csv", large))));
        RefusesFile("unpacks to", Save(Zip(("a.gz", Gzip(half)), ("b.zip", Zip(("b.csv", half))), ("c.csv", May))));
        RefusesFile("unpacks to 38.1 MB", AwkwardLogTests.Path("one-row-repeated.parquet"));
        RefusesFile("packed more than the limit of 3 times", Save(Gzip(Gzip(Gzip(Gzip(May))))));
        RefusesFile("limit of 1,000 files", Save(Zip([.. Enumerable.Range(0, 1001).Select(i => ($"{i}.csv", May))])));
        Refuses("longer than the limit", $$"""[{"start":"{{new string('a', 1_100_000)}}"}]""");
        Refuses("limit of 5,000 different keys", string.Concat(Enumerable.Range(0, 5001).Select(i => $$"""{"k{{i}}":1}""")));
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Gzip(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal)) gzip.Write(plain);
        return packed.ToArray();
    }

    private static byte[] Zip(params (string Name, byte[] Bytes)[] files) => Zip(CompressionLevel.Optimal, files);

    private static byte[] Zip(CompressionLevel level, params (string Name, byte[] Bytes)[] files)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in files)
            {
                using Stream entry = zip.CreateEntry(name, level).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(LogPath, bytes);
        return LogPath;
    }
}
