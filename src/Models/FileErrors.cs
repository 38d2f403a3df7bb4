namespace Rotable.Models;

internal static class FileErrors
{
    /// <summary>Why a file could not be opened, worded to follow its name.</summary>
    public static string WhyUnreadable(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "does not exist",
        _ => $"cannot be read: {error.Message}",
    };
}
