namespace Rotable.Tests;

public sealed class NewerResultsTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string[] run, merge;

    public NewerResultsTests()
    {
        run = ["run", scratch.Write("a.yaml", Loss.Pool + "sweep: {units: [1, 2]}"), "--out", scratch.PathOf("out")];
        merge = ["merge", scratch.PathOf("out")];
        Scratch.Rotable([.. run, "--shard", "1/1"]);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("--seed=2", "come from another experiment")]
    [InlineData("--trace=5", "have a trace")]
    [InlineData("--raw", "have replications")]
    public void Newer_results_of_another_run_are_replaced_only_by_force(string option, string difference)
    {
        Scratch.Rotable([.. run[..^1], scratch.PathOf("single")]);
        Scratch.Rotable([.. run, option]);
        string newer = scratch.Saved("out");
        Date(minutes: 1);

        // As when a shard is copied in from another machine.
        File.SetLastWriteTimeUtc(ShardFile.In(merge[1]).Single().Location, DateTime.UtcNow.AddMinutes(2));
        Outcome refused = Scratch.Rotable(merge);

        Assert.Equal((2, newer), (refused.ExitCode, scratch.Saved("out")));
        Assert.Contains($"its results are newer than its shards, and {difference}", refused.Error);
        Assert.Equal((0, scratch.Saved("single")), (Scratch.Rotable([.. merge, "--force"]).ExitCode, scratch.Saved("out")));
    }

    [Fact]
    public void Newer_rows_of_the_same_file_are_kept_as_when_a_plug_in_has_changed()
    {
        Scratch.Rotable([.. run, "--seed=2"]);
        File.Delete(scratch.PathOf("out/resolved.yaml"));
        Date(minutes: 1);

        Assert.Contains("have other rows", Scratch.Rotable(merge).Error);
    }

    [Theory]
    [InlineData("--seed=2", -60)]
    [InlineData("--fresh", 1)]
    public void Results_that_are_older_or_the_same_are_replaced(string option, int minutes)
    {
        Scratch.Rotable([.. run, option]);
        Date(minutes);

        Assert.Equal((0, 0), (Scratch.Rotable(merge).ExitCode, Scratch.Rotable(merge).ExitCode));
    }

    private void Date(int minutes) => File.SetLastWriteTimeUtc(scratch.PathOf("out/results.json"), DateTime.UtcNow.AddMinutes(minutes));
}
