using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>How fast a model moves.</summary>
/// <param name="EventRate">Its events a unit of time.</param>
/// <param name="SettlingTime">The time that it needs to forget its start.</param>
/// <param name="CostPerEvent">The work of an event, where one on the calendar is 1.</param>
internal sealed record TimeScales(double EventRate, double SettlingTime, double CostPerEvent)
{
    /// <summary>Whether many of its events are those of Sim# processes.</summary>
    public bool HasProcesses => CostPerEvent > 1;
}

/// <summary>
/// Finds a model's time scales from runs that no result shares. The effort is counted rather than timed, and the answers are rounded
/// to powers of two, so that they depend on the seed alone and like policies get the same window.
/// </summary>
/// <param name="start">Starts the model for a span.</param>
/// <param name="unit">The length of a unit of time, if it is known.</param>
/// <param name="cancellation">Stops it.</param>
internal sealed class Pilot(Func<double, Replication> start, TimeSpan? unit, CancellationToken cancellation)
{
    private const int Batches = 256, LeastEventsInBatch = 100, BatchesToSettle = 4;
    private const double MostWork = 64e6, CostOfProcessEvent = 8, LongestSpan = 1e15;

    // Batch means of length b from a process with relaxation time τ have a lag-1 correlation of about τ / 2b, so this means b > 2.5 τ.
    // Chance alone gives a standard deviation of 1/16.
    private const double MostCorrelation = 0.2;

    /// <summary>The pace of a replication that ends at a time.</summary>
    public TimeScales Until(double end)
    {
        Replication run = start(end);
        long events = Run(run, end, 1 << 20);
        if (events == 1 << 20 && !run.Kernel.IsStopped) events += UntilTimePasses(run);
        double time = run.Kernel.IsStopped ? end : Math.Max(run.Now, 1e-9 * end);
        return new TimeScales(Math.Max(1, events) / time, 0, CostOf(run, events));
    }

    /// <summary>The rate of events, from the first few thousand.</summary>
    public TimeScales Rate()
    {
        (double span, long wanted, bool hasShrunk) = (1e3, 4096, false);
        while (true)
        {
            Replication run = start(span);
            long events = Run(run, span, wanted);
            RequireRunning(run);
            if (events == wanted && run.Now > 1e-7 * span) return new TimeScales(PowerOfTwo(events / run.Now), 0, CostOf(run, events));
            if (events < wanted && !hasShrunk) span = span < LongestSpan ? Longer(span) : throw RunsOut(events);
            else if (events == wanted && !hasShrunk) (span, hasShrunk) = (1e4 * Math.Max(run.Now, 1e-12 * span), true);
            else if (wanted < MostWork / CostOfProcessEvent) (span, wanted, hasShrunk) = (1e3, wanted * 16, false);
            else throw TimeStands(run, events);
        }
    }

    /// <summary>
    /// Cuts one long run into batches, and doubles their length until no tally's batch means follow each other. The model then forgets
    /// within a batch.
    /// </summary>
    /// <param name="cycle">Batches are whole numbers of it; 0 for none.</param>
    /// <param name="mustSettle">Whether it is an error if they never stop following each other.</param>
    public TimeScales Settle(double cycle, bool mustSettle)
    {
        TimeScales first = Rate();
        double length = PowerOfTwo(LeastEventsInBatch / first.EventRate);
        if (cycle > 0) length = cycle * Math.Ceiling(length / cycle);

        // Batches of such cycles would take too long. One is taken to be enough, and the test for drift lengthens it if not.
        if (cycle * first.EventRate * first.CostPerEvent * Batches > MostWork / 8) return first with { SettlingTime = cycle };
        for (; ; length *= 2)
        {
            (Replication run, List<Ratio[]> readings, long events, long late) =
                RunBatches(length, (long)(2 * MostWork / first.CostPerEvent));
            if (late == 0) throw RunsOut(events);
            Tally? moving =
                run.Tallies.Where((_, i) => Correlation([.. readings.Select(reading => reading[i])]) > MostCorrelation).FirstOrDefault();
            var scales = new TimeScales(PowerOfTwo(2 * late / run.Now), BatchesToSettle * length, CostOf(run, events));
            if (moving is null && late >= Batches * LeastEventsInBatch / 8) return scales;
            if (events * scales.CostPerEvent < MostWork / 2 && 2 * length * Batches < LongestSpan) continue;
            return moving is null ? scales
                : !mustSettle ? scales with { SettlingTime = run.Now }
                : throw new SolverException(
                    $"does not settle: {moving} still drifts after {Words.Count(events, "event")} and a time of " +
                        $"{Words.Number(run.Now, 3)}, " +
                    "as when a queue grows without end. If it is only slow, give the model a SettlingTime; to see a stretch from the " +
                    "start, use run: {warmup: none, horizon: T}");
        }
    }

