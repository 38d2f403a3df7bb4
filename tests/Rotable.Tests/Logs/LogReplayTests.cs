using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class LogReplayTests : Fitting
{
    private const string Pool = "model: pool\ntime_unit: day\nunits: 1\nclasses: [{name: a, rate: 1, duration: 1}, {name: b, rate: 1, " +
        "duration: 1}]\npolicies: [complete-sharing]\n";

    [Theory]
    [InlineData("minute")]
    [InlineData("hour")]
    [InlineData("week")]
    public void Uses_back_to_back_fit_at_the_peak_in_any_unit_and_not_below_it(string unit)
    {
        var random = new Random(1);
        List<string> rows = [];
        for (int lane = 0; lane < 3; lane++)
        {
            for (int second = 0, length; second < 2_000_000; second += length)
            {
                length = random.Next(1, 20_000);
                rows.Add(Text($"{Origin.AddSeconds(second):s},{length},{Origin.AddSeconds(second - random.Next(100_000)):s}"));
            }
        }

        Fit(Lines("start,seconds,booked", rows), "--time-unit", unit);
        Assert.Equal(0, Replayed($"replay.file={LogPath}").Row("complete-sharing", "turned_away")!.Estimate);
        Assert.True(Replayed($"replay.file={LogPath}", "units=2").Row("complete-sharing", "turned_away")!.Estimate > 100);
    }

    [Fact]
    public void A_replay_reads_the_log_as_the_fit_did_and_earns_its_fees()
    {
        const string Log = "von;bis;Preis;Ort\n01.02.2024;03.02.2024;10,5;x\n03.02.2024;04.02.2024;3;x\n01.02.2024;02.02.2024;99;y\n";
        Fit(Log, "--start", "von", "--end", "bis", "--fee", "preis", "--where", "ort=x", "--date-order", "dmy", "--replay");
        Assert.Equal((21 + 3) / 3.0, Replayed().Row("complete-sharing", "profit")!.Estimate!.Value, 1e-9);
        Assert.Equal((21 + 3) / 3.0, Replayed("replay.where={Ort: [x, z]}").Row("complete-sharing", "profit")!.Estimate!.Value, 1e-9);
    }

    [Fact]
    public void A_replay_says_who_was_refused_for_a_booking_that_was_later_cancelled()
    {
        FitFile(Sample("cancelled-booking-blocks-real-guest.csv"), "--replay");
        PointResult point = Replayed();
        Assert.Equal(10, point.Row("complete-sharing", "turned_away")!.Estimate);
        Assert.Equal(10, point.Row("complete-sharing", "blocked_by_cancelled")!.Estimate);
        Assert.Contains(point.Conclusion, sentence => sentence.Contains("cancelled", StringComparison.Ordinal));
    }

    // The guest books on 21 February, for the room that was booked on 22 January.
    [Theory]
    [InlineData("Canceled,2024-02-20", 0)]
    [InlineData("Canceled,2024-02-22", 1)]
    [InlineData("Canceled,", 1)]
    [InlineData("No-Show,2024-05-01", 1)]
    public void A_booking_holds_its_unit_until_the_date_of_its_cancellation(string status, int refused)
    {
        Fit($"arrival,nights,lead_time,state,changed\n2024-05-01,2,100,{status}\n2024-05-01,2,70,Check-Out,2024-05-03\n",
            "--cancelled", "state", "--cancelled-on", "changed", "--replay");
        Assert.Equal(refused, Replayed().Row("complete-sharing", "turned_away")!.Estimate);
    }

    [Fact]
    public void A_refund_earns_nothing_and_a_missing_fee_is_the_mean()
    {
        var summary = Fit("arrival,nights,adr\n2024-01-01,1,90\n2024-01-02,1,-6\n2024-01-03,1,\n", "--replay");
        Assert.Equal("""{"no_fee":1,"negative_fee":1}""", summary["mended"]!.ToJsonString());
        Assert.Equal((90 + 0 + 45) / 3.0, Replayed().Row("complete-sharing", "profit")!.Estimate!.Value, 1e-9);
    }

    [Fact]
    public void A_fitted_experiment_needs_no_log()
    {
        Fit("start,days\n2024-01-01,1\n2024-01-02,1\n");
        File.Delete(LogPath);
        Assert.Equal(0.5, Experiment.Load(Fitted).Solve().Points.Single().Exact("complete-sharing", "blocking"), 1e-9);
    }

    [Fact]
    public void The_order_of_rows_that_tie_does_not_decide_who_is_served()
    {
        string[] rows = [.. Enumerable.Range(0, 200).Select(i => $"{Stamp(24 * (i / 2))[..10]},1,{(i % 2 == 0 ? "a" : "b")}")];
        double? Lost(IEnumerable<string> order)
        {
            Scratch.Write("log.csv", Lines("start,days,class", order));
            Scratch.Write("fitted.yaml", Pool + "replay: log.csv");
            return Replayed().Row("complete-sharing", "turned_away", "a")!.Estimate;
        }

        Assert.Equal(Lost(rows), Lost(rows.Reverse()));
        Assert.InRange(Lost(rows)!.Value, 30, 70);
    }

    [Fact]
    public void Customers_of_a_class_that_the_model_lacks_are_counted()
    {
        Scratch.Write("one.csv", "start,days,class\n2024-01-01,1,A\n");
        Scratch.Write("two.csv", "start,days,class\n2024-01-01,1,c\n");
        Scratch.Write("fitted.yaml", Pool + "replay: [one.csv, two.csv]");
        Assert.Contains("The replay has 1 customer from 2 rows. Left out: 1, as the model has no class called 'c'.", Replayed().Notes);
    }

    [Theory]
    [InlineData("{file: nowhere.csv}", "does not exist")]
    [InlineData("{fil: log.csv}", "Did you mean 'file'?")]
    [InlineData("{file: log.csv}", "'date_order: dmy'")]
    [InlineData("{file: log.csv, date_order: dym}", "'date_order' must be dmy, mdy or ymd")]
    [InlineData("{file: log.csv, date_order: dmy}", "name the column that tells them apart with 'class'")]
    [InlineData("{file: log.csv, date_order: dmy, class: kind}", "no class called 'c'")]
    public void A_faulty_replay_is_refused_in_the_files_own_words(string replay, string cause)
    {
        Scratch.Write("log.csv", "start,days,kind\n01/02/2024,1,c\n");
        Scratch.Write("fitted.yaml", $"{Pool}replay: {replay}");
        Assert.Contains(cause, Assert.Throws<InputException>(() => Experiment.Load(Fitted)).Message, StringComparison.Ordinal);
    }

    private PointResult Replayed(params string[] edits) => Load(edits).Run().Points.Single();
}
