using CsCheck;
using Rotable.Experiments;

namespace Rotable.Tests;

public class SweepTests
{
    [Fact]
    public void A_grid_is_the_product_of_its_axes_with_the_last_varying_fastest()
    {
        List<PointResult> points = Loss.Solve("sweep: {units: [1, 4], classes.guest.rate: [0.5, 2, 7]}");

        (double Units, double Rate)[] expected = [(1, 0.5), (1, 2), (1, 7), (4, 0.5), (4, 2), (4, 7)];
        Assert.Equal(expected, points.Select(point => ((double)point.At("units"), (double)point.At("classes.guest.rate"))));
        Assert.All(points, (point, i) => Assert.Equal(
            Loss.Blocking((int)expected[i].Units, expected[i].Rate), point.Exact(Loss.Policy, "blocking"), 12));
    }

    [Theory]
    [InlineData("classes.guest.rate", "{from: 0.1, to: 0.7, count: 7}", new[] { 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7 })]
    [InlineData("classes.guest.rate", "{from: 0.001, to: 1000, count: 4, scale: log}", new[] { 0.001, 0.1, 10, 1000 })]
    [InlineData("classes.guest.rate", "{from: 1e-12, to: 4e-12, count: 4}", new[] { 1e-12, 2e-12, 3e-12, 4e-12 })]
    [InlineData("units", "{from: 22, to: 1, count: 4}", new[] { 22.0, 15, 8, 1 })]
    [InlineData("units", "{from: 2, to: 32, count: 5, scale: log}", new[] { 2.0, 4, 8, 16, 32 })]
    public void A_range_lands_on_the_numbers_that_a_person_would_type(string path, string range, double[] values)
    {
        List<PointResult> points = Loss.Solve($"sweep: {{{path}: {range}}}");

        Assert.Equal(values, points.Select(point => (double)point.At(path)));
        Assert.All(points, point => Assert.Null(point.Failure));
    }

    [Fact]
    public void Explicit_points_cross_with_other_axes_and_keep_what_they_leave_out()
    {
        List<PointResult> points =
            Loss.Solve("sweep: {points: [{units: 5}, {classes.guest.rate: 1}], classes.guest.duration.mean: [1, 2]}");

        Assert.Equal([5.0, 5.0, 2.0, 2.0], points.Select(point => point.At("units")));
        Assert.Equal([3.0, 3.0, 1.0, 1.0], points.Select(point => point.At("classes.guest.rate")));
        Assert.Equal(Loss.Blocking(2, 2), points[3].Exact(Loss.Policy, "blocking"), 12);
    }

    [Fact]
    public void Values_may_be_text_lists_and_maps()
    {
        PointResult point = Loss.Solve("""
            sweep:
              classes.guest.duration: [{type: exponential, mean: 2}]
              policies: [[optimal-admission, complete-sharing]]
              run.warmup: [auto]
            """).Single();

        Assert.Equal(
            ["{type: exponential, mean: 2}", "[optimal-admission, complete-sharing]", "auto"], point.Point.Select(pair => pair.Value));
        Assert.Equal(Loss.Blocking(2, 6), point.Exact(Loss.Policy, "blocking"), 12);
    }

    [Fact]
    public void A_point_has_the_rows_of_a_run_of_its_own_on_any_number_of_threads()
    {
        PointResult alone = Run.Simulated(Loss.Pool, "units=3");
        Experiment sweep = Run.Parse(Loss.Pool + "sweep: {units: [7, 1, 3, 5]}");

        Assert.Equal(alone.Rows, sweep.Run(new RunOptions { Threads = 1 }).Points.ElementAt(2).Rows);
        Assert.Equal(alone.Rows, sweep.Run(new RunOptions { Threads = 8 }).Points.ElementAt(2).Rows);
    }

