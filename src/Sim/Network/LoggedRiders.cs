using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The riders of a log.</summary>
internal sealed class LoggedRiders(Replay<LoggedTrip> replay, TimeScale scale) : RiderSource
{
    // A trip that ends in the minute in which another starts must come first, however the two times were rounded.
    private const int RoundingTicks = 2;

    private int next;

    protected override void Fill(Span<Rider> riders)
    {
        riders.Fill(new Rider { Tick = TimeScale.Never });
        for (int i = 0; i < riders.Length && next < replay.Entries.Length; i++)
        {
            LoggedTrip trip = replay.Entries[next++];
            long start = scale.ToTicks(trip.Time), end = scale.ToTicks(trip.Time + trip.Duration) - RoundingTicks;
            riders[i] = new Rider { Tick = start, Duration = Math.Max(0, end - start), From = trip.From, To = trip.To };
        }
    }
}
