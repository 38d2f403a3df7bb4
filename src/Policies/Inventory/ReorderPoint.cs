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
        this.reorderAt = Levels(inventory, reorderAt, nameof(reorderAt));
        this.orderUpTo = Levels(inventory, orderUpTo, nameof(orderUpTo));
        foreach ((double low, double high) in this.reorderAt.Zip(this.orderUpTo))
            Require.That(low <= high, nameof(orderUpTo), $"is {Words.Number(high)}, below the reorder point of {Words.Number(low)}");
    }

    string ISolvedOrdering.Setting =>
        reorderAt.SequenceEqual(orderUpTo) ? $"up to {Text(orderUpTo)}" : $"at {Text(reorderAt)}, up to {Text(orderUpTo)}";

    /// <summary>The base-stock policy, which orders up to one level in every period.</summary>
    public static ReorderPoint BaseStock(Inventory inventory, PerPeriod level)
    {
        double[] levels = Levels(inventory, level, nameof(level));
        return new ReorderPoint(inventory, levels, levels);
    }

    /// <inheritdoc/>
    public double Order(InventoryReview review) => review.Position <= reorderAt[review.Period] + dust
        ? double.ClampNative(orderUpTo[review.Period] - review.Position, 0, capacity)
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

        var forecast = new DemandForecast(inventory, step, seesBook: false, cancellation);
        var rule = new LevelRule(
            [.. reorderAt.Select(level => (long)Math.Floor((level + dust) / step))],
            [.. orderUpTo.Select(level => (long)Math.Round(level / step))],
            forecast.Capacity);
        return new OrderingEvaluator(new InformationChain(forecast), cancellation).Evaluate(rule);
    }

    private static string Text(double[] levels) =>
        levels.Min() == levels.Max() ? Words.Number(levels[0]) : $"{Words.Number(levels.Min())}..{Words.Number(levels.Max())}";

    private static double[] Levels(Inventory inventory, PerPeriod levels, string name) =>
        [.. levels.Check(name, Inventory.AllowedLevel, inventory.Periods, inventory.LeadTime)
            .ByDecision(inventory.Periods, atDelivery: false)];
}
