using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>An entry of a log that can be replayed.</summary>
internal interface ILogged
{
    /// <summary>When the customer asked, in model time from 0.</summary>
    double Time { get; }

    /// <summary>From asking to the start of use.</summary>
    double Lead { get; }

    /// <summary>How long the use lasts.</summary>
    double Duration { get; }
}

/// <summary>A request to a pool, as it was logged.</summary>
/// <param name="Time">When it was made.</param>
/// <param name="Class">The index of its class.</param>
/// <param name="Lead">From the request to the start of use.</param>
/// <param name="Duration">How long the use lasts.</param>
/// <param name="Fee">Its own fee per unit of time; null for that of its class.</param>
/// <param name="Cancelled">Whether it was cancelled. It then earns nothing, and holds its unit only until that happens.</param>
internal readonly record struct LoggedRequest(double Time, int Class, double Lead, double Duration, double? Fee = null,
    bool Cancelled = false) : ILogged
{
    /// <summary>From the request to its cancellation, which is at the start at the latest; null for half the lead.</summary>
    public double? CancelledAfter { get; init; }

    /// <summary>How long the customer waited, from <see cref="Time"/> on. They would have waited at least as long.</summary>
    public double Waited { get; init; }

    /// <summary>Whether they left unserved after that wait, which is then their patience.</summary>
    public bool GaveUp { get; init; }

    /// <summary>The units taken together, in a pool of one resource; null for what the class needs.</summary>
    public int? Needs { get; init; }
}

/// <summary>A trip in a network, as it was logged.</summary>
/// <param name="Time">When it began.</param>
/// <param name="From">The index of the station it left.</param>
/// <param name="To">The index of the station it went to.</param>
/// <param name="Duration">How long it took.</param>
internal readonly record struct LoggedTrip(double Time, int From, int To, double Duration) : ILogged
{
    double ILogged.Lead => 0;
}

/// <summary>A log's own customers, to be run through a policy in place of random ones.</summary>
/// <typeparam name="T">A request or a trip.</typeparam>
internal sealed class Replay<T>
    where T : struct, ILogged
{
    /// <summary>Sorts the entries by time; equal times keep their order.</summary>
    public Replay(IEnumerable<T> entries)
    {
        Entries = [.. entries.OrderBy(entry => entry.Time)];
        Require.That(Entries.Length > 0, nameof(entries), "has no customers to replay");
        foreach (T entry in Entries)
        {
            Require.NonNegative(entry.Time, nameof(entries));
            Require.NonNegative(entry.Lead, nameof(entries));
            Require.Positive(entry.Duration, nameof(entries));
        }

        Start = Entries.Min(entry => entry.Time + entry.Lead);
        End = Entries.Max(entry => entry.Time + entry.Lead + entry.Duration);
    }

    /// <summary>The customers, in the order in which they asked.</summary>
    public ImmutableArray<T> Entries { get; }

    /// <summary>The log's date and time at model time 0, in days since 1970 on its own clock.</summary>
    public double OriginDay { get; init; }

    /// <summary>The ends of the earlier uses that are under way at <see cref="Start"/>, in the order of their starts.</summary>
    public ImmutableArray<double> HeldUntil { get; init; } = [];

    /// <summary>When the first use starts. Rates are measured from here to <see cref="End"/>.</summary>
    public double Start { get; }

    /// <summary>When the last use ends.</summary>
    public double End { get; }

    /// <summary>Those of <see cref="HeldUntil"/> that a pool has room for, first come, first served.</summary>
    public IEnumerable<double> HeldIn(int units) => HeldUntil.Take(units).Select(end => Math.Clamp(end, Start, End));
}
