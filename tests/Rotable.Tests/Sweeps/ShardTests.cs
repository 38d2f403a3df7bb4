using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class ShardTests : IDisposable
{
    private const string Yaml = Loss.Pool + """
        sweep: {units: [1, 0.5, 3]}
        sample: {count: 7, classes.guest.rate: {type: uniform, min: 1, max: 2}}
        expect: [{metric: blocking, point: {units: 1, sample: max}, value: 9}]
        """;

    private readonly Scratch scratch = new();
    private readonly string file;

    public ShardTests() => file = scratch.Write("a.yaml", Yaml);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(23)]
    public void Merged_shards_give_the_files_of_a_single_run_without_the_experiment(int count)
    {
        Outcome single = Scratch.Rotable("run", file, "--out", scratch.PathOf("single"));
        Parallel.For(1, count + 1, new ParallelOptions { MaxDegreeOfParallelism = 3 }, number => RunShard($"{number}/{count}"));
        File.Delete(file);

        Outcome merged = Merge();

        Assert.Equal((1, 1), (single.ExitCode, merged.ExitCode));
        Assert.Equal(scratch.Saved("single"), scratch.Saved("out"));
        Assert.Equal(File.ReadAllText(scratch.PathOf("single/resolved.yaml")), File.ReadAllText(scratch.PathOf("out/resolved.yaml")));
    }

    [Fact]
    public void The_deal_is_even_and_follows_no_axis()
    {
        Shard[] shards = [.. Enumerable.Range(1, 4).Select(number => new Shard(number, 4))];

        Assert.All(Enumerable.Range(0, 1000), point => Assert.Single(shards, shard => shard.Has(point)));
        Assert.All(shards, shard => Assert.Equal(250, Enumerable.Range(0, 1000).Count(shard.Has)));
        Assert.All(shards, shard => Assert.InRange(Enumerable.Range(0, 250).Count(round => shard.Has(4 * round)), 55, 70));
    }

    [Fact]
    public void The_merge_names_the_missing_shards_and_writes_nothing()
    {
        foreach (string shard in (string[])["1/7", "3/7", "4/7"]) RunShard(shard);

        AssertRefused("shards 2,5-7 of 7 are missing");
    }

    [Fact]
    public void A_shard_of_an_edited_file_is_not_mixed_in()
    {
        RunShard("1/2");
        Age();
        RunShard("2/2", "--seed", "2");

        AssertRefused("shard 1 of 2 is left from another experiment");
    }

    [Fact]
    public void A_shard_that_read_other_data_is_not_mixed_in()
    {
        const string Edit = "classes.guest.duration={type: empirical, file: stays.csv}";
        scratch.Write("stays.csv", "hours\n1\n3\n");
        RunShard("1/2", "--set", Edit);
        Age();
        scratch.Write("stays.csv", "hours\n1\n5\n");
        RunShard("2/2", "--set", Edit);

        AssertRefused("shard 1 of 2 is computed from other contents of 'stays.csv'");
    }

    [Fact]
    public void An_interrupted_shard_hides_its_earlier_result()
    {
        RunShard("1/1");
        var options = new RunOptions { Folder = scratch.PathOf("out"), Shard = new Shard(1, 1) };

        Assert.ThrowsAny<OperationCanceledException>(
            () => Run.Parse(Yaml, "run.seed=2").Run(options, new CancellationToken(canceled: true)));

        AssertRefused("shard 1 of 1 is not finished");
    }

    [Fact]
    public void A_shard_that_was_copied_in_part_is_damaged()
    {
        RunShard("1/1");
        string saved = ShardFile.In(scratch.PathOf("out")).Single().Location;
        File.WriteAllBytes(saved, File.ReadAllBytes(saved)[..^1]);

        AssertRefused("shard 1 of 1 is damaged");
    }

    [Fact]
    public void Another_number_of_shards_reuses_the_points_and_supersedes_the_old_shards()
    {
        RunShard("1/1");
        Age();

        Assert.Contains("came from the journal", RunShard("1/2").Output, StringComparison.Ordinal);
        AssertRefused("shard 2 of 2 is missing");
    }

    [Theory]
    [InlineData("0/2")]
    [InlineData("3/2")]
    [InlineData("2")]
    [InlineData("1/99999999999")]
    public void A_shard_that_does_not_exist_is_bad_input(string shard) =>
        Assert.Contains("--shard must be I/N", RunShard(shard).Error, StringComparison.Ordinal);

    private Outcome RunShard(string shard, params string[] more) =>
        Scratch.Rotable(["run", file, "--out", scratch.PathOf("out"), "--shard", shard, .. more]);

    private Outcome Merge() => Scratch.Rotable("merge", scratch.PathOf("out"));

    // Some file systems keep times to the second only.
    private void Age()
    {
        foreach (ShardFile shard in ShardFile.In(scratch.PathOf("out")))
            File.SetLastWriteTimeUtc(shard.Location, DateTime.UtcNow.AddHours(-1));
    }

    private void AssertRefused(string message)
    {
        Outcome outcome = Merge();
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(scratch.PathOf("out")));
    }
}