    [Theory]
    [InlineData("sweep: {unitz: [1, 2]}", "unitz: unknown key. Did you mean 'units'?")]
    [InlineData("sweep: {classes.gest.rate: {from: 1, to: 2, count: 1000000}}", "classes has no item 'gest'. Did you mean 'guest'?")]
    [InlineData("sweep: {units: [0.5, 1.5]}", "units: must be a whole number")]
    [InlineData("sweep: {units: 5}", "sweep.units: must be a list")]
    [InlineData("sweep: {units: []}", "needs at least 1 entry")]
    [InlineData("sweep: {units: {from: 1, to: 5}}", "sweep.units.count: is missing")]
    [InlineData("sweep: {units: {from: 1, to: 5, count: 1}}", "must be at least 2")]
    [InlineData("sweep: {units: {from: 0, to: 5, count: 3, scale: log}}", "sweep.units.from: must be a number above 0")]
    [InlineData("sweep: {model: [pool, network]}", "'model' cannot be varied")]
    [InlineData("sweep: {units: [1], points: [{units: 2}]}", "units is varied twice")]
    [InlineData("sweep: {run.seed: [1, 2], run: [{}]}", "run would overwrite run.seed")]
    [InlineData(
        "sweep: {units: {from: 1, to: 99999, count: 99999}, run.seed: {from: 1, to: 99999, count: 99999}}", "the limit is 2,000,000")]
    [InlineData("sample: {count: 5, units: {type: uniform, min: 1, max: 9}}", "units: must be a whole number")]
    [InlineData("sample: {units: [1, 2]}", "sample.count: is missing")]
    [InlineData("sample: {count: 5}", "needs a path")]
    public void A_mistake_that_all_points_share_is_refused_before_any_work(string section, string message) =>
        Assert.Contains(message, Run.Refusal(Loss.Pool + section), StringComparison.Ordinal);

    [Fact]
    public void A_point_that_fails_alone_is_recorded_and_the_exit_code_tells()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("a.yaml", Loss.Pool + "sweep: {units: [-1, 3]}");

        Outcome run = Scratch.Rotable("solve", file, "--out", scratch.PathOf("out")), check = Scratch.Rotable("check", file);

        Assert.Equal((1, 2), (run.ExitCode, check.ExitCode));
        Assert.Contains("the point units = -1 failed: units: must be a whole number", run.Error, StringComparison.Ordinal);
        Assert.Contains("2 points: 2 values of units.", check.Output, StringComparison.Ordinal);
        ExperimentResults saved = Experiment.Folders.Open(scratch.PathOf("out"));
        Assert.Equal((false, 1), (saved.Complete, saved.FailedPoints));
        Assert.StartsWith("units: must be", saved.Points.First().Failure, StringComparison.Ordinal);
        Assert.Equal(Loss.Blocking(3, 3), saved.Points.Last().Exact(Loss.Policy, "blocking"), 12);
    }

    [Fact]
    public void The_command_line_edits_a_sweep_and_is_not_overruled_by_it_in_silence()
    {
        const string Sweep = "sweep: {classes.guest.rate: {from: 1, to: 2, count: 2}}";

        Assert.Equal(5, Loss.Solve(Sweep, "sweep.classes.guest.rate.count=5").Count);
        Assert.Equal(6, Loss.Solve(Sweep, "sweep.classes.guest.duration.mean=[1, 2, 3]").Count);
        Assert.Contains("would have no effect", Run.Refusal(Loss.Pool + Sweep, "classes.guest.rate=4"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_terminal_shows_the_ends_of_a_long_sweep()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("a.yaml", Loss.Pool + "sweep: {units: {from: 1, to: 200, count: 200}}");

        string output = Scratch.Rotable("solve", file, "--out", scratch.PathOf("out")).Output;

        Assert.InRange(output.Count('\n'), 36, 60);
        Assert.Contains("164 lines left out", output, StringComparison.Ordinal);
        Assert.Matches(@"│ +200 │", output);
    }

    [Fact]
    public void A_table_has_one_shape_whether_its_characters_are_narrow_or_wide()
    {
        static string Table(string name)
        {
            using var output = new MemoryStream();
            Cli.TextTable.Write<string>(
                new Cli.Terminal(output, TextWriter.Null), [name],
                    [new("n", IsNumber: true, _ => "1.5"), new("who", IsNumber: false, text => text)]);
            return System.Text.Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n");
        }

        Assert.Equal(Table("wxyz").Replace("wxyz", "東京", StringComparison.Ordinal), Table("東京"));
    }

    [Fact]
    public void Any_text_reads_back_from_the_resolved_file()
    {
        Gen<string> texts =
            Gen.Char["a1 -:#,'\"\\[]{}&*!|>%@`~?<=\n\t\u0085\u2028\u00a0é\uFEFF"].Array[0, 6].Select(chars => new string(chars));
        Gen.OneOf(texts, Gen.OneOfConst("null", "~", "- a", "a #b", "😀")).Array[1, 40].Sample(
            values =>
            {
                MapNode tree = new MapNode(default, []).With("all", new ListNode(default,
                    [.. values.Select(text => new MapNode(default, []).With("text", new ScalarNode(default, text)))]));
                var list = (ListNode)ExperimentTree.Read(NodeText.Block(tree), "a.yaml", [], [])["all"]!;
                Assert.Equal(values, list.Items.Select(item => ((ScalarNode)((MapNode)item)["text"]!).Text));
            },
            seed: "0N0XIzNsQ0O2", iter: 200, threads: 1);
    }
}
