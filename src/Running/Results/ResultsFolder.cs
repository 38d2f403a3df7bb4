using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// A results folder, claimed by one writer. Files are drafted under other names and then renamed, so a crash or a full disk leaves the
/// old ones whole.
/// </summary>
internal sealed class ResultsFolder : IDisposable
{
    private readonly string given, writer;
    private readonly long opened = Environment.TickCount64;
    private FolderClaim? claim;
    private bool isReady;

    private ResultsFolder(string path, string writer, Interruption interruption)
    {
        (given, this.writer, Root, Interruption) = (path, writer, Path.GetFullPath(path), interruption);
        JournalPath = Path.Combine(Root, "journal");
    }

    public string Root { get; }

    public Interruption Interruption { get; }

    /// <summary>The subfolder for all that is not meant to be read: saved points, claims and drafts.</summary>
    public string JournalPath { get; }

    private string Comfort => isReady ? ". Points saved there are kept, and the same command goes on from them" : "";

    /// <summary>Claims a folder, and makes sure that these files can be written there.</summary>
    /// <param name="path">The folder, which need not exist.</param>
    /// <param name="writer">Writers of different names may work at once, on different files.</param>
    /// <param name="names">The files that will be replaced.</param>
    /// <param name="interruption">Stops the writing.</param>
    /// <exception cref="IOException">It is in use, cannot be written, or has a foreign or locked file by one of the names.</exception>
    public static ResultsFolder Claim(string path, string writer, string[]? names = null, Interruption? interruption = null)
    {
        var folder = new ResultsFolder(path, writer, interruption ?? Interruption.None);
        if (File.Exists(folder.Root)) throw new IOException($"{path} is a file; --out needs a folder");
        foreach (string name in names ?? []) folder.CheckReplaceable(name);
        try
        {
            folder.Prepare();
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
        CheckHeld();
        string draft = Path.Combine(JournalPath, $"{writer}.{Guid.NewGuid():N}.draft");
        Writing(() =>
        {
            using FileStream stream = Interruption.Create(draft);
            write(stream);
            stream.Flush(flushToDisk: isPrecious || Environment.TickCount64 - opened > 2000);
        });
        return draft;
    }

    /// <summary>Puts a draft in its place, in one step.</summary>
    public void Publish(string draft, string name)
    {
        CheckHeld();
        Writing(() => File.Move(draft, PathOf(name), overwrite: true));
    }

    /// <summary>Refuses to go on if another writer has taken the folder.</summary>
    public void CheckHeld()
    {
        if (claim is { IsHeld: true }) return;
        throw new IOException($"{given} was taken over by another {writer} while this one stood still, or its journal was removed");
    }

    /// <summary>Refuses a file that is locked or is not ours.</summary>
    public void CheckReplaceable(string name)
    {
        try
        {
            // Windows replaces no file that is open. Elsewhere only an exclusive lock says that a file is in use.
            if (new FileInfo(PathOf(name)) is { Exists: true, Length: > 0 } file)
                file.Open(FileMode.Open, FileAccess.Read, OperatingSystem.IsWindows() ? FileShare.None : FileShare.ReadWrite).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"{Path.Combine(given, name)} {FileErrors.WhyUnreadable(PathOf(name), error).TrimEnd('.')}{Comfort}", error);
        }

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
        catch (Exception error) when (FileErrors.WhyUnwritable(error) is { } why)
        {
            throw new IOException($"cannot write to {given}: {why}{Comfort}", error);
        }
    }

    public void Dispose()
    {
        if (claim is null) return;
        if (claim.IsHeld) RemoveDrafts();
        claim.Dispose();
        claim = null;
    }

    private void Prepare()
    {
        string holder = "";
        Writing(() => claim = FolderClaim.Take(
            Directory.CreateDirectory(JournalPath).FullName, writer, out holder, Interruption.Cancellation));
        if (claim is null)
            throw new IOException($"{given} is in use by another {writer} ({holder}); wait for it to end, or choose another --out");
        RemoveDrafts();

        // A trial of every step finds a full disk or a missing right now rather than after the work.
        string trial = Path.Combine(JournalPath, $"{writer}.trial.draft"), placed = PathOf($".rotable-{writer}.trial");
        Writing(() =>
        {
            File.WriteAllBytes(trial, [0]);
            File.Move(trial, placed, overwrite: true);
            File.Delete(placed);
        });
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
