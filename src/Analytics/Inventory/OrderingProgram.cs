using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Backward induction over a number of periods, on one range of positions.</summary>
internal sealed class OrderingProgram(InformationChain chain, long lowest, long highest) : OrderingSolver
{
    private readonly DemandForecast forecast = chain.Forecast;
    private readonly Inventory inventory = chain.Forecast.Inventory;

    public override double States => inventory.Periods * Width * chain.States;

    public override double Work =>
        Width * Enumerable.Range(0, inventory.Periods).Sum(t => OrderingStage.Work(chain, t, hasFuture: t + 1 < inventory.Periods));

    private double Width => highest - lowest + 1.0;

    /// <summary>A range whose top no optimal order passes, and whose bottom the optimal policy is unlikely to reach.</summary>
    public static OrderingProgram First(InformationChain chain)
    {
        (DemandForecast forecast, Inventory inventory) = (chain.Forecast, chain.Forecast.Inventory);
        var costs = new DecisionCosts(inventory);
        double patience = Enumerable.Range(0, inventory.Periods)
            .Max(t => inventory.FixedCost[t] == 0 ? 0 : inventory.FixedCost[t] / (costs.Shortage(t) * forecast.Step));
        double depth = Math.Min(forecast.MostDemand(0) + 1, (2.0 * (forecast.MostDrain + chain.GroupSize)) + patience);
        return new OrderingProgram(chain, inventory.LosesSales ? 0 : (long)(Math.Min(0, forecast.Known.Position) - depth), Top(forecast));
    }

    /// <summary>A position that no optimal order passes.</summary>
    public static long Top(DemandForecast forecast)
    {
        double start = forecast.Known.Position, reachable = start + ((double)forecast.Inventory.Periods * forecast.Capacity);
        return (long)Math.Ceiling(Math.Max(Math.Max(0, start), Math.Min(Math.Min(forecast.MostDemand(0), Deferral(forecast)), reachable)));
    }

    public override void Admit() => Admit(inventory);

    public override OrderingOptimum Solve(CancellationToken cancellation)
    {
        (double cost, OrderTable table) = Induct(cancellation);
        var evaluator = new OrderingEvaluator(chain, cancellation) { Floor = lowest };
        OrderingCosts parts = evaluator.Evaluate(table);

        // No demand can take the position below this.
        long floor = Math.Min(0, forecast.Known.Position) - forecast.MostDemand(0);
        if (evaluator.ChanceBelowFloor > Leak && lowest > floor)
            return new OrderingProgram(chain, Math.Max(floor, (2 * lowest) - 1), highest).Solve(cancellation);
        double error = CostOfCuts(forecast, evaluator.ChanceBelowFloor + (inventory.Horizon * chain.Lost), Width);
        return new OrderingOptimum(forecast, cost, parts, error) { Program = (States, lowest, highest), Table = table };
    }

    // If ordering never gets dearer, what is more than K / h above any demand of the lead time is better ordered a period later.
    private static double Deferral(DemandForecast forecast)
    {
        Inventory inventory = forecast.Inventory;
        if (inventory.OrderCapacity is not null) return double.PositiveInfinity;
        var costs = new DecisionCosts(inventory);
        double spare = 0;
        for (int t = 0; t + 1 < inventory.Periods; t++)
        {
            if (inventory.FixedCost[t + 1] > inventory.FixedCost[t] || inventory.UnitCost[t + 1] > inventory.UnitCost[t])
                return double.PositiveInfinity;
            if (inventory.FixedCost[t + 1] > 0) spare = Math.Max(spare, inventory.FixedCost[t + 1] / (costs.Holding(t) * forecast.Step));
        }

        return forecast.MostCover + spare;
    }

    private (double Cost, OrderTable Table) Induct(CancellationToken cancellation)
    {
        Admit();
        var stage = new OrderingStage(chain, lowest, (int)Width);
        double[][] values = OrderingStage.Rows(chain.States, (int)Width);
        var orders = new int[inventory.Periods][][];
        for (int t = inventory.Periods - 1; t >= 0; t--)
        {
            cancellation.ThrowIfCancellationRequested();
            stage.Step(t, t + 1 < inventory.Periods ? values : null, values, orders[t] = new int[chain.States][]);
        }

        double cost = chain.Start.Select((chance, state) => chance * values[state][forecast.Known.Position - lowest]).Sum();
        return (cost, new OrderTable(chain, lowest, orders));
    }
}
