using System.Text.Json.Nodes;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Tests;

public sealed class PatienceTests : QueueLogs
{
    private static readonly string[] Flags = ["--wait", "wait_seconds", "--unserved", "outcome=gone", "--time-unit", "second"];

    // The group given 6-MP in Freireich and others' trial of 1963, whose curve is in every textbook of survival analysis.
    [Fact]
    public void The_curve_is_the_published_one()
    {
        var waits = new KaplanMeier();
        foreach (int weeks in (int[])[6, 6, 6, 7, 10, 13, 16, 22, 23]) waits.Add(weeks, gaveUp: true);
        foreach (int weeks in (int[])[6, 9, 10, 11, 17, 19, 20, 25, 32, 32, 34, 35]) waits.Add(weeks, gaveUp: false);
        Assert.Equal([0.857, 0.807, 0.753, 0.690, 0.627, 0.538, 0.448], waits.Steps.Select(step => Math.Round(1 - step.Left, 3)));
        Assert.Equal(0.1346, waits.Steps[^1].Error, 4);
        Assert.Equal(359.0 / 9, PatienceFamily.Exponential(waits).Law.Mean, 9);
    }

    [Fact]
    public void Patience_is_far_longer_than_the_waits_of_those_who_gave_up()
    {
        Caller[] calls = Calls(3, 55, 5, random => Exponential(random, 400));
        JsonNode summary = Fit(Log(calls), Flags);
        Caller[] gone = [.. calls.Where(call => !call.IsServed)];
        Assert.True(gone.Average(call => call.Wait) < 200);
        Distribution law = Assert.IsType<ExponentialDistribution>(FittedPool().Classes[0].Patience.Law);
        Assert.Equal(400, law.Mean, 3 * 400 / Math.Sqrt(gone.Length));
        Assert.Equal(calls.Sum(call => call.Wait), Number(summary["waits"]!["time_waited"]), 1e-3);

        double horizon = calls.Select(call => call.Wait).OrderDescending().ElementAt(19);
        JsonNode patience = summary["classes"]![0]!["patience"]!;
        Assert.Equal(horizon, Number(patience["shown_until"]), 0.01 * horizon);
        Assert.Equal(1 - Math.Exp(-horizon / 400), Number(patience["share_shown"]), 0.1);
        Says("is extrapolated", summary);
    }

    [Theory]
    [InlineData("weibull")]
    [InlineData("two kinds")]
    [InlineData("a fifth balk")]
    public void Other_laws_are_followed_where_the_log_shows_them(string kind)
    {
        (Func<Random, double> Draw, Func<double, double> Cdf) law = kind switch
        {
            "weibull" => (random => 200 * Math.Pow(Exponential(random, 1), 1 / 2.5), wait => 1 - Math.Exp(-Math.Pow(wait / 200, 2.5))),
            "two kinds" => (random => random.NextDouble() < 0.3 ? 20 * random.NextDouble() : 200 + (200 * random.NextDouble()),
                wait => (0.3 * Math.Min(1, wait / 20)) + (0.7 * Math.Clamp((wait - 200) / 200, 0, 1))),
            _ => (random => random.NextDouble() < 0.2 ? 0 : Exponential(random, 300), wait => 1 - (0.8 * Math.Exp(-wait / 300))),
        };
        JsonNode summary = Fit(Log(Calls(3, 65, 5, law.Draw)), Flags);
        Assert.Equal(kind == "weibull" ? kind : "empirical", (string?)summary["classes"]![0]!["patience"]!["type"]);
        Distribution fitted = FittedPool().Classes[0].Patience.Law!;
        Assert.All((double[])[1, 10, 30, 100, 180, 250], wait => Assert.Equal(law.Cdf(wait), fitted.Cdf(wait), 0.04));
        Assert.Equal(kind == "a fifth balk", Warns("left unserved without waiting", summary));
    }

    [Fact]
    public void A_time_limit_is_a_constant()
    {
        Says("Nobody waits over 45 seconds", Fit(Log(Calls(3, 50, 1, _ => 45)), Flags));
        Assert.Equal((45, 45), (FittedPool().Classes[0].Patience.Law!.Min, FittedPool().Classes[0].Patience.Law!.Max));
    }

