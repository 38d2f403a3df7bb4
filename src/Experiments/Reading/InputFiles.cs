using System.Collections.Concurrent;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The data files that an experiment names, each read once however many points use it.</summary>
/// <param name="folder">The experiment file's folder, from which relative paths start.</param>
internal sealed class InputFiles(string folder)
{
    private readonly ConcurrentDictionary<(string Path, string Use), object> loaded = new();

    public static string WhyUnreadable(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "does not exist",
        _ => $"cannot be read: {error.Message}",
    };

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
            return (T)loaded.GetOrAdd((path, use), key => read(Path.GetFullPath(key.Path)));
        }
        catch (Exception error) when (error is LogException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            string why = error switch
            {
                LogException => error.Message,
                ModelException invalid => $"cannot be used: {invalid.ParamName} {invalid.Reason}",
                _ => WhyUnreadable(path, error),
            };
            field.Reject($"{path}: {why}");
            return null;
        }
    }
}
