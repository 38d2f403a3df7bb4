using Rotable.Analytics;

namespace Rotable.Running;

/// <summary>The reasons not to trust the intervals of some replications.</summary>
internal sealed class Doubts
{
    // A false alarm here only costs time, so it may be commoner than a false verdict.
    private const double DriftLevel = 0.002;
    private readonly PolicySimulation simulation;
    private readonly IReadOnlyList<RatioTally> tallies;
    private readonly RareEventCheck rare;

    /// <param name="simulation">The simulation.</param>
    /// <param name="window">What was measured of it; null if it is not timed.</param>
    /// <param name="estimates">The replications.</param>
    /// <param name="rare">Knows its rare events.</param>
    /// <param name="testsDrift">False for a search, whose candidates must keep one window.</param>
    public Doubts(PolicySimulation simulation, Window? window, Estimates estimates, RareEventCheck rare, bool testsDrift)
    {
        (this.simulation, tallies, this.rare) = (simulation, estimates.Tallies, rare);
        Drifts = testsDrift && window is { IsLongRun: true, HasLikeParts: true } && estimates.Drifts
            .Where((drift, i) => AgreementTest.IsTestable(tallies[i]) && AgreementTest.IsTestable(drift))
            .Any(drift => AgreementTest.PValue(drift, 0, isShare: false) < DriftLevel / tallies.Count);
        HasShortWarmup = simulation is SteadyStateSimulation { SettlingTime: var needed } && window is { IsLongRun: true }
            && window.Warmup < needed / 2 && needed - window.Warmup > window.Horizon / 100;
        SeemsDeterministic = simulation.HasUnknownDraws && tallies.All(tally => tally.Variety == 0)
            && tallies[0].Mean != 0 && !(simulation.Measures[0].IsShare && tallies[0].Mean == 1);
    }

    /// <summary>Whether the first part of the horizon still differs from the rest.</summary>
    public bool Drifts { get; }

    /// <summary>Whether the warm-up is well short of the time that the model needs, and the horizon does not make up for it.</summary>
    public bool HasShortWarmup { get; }

    /// <summary>Whether the start shows in the estimates.</summary>
    public bool IsUnsettled => Drifts || HasShortWarmup;

    /// <summary>Whether it was stopped before it had enough replications for any interval.</summary>
    public bool HasTooFew { get; init; }

    /// <summary>Whether no interval can be trusted, whatever was seen of each measure.</summary>
    public bool ConcernAll => simulation.WhyUntestable is not null || IsUnsettled || HasTooFew;

    /// <summary>
    /// Whether a simulation that may draw nothing gave the same values every time, and its main metric is no event unseen.
    /// </summary>
    public bool SeemsDeterministic { get; }

    /// <summary>Why a measure's estimate rests on events that were hardly seen; null if it does not.</summary>
    public Rarity? RarityOf(int measure) =>
        simulation.IsRandom && tallies[measure].HasEstimate ? rare.Of(measure, tallies, SeemsDeterministic) : null;

    /// <summary>Whether a measure has an estimate whose interval can be trusted.</summary>
    public bool IsTrusted(int measure) => tallies[measure].HasEstimate && !ConcernAll && RarityOf(measure) is null;
}
