using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Files that another program, such as a spreadsheet, has open.</summary>
public sealed class OpenFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_experiment_and_its_data_can_be_read()
    {
        string file = scratch.Write("a.yaml", Loss.Pool);
        using FileStream experiment = Hold(file), data = Hold(scratch.Write("stays.csv", "hours\n1\n3\n"));

        Outcome outcome = Scratch.Rotable(
            "solve", file, "--set", "classes.guest.duration={type: empirical, file: stays.csv}", "--out", scratch.PathOf("out"));

        Assert.Equal("", outcome.Error);
        Assert.Equal(
            Loss.Blocking(2, 3 * 2), Experiment.Folders.Open(scratch.PathOf("out")).Points.Single().Exact(Loss.Policy, "blocking"), 12);
    }

    [Fact]
    public void A_log_can_be_fitted_and_a_locked_fit_is_called_so()
    {
        string[] fit = ["fit", scratch.Write("log.csv", FittedFileTests.Log), "--out", scratch.PathOf("a.yaml")];
        using FileStream log = Hold(fit[1]);
        Assert.Equal(0, Scratch.Rotable(fit).ExitCode);

        using FileStream fitted = Hold(fit[^1]);
        Assert.Contains("a.yaml: is locked by another program", Scratch.Rotable(fit).Error);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_results_file_is_called_locked_and_no_file_is_replaced(bool duringTheRun)
    {
        string Files() => scratch.Saved("out") + File.ReadAllText(scratch.PathOf("out/resolved.yaml"));
        scratch.RunIn(Loss.Pool);
        string before = Files();
        var held = new Lazy<FileStream>(() => Hold(scratch.PathOf("out/results.csv")));
        if (!duringTheRun) _ = held.Value;
        var options = new RunOptions { Folder = scratch.PathOf("out"), Progress = new ProgressHook(progress => _ = held.Value) };

        IOException error = Assert.Throws<IOException>(() => Run.Parse(Loss.Pool, "units=3").Run(options));

        held.Value.Dispose();
        Assert.Contains("results.csv is locked by another program", error.Message);
        Assert.Equal(before, Files());
        Assert.Equal(duringTheRun ? 1 : 0, scratch.RunIn(Loss.Pool, "units=3").ReusedPoints);
    }

    // Excel lets others read. On Unix, only the strictest sharing takes a lock.
    private static FileStream Hold(string path) =>
        new(path, FileMode.Open, FileAccess.ReadWrite, OperatingSystem.IsWindows() ? FileShare.Read : FileShare.None);
}
