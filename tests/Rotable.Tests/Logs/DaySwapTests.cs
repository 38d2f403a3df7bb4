using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class DaySwapTests : Fitting
{
    [Theory]
    [InlineData(100, 40, 0.0, true, true)]
    [InlineData(0, 366, 4.0, true, true)]
    [InlineData(90, 730, 6.0, true, true)]
    [InlineData(60, 120, 30.0, true, true)]
    [InlineData(0, 366, 2.0, false, true)]
    [InlineData(30, 90, 2.0, true, false)]
    public void A_swapped_log_gives_the_figures_of_the_sound_one(int firstDay, int days, double meanDays, bool starts, bool ends)
    {
        (DateTime Start, DateTime End)[] uses = Uses(new Random(1), firstDay, days, 2, meanDays);
        JsonNode swapped = Fit(Write(uses.Select(use => (starts ? Swap(use.Start) : use.Start, ends ? Swap(use.End) : use.End))));
        Says("Day and month are swapped", swapped);
        JsonNode sound = Fit(Write(uses));
        foreach (string key in (string[])["rows_used", "first_start", "last_start", "mean_duration", "peak"])
            Assert.Equal($"{sound[key]}", $"{swapped[key]}");
    }

    [Fact]
    public void A_workbook_with_real_dates_to_the_12th_and_text_after_is_repaired()
    {
        IEnumerable<object[]> rows = Enumerable.Range(1, 30).Select(day => new DateTime(2023, 9, day, 8, 0, 0))
            .Select(start => new object[] { start.Day <= 12 ? Swap(start) : Text($"{start:dd/MM/yyyy HH:mm}"), 2 });
        JsonNode summary = FitFile(Workbook.Write(LogPath, ("a", [["start", "hours"], .. rows])), "--date-order", "dmy");
        Assert.Equal(("2023-09-01", "2023-09-30"), ((string?)summary["first_start"], (string?)summary["last_start"]));
    }

    [Fact]
    public void Dates_swapped_in_some_rows_only_are_refused_unless_vouched_for()
    {
        var random = new Random(2);
        string log = Write(Uses(random, 0, 366, 3, 4).Select(use => random.Next(2) == 0 ? use : (Swap(use.Start), Swap(use.End))));
        Refuses("A spreadsheet may have swapped the two in some dates only", log);
        Assert.DoesNotContain("swapped", Fit(log, "--date-order", "ymd").ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Twelve_days_that_may_be_twelve_months_are_refused_until_the_user_chooses()
    {
        string log = Write(Enumerable.Range(1, 11).Select(day => Swap(new DateTime(2023, 6, day, 9, 0, 0)))
            .Select(start => (start, start.AddHours(1))));
        Refuses("no start is after the 12th", log);
        Assert.Equal("2023-06-11", (string?)Fit(log, "--date-order", "dmy")["last_start"]);
        Assert.Equal("2023-11-06", (string?)Fit(log, "--date-order", "ymd")["last_start"]);
    }

    [Theory]
    [InlineData(true, "2023-06-11")]
    [InlineData(false, "2023-11-06")]
    public void Uses_that_run_past_midnight_tell_twelve_days_from_twelve_months(bool isSwapped, string last)
    {
        (DateTime Start, DateTime End)[] uses = [.. Enumerable.Range(1, 11).SelectMany(_ => (int[])[9, 12, 23],
            (number, hour) => isSwapped ? new DateTime(2023, 6, number, hour, 0, 0) : new DateTime(2023, number, 6, hour, 0, 0))
            .Select(start => (start, start.AddHours(2)))];
        JsonNode summary = Fit(Write(uses.Select(use => isSwapped ? (Swap(use.Start), Swap(use.End)) : use)));
        Assert.Equal((last, isSwapped), ((string?)summary["last_start"], Warns("swapped", summary)));
    }

    [Fact]
    public void Sound_logs_raise_no_alarm()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 3000; trial++)
        {
            int days = random.GetItems([3, 10, 20, 45, 120, 400, 1100], 1)[0], count = random.GetItems([3, 8, 20, 60, 300], 1)[0];
            double meanDays = random.GetItems([0, 0.5, 5, 60], 1)[0];
            var swap = new DaySwap();
            foreach ((DateTime start, DateTime end) in Uses(random, random.Next(366), days, (double)count / days, meanDays))
            {
                if (trial % 3 == 0 && start.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)) continue;
                swap.SeeStart(start.Ticks);
                swap.SeeUse(start.Ticks, (random.Next(200) == 0 ? start.AddDays(-random.Next(1, 40)) : end).Ticks);
            }

            Assert.Equal((trial, SwappedDates.None, null), (trial, swap.Verdict(), swap.Doubt(out _)));
            Assert.False(swap.MayBeOneMonth(), $"trial {trial}");
        }
    }

    [Fact]
    public void Leases_from_the_first_of_each_month_raise_no_alarm()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 24)
            .Select(month => Text($"{Origin.AddMonths(month):yyyy-MM-dd},{Origin.AddMonths(month + 1):yyyy-MM-dd}"));
        JsonNode summary = Fit(Lines("start,end", rows.Append("2024-01-13,2024-02-13")));
        Assert.DoesNotContain("swapped", summary.ToJsonString(), StringComparison.Ordinal);
    }

    private static DateTime Swap(DateTime time) => time.Day <= 12 ? new DateTime(time.Year, time.Day, time.Month) + time.TimeOfDay : time;

    private static string Write(IEnumerable<(DateTime Start, DateTime End)> uses) =>
        Lines("start,end", uses.Select(use => Text($"{use.Start:s},{use.End:s}")));

    private static (DateTime Start, DateTime End)[] Uses(Random random, int firstDay, int days, double perDay, double meanDays) =>
        [.. Stream(random, days, perDay / 24).Select(hour => Origin.AddDays(firstDay).AddHours(hour))
            .Select(start => (start, start.AddMinutes(1).AddDays(Exponential(random, meanDays))))];
}
