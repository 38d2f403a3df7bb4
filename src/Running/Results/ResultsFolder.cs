namespace Rotable.Running;

/// <summary>
/// A results folder, claimed by one writer. Files are drafted under other names and then renamed, so a crash or a full disk leaves the
/// old ones whole. The system releases the claim when its process ends, however that happens.
/// </summary>
internal sealed class ResultsFolder : IDisposable
{
    private readonly string given, writer;
    private readonly long opened = Environment.TickCount64;
    private FileStream? claim;
    private bool isReady;

    private ResultsFolder(string path, string writer)
    {
        (given, this.writer, Root) = (path, writer, Path.GetFullPath(path));
        JournalPath = Path.Combine(Root, "journal");
    }

    public string Root { get; }

    /// <summary>The subfolder for all that is not meant to be read: saved points, claims and drafts.</summary>
    public string JournalPath { get; }

    /// <summary>Claims a folder, and makes sure that these files can be written there.</summary>
    /// <param name="path">The folder, which need not exist.</param>
    /// <param name="writer">Writers of different names may work at once, on different files.</param>
    /// <param name="names">The files that will be replaced.</param>
    /// <exception cref="IOException">It is in use, cannot be written, or has someone else's file by one of the names.</exception>
    public static ResultsFolder Claim(string path, string writer, params ReadOnlySpan<string> names)
    {
        var folder = new ResultsFolder(path, writer);
        if (File.Exists(folder.Root)) throw new IOException($"{path} is a file; --out needs a folder");
        foreach (string name in names) folder.RefuseForeign(name);
        try
        {
            folder.Writing(folder.Prepare);
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Writes a file that is not yet in its place, and returns where it is.</summary>
    /// <param name="write">Writes the contents.</param>
    /// <param name="isPrecious">Whether to wait for the disk even after a quick run, which otherwise could simply be repeated.</param>
    public string Draft(Action<Stream> write, bool isPrecious = false)
    {
        string draft = Path.Combine(JournalPath, $"{writer}.{Guid.NewGuid():N}.draft");
        Writing(() =>
        {
            using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 1 << 15);
            write(stream);
            stream.Flush(flushToDisk: isPrecious || Environment.TickCount64 - opened > 2000);
        });
        return draft;
    }

    /// <summary>Puts a draft in its place, in one step.</summary>
    public void Publish(string draft, string name) => Writing(() => File.Move(draft, PathOf(name), overwrite: true));

    public void RefuseForeign(string name)
    {
        if (OwnFiles.IsForeign(PathOf(name)))
        {
            throw new IOException(
                $"{Path.Combine(given, name)} was not written by Rotable, or has been changed; move it, or choose another --out");
        }
    }

    /// <summary>Does something to the disk, and explains a failure.</summary>
    public void Writing(Action work)
    {
        try
        {
            work();
        }
        catch (IOException error) when (claim is null && IsLockConflict(error))
        {
            throw new IOException($"{given} is in use by another {writer}; wait for it to end, or choose another --out", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || IsTooLarge(error))
        {
            string why = error switch
            {
                UnauthorizedAccessException => "permission denied",
                ArgumentOutOfRangeException => "a file would pass the size that the system allows",
                _ => error.Message.Split(" : '")[0].TrimEnd('.'),
            };
            string comfort = isReady ? ". Points saved there are kept, and the same command goes on from them" : "";
            throw new IOException($"cannot write to {given}: {why}{comfort}", error);
        }
    }

    public void Dispose()
    {
        if (claim is null) return;
        RemoveDrafts();
        claim.Dispose();
        claim = null;
    }

    // EWOULDBLOCK on Linux and on macOS; a sharing violation on Windows.
    private static bool IsLockConflict(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);

    // This is how .NET reports EFBIG.
    private static bool IsTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException && error.StackTrace?.Contains(nameof(RandomAccess), StringComparison.Ordinal) == true;

    private void Prepare()
    {
        Directory.CreateDirectory(JournalPath);
        claim = new FileStream(
            Path.Combine(JournalPath, $"{writer}.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0);
        RemoveDrafts();

        // A trial of every step finds a full disk or a missing right now rather than after the work.
        string trial = Path.Combine(JournalPath, $"{writer}.trial.draft"), placed = PathOf($".rotable-{writer}.trial");
        File.WriteAllBytes(trial, [0]);
        File.Move(trial, placed, overwrite: true);
        File.Delete(placed);
        isReady = true;
    }

    private void RemoveDrafts()
    {
        try
        {
            foreach (string draft in Directory.GetFiles(JournalPath, $"{writer}.*.draft")) File.Delete(draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A draft that stays does no harm, and the next run tries again.
        }
    }
}
