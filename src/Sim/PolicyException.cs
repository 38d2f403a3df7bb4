using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A policy threw, or decided something impossible.</summary>
/// <param name="message">What the policy did, worded to follow its name.</param>
/// <param name="innerException">What it threw, if anything.</param>
public sealed class PolicyException(string message, Exception? innerException = null) : Exception(message, innerException)
{
    /// <param name="cause">What was thrown.</param>
    /// <param name="who">What threw it, if not the policy itself, with a space after it.</param>
    internal static PolicyException Threw(Exception cause, string who = "") =>
        new($"{who}threw {cause.GetType().Name}: {cause.Message}{Where(cause)}", cause);

    internal static PolicyException AcceptedWithoutRoom(CustomerClass customers) =>
        new($"accepted a request of {Words.Quote(customers.Name)} that does not fit; it must refuse when Fits is false");

    // The innermost line of a user's own source, if its assembly has symbols.
    private static string Where(Exception cause) => new System.Diagnostics.StackTrace(cause, fNeedFileInfo: true).GetFrames()
        .Where(frame => frame.GetMethod()?.DeclaringType?.Namespace?.StartsWith("Rotable.", StringComparison.Ordinal) != true)
        .Select(frame => frame.GetFileName() is { } file ? $" ({Path.GetFileName(file)}:{frame.GetFileLineNumber()})" : null)
        .FirstOrDefault(place => place is not null) ?? "";
}
