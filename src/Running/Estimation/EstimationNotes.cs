using Rotable.Analytics;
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
        foreach (string doubt in new[] { 0, estimation.Asked }.Select(i => DoubtOf(estimation, i)).OfType<string>().Distinct())
            yield return doubt;
        if (estimation is not { Simulation: SteadyStateSimulation simulation, Window: { } window }) yield break;

        // By work rather than by the clock, so that the notes are the same on every machine.
        bool isLong = estimation.Count * (window.Warmup + window.Horizon) * simulation.WorkRate > LongRun
            || (!estimation.IsFinished && !interrupted);
        if (isLong && simulation.FasterWay is { } hint) yield return hint;
        if (window.Horizon > settings.Horizon * (1 + 1e-8))
        {
            yield return $"The horizon of {Words.Number(settings.Horizon!.Value)} is not a whole number of cycles of " +
                $"{Words.Number(window.Cycle)}, and is lengthened to {Words.Number(window.Horizon)}.";
        }

        if (!estimation.Doubts.IsUnsettled) yield break;
        string sign = estimation.Doubts.HasShortWarmup
            ? $"the system needs about {Words.Number(simulation.SettlingTime, 2)} to settle"
            : "the results still drift after it";
        yield return "It could not settle, so the start biases its estimates and they are inconclusive: the warm-up is " +
            $"{Words.Number(window.Warmup, 3)}, and {sign}. " +
            $"Use {(settings.Warmup is null ? "" : "'warmup: auto' for the long run, or ")}'warmup: none' to ask about the time from 0.";
    }

    private static string? DoubtOf(Estimation estimation, int measure)
    {
        string metric = estimation.Simulation.Measures[measure].Metric, made = Words.Count(estimation.Count, "replication");
        if (estimation.Doubts.ConcernAll) return null;
        if (!estimation.Tallies[measure].HasEstimate)
        {
            return estimation.Simulation.Measures[measure].Percentile is null
                ? $"There is no estimate of {metric}, since nothing that it measures happened in {made}. Give them more time."
                : $"There is no estimate of {metric}, since too few observations lie beyond it. Raise run.replications.";
        }

        if (estimation.Doubts.RarityOf(measure) is not { } rarity)
            return estimation.Doubts.SeemsDeterministic ? $"All {made} gave the same values, which are therefore taken as certain." : null;
        string advice = rarity.Shortfall * estimation.Count is { } needed && double.IsFinite(needed)
            ? $"It would take about {Words.Rough(Math.Max(needed, 2.0 * estimation.Count))} (run.replications)"
            : "More (run.replications) may meet them";
        return $"The simulated {metric} is inconclusive after {made}: it rests on {rarity.Cause}. {advice}.";
    }

    private static string Stopped(Estimation estimation, RunSettings settings, bool interrupted)
    {
        string cause = estimation.IsFinished ? "Stopped at the limit"
            : interrupted ? "Interrupted"
            : $"Stopped by the time budget of {Words.Number(settings.TimeBudget)} s (run.max_seconds)";
        string made = $"{cause} after {Words.Count(estimation.Count, "replication")}";
        if (settings.Replications is { } wanted) made += $" of {Words.Number(wanted)}";
        RatioTally tally = estimation.Tallies[estimation.Asked];
        if (estimation.Doubts.HasTooFew)
        {
            string advice = interrupted ? ""
                : estimation.Simulation is SteadyStateSimulation steady && !settings.FromStart
                    ? $" {steady.Describe(settings)} Raise run.max_seconds, or ask about a shorter time with run: " +
                        $"{{warmup: none, horizon: T}}."
                : " Raise run.max_seconds.";
            return $"{made}, too few {(tally.HasEstimate ? "to trust an interval" : "for an estimate")}.{advice}";
        }

        if (settings.Replications is not null || estimation.IsPrecise) return $"{made}.";
        return $"{made}, at a precision of " +
            $"{Words.Percent(tally.Interval.HalfWidth / Math.Abs(tally.Mean))} " +
            $"where {Words.Percent(settings.Precision)} was asked.";
    }
}
