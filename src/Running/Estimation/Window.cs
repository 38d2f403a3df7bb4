using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>The stretch of a steady replication that is measured.</summary>
/// <param name="Warmup">The least time before measuring starts.</param>
/// <param name="Horizon">The time measured.</param>
/// <param name="Spread">
/// Each replication adds a random part of this to its warm-up, so that a system that oscillates is met in every phase.
/// </param>
internal sealed record Window(double Warmup, double Horizon, double Spread)
{
    /// <summary>The drift test compares the first of this many equal parts of the horizon with the others.</summary>
    public const int Parts = 5;

    // About a twentieth of a second of work between checks of the deadline.
    private const double ArrivalsPerStretch = 1e6;

    public static Window Choose(SteadyStateSimulation simulation, RunSettings settings, int doublings)
    {
        double settling = simulation.SettlingTime * Math.Pow(2, doublings);

        // Policies share a horizon, and so pair best, unless one has far more arrivals to simulate than the others.
        double part = Math.Max(settling, simulation.LeastArrivals / Parts / Math.Max(simulation.ArrivalRate, simulation.WorkRate / 8));
        if (simulation.Cycle > 0) part = Math.Ceiling(part / simulation.Cycle) * simulation.Cycle;
        double horizon = settings.Horizon ?? (Parts * part);
        if (settings.Warmup is { } warmup) return new Window(warmup, horizon, 0);

        // A warm-up that is small beside the horizon costs little, so it is made longer than the model asks.
        warmup = Math.Max(settling, Math.Min(horizon, Parts * part) / 50);
        return simulation.Cycle > 0
            ? new Window(Math.Ceiling(warmup / simulation.Cycle) * simulation.Cycle, horizon, 0)
            : new Window(warmup, horizon, warmup / 2);
    }

    /// <summary>Runs one replication, or one for each lane; false if the deadline came first.</summary>
    /// <param name="simulation">What to run.</param>
    /// <param name="key">The first replication.</param>
    /// <param name="totals">Receives the totals over the horizon.</param>
    /// <param name="early">Receives the totals over its first part.</param>
    /// <param name="deadline">When to give up.</param>
    public bool Measure(SteadyStateSimulation simulation, ReplicationKey key, Span<Ratio> totals, Span<Ratio> early, Deadline deadline)
    {
        double start = Warmup + (Spread * key.Stream(Purpose.Warmup).NextUniform()), now = 0;
        IRun run = simulation.Start(key, Warmup + Spread + Horizon);
        var before = new Ratio[totals.Length];
        if (!Reach(start, before) || !Reach(start + (Horizon / Parts), early) || !Reach(start + Horizon, totals)) return false;
        run.Finish();
        for (int i = 0; i < totals.Length; i++)
        {
            totals[i] -= before[i];
            early[i] -= before[i];
        }

        return true;

        bool Reach(double time, Span<Ratio> into)
        {
            while (now < time)
            {
                if (deadline.HasPassed) return false;
                run.RunUntil(now = Math.Min(time, now + (ArrivalsPerStretch / simulation.WorkRate)));
            }

            run.Read(into);
            return true;
        }
    }
}
