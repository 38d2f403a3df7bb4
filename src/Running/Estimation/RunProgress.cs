namespace Rotable.Experiments;

/// <summary>How far a run has come.</summary>
/// <param name="Activity">What it is doing.</param>
/// <param name="Done">The share that seems done, from 0 to 1. It can fall when more replications turn out to be needed.</param>
public readonly record struct RunProgress(string Activity, double Done)
{
    /// <summary>How long the rest of a sweep should take; null if that is not known.</summary>
    public TimeSpan? TimeLeft { get; internal init; }
}
