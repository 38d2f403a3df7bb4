using System.Collections.Concurrent;
using System.Security.Cryptography;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>The data files that an experiment names, each read once however many points use it.</summary>
internal sealed class InputFiles
{
    private readonly string folder;
    private readonly InputFiles? whole;
    private readonly Lock gate = new();
    private ConcurrentDictionary<(string Path, string Use), Lazy<Loaded>>? loaded;
    private SortedDictionary<string, string>? digests;

    /// <param name="folder">The experiment file's folder, from which relative paths start.</param>
    public InputFiles(string folder) => this.folder = folder;

    private InputFiles(InputFiles whole) => (folder, this.whole) = (whole.folder, whole);

    /// <summary>The files asked for so far, by name as written, each with the SHA-256 of its contents when it was read.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Digests
    {
        get
        {
            lock (gate) return digests is null ? [] : [.. digests];
        }
    }

    /// <summary>The SHA-256 of a file. A pipe cannot be read twice, so it gets a text that matches nothing.</summary>
    public static string Digest(string path)
    {
        var file = new FileInfo(path);
        if ((file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is not FileInfo { Exists: true, Length: > 0 })
            return Guid.NewGuid().ToString("N");
        using FileStream stream = SharedFile.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>The same files, with <see cref="Digests"/> of its own.</summary>
    public InputFiles ForOnePoint() => new(whole ?? this);

    /// <summary>What <paramref name="read"/> makes of the file that the field names; null, with a problem recorded, if it fails.</summary>
    /// <param name="field">The file's path.</param>
    /// <param name="use">Tells apart two readings of one file, such as two columns.</param>
    /// <param name="read">Reads the file at a full path.</param>
    public T? Load<T>(Field field, string use, Func<string, T> read)
        where T : class
    {
        if (field.Text() is not { } name) return null;
        string path = Path.Combine(folder, name.Replace('\\', '/'));
        try
        {
            // A lazy value also remembers a failure, so a bad file is read once too.
            Loaded file = LazyInitializer.EnsureInitialized(ref (whole ?? this).loaded, () => new())
                .GetOrAdd((path, use), key => new Lazy<Loaded>(() => Read(Path.GetFullPath(key.Path), read))).Value;
            if (Remember(name, file.Digest) && whole?.Remember(name, file.Digest) != false) return (T)file.Value;
            throw new LogException("changed during the run");
        }
        catch (Exception error) when (error is LogException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            string why = error switch
            {
                _ when name.Any(IsEscaped) && !File.Exists(path) => $"does not exist. {SyntaxAdvice.Backslashes}",
                LogException => error.Message,
                ModelException invalid => $"cannot be used: {invalid.ParamName} {invalid.Reason}",
                _ => FileErrors.WhyUnreadable(path, error),
            };
            field.Reject($"{path}: {why}");
            return null;
        }
    }

    // What the escapes in "C:\temp\new.csv" and its like stand for.
    private static bool IsEscaped(char c) => char.IsControl(c) || c is '\u00A0' or '\u2028' or '\u2029';

    private static Loaded Read(string path, Func<string, object> read)
    {
        DateTime written = File.GetLastWriteTimeUtc(path);
        var file = new Loaded(read(path), Digest(path));
        bool changed = File.GetLastWriteTimeUtc(path) != written && new FileInfo(path).Length > 0;
        return changed ? throw new LogException("changed while it was being read") : file;
    }

    // False if the file was seen before with other contents.
    private bool Remember(string name, string digest)
    {
        lock (gate) return (digests ??= new(StringComparer.Ordinal)).TryAdd(name, digest) || digests[name] == digest;
    }

    private sealed record Loaded(object Value, string Digest);
}
