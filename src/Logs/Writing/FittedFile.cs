using System.Security.Cryptography;
using System.Text;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>
/// Saves a fitted experiment. Its first line has a checksum of the rest, by which a later fit knows that nobody has edited it.
/// </summary>
internal static class FittedFile
{
    private const int MostCompared = 16 << 20;

    /// <summary>Refuses a path that would cost the user something.</summary>
    /// <param name="path">Where the experiment is to go.</param>
    /// <param name="logs">The logs, which are never replaced.</param>
    /// <param name="force">Whether any other file may be replaced.</param>
    /// <returns>Whether a file will be replaced.</returns>
    public static bool Check(string path, IEnumerable<string> logs, bool force)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new LogException($"{path}: is a folder; --out takes the name of a file");
        if (Head(path) is not [_, ..] bytes) return false;

        // Links and letter case can give the log another name, so it is known by its content.
        if (logs.Any(log => Head(log).AsSpan().SequenceEqual(bytes)))
            throw new LogException($"{path}: is the log, or a copy of it; choose another name for --out");
        string text = Encoding.UTF8.GetString(bytes);
        return force || text == Sealed(text[(text.IndexOf('\n', StringComparison.Ordinal) + 1)..])
            ? true
            : throw new LogException($"{path}: exists, and is not an unedited fit; choose another name, or replace it with --force");
    }

    public static void Save(string path, string experiment)
    {
        try
        {
            WholeFile.Write(path, Encoding.UTF8.GetBytes(Sealed(experiment)));
        }
        catch (Exception error) when (FileErrors.WhyUnwritable(error) is { } why)
        {
            throw new LogException($"{path}: {(FileErrors.IsLocked(error) ? FileErrors.Locked : $"cannot be written: {why}")}");
        }
    }

    private static string Sealed(string experiment) =>
        "# Written by rotable fit, which will not replace it once it is edited " +
        $"({Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(experiment)), 0, 6)}).\n{experiment}";

    // Devices and pipes have no length, and are not opened.
    private static byte[] Head(string path)
    {
        var file = new FileInfo(path);
        if ((file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true, Length: 0 }
            || !file.Exists)
        {
            return [];
        }
        try
        {
            using FileStream stream = SharedFile.OpenRead(path);
            var bytes = new byte[stream.CanSeek ? Math.Min(stream.Length, MostCompared) : 0];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (FileNotFoundException)
        {
            return [];
        }
    }
}
