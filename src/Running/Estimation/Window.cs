using System.Diagnostics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>The stretch of a replication that is measured.</summary>
/// <param name="Warmup">The least time before measuring starts.</param>
/// <param name="Horizon">The time measured.</param>
/// <param name="Spread">
/// Each replication adds a random part of this to its warm-up, so that a system that oscillates is met in every phase.
/// </param>
/// <param name="IsLongRun">False if all that happens from time 0 counts, and the start is no bias.</param>
internal sealed record Window(double Warmup, double Horizon, double Spread, bool IsLongRun = true)
{
    /// <summary>The drift test compares the first of this many equal parts of the horizon with the others.</summary>
    public const int Parts = 5;

    // The deadline is checked between stretches, which start short and grow while they are quick. No result depends on them.
    private const double FirstArrivals = 1000, MostArrivals = 200_000, LeastStretches = 16;
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(20);

    // Cycles with no common multiple are met in nearly every phase by a start that is spread over so many of the longest.
    private const int SpreadInCycles = 8;

    public double Span => Warmup + Spread + Horizon;

    public double MeanLength => Warmup + (Spread / 2) + Horizon;

    /// <summary>Whether the parts of the horizon are alike on average, as they are unless they lie at fixed places of a cycle.</summary>
    public bool HasLikeParts { get; private init; } = true;

    /// <summary>The cycle that the horizon is a whole number of; 0 if there is none.</summary>
    public double Cycle { get; private init; }

    public static Window Choose(TimedSimulation timed, RunSettings settings, int doublings)
    {
        if (timed is not SteadyStateSimulation simulation)
            return new Window(0, ((FixedLengthSimulation)timed).Duration, 0, IsLongRun: false);

        if (settings.FromStart) return new Window(0, settings.Horizon!.Value, 0, IsLongRun: false);
        double settling = simulation.SettlingTime * Math.Pow(2, doublings);

        // Policies share a horizon, and so pair best, unless one has far more arrivals to simulate than the others.
        double part = Math.Max(settling, simulation.LeastArrivals / Parts / Math.Max(simulation.ArrivalRate, simulation.WorkRate / 8));
        double cycle = Cycles.CommonOrLongest(simulation.Cycles);
        double Whole(double time) => cycle > 0 ? Math.Max(1, Math.Ceiling((time / cycle) - 1e-9)) * cycle : time;

        // A part of a cycle would weigh some phases too much, or miss a peak.
        double horizon = settings.Horizon is { } given ? Whole(given) : Parts * Whole(part);

        // A warm-up that is small beside the horizon costs little, so it is made longer than the model asks.
        double warmup = settings.Warmup ?? Whole(Math.Max(settling, Math.Min(horizon, Parts * Whole(part)) / 50));
        return cycle == 0 ? new Window(warmup, horizon, settings.Warmup is null ? warmup / 2 : 0)
            : Cycles.Common(simulation.Cycles) is null ? new Window(warmup, horizon, SpreadInCycles * cycle) { Cycle = cycle }
            : new Window(warmup, horizon, 0) { Cycle = cycle, HasLikeParts = Math.Round(horizon / cycle) % Parts == 0 };
    }

    /// <summary>Runs one replication, or one for each lane; null if the deadline came first.</summary>
    public Observed? Measure(TimedSimulation simulation, ReplicationKey key, bool withSeries, Deadline deadline)
    {
        double start = Warmup + (Spread * key.Stream(Purpose.Warmup).NextUniform()), now = 0;
        int lanes = (simulation as SteadyStateSimulation)?.Lanes ?? 1, width = simulation.Measures.Count * lanes;
        SeriesRecorder? recorder = withSeries && simulation.Series is { } series
            ? new SeriesRecorder(series, start, start + Horizon, Horizon * WorkRate(simulation), lanes)
            : null;
        IRun run = simulation.Start(key, Span, trace: null);
        double longest = Math.Min(MostArrivals / WorkRate(simulation), Span / LeastStretches);
        double stretch = Math.Min(FirstArrivals / WorkRate(simulation), longest);
        Ratio[] before = new Ratio[width], early = new Ratio[IsLongRun ? width : 0], totals = new Ratio[width];
        if (IsLongRun && !Reach(start, before)) return null;
        Histogram?[] earlier = Observations(copy: true);
        if ((IsLongRun && !Reach(start + (Horizon / Parts), early)) || !Reach(start + Horizon, totals)) return null;
        // A run that watches for Ctrl-C itself may have left its last stretch unfinished.
        if (deadline.IsCancelled) return null;
        Histogram?[] observations = Observations(copy: false);
        foreach ((Histogram? all, Histogram? old) in observations.Zip(earlier).Where(_ => IsLongRun).Distinct()) all?.Add(old!, -1);
        run.Finish();
        for (int i = 0; i < early.Length; i++) (totals[i], early[i]) = (totals[i] - before[i], early[i] - before[i]);
        return new Observed(totals, early, observations, recorder?.Totals);

        // Percentiles of the same observations share one histogram, and one copy of it.
        Histogram?[] Observations(bool copy)
        {
            if (simulation.Measures.All(measure => measure.Percentile is null)) return [];
            Histogram?[] own = [.. simulation.Measures.Select((measure, i) => measure.Percentile is null ? null : run.Observations(i))];
            if (!copy) return own;
            var copies = own.OfType<Histogram>().Distinct().ToDictionary(each => each, each => new Histogram().Add(each));
            return Array.ConvertAll(own, each => each is null ? null : copies[each]);
        }

        bool Reach(double time, Span<Ratio> into)
        {
            for (long sinceCheck = 0; now < time || recorder?.Next <= time;)
            {
                // Readings come too often to look at the clock for each.
                double next = Math.Min(time, now + stretch);
                bool reads = recorder?.Next <= next;
                if ((!reads || sinceCheck++ % 64 == 0) && deadline.HasPassed) return false;
                long began = reads ? 0 : Stopwatch.GetTimestamp();
                run.RunUntil(now = reads ? Math.Max(now, recorder!.Next) : next);
                if (reads) recorder!.Read(run);
                else if (Stopwatch.GetElapsedTime(began) < Quick) stretch = Math.Min(2 * stretch, longest);
            }

            run.Read(into);
            return true;
        }
    }

    /// <summary>Runs a replication as <see cref="Measure"/> does, until its trace is full.</summary>
    public void Trace(TimedSimulation simulation, ReplicationKey key, EventTrace trace, CancellationToken cancellation)
    {
        IRun run = simulation.Start(key, Span, trace);
        double end = Warmup + (Spread * key.Stream(Purpose.Warmup).NextUniform()) + Horizon;
        for (double now = 0; now < end && !trace.IsFull && !cancellation.IsCancellationRequested;)
            run.RunUntil(now = Math.Min(end, now + (FirstArrivals / WorkRate(simulation))));
    }

    private static double WorkRate(TimedSimulation simulation) => (simulation as SteadyStateSimulation)?.WorkRate ?? 0;
}

/// <summary>What one job saw: one replication, or several that ran together.</summary>
/// <param name="Totals">Replication after replication, one ratio a measure.</param>
/// <param name="Early">The same over the first part of the horizon; empty unless it is a long run.</param>
/// <param name="Observations">For each measure that is a percentile, its observations; empty if there is none.</param>
/// <param name="Series">Replication after replication, the totals of a series' steps.</param>
internal sealed record Observed(Ratio[] Totals, Ratio[] Early, Histogram?[] Observations, Ratio[][]? Series);
