using System.Text.Json.Nodes;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Tests;

public sealed class NeedsFitTests : QueueLogs
{
    private static readonly string[] Flags = ["--needs", "cpus", "--time-unit", "hour"];

    [Fact]
    public void Each_size_of_request_is_a_class_whose_lost_demand_is_added_back()
    {
        JsonNode summary = Fit(Log(Admitted(10, days: 8)), [.. Flags, "--units", "10"]);
        Pool pool = FittedPool();
        Assert.Equal(["needs 1", "needs 4"], pool.Classes.Select(each => each.Name));
        Assert.Contains("needs: 4", File.ReadAllText(Fitted), StringComparison.Ordinal);

        // Over a quarter of the large requests are lost, and under a tenth of the small ones.
        Assert.True(Number(summary["classes"]![1]!["rate"]) < 16);
        Assert.Equal(40, pool.Classes[0].Rate.Mean, 1.6);
        Assert.Equal(20, pool.Classes[1].Rate.Mean, 1.2);
        Assert.Equal((10, true), ((int)summary["peak"]!, (bool?)summary["backtest"]!["trusted"]));
    }

    [Fact]
    public void A_replay_needs_the_peak_of_the_log()
    {
        Caller[] calls = [.. Admitted(1000, days: 1).Take(200)];
        int peak = calls.Max(call => calls.Where(other => other.Start <= call.Start && call.Start < other.End).Sum(other => other.Needs));
        JsonNode summary = Fit(Log(calls), [.. Flags, "--replay"]);
        Assert.Equal(peak, (int)summary["units"]!);
        Assert.Equal(calls.Sum(call => call.Needs * call.Talk) / 3600, Number(summary["time_used"]), 1e-6);
        double? Lost(int units) => Load("size=", $"units={units}").Run().Points.Single().Row("complete-sharing", "turned_away")!.Estimate;
        Assert.Equal(0, Lost(peak));
        Assert.True(Lost(peak - 1) > 0);
    }

    [Fact]
    public void Many_sizes_share_classes_that_keep_the_load()
    {
        var random = new Random(4);
        Caller[] calls = Serve(2000, Stream(random, 1, 40)
            .Select(hour => (3600 * hour, Exponential(random, 180), 0.0, (int)Math.Pow(300, random.NextDouble()))));
        JsonNode summary = Fit(Log(calls), [.. Flags, "--replay"]);
        JsonArray classes = summary["classes"]!.AsArray();
        Assert.Equal(16, classes.Count);
        double load = classes.Sum(each => Number(each!["rate"]) * Number(each["duration"]!["mean"]) * Number(each["needs"]));
        Assert.Equal(1, load * Number(summary["span"]) / (calls.Sum(call => call.Needs * call.Talk) / 3600), 0.01);
        Assert.Contains($"A replay has {calls.Length} requests.", Load().Describe());
    }

    [Fact]
    public void A_replay_puts_a_new_size_in_the_nearest_class_and_holds_every_unit_of_an_earlier_use()
    {
        static string Rooms(params string[] rows) => Lines("start,hours,class,rooms", rows);
        Fit(Rooms($"{Stamp(1)},1,a,1", $"{Stamp(2)},1,a,6", $"{Stamp(3)},1,b,2"), "--needs", "rooms", "--units", "8");
        Assert.Equal(["a, needs 1", "a, needs 6", "b"], FittedPool().Classes.Select(each => each.Name));

        // Four of the eight rooms are held, so the request for five is lost and the one for four is not.
        string later = Scratch.Write("later.csv", Rooms($"{Stamp(20)},10,b,4", $"{Stamp(25)},1,a,5", $"{Stamp(27)},1,b,4"));
        PointResult replay = Load("size=", $"replay.file={later}", "replay.since=2024-01-02", "replay.earlier=hold").Run().Points.Single();
        Assert.Equal(1, replay.Row("complete-sharing", "turned_away")!.Estimate);
        Assert.Equal(1, replay.Row("complete-sharing", "blocking", "a, needs 6")!.Estimate);
    }

    [Fact]
    public void Jobs_that_queue_for_several_units_have_their_logged_waits_in_a_replay()
    {
        var random = new Random(5);
        Caller[] jobs = Serve(8, Stream(random, 1, 30).Select(hour => (3600 * hour, Exponential(random, 180), 1e9, 1 << random.Next(3))));
        Fit(Log(jobs), "--needs", "cpus", "--wait", "wait_seconds", "--time-unit", "second", "--replay");
        PointResult replay = Load("size=").Run().Points.Single();
        Assert.Equal(jobs.Average(job => job.Wait), replay.Row("complete-sharing", "mean_wait")!.Estimate!.Value, 1e-3);
    }

    [Fact]
    public void A_load_that_fits_only_if_small_jobs_may_pass_gets_more_units()
    {
        // The load is 3.1, but a job that takes all four units holds up the small ones behind it.
        IEnumerable<Caller> jobs =
            Enumerable.Range(0, 360).Select(i => i % 4 == 0 ? new Caller(60 * i, 30, 59, 4) : new Caller(60 * i, 0, 170, 1));
        JsonNode summary = Fit(Log(jobs), "--needs", "cpus", "--wait", "wait_seconds", "--units", "4");
        Assert.True(Warns("would hardly ever empty", summary));
        Assert.InRange(FittedPool().Units, 5, 8);
        Assert.NotNull(Load("size=", "run={replications: 2}").Run().Points.Single().Row("complete-sharing", "mean_wait"));
    }

    [Fact]
    public void With_no_smaller_pool_to_try_the_backtest_cannot_tell()
    {
        JsonNode summary = Fit(Log(Enumerable.Range(0, 40).Select(i => new Caller(3600 * i, 0, 60, i == 5 ? 9 : 1))), Flags);
        Says("No smaller pool has room for the largest request", summary);
        Assert.Null(summary["backtest"]!["trusted"]);
    }

    [Fact]
    public void Needs_that_cannot_be_are_skipped_or_refused()
    {
        string log = $"start,hours,cpus\n{Stamp(1)},1,2\n{Stamp(2)},1,0\n{Stamp(3)},1,1.5\n{Stamp(4)},1,\n{Stamp(5)},1,12";
        JsonNode summary = Fit(log, Flags);
        Assert.Equal(3, (int)summary["skipped"]!["no_needs"]!);
        Says("first at line 3: '0'", summary);
        Refuses("line 6: a request needs 12 units according to 'cpus', more than the 8 of --units", log, [.. Flags, "--units", "8"]);
    }

    // Those served, of 40 an hour who need one unit and 20 who need four.
    private static IEnumerable<Caller> Admitted(int units, int days)
    {
        var random = new Random(1);
        return Serve(units, Stream(random, days, 60)
            .Select(hour => (3600 * hour, Exponential(random, 180), 0.0, random.Next(3) == 0 ? 4 : 1))).Where(call => call.IsServed);
    }
}