    private static double PowerOfTwo(double value) => Math.Pow(2, Math.Round(Math.Log2(value)));

    private static double CostOf(Replication run, long events) => run.Kernel.ProcessedEvents > events / 8 ? CostOfProcessEvent : 1;

    // Of each batch's part in the error of the ratio. It is 0 if those are only rounding.
    private static double Correlation(Ratio[] readings)
    {
        Ratio whole = readings[^1] - readings[0];
        if (whole.Base == 0) return 0;
        double[] errors = [.. readings.Skip(1).Zip(readings, (later, earlier) => later - earlier)
            .Select(batch => batch.Total - (whole.Total / whole.Base * batch.Base))];
        double squares = errors.Sum(error => error * error);
        return Math.Sqrt(squares) <= 1e-9 * Math.Abs(whole.Total) ? 0 : errors.Skip(1).Zip(errors, (a, b) => a * b).Sum() / squares;
    }

    // A percentile is followed by the mean of the same observations.
    private static Ratio[] Read(Replication run) => [.. run.Tallies.Select(tally => tally.Totals)];

    private static void RequireRunning(Replication run)
    {
        if (run.Kernel.IsStopped)
            throw new SolverException($"stopped the clock at time {Words.Number(run.Now)}; a model that ends needs a Duration");
    }

    private static SolverException RunsOut(long events) =>
        new($"has no events left after {Words.Number(events)}, and so no long run; a model that ends needs a Duration");

    private static SolverException TimeStands(Replication run, long events) =>
        new($"is still at time {Words.Number(run.Now)} after {Words.Count(events, "event")}; is an event scheduled again and again with " +
            "no delay?");

    // Sim#'s dates should not run out before they must.
    private double Longer(double span) =>
        unit is { } length && 2.5e18 / length.Ticks is var most && span < most ? Math.Min(most, span * 1e3) : span * 1e3;

    private long Run(Replication run, double time, long most)
    {
        cancellation.ThrowIfCancellationRequested();
        return run.RunEvents(time, most);
    }

    // Returns the events that it took.
    private long UntilTimePasses(Replication run)
    {
        const int AtOnce = 4096;
        (double now, long events) = (run.Now, 0);
        while (Run(run, run.Span, AtOnce) == AtOnce && run.Now == now)
            if ((events += AtOnce) >= MostWork / CostOfProcessEvent) throw TimeStands(run, events);
        return events;
    }

    private (Replication Run, List<Ratio[]> Readings, long Events, long InSecondHalf) RunBatches(double length, long most)
    {
        Replication run = start(length * Batches);
        List<Ratio[]> readings = [Read(run)];
        long events = 0, late = 0;
        for (int batch = 1; batch <= Batches; batch++)
        {
            long more = Run(run, batch * length, most - events);
            RequireRunning(run);
            (events, late) = (events + more, late + (2 * batch > Batches ? more : 0));
            readings.Add(Read(run));
            if (events >= most)
            {
                UntilTimePasses(run);
                throw new SolverException(
                    $"has {Words.Count(events, "event")} by time {Words.Number(run.Now, 3)}, too many for a pilot run to find its " +
                        "warm-up; " +
                    "unless its events multiply without end, give the model a SettlingTime");
            }
        }

        return (run, readings, events, late);
    }
}
