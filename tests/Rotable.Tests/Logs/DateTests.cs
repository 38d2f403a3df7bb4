using System.Text.Json.Nodes;
using Rotable.Logs;

namespace Rotable.Tests;

public sealed class DateTests : Fitting
{
    [Theory]
    [InlineData("2024-03-25 18:05:30")]
    [InlineData("2024-03-25T18:05:30.000Z")]
    [InlineData("2024-03-25 18:05:30,0 +01:00")]
    [InlineData("2024/3/25 6:05:30 PM")]
    [InlineData("20240325T180530")]
    [InlineData("25/03/2024 18:05:30")]
    [InlineData("25.3.24, 18.05.30")]
    [InlineData("25-MAR-2024 6:05:30 p.m.")]
    [InlineData("25. März 2024 18:05:30")]
    [InlineData("Monday, March 25th, 2024 at 18:05:30 UTC")]
    [InlineData("45376.7538194444")]
    [InlineData("45376,753819")]
    [InlineData("1711389930")]
    [InlineData("1711389930000")]
    [InlineData("1711389930000000")]
    [InlineData("1711389930000000000")]
    [InlineData("/Date(1711389930000)/")]
    [InlineData("20240325180530")]
    [InlineData("Mon, 25 Mar 2024 18:05:30 GMT")]
    [InlineData("Mon Mar 25 18:05:30 2024")]
    [InlineData("25/3/2024, 6:05:30\u202FPM")]
    [InlineData("lundi 25 mars 2024 à 18:05:30")]
    [InlineData("Mo., 25.03.2024 um 18:05:30 Uhr")]
    [InlineData("2024年3月25日 18:05:30")]
    public void One_moment_has_many_spellings(string text)
    {
        DateText date = MomentText.ParseCell(text)!.Value;
        Assert.Equal(new DateTime(2024, 3, 25, 18, 5, 30).Ticks, date.In(date.Order ?? DateOrder.Dmy));
    }

    [Theory]
    [InlineData("Mon, 25 Mar 2024 18:05:30 -0700 (PDT)", -420)]
    [InlineData("Mon, 25 Mar 2024 18:05:30 EST", -300)]
    [InlineData("Mon Mar 25 2024 18:05:30 GMT+0100 (Central European Standard Time)", 60)]
    [InlineData("Mon Mar 25 18:05:30 +0530 2024", 330)]
    [InlineData("Mon Mar 25 18:05:30 CEST 2024", 120)]
    [InlineData("[25/Mar/2024:18:05:30 +0100]", 60)]
    [InlineData("2024-03-25T18:05:30+01:00[Europe/Paris]", 60)]
    [InlineData("2024-03-25 18:05:30 +0100 CET", 60)]
    public void Mail_browsers_and_servers_write_the_zone_in_their_own_ways(string text, int minutesAhead)
    {
        DateText date = DateText.Parse(text)!.Value;
        Assert.Equal(new DateTime(2024, 3, 25, 18, 5, 30).Ticks, date.In(date.Order!.Value));
        Assert.Equal(minutesAhead * TimeSpan.TicksPerMinute, date.Offset);
    }

    [Theory]
    [InlineData("26:05:30")]
    [InlineData("1-02:05:30")]
    [InlineData("1.02:05:30")]
    [InlineData("1:02:05:30")]
    [InlineData("1 days 02:05:30")]
    [InlineData("1 day, 2:05:30")]
    [InlineData("P1DT2H5M30S")]
    [InlineData("26h 5m 30s")]
    [InlineData("26h 5min. 30sec.")]
    [InlineData("1565,5 Minuten")]
    public void One_length_has_many_spellings(string text) => Assert.Equal(new TimeSpan(1, 2, 5, 30).Ticks, LengthCell.Parse(text, null));

    [Theory]
    [InlineData("P1M")]
    [InlineData("500 m")]
    [InlineData("22 kW")]
    [InlineData("1,565 min")]
    public void What_is_no_length_is_not_made_into_one(string text) => Assert.Null(LengthCell.Parse(text, null));

