using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The policy of least expected cost for an inventory.</summary>
public sealed class OrderingOptimum
{
    internal OrderingOptimum(DemandForecast forecast, double cost, OrderingCosts parts, double error) =>
        (Forecast, Cost, Parts, TruncationError) = (forecast, cost, parts, Math.Abs(parts.Cost - cost) + error);

    /// <summary>The least expected cost; in the long run, a period.</summary>
    public double Cost { get; }

    /// <summary>The optimal policy's costs by kind, found by a separate pass forward in time.</summary>
    public OrderingCosts Parts { get; }

    /// <summary>
    /// A cautious figure for how far the cut tails of demand, the range of positions and the end of an iteration can have moved
    /// <see cref="Cost"/>.
    /// </summary>
    public double TruncationError { get; }

    internal DemandForecast Forecast { get; }

    /// <summary>Why a better policy may exist; null if none can. With a doubt, <see cref="Cost"/> is only this policy's.</summary>
    internal string? Doubt { get; init; }

    /// <summary>The size of the dynamic program; null if there was none.</summary>
    internal (double States, long Lowest, long Highest)? Program { get; init; }

    /// <summary>The policy, if the position tells all that matters of the stock.</summary>
    internal OrderTable? Table { get; init; }

    /// <summary>The policy, if it matters when each order arrives.</summary>
    internal PipelineTable? Pipeline { get; init; }

    /// <summary>The steps ordered at the start, in this mode.</summary>
    internal double FirstOrder(int mode)
    {
        KnownOrders known = Forecast.Known;
        if (Table is not null) return Table.Choose(new StockState(0, mode, known.Position, new int[Forecast.BookRates.Length])).Steps;
        int[] pipeline = [.. Enumerable.Range(1, Forecast.Inventory.LeadTime - 1).Select(period => (int)known.Delivery(period))];
        return Pipeline!.Order(0, mode, known.Stock + known.Delivery(0), pipeline);
    }

    /// <summary>Solves an inventory, over a range of positions that is proven to hold an optimal policy.</summary>
    /// <exception cref="SolverException">There are too many states; the message says how many.</exception>
    public static OrderingOptimum Solve(Inventory inventory, CancellationToken cancellation = default)
    {
        var solver = OrderingSolver.For(DemandForecast.For(inventory, cancellation));
        if (solver.Doubt is { } known) throw new SolverException(known);
        OrderingOptimum optimum = solver.Solve(cancellation);
        return optimum.Doubt is { } doubt ? throw new SolverException(doubt) : optimum;
    }
}
