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

    // Every pair of levels is tried under lost sales if S is likely to stay below so many steps.
    private const double MostLevelsScanned = 10_000;

    // What a search by exact costs may spend on trying more levels than it must, and what an evaluation costs at least.
    private const double SpareWork = 1e9, LeastWork = 1e5;

    private bool canEvaluate;
    private (long Lowest, long Highest)? reach;

    public (ReorderPoint Policy, Levels Levels, LevelSearchKind Kind) Find()
    {
        (Levels levels, LevelSearchKind kind) = ByCycles() ?? OrNull(ByExactCosts) ?? BySimulation();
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
        (long start, long demand) = (evaluator.Forecast.Known.Position, evaluator.Forecast.MostDemand(0));
        if (!inventory.IsSteady) reach = (inventory.LosesSales ? 0 : Math.Min(0, start - demand), Math.Max(start, demand));
        Evaluate(evaluator, LevelSearch.Guess(inventory, hasLots));
        canEvaluate = true;
        if (evaluator.WorkSoFar * LevelSearch.Evaluations(inventory, hasLots) > MostExactWork) return null;
        var search = new LevelSearch(inventory, levels => Evaluate(evaluator, levels))
        {
            Reach = reach,
            SpareEvaluations = (long)(SpareWork / (evaluator.WorkSoFar + LeastWork)),
        };
        return (search.Best(hasLots), LevelSearchKind.Exact);
    }

    // Levels too far apart for this are too far apart for any other search, so its refusal is final.
    private (Levels, LevelSearchKind)? ByCycles()
    {
        if (!inventory.IsSteady || inventory.Demand is MarkovDemand { Laws.Length: > 1 } or AutoregressiveDemand) return null;
        double likelyLevel = (inventory.Scale.Lot + inventory.Scale.Mean) / inventory.Step;
        if (inventory.LosesSales && hasLots && likelyLevel > MostLevelsScanned) return null;
        if (CyclesOrNull() is not { } cycles) return null;

        var search = new CycleSearch(cycles);
        (double target, long widestGap) = (inventory.TargetFillRate ?? 0, hasLots ? long.MaxValue : 1);
        bool weighsBacklogs = hasLots && !inventory.LosesSales && inventory.BacklogCost[0] > 0;
        if (weighsBacklogs && search.Best() is var (low, high) && LevelEvaluator.Meets(cycles.FillRate(low, high), target))
            return (new Levels(low, high), LevelSearchKind.Proven);
        (long reorderAt, long orderUpTo) =
            inventory.LosesSales ? search.BestWithLostSales(target, widestGap) : search.Best(target, widestGap);
        return (new Levels(reorderAt, orderUpTo), LevelSearchKind.Proven);
    }

    private ReorderCycles? CyclesOrNull()
    {
        try
        {
            return new LevelEvaluator(inventory, inventory.Step, cancellation).Cycles;
        }
        catch (SolverException)
        {
            return null;
        }
    }

    private (Levels, LevelSearchKind) BySimulation()
    {
        var paths = new SearchPaths(inventory, seed);
        int count = (int)Math.Clamp(CyclesPerCandidate * inventory.Scale.Cycle, LeastPeriods, MostPeriods) / paths.Length;
        (double, double?) Simulate(Levels levels)
        {
            cancellation.ThrowIfCancellationRequested();
            return paths.Run(PolicyOf(levels), count);
        }

        Levels found = new LevelSearch(inventory, Simulate) { Reach = reach }.Best(hasLots);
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
