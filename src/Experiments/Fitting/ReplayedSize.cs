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
        if (goal is not { Per: null } || !replay.IsReplay || !context.WillSimulate) return [];
        int resource = goal.ResourceIn(pool);

        // A log's queue ends with it, but the model's must be stable where its search begins.
        if (pool.HasQueue && !new CompleteSharing(pool).Load.IsStable)
        {
            if (pool.Layout.Count > 1 || pool.OfferedLoad > Pool.MostUnits / 4) return [];
            pool = pool.WithUnits((int)(1.3 * pool.OfferedLoad) + (2 * pool.Layout.Options.Max(options => options[0][0])));
        }

        // Only the search is wanted, so the run that follows it is the shortest there is.
        RunSettings shortest = context.Settings with { Replications = 2, Metric = null };
        var options = new ExperimentOptions { TimeUnit = context.TimeUnit, Run = shortest };
        PointResult? random = Experiment.Of(new PoolScenario(pool) { Size = goal }.WithType("complete-sharing"), options)
            .Run(new RunOptions { Threads = context.Threads }, context.Cancellation).Points.SingleOrDefault();
        context.Cancellation.ThrowIfCancellationRequested();
        int? Found(Metric size) => random?.Row("complete-sharing", size)?.TrustedValue is > 0 and var units ? (int)units : null;
        double OnReplay(int units, Metric metric) =>
            pool.WithUnits(resource, units) is var sized ? replay.Explore(sized, new CompleteSharing(sized))[metric].Mean : 0;

        List<string> sentences = [];
        if (Found(MinUnits) is { } smallest)
        {
            (Metric Metric, double Share, double Reached)[] targets =
                [.. goal.Targets.Select(target => (target.Metric, target.Share, OnReplay(smallest, target.Metric)))];
            IEnumerable<string> reached = targets.Select(target => target.Metric == Served
                ? $"{Words.Percent(target.Reached)} of requests are served"
                : target.Metric == ServiceLevel ? $"{Words.Percent(target.Reached)} start in time"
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
