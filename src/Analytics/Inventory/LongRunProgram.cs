using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Relative value iteration on a range of positions, which is widened until nothing outside it can be better.</summary>
internal sealed class LongRunProgram(InformationChain chain, long lowest, long highest) : OrderingSolver
{
    private readonly DemandForecast forecast = chain.Forecast;
    private readonly Inventory inventory = chain.Forecast.Inventory;

    public override double States => Width * chain.States;

    public override double Work => RoundWork * inventory.Scale.SettlingTime;

    private double Width => highest - lowest + 1.0;

    private double RoundWork =>
        LongRunIteration.RoundWork + (Width * (OrderingStage.Work(chain, 0, hasFuture: true) + (10 * chain.States)));

    public static LongRunProgram First(InformationChain chain)
    {
        (DemandForecast forecast, Inventory inventory) = (chain.Forecast, chain.Forecast.Inventory);
        double lot = Math.Min(1e14, inventory.Scale.Lot / forecast.Step);
        double depth = inventory.LosesSales ? 0 : forecast.MostDrain + chain.GroupSize + lot;
        return new LongRunProgram(chain, -(long)depth, forecast.MostCover + (long)(3 * lot) + 2);
    }

    public override void Admit() => Admit(inventory);

    public override OrderingOptimum Solve(CancellationToken cancellation) => Solve(Budget(inventory, cancellation), cancellation);

    private OrderingOptimum Solve(SolverBudget budget, CancellationToken cancellation)
    {
        Admit();
        var stage = new OrderingStage(chain, lowest, (int)Width);
        double[][] values = OrderingStage.Rows(chain.States, (int)Width), next = OrderingStage.Rows(chain.States, (int)Width);
        (double Cost, double Error)? bounds = null;
        for (double work = RoundWork; bounds is null; (values, next) = (next, values))
        {
            budget.Spend(work);
            stage.Step(0, values, next, orders: null);
            bounds = LongRunIteration.Relax(values, next);
        }

        if (!stage.RisesPastTop(values)) return new LongRunProgram(chain, lowest, 2 * highest).Solve(budget, cancellation);
        var orders = new int[chain.States][];
        stage.Step(0, values, next, orders);
        var deeper = new LongRunProgram(chain, 2 * lowest, highest);

        // On too shallow a range it is cheapest to stay at the bottom, and the real backlog would have no end.
        if (!inventory.LosesSales && orders.Any(row => row.Length == 0)) return deeper.Solve(budget, cancellation);
        var table = new OrderTable(chain, lowest, [orders]);
        var evaluator = new OrderingEvaluator(chain, cancellation) { Floor = lowest };
        OrderingCosts parts = evaluator.Evaluate(table);
        if (evaluator.ChanceBelowFloor > Leak) return deeper.Solve(budget, cancellation);

        double cost = bounds.Value.Cost + (inventory.LosesSales ? 0 : parts.UnitCost);
        double error = bounds.Value.Error + CostOfCuts(forecast, evaluator.ChanceBelowFloor + chain.Lost, Width);

        // The forward pass has the cost of the policy to more digits than the bounds have.
        return new OrderingOptimum(forecast, parts.Cost, parts, error + Math.Abs(parts.Cost - cost))
        {
            Program = (States, lowest, highest),
            Table = table,
        };
    }
}
