using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Policies;

/// <summary>How the best levels were found, which decides what may be claimed of them.</summary>
internal enum LevelSearchKind
{
    /// <summary>No other levels are better.</summary>
    Proven,

    /// <summary>No nearby levels have a better exact cost.</summary>
    Exact,

    /// <summary>No nearby levels did better in a simulation.</summary>
    Simulated,
}

/// <summary>Finds the best levels for all periods, by the strongest method that is affordable. The effort is counted, not timed.</summary>
/// <param name="inventory">The model.</param>
/// <param name="hasLots">False for the best base-stock level.</param>
/// <param name="seed">Of a simulated search.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class BestLevels(Inventory inventory, bool hasLots, long seed, CancellationToken cancellation)
{
    // A search by exact costs is tried if it promises to take at most a few seconds.
    private const double MostExactWork = SolverBudget.MostWork / 2;

    // A simulated candidate gets the periods of so many order cycles, within these limits.
    private const double CyclesPerCandidate = 5_000, LeastPeriods = 200_000, MostPeriods = 1_000_000;

    private bool canEvaluate;

    public (ReorderPoint Policy, Levels Levels, LevelSearchKind Kind) Find()
    {
        (Levels levels, LevelSearchKind kind) = OrNull(ByExactCosts) ?? BySimulation();
        return (PolicyOf(levels), levels, kind);
    }

    private static (Levels, LevelSearchKind)? OrNull(Func<(Levels, LevelSearchKind)?> search)
    {
        try
        {
            return search();
        }
        catch (SolverException)
        {
            return null;
        }
    }

    private (Levels, LevelSearchKind)? ByExactCosts()
    {
        var evaluator = new LevelEvaluator(inventory, inventory.Step, cancellation);
        if (evaluator.Cycles is { } cycles) return (ByCycles(cycles), LevelSearchKind.Proven);
        Evaluate(evaluator, LevelSearch.Guess(inventory, hasLots));
        canEvaluate = true;
        return evaluator.WorkSoFar * LevelSearch.Evaluations(inventory, hasLots) > MostExactWork
            ? null
            : (new LevelSearch(inventory, levels => Evaluate(evaluator, levels)).Best(hasLots), LevelSearchKind.Exact);
    }

    private Levels ByCycles(ReorderCycles cycles)
    {
        double target = inventory.TargetFillRate ?? 0;
        if (hasLots && inventory.BacklogCost[0] > 0 && cycles.Best() is var (low, high) && !(cycles.Evaluate(low, high).FillRate < target))
            return new Levels(low, high);
        (long reorderAt, long orderUpTo) = cycles.Best(target, widestGap: hasLots ? long.MaxValue : 1);
        return new Levels(reorderAt, orderUpTo);
    }

    private (Levels, LevelSearchKind) BySimulation()
    {
        var paths = new SearchPaths(inventory, seed);
        int count = (int)Math.Clamp(CyclesPerCandidate * inventory.Scale.Cycle, LeastPeriods, MostPeriods) / paths.Length;
        Levels found = new LevelSearch(inventory, levels =>
        {
            cancellation.ThrowIfCancellationRequested();
            return paths.Run(PolicyOf(levels), count);
        }).Best(hasLots);
        return (canEvaluate ? OrNull(() => (Refined(found), LevelSearchKind.Simulated)) : null) ?? (found, LevelSearchKind.Simulated);
    }

    // A few exact values settle the height of the levels, so that a target is not missed by chance.
    private Levels Refined(Levels found)
    {
        if (found is { ReorderAt: -1, OrderUpTo: 0 }) return found;
        var evaluator = new LevelEvaluator(inventory, inventory.Step, cancellation);
        return new LevelSearch(inventory, levels => Evaluate(evaluator, levels)).WithGapOf(found);
    }

    private (double Cost, double? FillRate) Evaluate(LevelEvaluator evaluator, Levels levels)
    {
        long[] Each(long level) => [.. Enumerable.Repeat(level, inventory.Periods)];
        var rule = new LevelRule(Each(levels.ReorderAt), Each(levels.OrderUpTo), evaluator.Forecast.Capacity);
        OrderingCosts costs = evaluator.Evaluate(rule);
        return (costs.Cost, costs.FillRate);
    }

    private ReorderPoint PolicyOf(Levels levels)
    {
        double Amount(long steps) => Math.Clamp(inventory.Grid.Amount(steps), Inventory.AllowedLevel.Min, Inventory.AllowedLevel.Max);
        return new ReorderPoint(inventory, Amount(hasLots ? levels.ReorderAt : levels.OrderUpTo), Amount(levels.OrderUpTo));
    }
}
