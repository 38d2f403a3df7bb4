using Rotable.Analytics;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>The (s, S) policy: at or below one inventory position, it orders up to another, as far as the capacity allows.</summary>
public sealed class ReorderPoint : IOrderingPolicy, ISolvedOrdering
{
    private readonly Inventory inventory;
    private readonly double[] reorderAt, orderUpTo;
    private readonly double capacity, dust;

    /// <summary>Fixes the levels for an inventory.</summary>
    /// <param name="inventory">The model.</param>
    /// <param name="reorderAt">The highest position at which to order (s).</param>
    /// <param name="orderUpTo">The position after ordering (S).</param>
    public ReorderPoint(Inventory inventory, PerPeriod reorderAt, PerPeriod orderUpTo)
    {
        (this.inventory, capacity, dust) = (inventory, inventory.OrderCapacity ?? double.PositiveInfinity, 1e-7 * inventory.Step);
        this.reorderAt = ByDecision(inventory, reorderAt, nameof(reorderAt));
        this.orderUpTo = ByDecision(inventory, orderUpTo, nameof(orderUpTo));
        foreach ((double low, double high) in this.reorderAt.Zip(this.orderUpTo))
            Require.That(low <= high, nameof(orderUpTo), $"is {Words.Number(high)}, below the reorder point of {Words.Number(low)}");
    }

    string ISolvedOrdering.Setting =>
        reorderAt.SequenceEqual(orderUpTo) ? $"up to {Text(orderUpTo)}" : $"at {Text(reorderAt)}, up to {Text(orderUpTo)}";

    double ISolvedOrdering.SettlingTime
    {
        get
        {
            // From no stock, it must first fall to a reorder point below that, or climb to its level in orders of the capacity.
            double mean = inventory.Scale.Mean;
            if (mean == 0) return orderUpTo[0] > 0 && capacity > 0 ? orderUpTo[0] / capacity : 0;
            double start = Math.Max(-reorderAt[0] / mean, capacity > mean ? orderUpTo[0] / (capacity - mean) : 0);
            return (2 * start) + (10 * (orderUpTo[0] - reorderAt[0]) / mean);
        }
    }

    /// <summary>The base-stock policy, which orders up to one level in every period.</summary>
    public static ReorderPoint BaseStock(Inventory inventory, PerPeriod level)
    {
        level.Check(nameof(level), Inventory.AllowedLevel, inventory.IsSteady ? null : inventory.Periods, inventory.LeadTime);
        return new ReorderPoint(inventory, level, level);
    }

    /// <summary>
    /// Searches for the cheapest pair of levels for all periods that reaches the target fill rate, if there is one. Where exact costs are
    /// out of reach it simulates, on paths that no replication of a result shares.
    /// </summary>
    /// <exception cref="SolverException">Neither is possible, since the long run takes too long to settle.</exception>
    public static ReorderPoint Best(Inventory inventory, long seed = 1, CancellationToken cancellation = default) =>
        new BestLevels(inventory, hasLots: true, seed, cancellation).Find().Policy;

    /// <summary>The same among base-stock policies.</summary>
    public static ReorderPoint BestBaseStock(Inventory inventory, long seed = 1, CancellationToken cancellation = default) =>
        new BestLevels(inventory, hasLots: false, seed, cancellation).Find().Policy;

    /// <inheritdoc/>
    public double Order(InventoryReview review) => review.Position <= reorderAt[review.Decision] + dust
        ? double.ClampNative(orderUpTo[review.Decision] - review.Position, 0, capacity)
        : 0;

    /// <summary>The exact expected costs.</summary>
    /// <exception cref="SolverException">There are too many states.</exception>
    public OrderingCosts Evaluate(CancellationToken cancellation = default)
    {
        // Positions are S less demand, so a level between the model's steps needs finer ones.
        double step = orderUpTo.All(level => StockGrid.IsMultiple(level, inventory.Step))
            ? inventory.Step
            : StockGrid.CommonStep([inventory.Step, .. orderUpTo]);
        if (!(step >= inventory.Step / 1001) || reorderAt.Concat(orderUpTo).Any(level => Math.Abs(level / step) > 1e14))
            throw new SolverException($"the levels do not fit the step of {Words.Number(inventory.Step)} in which stock is counted");

        var evaluator = new LevelEvaluator(inventory, step, cancellation);
        var rule = new LevelRule(
            [.. reorderAt.Select(level => (long)Math.Floor((level + dust) / step))],
            [.. orderUpTo.Select(level => (long)Math.Round(level / step))],
            evaluator.Forecast.Capacity);
        return evaluator.Evaluate(rule);
    }

    private static string Text(double[] levels) =>
        levels.Min() == levels.Max() ? Words.Number(levels[0]) : $"{Words.Number(levels.Min())}..{Words.Number(levels.Max())}";

    private static double[] ByDecision(Inventory inventory, PerPeriod levels, string name) =>
        [.. inventory.ByDecision(levels, name, Inventory.AllowedLevel)];
}
