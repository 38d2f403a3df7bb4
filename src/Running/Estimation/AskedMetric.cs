using Rotable.Models;

namespace Rotable.Running;

/// <summary>The metric that <c>run.metric</c> names.</summary>
internal static class AskedMetric
{
    private const int MostSentences = 4;

    /// <summary>The index of its total among a simulation's measures; null if none is named, or it is not among them.</summary>
    public static int? PlaceIn(PolicySimulation simulation, RunSettings settings) => simulation.Measures
        .Select((measure, i) => measure.Subject is null && measure.Metric.Name == settings.Metric ? i : (int?)null).Min();

    /// <exception cref="SolverException">The simulation does not measure its total.</exception>
    public static void Check(PolicySimulation simulation, RunSettings settings)
    {
        if (settings.Metric is not { } name || PlaceIn(simulation, settings) is not null) return;
        IEnumerable<string> totals = simulation.Measures.Where(measure => measure.Subject is null).Select(measure => measure.Metric.Name);
        throw new SolverException(
            $"run.metric is {Words.Quote(name)}, of which it simulates no total. It simulates {Words.List(totals)}");
    }

    /// <summary>Its estimates, which the summary table has no room for.</summary>
    public static IEnumerable<string> Conclude(PointResult result, RunSettings settings)
    {
        if (settings.Metric is not { } name || name == result.MainMetric) return [];
        return result.Policies.Select(policy => result.Row(policy.Name, name)).OfType<ResultRow>().Where(row => row.HalfWidth is not null)
            .Take(MostSentences).Select(row => $"Under {row.Policy}, the simulated {name} is {Figures.Estimate(row)}" +
                $"{(row.Exact is { } exact ? $"; the exact value is {Words.Number(exact)}" : "")}.");
    }
}
