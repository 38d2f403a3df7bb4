using System.Text;
using Rotable.Experiments;
using Rotable.Logs;

namespace Rotable.Tests;

/// <summary>Every input ends in an experiment that loads, or in a <see cref="LogException"/>.</summary>
public sealed class LogFuzzTests : Fitting
{
    private static readonly string[] Scraps =
    [
        "", ",", ";", "\t", "\n", "\r", "\"", "\"\"", "\0", "+", "-", "#", ": ", "é", "😀", "\uFEFF", "\u2028", "NaN", "1e308", "1e-300",
        "-1", "0", "1,234", "1.234",
        "999999999999", "999999:59:59", "12:30", "24:00", "1899-12-31", "2025-12-31 24:00-18:00", "01/02/23", "31/12/22", "00000000T0000",
            "45000", "(other)", "no-show",
    ];

    private static readonly string[][] Table =
    [
        ["start", "end", "minutes", "from", "to", "class", "booked", "fee", "cancelled", "quantity"],
        ["2024-03-30 10:00", "2024-03-31 10:30", "30", "a", "b", "x", "2024-03-01", "1.5", "0", "1"],
        ["31/03/2024 01:30", "31/03/2024 12:00", "1:00:00", "b", "a", "y", "13/03/2024", "2", "1", "2"],
        ["2024-04-09 10:00", "2024-04-09 10:01", "1", "b", "c", "x", "2024-04-09", "", "no", "1"],
    ];

    [Fact]
    public void Damaged_text_is_read_or_refused()
    {
        var random = new Random(1);
        int fitted = 0;
        for (int trial = 0; trial < 600; trial++)
        {
            string Damage(string cell) => random.Next(14) > 0
                ? cell
                : (random.Next(2) == 0 ? "" : cell[..random.Next(cell.Length + 1)]) + random.GetItems(Scraps, 1)[0];
            string delimiter = random.GetItems([",", ";", "\t"], 1)[0];
            string text = string.Join('\n', Table.Take(random.Next(2, 6)).Select(row => string.Join(delimiter, row.Select(Damage))));
            byte[] bytes = (trial % 7 == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text);
            if (trial % 5 == 0) bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            fitted += Survives(bytes, random) ? 1 : 0;
        }

        Assert.InRange(fitted, 100, 550);
    }

    [Fact]
    public void A_damaged_workbook_or_noise_is_read_or_refused()
    {
        var random = new Random(2);
        byte[] whole = File.ReadAllBytes(Workbook.Write(Scratch.PathOf("a.xlsx"), ("a", Table)));
        Assert.True(Survives(whole, random));
        for (int trial = 0; trial < 200; trial++)
        {
            byte[] bytes = whole[..(trial % 4 == 0 ? random.Next(1, whole.Length) : whole.Length)];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            if (trial % 8 == 0) random.NextBytes(bytes);
            Survives(bytes, random);
        }
    }

    [Theory]
    [InlineData("sessions.json")]
    [InlineData("jobs.swf")]
    [InlineData("log.csv.zip")]
    [InlineData("trips.parquet")]
    [InlineData("korean-cp949.csv")]
    [InlineData("sacct-steps-counted-as-jobs.txt")]
    [InlineData("seconds-from-trace-start.csv")]
    public void A_damaged_file_of_any_form_is_read_or_refused(string name)
    {
        var random = new Random(3);
        byte[] whole = File.ReadAllBytes(AwkwardLogTests.Path(name));
        var options = new LogOptions(LogKind.Pool, new Dictionary<string, string>(), []);
        int read = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            byte[] bytes = whole[..(trial % 4 == 0 ? random.Next(1, whole.Length) : whole.Length)];
            for (int i = 0; i <= trial % 3; i++) bytes[random.Next(bytes.Length)] = (byte)random.Next(trial % 2 == 0 ? 256 : 128);
            File.WriteAllBytes(LogPath, bytes);
            read += Tolerate(() => LogReader.Read([LogPath], options)) ? 1 : 0;
        }

        Assert.InRange(read, 1, 149);
    }

    private static bool Tolerate(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (LogException)
        {
            return false;
        }
    }

    private bool Survives(byte[] bytes, Random random)
    {
        File.WriteAllBytes(LogPath, bytes);
        Tolerate(() => DataFile.ReadColumn(LogPath, random.Next(2) == 0 ? "fee" : null));
        Tolerate(() => DataFile.ReadMatrix(LogPath));
        var kind = (LogKind)random.Next(3);
        Dictionary<string, string> keys = random.Next(3) switch
        {
            0 => new() { ["duration"] = "minutes", ["quantity"] = "quantity", ["date_order"] = "dmy" },
            1 => new() { ["time_zone"] = "Europe/London" },
            _ => [],
        };
        var options = new FitOptions
        {
            Units = random.Next(2) == 0 ? null : 1,
            Profile = random.Next(3) == 0 ? (ProfileChoice)random.Next(5) : ProfileChoice.Auto,
            Distribution = (LawChoice)random.Next(3),
            SkipGaps = random.Next(2) == 0,
            ReplayFrom = kind != LogKind.Inventory && random.Next(2) == 0 ? Scratch.Folder : null,
        };
        return Tolerate(() => Experiment.Parse(Logs.Fit.Of(LogReader.Read([LogPath], new LogOptions(kind, keys, [])), options).Experiment,
            Fitted));
    }
}
