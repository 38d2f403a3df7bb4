namespace Rotable.Tests;

public sealed class ClaimTests : IDisposable
{
    private static readonly Claimant Remote = new("node7", "", 4242, "1");

    private readonly Scratch scratch = new();

    public ClaimTests() => Directory.CreateDirectory(scratch.PathOf("out/journal"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Of_many_that_come_at_once_one_gets_the_folder()
    {
        var claims = new FolderClaim?[6];
        using var start = new Barrier(claims.Length);
        Thread[] writers = [.. claims.Select((_, i) => new Thread(() =>
        {
            start.SignalAndWait();
            claims[i] = FolderClaim.Take(scratch.Folder, "run", out string _, default);
        }))];

        Array.ForEach(writers, writer => writer.Start());
        Array.ForEach(writers, writer => writer.Join());

        Assert.Single(claims.OfType<FolderClaim>()).Dispose();
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void A_claim_of_a_process_whose_number_another_has_got_is_void()
    {
        string left = Leave((Claimant.Self with { Start = "1" }).Text);

        Claim().Dispose();

        Assert.False(File.Exists(left));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_claim_from_another_host_or_one_cut_short_lapses(bool isWhole)
    {
        string left = Leave(isWhole ? Remote.Text : "");
        File.SetLastWriteTimeUtc(left, DateTime.UtcNow.AddMinutes(-2));

        Claim().Dispose();

        Assert.False(File.Exists(left));
    }

    [Fact]
    public async Task A_claim_that_another_host_renews_holds_and_its_drafts_stay()
    {
        string left = Leave(Remote.Text), draft = scratch.Write("out/journal/run.1.draft", "theirs");

        Task<ResultsFolder> rival = Task.Run(Claim);
        while (await Task.WhenAny(rival, Task.Delay(20)) != rival) File.SetLastWriteTimeUtc(left, DateTime.UtcNow);

        Assert.Contains("is in use by another run (process 4242 on node7)", (await Assert.ThrowsAsync<IOException>(() => rival)).Message);
        Assert.Equal([draft, left], Directory.GetFiles(scratch.PathOf("out/journal")).Order());
    }

    [Fact]
    public void A_signal_ends_the_wait_for_another_host()
    {
        Leave(Remote.Text);

        Assert.Throws<OperationCanceledException>(() => FolderClaim.Take(scratch.PathOf("out/journal"), "run", out _, new(canceled: true)));
    }

    [Fact]
    public void A_writer_that_was_taken_for_dead_touches_nothing()
    {
        using ResultsFolder first = Claim();
        string late = ResultFiles.DraftText(first, "late");
        File.Delete(Directory.GetFiles(first.JournalPath, "*.claim").Single());
        using ResultsFolder second = Claim();
        string draft = ResultFiles.DraftText(second, "new");

        Assert.Contains("was taken over", Assert.Throws<IOException>(() => first.Publish(late, "a.txt")).Message);
        first.Dispose();

        second.Publish(draft, "a.txt");
        Assert.Equal("new", File.ReadAllText(second.PathOf("a.txt")));
    }

    private ResultsFolder Claim() => ResultsFolder.Claim(scratch.PathOf("out"), "run");

    private string Leave(string text) => scratch.Write("out/journal/run.left.claim", text);
}