    [Fact]
    public void If_nobody_gave_up_it_is_forever_and_the_size_is_that_of_Erlang_C()
    {
        JsonNode summary = Fit(Log(Calls(4, 60, 4, _ => double.PositiveInfinity)), "--wait", "wait_seconds", "--wait-target", "20s");
        Says("Forever, since nobody gave up", summary);
        Assert.Equal(1 / 3.0, FittedPool().WaitTarget!.Value, 9);

        // At a load of 3, Erlang's formula answers 54% within 20 seconds with 4 agents, 81% with 5 and 93% with 6.
        Assert.Equal(6, Load("size.service_level=0.88").Run().Points.Single().Row("complete-sharing", "min_units")!.TrustedValue);
    }

    [Fact]
    public void A_class_that_never_gives_up_does_not_get_the_others_patience()
    {
        var random = new Random(2);
        static string Kind(int i) => i % 50 == 0 ? "rare" : i % 3 == 0 ? "patient" : "hasty";
        Caller[] calls = Serve(3, Stream(random, 2, 55).Select((hour, i) =>
            (3600 * hour, Exponential(random, 180), Kind(i) == "patient" ? double.PositiveInfinity : Exponential(random, 100), 1)));
        string[] lines = Log(calls).Split('\n');
        JsonNode summary = Fit(Lines($"{lines[0]},class", lines.Skip(1).Select((line, i) => $"{line},{Kind(i)}")), Flags);
        Assert.Equal(["hasty", "patient", "rare"], FittedPool().Classes.Select(each => each.Name));
        Assert.Equal(100, FittedPool().Classes[0].Patience.Law!.Mean, 15.0);
        Assert.Same(Patience.Forever, FittedPool().Classes[1].Patience);
        Says("The other classes, from the waits of all", summary);
    }

    [Fact]
    public void A_queue_that_would_grow_without_end_gets_units_enough_to_run()
    {
        JsonNode summary = Fit(Log(Calls(2, 50, 1, _ => double.PositiveInfinity)), "--wait", "wait_seconds", "--units", "2");
        Assert.True(Warns("with 2 units their queue would grow without end. The file has 3", summary));
        Assert.Equal(3, FittedPool().Units);

        // By Erlang's formula, at a load of 2.5 it takes 5 units to answer 80% within 20 seconds, and 4 answer 73%.
        Assert.InRange((int)summary["backtest"]!["whole_log"]!["tighter"]!["size"]!, 4, 5);
    }

    [Fact]
    public void A_replay_at_the_true_size_has_the_waits_of_the_log()
    {
        Caller[] calls = Calls(3, 55, 1, random => Exponential(random, 200));
        JsonNode summary = Fit(Log(calls), [.. Flags, "--wait-target", "30", "--replay"]);
        double level = (double)calls.Count(call => call.IsServed && call.Wait <= 30) / calls.Length;
        Assert.Equal(level, Number(summary["waits"]!["service_level"]), 1e-9);
        Assert.Equal(1 - level, Number(summary["backtest"]!["whole_log"]!["observed"]!["replayed"]), 1e-9);

        var replay = Load("size=").Run().Points.Single();
        Assert.Equal(level, replay.Row("complete-sharing", "service_level")!.Estimate!.Value, 1e-9);
        Assert.Equal(calls.Average(call => call.Wait), replay.Row("complete-sharing", "mean_wait")!.Estimate!.Value, 1e-3);
    }

    [Fact]
    public void The_backtest_trusts_a_right_model_and_not_one_that_lacks_the_rush()
    {
        JsonNode steady = Fit(Log(Calls(4, 50, 4, random => Exponential(random, 300))), Flags);
        Assert.Equal(("late", true), ((string?)steady["backtest"]!["counts"], (bool?)steady["backtest"]!["trusted"]));
        Assert.Empty(steady["warnings"]!.AsArray());

        var random = new Random(3);
        Caller[] rushed = Serve(6, Stream(random, 4, 110, hour => hour % 24 < 4 ? 110 : 8)
            .Select(hour => (3600 * hour, Exponential(random, 180), Exponential(random, 300), 1)));
        Assert.True(Warns("cannot be trusted for sizing", Fit(Log(rushed), [.. Flags, "--profile", "steady"])));
    }

    [Fact]
    public void Waits_that_the_given_size_cannot_explain_are_pointed_at()
    {
        string log = Log(Calls(4, 60, 2, random => Exponential(random, 300)));
        Assert.True(Warns("did so while fewer than 6 units were in use", Fit(log, [.. Flags, "--units", "6"])));
        Assert.True(Warns("served in order of arrival by 3 units", Fit(log, [.. Flags, "--units", "3"])));
    }
}
