namespace Rotable.Models;

/// <summary>Words the failures of the file system.</summary>
internal static class FileErrors
{
    /// <summary>Follows the name of a file for which <see cref="IsLocked"/> holds.</summary>
    public const string Locked = "is locked by another program, such as a spreadsheet; close it there and try again";

    /// <summary>Why a file could not be opened, worded to follow its name.</summary>
    public static string WhyUnreadable(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "does not exist",
        _ when IsLocked(error) => Locked,
        _ => $"cannot be read: {error.Message}",
    };

    /// <summary>Why a write failed, without the name of the file; null if the file system is not the cause.</summary>
    public static string? WhyUnwritable(Exception error) => error switch
    {
        UnauthorizedAccessException => "permission denied",
        IOException => error.Message.Split(" : '")[0].TrimEnd('.'),

        // This is how .NET reports EFBIG.
        ArgumentOutOfRangeException when error.StackTrace?.Contains(nameof(RandomAccess), StringComparison.Ordinal) == true =>
            "a file would pass the size that the system allows",
        _ => null,
    };

    /// <summary>Whether the error is a sharing or lock violation on Windows, or EWOULDBLOCK elsewhere.</summary>
    public static bool IsLocked(Exception error) => error is IOException && (OperatingSystem.IsWindows()
        ? (uint)error.HResult is 0x80070020 or 0x80070021
        : error.HResult == (OperatingSystem.IsLinux() ? 11 : 35));
}
