namespace Rotable.Sim;

/// <summary>What can happen to a request. Each request first has one of the first four, or is <see cref="Queued"/>.</summary>
public enum PoolEventKind
{
    /// <summary>No unit was free for its interval, and it could not wait.</summary>
    Blocked,

    /// <summary>The policy refused it, though there was room.</summary>
    Refused,

    /// <summary>The customer found the price too high.</summary>
    Declined,

    /// <summary>A unit was booked. The booking may yet be cancelled, or not taken up, and then earns nothing.</summary>
    Sale,

    /// <summary>A booking that was made ahead began. One that begins at once has its sale alone.</summary>
    Start,

    /// <summary>The unit came back.</summary>
    Return,

    /// <summary>The booking was cancelled before its start.</summary>
    Cancellation,

    /// <summary>The customer did not come at the start.</summary>
    NoShow,

    /// <summary>The customer accepted the quote and joined the queue. A sale or an abandonment follows.</summary>
    Queued,

    /// <summary>The customer left the queue unserved, and paid nothing.</summary>
    Abandonment,
}

/// <summary>Something that happened in a pool.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Time">The model time.</param>
/// <param name="Id">The request's number, from 1, which all its events share.</param>
/// <param name="Request">The request, as the policy saw it.</param>
/// <param name="Price">The price quoted or, with a fixed fee, that fee; NaN if the request was blocked or refused.</param>
/// <param name="Busy">The units in use afterwards.</param>
public readonly record struct PoolEvent(PoolEventKind Kind, double Time, long Id, PoolRequest Request, double Price, int Busy)
{
    /// <summary>The customers who wait afterwards.</summary>
    public int Waiting { get; init; }

    /// <summary>How long this customer waited, once that is over.</summary>
    public double Waited { get; init; }
}
