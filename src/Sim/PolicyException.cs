using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A policy threw, or decided something impossible.</summary>
/// <param name="message">What the policy did, worded to follow its name.</param>
/// <param name="innerException">What it threw, if anything.</param>
public sealed class PolicyException(string message, Exception? innerException = null) : Exception(message, innerException)
{
    internal static PolicyException Threw(Exception cause) => new($"threw {cause.GetType().Name}: {cause.Message}", cause);

    internal static PolicyException AcceptedWithoutRoom(CustomerClass customers) =>
        new($"accepted a request of {Words.Quote(customers.Name)} that does not fit; it must refuse when Fits is false");
}