    [Theory]
    [InlineData("1999-02-01", "990201", "990228")]
    [InlineData("2024-02-01", "240201", "240215", "240228")]
    [InlineData("2024-02-01", "010224", "150224", "280224")]
    [InlineData("2024-02-01", "020124", "021524", "022824")]
    [InlineData("2024-02-01", "10224", "20224", "150224")]
    [InlineData("2020-12-01", "201201", "201203")]
    public void Six_digits_are_read_in_the_order_that_keeps_the_dates_together(string first, params string[] dates)
    {
        JsonNode summary = Fit(Lines("date,time,minutes", dates.Select(date => $"{date},10:00,5")));
        Assert.Equal(first, (string?)summary["first_start"]);
        Says($"'{dates[0]}' is {first}", summary);
    }

    [Theory]
    [InlineData("submit_time,duration\n0,90\n40000,90\n90000,90", 1.5)]
    [InlineData("start_ms,end_ms\n0,90000\n40000,130000", 1.5)]
    [InlineData("arrival_time,service_minutes\n0,2\n7.5,4", 3)]
    [InlineData("start,end\n12000,12600\n15000,15600\n99900,100500", 10)]
    [InlineData("start,end\n1,3\n2,6", 180, "--duration-unit", "hour")]
    [InlineData("a,b\n5,65\n9,69", 1, "--start", "a", "--end", "b")]
    public void Numbers_that_are_no_dates_count_from_the_start_of_a_trace(string log, double minutes, params string[] flags)
    {
        JsonNode summary = Fit(log, [.. flags, "--time-unit", "minute"]);
        Assert.Equal(minutes, Number(summary["mean_duration"]), 9);
        Says("since the start of the trace", summary);
    }

    [Fact]
    public void Shifted_years_are_read_with_a_warning()
    {
        JsonNode summary = Fit("admittime,dischtime\n2201-03-01 10:00,2201-03-03 10:00\n2201-03-02 10:00,2201-03-06 10:00");
        Assert.Equal(("2201-03-01", 3), ((string?)summary["first_start"], Number(summary["mean_duration"])));
        Says("the rates and the peak are not", summary);
    }

    [Fact]
    public void A_time_of_zero_among_times_to_the_second_did_not_happen()
    {
        JsonNode summary = Fit("""
            date,vru_entry,vru_exit,q_start,q_exit,ser_start,ser_exit
            990201,7:02:47,7:02:56,0:00:00,0:00:00,7:02:55,7:05:55
            990201,8:09:16,8:09:22,8:09:22,8:09:27,0:00:00,0:00:00
            990201,8:19:16,8:19:22,8:19:22,8:19:27,0:00:00,0:00:00
            990201,23:58:01,23:58:09,23:58:09,23:59:31,23:59:30,0:00:30
            """);
        Assert.Equal((2, 2), (Number(summary["mean_duration"]), Number(summary["skipped"]!["no_start"])));
        Assert.Equal(2, Number(Fit("date,start,end\n2024-01-01,22:00,0:00\n2024-01-02,22:00,0:00\n2024-01-03,0:00,2:00",
            "--time-unit", "hour")["mean_duration"]));
    }

    [Theory]
    [InlineData("2023-02-29")]
    [InlineData("2024-13-01")]
    [InlineData("2024-03-25 25:00")]
    [InlineData("2024-03-25 13:00 PM")]
    [InlineData("2024-03-25 18:5")]
    [InlineData("2024-03-25 18:05 IST")]
    [InlineData("Mon Mar 25 18:05:30")]
    [InlineData("2024-03-255")]
    [InlineData("9999-12-31")]
    [InlineData("10.0.1")]
    [InlineData("12")]
    public void What_is_no_date_is_not_made_into_one(string text) =>
        Assert.Null(MomentText.ParseCell(text) is { } date ? date.In(date.Order ?? DateOrder.Dmy) : null);

    [Theory]
    [InlineData("2024-04")]
    [InlineData("2024M04")]
    [InlineData("04/2024")]
    [InlineData("04.2024")]
    [InlineData("Apr 2024")]
    [InlineData("Apr-24")]
    [InlineData("2024 April")]
    [InlineData("abril de 2024")]
    [InlineData("2024Q2")]
    [InlineData("2024-W14")]
    [InlineData("202404")]
    [InlineData("2024-04-01")]
    public void A_period_is_its_first_day(string text) => Assert.Equal(new DateTime(2024, 4, 1).Ticks, PeriodText.OfHeading(text));

    [Theory]
    [InlineData("12:00 AM", 0)]
    [InlineData("12:30 pm", 750)]
    [InlineData("7am", 420)]
    [InlineData("24:00", 1440)]
    public void Noon_and_midnight_are_told_apart(string text, int minutes) =>
        Assert.Equal(minutes * TimeSpan.TicksPerMinute, TimeText.OfDay(text, out _));

