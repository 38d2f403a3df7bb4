namespace Rotable.Tests;

public sealed class FittedFileTests : IDisposable
{
    internal static readonly string Log =
        "start,minutes\n" + string.Concat(Enumerable.Range(0, 60).Select(i => $"2024-01-{1 + (i / 3):00} {i * 7 % 24:00}:10,{20 + i}\n"));

    private readonly Scratch scratch = new();
    private readonly string[] fit;

    public FittedFileTests() => fit = ["fit", scratch.Write("log.csv", Log), "--force", "--out", scratch.PathOf("a.yaml")];

    public void Dispose() => scratch.Dispose();

    [UnixTheory]
    [InlineData("a good file")]
    [InlineData("")]
    [InlineData(null)]
    public void A_write_that_fails_leaves_what_was_there(string? before)
    {
        if (before is not null) scratch.Write("a.yaml", before);

        // The runtime's own double mapping would count against the limit.
        Outcome outcome = Child.RotableAfter("ulimit -f 1; DOTNET_EnableWriteXorExecute=0", fit);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("a.yaml: cannot be written: a file would pass the size", outcome.Error);
        Assert.Equal(before is null ? [] : [before], Directory.GetFiles(scratch.Folder).Except([fit[1]]).Select(File.ReadAllText));
    }

    [UnixFact]
    public void A_link_stays_a_link_and_its_file_keeps_its_mode()
    {
        string real = scratch.Write("real.yaml", "old");
        Child.Shell("chmod 600 \"$1\"; ln -s real.yaml \"$2\"", real, fit[^1]);

        Assert.Equal(0, Scratch.Rotable(fit).ExitCode);

        Assert.Equal("real.yaml", new FileInfo(fit[^1]).LinkTarget);
        Assert.Contains("model: pool", File.ReadAllText(real));
        Assert.StartsWith("-rw-------", Child.Shell("ls -l \"$1\"", real).Output);
    }

    [UnixFact]
    public void Standard_output_may_be_the_file() =>
        Assert.Contains("\nmodel: pool\n", Child.RotableAfter("", [.. fit[..^1], "/dev/stdout"]).Output);
}
