using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>
/// Replicates one simulation, in rounds, until its main metric is precise enough. Rounds depend on results alone and are added up
/// in order, so threads and pauses change nothing.
/// </summary>
internal sealed class Estimation
{
    private const int FirstSteadyRound = 32;
    private const int PathsPerJob = 50;
    private const int RatiosPerBatch = 1 << 18;
    private const int MostDoublings = 16;

    // A false alarm here only costs time, so it may be commoner than a false verdict.
    private const double DriftLevel = 0.002;

    private readonly RunSettings settings;
    private readonly int threads, width, perJob;
    private readonly bool isSearch;
    private readonly List<Ratio> main = [];
    private RatioTally[] tallies = [], drifts = [];
    private int goal, doublings;

    public Estimation(PolicySimulation simulation, RunSettings settings, int threads, bool isSearch = false)
    {
        (Simulation, this.settings, this.threads, this.isSearch) = (simulation, settings, threads, isSearch);
        width = simulation.Measures.Count;
        perJob = simulation is SteadyStateSimulation steady ? steady.Lanes
            : Math.Clamp(((TerminatingSimulation)simulation).FirstRound / 80, 1, PathsPerJob);
        Restart();
    }

    public PolicySimulation Simulation { get; }

    /// <summary>Null for a finite simulation.</summary>
    public Window? Window { get; private set; }

    /// <summary>One tally a measure.</summary>
    public IReadOnlyList<RatioTally> Tallies => tallies;

    /// <summary>The main metric of each replication, for paired differences.</summary>
    public IReadOnlyList<Ratio> Main => main;

    public int Count => main.Count;

    /// <summary>Whether nothing is left to do. It has then reached its goal, unless that lies past the limit on replications.</summary>
    public bool IsFinished { get; private set; }

    public bool IsPrecise => settings.Replications is { } wanted ? Count >= wanted : Shortfall <= 1;

    /// <summary>Whether the first part of the horizon still differs from the rest, which means that the start shows.</summary>
    public bool Drifts { get; private set; }

    /// <summary>The share of the work that seems done.</summary>
    public double Progress => IsFinished ? 1 : Count / Math.Max(goal, settings.Replications is null ? Count * Shortfall * Shortfall : 0);

    // The half-width as a multiple of the one wanted.
    private double Shortfall => tallies[0].HasEstimate && tallies[0].Interval.HalfWidth is > 0 and var halfWidth
        ? halfWidth / (settings.Precision * Math.Abs(tallies[0].Mean))
        : 0;

    /// <summary>Goes on until finished or the deadline; it may be called again.</summary>
    public void Run(Deadline deadline, Action? onProgress = null)
    {
        while (!IsFinished && !deadline.HasPassed)
        {
            if (Count < goal) RunBatch(deadline);
            if (Count >= goal) Review();
            onProgress?.Invoke();
        }
    }

    private void Restart()
    {
        Window = Simulation is SteadyStateSimulation steady ? Window.Choose(steady, settings, doublings) : null;
        (tallies, drifts, Drifts) = (NewTallies(), NewTallies(), false);
        main.Clear();
        goal = settings.Replications
            ?? (Simulation is TerminatingSimulation finite ? (Simulation.IsRandom ? finite.FirstRound : 2) : FirstSteadyRound);
    }

    private RatioTally[] NewTallies() => [.. Enumerable.Range(0, width).Select(_ => new RatioTally())];

    private void Review()
    {
        Drifts = Window is not null && !isSearch && SeesDrift();
        if (Drifts && settings.Warmup is null && doublings < MostDoublings)
        {
            doublings++;
            Restart();
        }
        else if (IsPrecise || Count >= Limits.Replications)
        {
            IsFinished = true;
        }
        else
        {
            // The half-width falls with the square root of the count. Aiming a little past that saves a round.
            double wanted = Count * Math.Clamp(1.1 * Shortfall * Shortfall, 1.2, 4);
            goal = (int)Math.Min(Limits.Replications, Math.Ceiling(wanted / perJob) * perJob);
        }
    }

    private bool SeesDrift()
    {
        // The parts of a horizon that is no multiple of the cycle differ anyway.
        double cycles = Window!.Horizon / Window.Parts / ((SteadyStateSimulation)Simulation).Cycle;
        if (double.IsFinite(cycles) && Math.Abs(cycles - Math.Round(cycles)) > 1e-9 * cycles) return false;
        return drifts.Where((drift, i) => AgreementTest.IsTestable(tallies[i]) && AgreementTest.IsTestable(drift))
            .Any(drift => AgreementTest.PValue(drift, 0, isShare: false) < DriftLevel / width);
    }

    private void RunBatch(Deadline deadline)
    {
        int first = Count, most = Math.Max(threads, Math.Min(64 * threads, RatiosPerBatch / width / perJob));
        int jobs = Math.Min(most, (goal - first + perJob - 1) / perJob), size = perJob * width;
        Ratio[] totals = new Ratio[jobs * size], early = Window is null ? [] : new Ratio[jobs * size];
        int finished = Workers.Run(jobs, threads, job => Simulation is SteadyStateSimulation steady
            ? Window!.Measure(
                steady, Key(first + (job * perJob)), totals.AsSpan(job * size, size), early.AsSpan(job * size, size), deadline)
            : RunPaths(first + (job * perJob), totals.AsSpan(job * size, size), deadline));

        for (int at = 0; at < finished * size && Count < goal; at += width)
        {
            main.Add(totals[at]);
            for (int i = 0; i < width; i++) tallies[i].Add(totals[at + i]);
            for (int i = 0; i < width && Window is not null; i++)
                drifts[i].Add(new Ratio(Excess(early[at + i].Total, totals[at + i].Total), 1));
        }
    }

    // How far the first part exceeds its share of the whole; 0 if that is only rounding.
    private static double Excess(double early, double whole) =>
        (early * Window.Parts) - whole is var excess && Math.Abs(excess) > 1e-9 * Math.Abs(whole) ? excess : 0;

    private bool RunPaths(int first, Span<Ratio> totals, Deadline deadline)
    {
        for (int path = 0; path < perJob && first + path < goal; path++)
        {
            if (deadline.HasPassed) return false;
            ((TerminatingSimulation)Simulation).Run(Key(first + path), totals.Slice(path * width, width));
        }

        return true;
    }

    private ReplicationKey Key(int index) =>
        isSearch ? ReplicationKey.ForSearch(settings.Seed, index) : new ReplicationKey(settings.Seed, index);
}
