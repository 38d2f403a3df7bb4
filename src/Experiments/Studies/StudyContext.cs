namespace Rotable.Experiments;

/// <summary>What a study may use while it solves.</summary>
/// <param name="Settings">The <c>run</c> section.</param>
/// <param name="Threads">The most threads to use. No result may depend on it.</param>
/// <param name="WillSimulate">False under <c>solve</c>, where trials are not run.</param>
/// <param name="Cancellation">Set on Ctrl-C; long loops should throw on it.</param>
internal sealed record StudyContext(RunSettings Settings, int Threads, bool WillSimulate, CancellationToken Cancellation)
{
    /// <summary>Sentences for the output that concern the whole point.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>
    /// Simulates a candidate during a search. All candidates meet the same customers, whom no reported result meets.
    /// The effort is fixed rather than timed, so that what a search finds depends on the file and the seed alone.
    /// </summary>
    public Estimation Explore(Trial trial, int replications) => Replicate(trial, replications, isSearch: true);

    /// <summary>Simulates what a search found, on customers that no search has seen.</summary>
    public Estimation Confirm(Trial trial, int replications) => Replicate(trial, replications, isSearch: false);

    // A trial that draws nothing repeats itself, so it gets only the two replications that an estimate needs.
    private Estimation Replicate(Trial trial, int replications, bool isSearch)
    {
        var estimation = new Estimation(trial, Settings with { Replications = trial.IsRandom ? replications : 2 }, Threads, isSearch);
        estimation.Run(new Deadline(double.PositiveInfinity, Cancellation));
        Cancellation.ThrowIfCancellationRequested();
        return estimation;
    }
}
