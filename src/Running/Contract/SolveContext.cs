using Rotable.Analytics;

namespace Rotable.Running;

/// <summary>What a scenario may use while it is solved.</summary>
/// <param name="settings">The <c>run</c> section.</param>
public sealed class SolveContext(RunSettings settings)
{
    /// <summary>The <c>run</c> section.</summary>
    public RunSettings Settings => settings;

    /// <summary>The experiment's unit of time, if it names one.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>How long that unit is.</summary>
    public TimeSpan? UnitLength => TimeUnit is null ? null : TimeSpan.FromTicks(Logs.TimeUnit.Parse(TimeUnit)!.Ticks);

    /// <summary>The most threads to use. No result may depend on it.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>False under <c>solve</c>, where nothing is to be simulated.</summary>
    public bool WillSimulate { get; init; } = true;

    /// <summary>Set on Ctrl-C; long loops should throw on it.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Where a long solution can tell how far it has come; null if nobody listens.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Sentences for the output that concern all policies.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>
    /// Simulates a candidate during a search, and returns a value for each measure. All candidates meet the same customers, whom no
    /// reported result meets. The effort is fixed rather than timed, so that what a search finds depends on the seed alone.
    /// </summary>
    public IReadOnlyList<SimulatedValue> Explore(PolicySimulation simulation, int replications, RunSettings? otherSettings = null) =>
        Replicate(simulation, replications, otherSettings ?? settings, EstimationKind.Search);

    /// <summary>Simulates what a search found, on customers that no search has seen.</summary>
    public IReadOnlyList<SimulatedValue> Confirm(PolicySimulation simulation, int replications) =>
        Replicate(simulation, replications, settings, EstimationKind.Result);

    // A simulation that draws nothing repeats itself, so it gets only the two replications that an estimate needs.
    private IReadOnlyList<SimulatedValue> Replicate(PolicySimulation simulation, int replications, RunSettings chosen, EstimationKind kind)
    {
        var estimation =
            new Estimation(simulation, chosen with { Replications = simulation.IsRandom ? replications : 2 }, Threads, kind);
        estimation.Run(new Deadline(double.PositiveInfinity, Cancellation));
        Cancellation.ThrowIfCancellationRequested();
        return [.. estimation.Tallies.Select((tally, i) => new SimulatedValue(
            tally.HasEstimate ? tally.Interval : new Interval(double.NaN, 0, tally.Count), tally.Base, estimation.Doubts.IsTrusted(i))
        {
            IsUnsettled = estimation.Doubts.IsUnsettled,
        })];
    }
}

/// <summary>What a search has simulated of one measure.</summary>
/// <param name="Interval">The estimate; its mean is NaN if nothing was seen.</param>
/// <param name="Base">What it is a ratio to, over all replications: the requests seen, say, or the time.</param>
/// <param name="IsTrusted">False if a result with this estimate would be inconclusive.</param>
public sealed record SimulatedValue(Interval Interval, double Base, bool IsTrusted)
{
    /// <summary>The estimate.</summary>
    public double Mean => Interval.Mean;

    /// <summary>Whether it is not trusted because the warm-up is too short.</summary>
    public bool IsUnsettled { get; init; }
}
