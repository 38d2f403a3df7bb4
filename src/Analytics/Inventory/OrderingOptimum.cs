using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The policy of least expected cost for an inventory, found by dynamic programming.</summary>
public sealed class OrderingOptimum
{
    // The range is deep enough once the policy leaves it with no more than this chance.
    private const double Leak = 1e-12;

    private OrderingOptimum(
        InformationChain chain, OrderingProgram program, OrderTable table, double cost, OrderingCosts parts, double leak)
    {
        (Chain, Program, Table, Cost, Parts) = (chain, program, table, cost, parts);
        (DemandForecast forecast, Inventory inventory) = (chain.Forecast, chain.Forecast.Inventory);

        // What was cut off, at the cost of ordering, holding and owing every unit in sight in every period.
        double lost = forecast.Decisions.Max(at => forecast.Cover(at.Period, at.Mode).Lost + forecast.Drain(at.Period, at.Mode).Lost);
        double chance = leak + DemandBound.Chance + (inventory.Horizon * (lost + chain.Lost));
        double units = (program.Highest - program.Lowest + forecast.MostDemand(0)) * forecast.Step;
        double perUnit = inventory.UnitCost.Sum() + inventory.HoldingCost.Sum() + inventory.BacklogCost.Sum();
        TruncationError = Math.Abs(parts.Cost - cost) + (chance * (inventory.FixedCost.Sum() + (units * perUnit)));
    }

    /// <summary>The least expected cost.</summary>
    public double Cost { get; }

    /// <summary>The optimal policy's costs by kind, found by a separate pass forward in time.</summary>
    public OrderingCosts Parts { get; }

    /// <summary>
    /// A cautious figure for how far the cut tails of demand and the range of positions can have moved <see cref="Cost"/>.
    /// </summary>
    public double TruncationError { get; }

    internal InformationChain Chain { get; }

    internal OrderingProgram Program { get; }

    internal OrderTable Table { get; }

    /// <summary>Solves an inventory, over a range of positions that is widened until the optimal policy stays inside it.</summary>
    /// <exception cref="SolverException">There are too many states; the message says how many.</exception>
    public static OrderingOptimum Solve(Inventory inventory, CancellationToken cancellation = default) =>
        Solve(new InformationChain(DemandForecast.For(inventory, cancellation)), cancellation);

    internal static OrderingOptimum Solve(InformationChain chain, CancellationToken cancellation)
    {
        for (var program = OrderingProgram.First(chain); ;)
        {
            (double cost, OrderTable table) = program.Solve(cancellation);
            var evaluator = new OrderingEvaluator(chain, cancellation) { Floor = program.Lowest };
            OrderingCosts parts = evaluator.Evaluate(table);
            if (evaluator.ChanceBelowFloor <= Leak || program.Deeper() is not { } deeper)
                return new OrderingOptimum(chain, program, table, cost, parts, evaluator.ChanceBelowFloor);
            program = deeper;
        }
    }
}
