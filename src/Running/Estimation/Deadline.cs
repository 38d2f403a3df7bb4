using System.Diagnostics;

namespace Rotable.Running;

/// <summary>When to stop: after some seconds from now, or on cancellation.</summary>
internal readonly struct Deadline(double seconds, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public double SecondsLeft => seconds - Stopwatch.GetElapsedTime(start).TotalSeconds;

    public bool IsCancelled => cancellation.IsCancellationRequested;

    public bool HasPassed => IsCancelled || SecondsLeft <= 0;

    /// <summary>A deadline that leaves the rest of the time to the others of <paramref name="sharers"/>.</summary>
    public Deadline Share(int sharers) => new(SecondsLeft / sharers, cancellation);
}
