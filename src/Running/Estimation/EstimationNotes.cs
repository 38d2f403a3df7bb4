using Rotable.Models;

namespace Rotable.Running;

/// <summary>Says what a user must know before trusting a simulation's numbers.</summary>
internal static class EstimationNotes
{
    // Arrivals that take the event kernel a few seconds.
    private const double LongRun = 1e8;

    public static IEnumerable<string> For(Estimation estimation, RunSettings settings, bool interrupted)
    {
        foreach (string note in estimation.Simulation.Notes) yield return note;
        if (estimation.Estimates.Values is [{ Values.Count: var kept }, ..] && kept < estimation.Count)
            yield return $"replications.csv has the first {Words.Number(kept)} of its {Words.Count(estimation.Count, "replication")}.";
        if (estimation.Simulation.WhyUntestable is { } why) yield return why;
        if (!estimation.IsFinished || !estimation.IsPrecise) yield return Stopped(estimation, settings, interrupted);
        if (estimation is not { Simulation: SteadyStateSimulation simulation, Window: { } window }) yield break;

        // By work rather than by the clock, so that the notes are the same on every machine.
        bool isLong = estimation.Count * (window.Warmup + window.Horizon) * simulation.WorkRate > LongRun
            || (!estimation.IsFinished && !interrupted);
        if (isLong && simulation.FasterWay is { } hint) yield return hint;

        bool tooShort = window.Warmup < simulation.SettlingTime / 2 && simulation.SettlingTime - window.Warmup > window.Horizon / 100;
        if (window.IsLongRun && (estimation.Drifts || tooShort))
        {
            string sign = tooShort
                ? $"the system needs about {Words.Number(simulation.SettlingTime, 2)} to settle"
                : "the results still drift after it";
            yield return $"The start biases this result: the warm-up is {Words.Number(window.Warmup, 3)}, and {sign}." +
                (settings.Warmup is null ? "" : " Use 'warmup: auto' for the long run, or 'warmup: none' to ask about the time from 0.");
        }
    }

    private static string Stopped(Estimation estimation, RunSettings settings, bool interrupted)
    {
        string cause = estimation.IsFinished ? "Stopped at the limit"
            : interrupted ? "Interrupted"
            : $"Stopped by the time budget of {Words.Number(settings.TimeBudget)} s (run.max_seconds)";
        string made = $"{cause} after {Words.Count(estimation.Count, "replication")}";
        if (settings.Replications is { } wanted) return $"{made} of {Words.Number(wanted)}.";
        if (estimation.Tallies[0] is not { HasEstimate: true, Mean: not 0 } main) return $"{made}, too few for an estimate.";
        if (estimation.IsPrecise) return $"{made}, too few to trust the interval, though it is already as narrow as asked.";
        return $"{made}, at a precision of {Words.Percent(main.Interval.HalfWidth / Math.Abs(main.Mean))} where " +
            $"{Words.Percent(settings.Precision)} was asked.";
    }
}
