namespace Rotable.Logs;

/// <summary>A log or data file cannot be read as asked.</summary>
/// <param name="message">The place in the file, the cause and the remedy, worded to follow the file's name.</param>
public sealed class LogException(string message) : Exception(message);
