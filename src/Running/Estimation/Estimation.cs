using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>
/// Replicates one simulation, in rounds, until the metric asked for is precise enough. Rounds depend on results alone and are added
/// up in order, so threads and pauses change nothing.
/// </summary>
internal sealed class Estimation
{
    private const int FirstSteadyRound = 32;
    private const int PathsPerJob = 50;
    private const int RatiosPerBatch = 1 << 18;
    private const int MostDoublings = 16;

    // What may be spent, beyond the precision asked for, on seeing a rare event: arrivals, which take a second or two, or first rounds.
    private const double MostArrivalsForRare = 3e7, MostRoundsForRare = 16;

    private readonly RunSettings settings;
    private readonly int threads, perJob;
    private readonly EstimationKind kind;
    private readonly Func<Measure, ResultRow?> theory;
    private readonly RareEventCheck rare;
    private int goal, firstRound, doublings;

    /// <param name="simulation">The simulation.</param>
    /// <param name="settings">How to run it.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="kind">What it is for.</param>
    /// <param name="theory">What theory says of a measure, which tells how rare an event is that was not seen.</param>
    public Estimation(
        PolicySimulation simulation, RunSettings settings, int threads, EstimationKind kind = EstimationKind.Result,
        Func<Measure, ResultRow?>? theory = null)
    {
        this.theory = theory ?? (_ => null);
        rare = new RareEventCheck(simulation, this.theory);
        (Simulation, this.settings, this.threads, this.kind) = (simulation, settings, threads, kind);
        Asked = AskedMetric.PlaceIn(simulation, settings) ?? 0;
        perJob = simulation switch
        {
            SteadyStateSimulation steady => steady.Lanes,
            TerminatingSimulation paths => Math.Clamp(paths.FirstRound / 80, 1, PathsPerJob),
            _ => 1,
        };
        Restart();
    }

    public PolicySimulation Simulation { get; }

    /// <summary>The index of the measure that the precision applies to.</summary>
    public int Asked { get; }

    /// <summary>Null for a simulation that is not timed.</summary>
    public Window? Window { get; private set; }

    /// <summary>What the replications so far come to.</summary>
    public Estimates Estimates { get; private set; }

    /// <summary>One tally a measure.</summary>
    public IReadOnlyList<RatioTally> Tallies => Estimates.Tallies;

    public int Count => Estimates.Count;

    /// <summary>Whether nothing is left to do. It has then reached its goal, unless that lies past the limit on replications.</summary>
    public bool IsFinished { get; private set; }

    public bool IsPrecise => settings.Replications is { } wanted ? Count >= wanted : Shortfall <= 1;

    /// <summary>The reasons not to trust its intervals, as of the last round or stop.</summary>
    public Doubts Doubts { get; private set; }

    /// <summary>The share of the work that seems done.</summary>
    public double Progress => IsFinished ? 1 : Count / Math.Max(goal, settings.Replications is null ? Count * Shortfall * Shortfall : 0);

    // The half-width as a multiple of the one wanted.
    private double Shortfall => Tallies[Asked].HasEstimate && Tallies[Asked].Interval.HalfWidth is > 0 and var halfWidth
        ? halfWidth / (settings.Precision * Math.Abs(Tallies[Asked].Mean))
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

