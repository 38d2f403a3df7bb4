namespace Rotable.Logs;

/// <summary>Writes a file so that a crash or a full disk leaves what was there before.</summary>
internal static class WholeFile
{
    public static void Write(string path, byte[] bytes)
    {
        var named = new FileInfo(Path.GetFullPath(path));
        FileInfo target = named.LinkTarget is null ? named : (FileInfo)named.ResolveLinkTarget(returnFinalTarget: true)!;

        // A device or a pipe must not be replaced, and .NET cannot tell one from an empty file. None has anything to lose.
        if (target.Exists ? target.Length == 0 : target != named) WriteInPlace(path, bytes);
        else Replace(target, bytes);
    }

    private static void Replace(FileInfo target, byte[] bytes)
    {
        // A rename would not ask whether the file is read-only or locked.
        if (target.Exists) target.Open(FileMode.Open, FileAccess.Write, FileShare.Read).Dispose();
        target.Directory!.Create();
        string draft = Path.Combine(target.DirectoryName!, $".rotable-{Guid.NewGuid():N}.draft");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0))
            {
                if (target.Exists && !OperatingSystem.IsWindows() && File.GetUnixFileMode(draft) != target.UnixFileMode)
                    File.SetUnixFileMode(draft, target.UnixFileMode);
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft)) File.Delete(draft);
        }
    }

    private static void WriteInPlace(string path, byte[] bytes)
    {
        using var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        try
        {
            stream.Write(bytes);
        }
        catch when (stream.CanSeek && stream.Length > 0)
        {
            stream.SetLength(0);
            throw;
        }
    }
}