    [Fact]
    public void An_ambiguous_order_is_a_question()
    {
        const string Log = "start,end\n01/02/2024,03/02/2024\n";
        Refuses("line 2: is '01/02/2024' day first or month first?", Log);
        Assert.Equal(2, Number(Fit(Log, "--date-order", "dmy")["mean_duration"]));
        Assert.Equal(60, Number(Fit(Log, "--date-order", "MDY")["mean_duration"]));
        Refuses("day first or year first?", "start,end\n24-02-01,24-02-03\n");
    }

    [Fact]
    public void A_late_row_that_is_not_even_kept_settles_the_order()
    {
        string log = Lines("start,end,site", [.. Enumerable.Repeat("01/02/2024,03/02/2024,a", 500), "01/13/2024,01/14/2024,b"]);
        Assert.Equal(60, Number(Fit(log, "--where", "site=a")["mean_duration"]));
    }

    [Fact]
    public void Another_file_of_the_log_settles_the_order()
    {
        string other = Scratch.Write("more.csv", "End;Start\n15/02/2024;13/02/2024\n");
        JsonNode summary = Fit("start,end\n01/02/2024,03/02/2024\n", other);
        Assert.Equal((2, 2), (Number(summary["rows_used"]), Number(summary["mean_duration"])));
    }

    [Fact]
    public void Dates_in_both_orders_or_against_the_order_given_are_refused()
    {
        Refuses("line 3: '02/13/2024' cannot be day first", "start,days\n13/02/2024,1\n02/13/2024,1\n");
        Refuses("cannot be month first, nor can 50%", "start,days\n13/02/2024,1\n02/02/2024,1\n", "--date-order", "mdy");
    }

    [Theory]
    [InlineData("2024-03-31 00:30,2024-03-31 02:30", 60)]
    [InlineData("2024-10-27 00:30,2024-10-27 02:30", 180)]
    [InlineData("2024-10-27 01:50,2024-10-27 01:10", 20)]
    [InlineData("2024-10-27 01:50+01:00,2024-10-27 01:10Z", 20)]
    [InlineData("2024-10-26,2024-10-28", 2880)]
    public void A_change_of_the_clocks_does_not_change_a_length(string row, double minutes) =>
        Assert.Equal(minutes, Number(Fit($"start,end\n{row}", "--time-zone", "europe/london", "--time-unit", "minute")["mean_duration"]));

    [Theory]
    [InlineData("Start Date,Start Time,End Date,End Time\n2024-03-25,23:30,2024-03-26,1:00")]
    [InlineData("Start Date,Start Time,End Date,End Time\n45376,0.9791666667,45377,0.0416666667")]
    [InlineData("Date,Start Time,End Time\n25/03/2024,11:30 PM,1:00 AM")]
    [InlineData("tpep_pickup_datetime,tpep_dropoff_datetime\n2024-03-25 23:30,2024-03-26 01:00")]
    [InlineData("disconnectTime,connectionTime\n2024-03-26 01:00,2024-03-25 23:30")]
    [InlineData("Start Date,Start Time,End Date,End Time\n25.03.2024,10.45,25.03.2024,12.15")]
    [InlineData("start,minutes\n2024-03-25 23:30,９０")]
    [InlineData("date,start_time,end_time\n20240325,830,1000")]
    [InlineData("Start Date,Start Time,Minutes\n2024-03-25,1899-12-30 08:30,90")]
    [InlineData("start,Duration (hh:mm)\n2024-03-25 23:30,1:30")]
    [InlineData("Check-in (UTC),Duration\n2024-03-25 23:30,01:30:00")]
    [InlineData("arrival_day,arrival_month,arrival_year,Stay (h)\n25,Mar,2024,1.5")]
    [InlineData("d,m,y,t,a,b\n25,3,2024,23:30,1,0.5", "--start", "y+m+d+t", "--duration", "a+B", "--duration-unit", "hours")]
    [InlineData("day,month,year,a+b\n25,3,2024,5400", "--start", "day+month+year", "--duration", "a+b", "--duration-unit", "second")]
    public void Columns_are_recognised_or_joined(string log, params string[] flags)
    {
        JsonNode summary = Fit(log, [.. flags, "--time-unit", "minute"]);
        Assert.Equal(("2024-03-25", 90), ((string?)summary["first_start"], Number(summary["mean_duration"])));
    }
}