        if (!IsFinished) Doubts = Examine(isCutShort: true);
    }

    /// <summary>Runs the first replication again, and returns its first events.</summary>
    public IReadOnlyList<TracedEvent> Trace(int most, CancellationToken cancellation)
    {
        var trace = new EventTrace(most);
        if (Simulation is TimedSimulation timed) Window!.Trace(timed, Key(0), trace, cancellation);
        else ((TerminatingSimulation)Simulation).Run(Key(0), new Ratio[Simulation.Measures.Count], trace);
        return trace.Events;
    }

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(Estimates), nameof(Doubts))]
    private void Restart()
    {
        Window = Simulation is TimedSimulation timed ? Window.Choose(timed, settings, doublings) : null;
        Estimates = new Estimates(Simulation, keepsValues: kind == EstimationKind.ResultWithValues);
        goal = firstRound = settings.Replications ?? Simulation switch
        {
            // A short stretch from the start is as skewed as any single path.
            SteadyStateSimulation steady =>
                settings.FromStart ? (int)Math.Clamp(1e6 / steady.ArrivalRate / Window!.Horizon, 100, 4000) : FirstSteadyRound,
            { IsRandom: false } => 2,
            FixedLengthSimulation fixedLength => fixedLength.FirstRound,
            _ => ((TerminatingSimulation)Simulation).FirstRound,
        };
        Doubts = Examine(isCutShort: true);
    }

    private Doubts Examine(bool isCutShort) => new(Simulation, Window, Estimates, rare, testsDrift: kind != EstimationKind.Search)
    {
        HasTooFew = isCutShort && Count < Math.Max(AgreementTest.LeastVariety, firstRound / 4),
    };

    private void Review()
    {
        Doubts = Examine(isCutShort: false);
        if (Doubts.Drifts && settings.Warmup is null && doublings < MostDoublings)
        {
            doublings++;
            Restart();
        }
        else if (Count >= Limits.Replications || (IsPrecise && !MayMeetRareEvent()))
        {
            IsFinished = true;
        }
        else
        {
            // The half-width falls with the square root of the count. Aiming a little past that saves a round.
            double wanted = Count * (IsPrecise ? 2 : Math.Clamp(1.1 * Shortfall * Shortfall, 1.2, 4));
            goal = (int)Math.Min(Limits.Replications, Math.Ceiling(wanted / perJob) * perJob);
        }
    }

    // Whether the metric lacks only events that a little more work may show. A share near 1 is well enough known without.
    private bool MayMeetRareEvent()
    {
        if (settings.Replications is not null || Doubts.ConcernAll || !Simulation.IsRandom) return false;
        (RatioTally main, Measure measure, Rarity? rarity) = (Tallies[Asked], Simulation.Measures[Asked], Doubts.RarityOf(Asked));
        bool mayHelp = !main.HasEstimate || (rarity is not null
            ? !(measure.IsShare && main.Mean > 0.5)
            : Simulation.HasUnknownDraws && theory(measure)?.Exact is { } exact
                && AgreementTest.Compare(main, exact, measure.IsShare) == Verdict.Disagrees);
        double affordable = Simulation is SteadyStateSimulation steady && !measure.IsWeighted
            ? MostArrivalsForRare * steady.Lanes / (Window!.MeanLength * steady.WorkRate)
            : MostRoundsForRare * firstRound;
        return mayHelp
            && Count * Math.Max(2, rarity?.Shortfall ?? 0) <= Math.Min(affordable, Math.Max(MostRoundsForRare * firstRound, 1000));
    }

    private void RunBatch(Deadline deadline)
    {
        int first = Count, most = Math.Max(threads, Math.Min(64 * threads, RatiosPerBatch / Tallies.Count / perJob));
        var seen = new Observed?[Math.Min(most, (goal - first + perJob - 1) / perJob)];
        int finished = Workers.Run(seen.Length, threads, job => (seen[job] = Simulation is TimedSimulation timed
            ? Window!.Measure(timed, Key(first + (job * perJob)), withSeries: kind != EstimationKind.Search, deadline)
            : RunPaths(first + (job * perJob), deadline)) is not null);
        Estimates.Add(seen.AsSpan(0, finished)!, goal);
    }

    private Observed? RunPaths(int first, Deadline deadline)
    {
        int width = Tallies.Count;
        var totals = new Ratio[perJob * width];
        for (int path = 0; path < perJob && first + path < goal; path++)
        {
            if (deadline.HasPassed) return null;
            ((TerminatingSimulation)Simulation).Run(Key(first + path), totals.AsSpan(path * width, width), trace: null);
        }

        return new Observed(totals, [], [], null);
    }

    private ReplicationKey Key(int index) =>
        kind == EstimationKind.Search ? ReplicationKey.ForSearch(settings.Seed, index) : new ReplicationKey(settings.Seed, index);
}

/// <summary>What an estimation is for.</summary>
internal enum EstimationKind
{
    Result,

    /// <summary>A result that keeps each replication's values.</summary>
    ResultWithValues,

    /// <summary>A candidate of a search, on random numbers that no result uses.</summary>
    Search,
}
