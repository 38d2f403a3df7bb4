using Rotable.Models;
using Rotable.Policies;
using static Rotable.Experiments.PoolMetrics;

namespace Rotable.Experiments;

/// <summary>
/// With a replay, <c>size</c> is answered from the log's own customers. This also finds the size that the file's random customers
/// need, and says what it does for the log's. Both are served first come, first served, since what is in doubt is the demand.
/// </summary>
internal static class ReplayedSize
{
    /// <summary>Sentences for the conclusion; none unless a size is asked of a replay that is run.</summary>
    public static IReadOnlyList<string> Check(Pool pool, PoolSize? goal, PoolEvaluator replay, SolveContext context)
    {
        if (goal is null || !replay.IsReplay || !context.WillSimulate) return [];

        // Only the search is wanted, so the run that follows it is the shortest there is.
        var options = new ExperimentOptions { TimeUnit = context.TimeUnit, Run = context.Settings with { Replications = 2 } };
        PointResult? random = Experiment.Of(new PoolScenario(pool) { Size = goal }.WithType("complete-sharing"), options)
            .Run(new RunOptions { Threads = context.Threads }, context.Cancellation).Points.SingleOrDefault();
        context.Cancellation.ThrowIfCancellationRequested();
        int? Found(Metric size) => random?.Row("complete-sharing", size)?.TrustedValue is > 0 and var units ? (int)units : null;
        double OnReplay(int units, Metric metric) =>
            replay.Explore(pool.WithUnits(units), new CompleteSharing(pool.WithUnits(units)))[metric].Mean;

        List<string> sentences = [];
        if (Found(MinUnits) is { } smallest)
        {
            (Metric Metric, double Share, double Reached)[] targets =
                [.. goal.Targets.Select(target => (target.Metric, target.Share, OnReplay(smallest, target.Metric)))];
            IEnumerable<string> reached = targets.Select(target => target.Metric == Served
                ? $"{Words.Percent(target.Reached)} of requests are served"
                : $"a unit is free {Words.Percent(target.Reached)} of the time");
            sentences.Add($"First come, first served, the model's random customers need {Words.Count(smallest, "unit")}. On the replay " +
                $"that is {(targets.All(target => target.Reached >= target.Share) ? "enough" : "too few")}: {Words.List(reached)}.");
        }

        if (Found(BestUnits) is { } best)
        {
            sentences.Add($"First come, first served, the best size for the model's random customers is {Words.Count(best, "unit")}. " +
                $"On the replay its net profit is {Words.Number(OnReplay(best, Profit) - (goal.UnitCost!.Value * best), 4)}.");
        }

        return sentences;
    }
}
