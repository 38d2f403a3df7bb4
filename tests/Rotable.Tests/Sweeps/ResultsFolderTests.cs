using System.Text.Json;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class ResultsFolderTests : IDisposable
{
    private const string Mixed = Loss.Pool + """
        sweep: {units: [1, 0.5, 3]}
        sample: {count: 30, classes.guest.rate: {type: uniform, min: 1, max: 2}}
        expect: [{metric: blocking, point: {units: 1, sample: max}, value: 9}]
        """;

    private readonly Scratch scratch = new();

    public ResultsFolderTests() => Directory.CreateDirectory(scratch.PathOf("out"));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("results.csv")]
    [InlineData("results.json")]
    [InlineData("report.html")]
    [InlineData("resolved.yaml")]
    public void Someone_elses_file_with_one_of_our_names_stops_the_run_before_it_starts(string name)
    {
        string theirs = scratch.Write($"out/{name}", "a year of work");

        Outcome outcome = Scratch.Rotable("run", scratch.Write("a.yaml", Loss.Pool), "--out", scratch.PathOf("out"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains($"{name} was not written by Rotable", outcome.Error, StringComparison.Ordinal);
        Assert.Equal([theirs], Directory.GetFileSystemEntries(scratch.PathOf("out")));
        Assert.Equal("a year of work", File.ReadAllText(theirs));
    }

    [Fact]
    public void Only_our_own_stale_charts_are_removed()
    {
        string chart = "<svg/>" + OwnFiles.Mark("old.svg");
        string stale = scratch.Write("out/old.svg", chart);
        string[] theirs =
            [scratch.Write("out/figure-3.svg", chart), scratch.Write("out/logo.svg", "<svg/>"), scratch.Write("out/notes.txt", "mine")];

        scratch.RunIn(Loss.Pool);
        scratch.RunIn(Loss.Pool, "units=3");

        Assert.False(File.Exists(stale));
        Assert.All(theirs, file => Assert.True(File.Exists(file)));
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_found_before_the_work()
    {
        var options = new RunOptions
        {
            Folder = Path.Combine(scratch.Write("file", "text"), "out"),
            Progress = new ProgressHook(_ => Assert.Fail("Work has started.")),
        };

        Assert.Contains(
            "cannot write to", Assert.Throws<IOException>(() => Run.Parse(Loss.Pool).Run(options)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_failure_while_drafting_leaves_the_old_files_and_no_litter()
    {
        ExperimentResults results = scratch.RunIn(Loss.Pool);
        (string before, string[] files) = (scratch.Saved("out"), Files());
        int passes = 0;
        IEnumerable<PointResult> failing =
            results.Points.Select(point => ++passes < 3 ? point : throw new IOException("No space left on device"));

        using (ResultsFolder folder = ResultFiles.Claim(scratch.PathOf("out")))
        {
            Assert.Throws<IOException>(() =>
                ResultFiles.Save(folder, results with { Name = "new", Points = failing }, "", HtmlReport.For, 1));
        }

        Assert.Equal(before, scratch.Saved("out"));
        Assert.Equal(files, Files());

        string[] Files() => [.. Directory.GetFiles(scratch.PathOf("out"), "*", SearchOption.AllDirectories).Order()];
    }

    [Fact]
    public void The_resolved_experiment_has_the_version_and_the_edits_and_runs_again()
    {
        scratch.RunIn(Loss.Pool + "name: 'a: \"b\"'\nsweep: {units: [1, 2]}", "run.seed=9");
        string resolved = scratch.PathOf("out/resolved.yaml");

        Scratch.Rotable("run", resolved, "--out", scratch.PathOf("again"));

        Assert.Contains(Build.Version, File.ReadLines(resolved).First(), StringComparison.Ordinal);
        Assert.Equal(scratch.Saved("out"), scratch.Saved("again"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_report_needs_nothing_but_the_json(bool reformatted)
    {
        scratch.RunIn(Mixed);
        File.Delete(scratch.PathOf("test.yaml"));
        string json = File.ReadAllText(scratch.PathOf("out/results.json"));
        var members = scratch.Json("out").EnumerateObject().Reverse().ToDictionary(member => member.Name, member => member.Value);
        Directory.CreateDirectory(scratch.PathOf("copy"));
        scratch.Write("copy/results.json", reformatted ? "\uFEFF" + JsonSerializer.Serialize(members) : json);

        Outcome outcome = Scratch.Rotable("report", scratch.PathOf("copy"), "--json");

        Assert.Equal((0, json), (outcome.ExitCode, outcome.Output));
        Assert.True(File.Exists(scratch.PathOf("copy/report.html")));
    }

    [Fact]
    public void A_folder_of_format_1_opens()
    {
        // Never regenerate this file: it stands for the folders that users have kept.
        File.Copy(Path.Combine(Scratch.Repository, "tests/Rotable.Tests/Sweeps/format-1.json"), scratch.PathOf("out/results.json"));

        Outcome outcome = Scratch.Rotable("report", scratch.PathOf("out"));

        List<PointResult> points = [.. Experiment.Folders.Open(scratch.PathOf("out")).Points];
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(Loss.Blocking(2, 3), points[0].Exact(Loss.Policy, "blocking"), 12);
        Assert.Equal([null, "min", "mean", "max", null], points.Select(point => point.Statistic));
        Assert.NotNull(points[^1].Failure);
    }

    [Fact]
    public void A_fault_in_the_report_leaves_the_new_numbers_and_no_old_report()
    {
        ExperimentResults results = scratch.RunIn(Loss.Pool);
        int passes = 0;
        IEnumerable<PointResult> failing = results.Points.Select(point => ++passes <= 3 ? point : throw new InvalidOperationException());

        using (ResultsFolder folder = ResultFiles.Claim(scratch.PathOf("out")))
        {
            Assert.Throws<InvalidOperationException>(
                () => ResultFiles.Save(folder, results with { Name = "new", Points = failing }, "", HtmlReport.For, 1));
        }

        Assert.Equal("new", scratch.Json("out").GetProperty("name").GetString());
        Assert.False(File.Exists(scratch.PathOf("out/report.html")));
    }

    [Theory]
    [InlineData(null, "has no results.json")]
    [InlineData("", "is damaged")]
    [InlineData("[1, 2]", "is damaged")]
    [InlineData("{\"format\":1,\"complete\":true,\"results\":[{\"po", "is damaged")]
    [InlineData("{\"format\":2}", "needs a later version")]
    public void A_folder_without_readable_results_gets_a_clear_message(string? json, string message)
    {
        if (json is not null) scratch.Write("out/results.json", json);

        Outcome outcome = Scratch.Rotable("report", scratch.PathOf("out"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Swept_text_stays_text_in_the_csv_and_on_the_terminal()
    {
        string file = scratch.Write("a.yaml", Loss.Pool + """sweep: {classes.1.name: ["=1+1", "a,\"b\"", "\e[2J[red]"]}""");

        string output = Scratch.Rotable("solve", file, "--out", scratch.PathOf("out")).Output;

        string[] lines = File.ReadAllLines(scratch.PathOf("out/results.csv"));
        Assert.StartsWith("classes.1.name,policy,", lines[0], StringComparison.Ordinal);
        Assert.StartsWith("'=1+1,", lines[1], StringComparison.Ordinal);
        Assert.Contains(lines, line => line.StartsWith("\"a,\"\"b\"\"\",", StringComparison.Ordinal));
        Assert.DoesNotContain('\e', output);
    }
}
