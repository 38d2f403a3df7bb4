using System.Text.Json.Nodes;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class BacktestTests : Fitting
{
    private const string Untrusted = "cannot be trusted for sizing";

    private readonly Random random = new(1);

    [Fact]
    public void The_prediction_is_Erlangs_and_the_replay_is_a_count_of_the_last_quarter()
    {
        (double Start, double End)[] uses = Uses(Stream(random, 56, 4));
        JsonNode backtest = FitUses(uses)["backtest"]!, tighter = backtest["tighter"]!;
        (int size, double cut) = ((int)tighter["size"]!, 42 * 24);
        Assert.Equal("2024-02-12", (string?)backtest["since"]);
        Assert.Equal(uses.Count(use => use.Start >= cut), (int)backtest["requests"]!);

        double load = uses.Where(use => use.Start < cut).Sum(use => use.End - use.Start) / cut, blocking = 1;
        for (int unit = 1; unit <= size; unit++) blocking = load * blocking / (unit + (load * blocking));
        Assert.Equal(1, Number(tighter["predicted_of_all"]) / blocking, 0.1);

        var free = new double[size];
        int lost = 0;
        foreach ((double start, double end) in uses)
        {
            if (Array.FindIndex(free, time => time <= start) is >= 0 and var unit) free[unit] = end;
            else lost += start >= cut ? 1 : 0;
        }

        Assert.Equal(lost, Number(tighter["replayed"]) * (int)backtest["requests"]!, 1e-6);
        Assert.InRange(Number(tighter["replayed"]), 0.025, 0.1);
        Assert.True((bool)backtest["trusted"]!);
        Assert.Equal(backtest.ToJsonString(), FitUses(uses)["backtest"]!.ToJsonString());
    }

    [Fact]
    public void A_true_model_is_hardly_ever_distrusted() =>
        Assert.InRange(Enumerable.Range(0, 30).Count(i => Warns(Untrusted, FitUses(Uses(Stream(random, 4 + i, 2))))), 0, 1);

    [Fact]
    public void A_log_that_lacks_those_whom_a_full_pool_lost_does_not_count_against_the_model()
    {
        double[] free = new double[5];
        var served = Uses(Stream(random, 56, 4)).Where(use =>
            Array.FindIndex(free, time => time <= use.Start) is >= 0 and var unit && (free[unit] = use.End) > 0).ToArray();
        JsonNode backtest = FitUses(served, "--units", "5")["backtest"]!;
        Assert.True((bool)backtest["trusted"]!);

        // Erlang's formula for five units at a load of 4.
        Assert.Equal(0.199, Number(backtest["whole_log"]!["observed"]!["predicted"]), 0.02);
        Assert.True(Warns("never has more than 5 uses at once", FitUses(served)));
    }

    [Fact]
    public void Growth_in_the_last_part_is_found_and_a_run_repeats_the_warning()
    {
        JsonNode summary = FitUses(Uses(Stream(random, 56, 6, hour => hour < 42 * 24 ? 3 : 6)));
        Assert.False((bool)summary["backtest"]!["trusted"]!);
        Assert.StartsWith("growth in demand", (string?)summary["backtest"]!["causes"]![0], StringComparison.Ordinal);
        Assert.Contains(Load().Solve().Points.Single().Notes, note => note.Contains(Untrusted, StringComparison.Ordinal));
        Assert.DoesNotContain(Load($"replay.file={LogPath}").Describe(), note => note.Contains(Untrusted, StringComparison.Ordinal));
    }

    [Fact]
    public void Groups_are_modelled_and_are_named_where_the_model_may_not_have_them()
    {
        (double Start, double End)[] uses = [.. Uses(Stream(random, 56, 1)).SelectMany(use => Enumerable.Repeat(use, random.Next(1, 6)))];
        JsonNode summary = FitUses(uses), whole = summary["backtest"]!["whole_log"]!["tighter"]!;
        Assert.False(Warns(Untrusted, summary));
        Assert.InRange(Number(whole["predicted"]) / Number(whole["replayed"]), 1 / 1.5, 1.5);
        Assert.True(Warns("The fit found customers who come in groups", FitUses(uses, "--profile", "steady")));
    }

    [Theory]
    [InlineData]
    [InlineData("--units", "5")]
    public void Long_stays_that_cluster_are_warned_of(params string[] flags)
    {
        string log = Sample("long-stays-cluster-in-time.csv");
        JsonNode summary = FitFile(log, flags);
        Assert.True(Warns(Untrusted, summary));
        Assert.Contains(Load("units=5").Solve().Points.Single().Notes, note =>
            note.Contains("long stays that cluster", StringComparison.Ordinal));
        Assert.Equal(0.125, Load("units=5", $"replay.file={log}").Run().Points.Single().Row("complete-sharing", "blocking")!.Estimate);
    }

    [Fact]
    public void Long_stays_at_random_are_not_said_to_cluster()
    {
        var uses = Stream(random, 100, 0.2).Select(hour => (hour, hour + (random.Next(5) == 0 ? 100 : 7)));
        Assert.False((bool)FitUses([.. uses])["stays_cluster"]!);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_network_is_trusted_unless_its_riders_change_their_ways(bool changes)
    {
        // In the last week most trips go to one station.
        string Trip(double hour) =>
            $"{Stamp(hour)},20,s{random.Next(4)},s{(changes && hour > 21 * 24 && random.Next(3) > 0 ? 0 : random.Next(4))}";
        JsonNode summary =
            Fit(Lines("start,minutes,from,to", Stream(random, 28, 8).Select(Trip)), "--model", "network", "--vehicles", "40");
        Assert.Equal(!changes, (bool?)summary["backtest"]!["trusted"]);
    }

    [Fact]
    public void The_size_that_the_model_needs_is_checked_on_the_replay()
    {
        // Five at once every five hours. Taken for steady, that is a load of 1, for which Erlang's formula asks for 4 units.
        FitUses([.. Enumerable.Range(0, 200).Select(i => (5.0 * (i / 5), (5.0 * (i / 5)) + 1))], "--profile", "steady", "--replay");
        PointResult point = Load().Run().Points.Single();
        Assert.Equal(5, point.Row("complete-sharing", "min_units")!.Estimate);
        Assert.Contains(point.Conclusion, sentence =>
            sentence.EndsWith("need 4 units. On the replay that is too few: 80% of requests are served.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_small_log_says_that_it_has_no_backtest()
    {
        JsonNode summary = FitUses(Uses(Enumerable.Range(0, 29).Select(hour => (double)hour)));
        Assert.Null(summary["backtest"]);
        Says("Backtest: None", summary);
    }

    private (double Start, double End)[] Uses(IEnumerable<double> hours) =>
        [.. hours.Select(hour => (hour, hour + Exponential(random, 1)))];

    private JsonNode FitUses((double Start, double End)[] uses, params string[] flags) =>
        Fit(Lines("start,end", uses.Select(use => $"{Stamp(use.Start)},{Stamp(use.End)}")), ["--time-unit", "hour", .. flags]);
}
