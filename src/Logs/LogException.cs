using Rotable.Models;

namespace Rotable.Logs;

/// <summary>A log or data file cannot be read as asked.</summary>
/// <param name="message">The place in the file, the cause and the remedy, worded to follow the file's name.</param>
public sealed class LogException(string message) : Exception(message)
{
    /// <summary>Whether the whole file is too large, so that its other parts are not to be tried.</summary>
    internal bool IsPastLimit { get; private init; }

    internal static LogException PastLimit(string message) => new(message) { IsPastLimit = true };

    /// <summary>Runs a library that reports a damaged file by whatever exception its parsing happens to meet.</summary>
    internal static T Guard<T>(string kind, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not LogException && !MemoryShortage.Caused(error))
        {
            throw new LogException($"cannot be read as {kind} ({error.Message})");
        }
    }

    /// <summary>Names the sheet or packed file, if there is one, in any error that reading it ends in.</summary>
    internal static T Within<T>(string? part, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (LogException error) when (part is [_, ..])
        {
            throw new LogException($"in {Words.Quote(part)}: {error.Message}");
        }
    }
}
