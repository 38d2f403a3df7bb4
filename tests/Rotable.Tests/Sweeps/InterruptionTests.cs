using Rotable.Cli;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class InterruptionTests : IDisposable
{
    private const string Sweep = Loss.Pool + "sweep: {units: {from: 1, to: 200, count: 200}}";

    private readonly Scratch scratch = new();
    private readonly CancellationTokenSource signal = new();

    public void Dispose()
    {
        scratch.Dispose();
        signal.Dispose();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_signal_while_a_merge_or_a_report_is_written_stops_it_and_changes_nothing(bool merges)
    {
        Run.Parse(Sweep).Solve(new RunOptions { Folder = scratch.PathOf("out"), Shard = new Shard(1, 1) });
        if (!merges) Experiment.Folders.Merge(scratch.PathOf("out"), 1);
        string[] before = Files();
        var folders = new StoredResults(Interrupted, []);

        Assert.Throws<OperationCanceledException>(() => merges
            ? folders.Merge(scratch.PathOf("out"), 1, cancellation: signal.Token)
            : folders.RebuildReport(scratch.PathOf("out"), signal.Token));

        Assert.Equal(before, Files());
    }

    [Fact]
    public void A_run_gives_up_writing_that_goes_on_after_a_signal_and_keeps_its_points()
    {
        var options = new RunOptions { Folder = scratch.PathOf("out") };

        Assert.Throws<OperationCanceledException>(() => Run.Parse(Sweep).Plan.Execute(false, options, Interrupted, signal.Token));

        Assert.Empty(Directory.GetFiles(scratch.PathOf("out")));
        Assert.Equal(200, Run.Parse(Sweep).Solve(options).ReusedPoints);
    }

    [Fact]
    public void One_long_file_is_given_up_too()
    {
        signal.Cancel();
        using var interruption = new Interruption(signal.Token);
        using (var folder = ResultsFolder.Claim(scratch.PathOf("out"), "run", [], interruption))
            Assert.Throws<OperationCanceledException>(() => ResultFiles.DraftText(folder, new string('x', 2 << 20)));

        Assert.Empty(Files());
    }

    [Fact]
    public void Results_can_still_be_read_after_a_later_signal()
    {
        Run.Parse(Sweep).Solve(new RunOptions { Folder = scratch.PathOf("out") });
        ExperimentResults results = Experiment.Folders.RebuildReport(scratch.PathOf("out"), signal.Token);

        signal.Cancel();

        Assert.Equal(200, results.Points.Count());
    }

    [Theory]
    [InlineData("check")]
    [InlineData("run")]
    public void A_signal_ends_a_command_that_is_stuck_in_reading(string command)
    {
        var stuck = new TaskCompletionSource<Stream>();
        using var error = new StringWriter();
        var terminal = new Terminal(Stream.Null, error)
        {
            OpenInput = () =>
            {
                signal.Cancel();
                return stuck.Task.WaitAsync(TimeSpan.FromMinutes(1)).Result;
            },
        };

        int exit = Tool.Run([command, "-", "another.yaml"], terminal, signal.Token);

        stuck.SetResult(Stream.Null);
        Assert.Equal((130, "Interrupted."), (exit, error.ToString().Trim()));
    }

    // A report that a signal meets, and that would go on for long after it.
    private IEnumerable<(string Name, string Text)> Interrupted(ExperimentResults results)
    {
        yield return ("first.svg", "<svg/>");
        signal.Cancel();
        for (int pass = 0; pass < 300; pass++)
        {
            _ = results.Points.Count();
            Thread.Sleep(100);
        }

        Assert.Fail("The report was not stopped.");
    }

    private string[] Files() => [.. Directory.GetFiles(scratch.PathOf("out"), "*", SearchOption.AllDirectories).Order()
        .Select(file => $"{file} {File.GetLastWriteTimeUtc(file).Ticks}")];
}
