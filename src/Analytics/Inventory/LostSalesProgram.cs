using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The optimum under lost sales with a lead time, by backward induction or in the long run by relative value iteration. The states grow
/// as the top to the power of the lead time, so the top starts low, and is raised until the policy keeps clear of it.
/// </summary>
internal sealed class LostSalesProgram(DemandForecast forecast, long top) : OrderingSolver
{
    private const double LeastChanceListed = 1e-4;
    private const int MostListed = 5_000;

    private readonly Inventory inventory = forecast.Inventory;

    public override double States => inventory.Periods * StatesAPeriod;

    public override double Work =>
        LostSalesStage.Work(forecast, top) * (inventory.IsSteady ? inventory.Scale.SettlingTime : inventory.Horizon);

    private double StatesAPeriod => forecast.Modes * PipelineSpace.Count(top, inventory.LeadTime);

    public static LostSalesProgram First(DemandForecast forecast)
    {
        // Where ordering is cheaper in some periods, there is no telling how much it pays to order ahead.
        Inventory inventory = forecast.Inventory;
        if (inventory.FixedCost.Distinct().Count() > 1 || inventory.UnitCost.Distinct().Count() > 1)
            return new LostSalesProgram(forecast, ProvenTop(forecast));

        // The best level if demand waited, at a cost of a lost sale and of a lead time's holding.
        long Level((int Period, int Mode) at)
        {
            double holding = inventory.HoldingCost[at.Period], lacking = inventory.LostSaleCost[at.Period] + (inventory.LeadTime * holding);
            return forecast.Cover(at.Period, at.Mode).Quantile(holding == 0 ? 1 : lacking / (lacking + holding));
        }

        double level = Math.Max(forecast.Known.Position, forecast.Decisions.Max(Level) + (1.5 * Lot(forecast)) + 1);
        return new LostSalesProgram(forecast, (long)Math.Min(level, ProvenTop(forecast)));
    }

    public override void Admit()
    {
        SolverBudget.For(inventory, "a period of the dynamic program", default).Hold(StatesAPeriod, PipelineSpace.MostStates);
        Admit(inventory);
    }

    public override OrderingOptimum Solve(CancellationToken cancellation)
    {
        Admit();
        SolverBudget budget = Budget(inventory, cancellation);
        var space = new PipelineSpace(forecast, top, budget);
        (double cost, double error, PipelineTable table) = Optimise(space, budget);
        List<PipelineVisit> likely = [];
        long highest = 0;
        OrderingCosts parts = new LostSalesEvaluator(space, SolverBudget.For(inventory, "the exact evaluation", cancellation))
        {
            Visitor = visit =>
            {
                if (visit.Chance >= LeastChanceListed) likely.Add(visit);
                if (visit is { Order: > 0, Chance: > Leak })
                    highest = Math.Max(highest, space.Position(visit.Decision, visit.Row, visit.Stock) + visit.Order);
            },
        }.Evaluate(table.Order);
        if (highest >= top - (Lot(forecast) / 4) && top < ProvenTop(forecast))
            return new LostSalesProgram(forecast, Math.Min(ProvenTop(forecast), top + 1 + (top / 5))).Solve(cancellation);

        table.Visits = [.. likely.Index().OrderBy(at => at.Item.Decision).ThenByDescending(at => at.Item.Chance).Take(MostListed)
            .OrderBy(at => (at.Item.Stock, at.Item.Row, at.Index)).Select(at => at.Item)];

        // The forward pass has the cost of the policy to more digits than the bounds of the long run have.
        return new OrderingOptimum(forecast, parts.Cost, parts, error + Math.Abs(parts.Cost - cost) + CostOfCuts(forecast, 0, top))
        {
            Program = (States, 0, top),
            Pipeline = table,
        };
    }

    private static long ProvenTop(DemandForecast forecast) => forecast.Inventory.IsSteady ? (long)1e14 : OrderingProgram.Top(forecast);

    // In steps, for the busiest period or state.
    private static double Lot(DemandForecast forecast) =>
        forecast.Inventory.Scale.LotAt(forecast.Inventory.Demand.Laws.Max(law => law.Mean)) / forecast.Step;

    private (double Cost, double Error, PipelineTable Table) Optimise(PipelineSpace space, SolverBudget budget)
    {
        var stage = new LostSalesStage(space, budget);
        double[][] values = OrderingStage.Rows(forecast.Modes, space.States), next = OrderingStage.Rows(forecast.Modes, space.States);
        int[][][] orders = [.. inventory.FixedCost.Select(_ => forecast.Start.Select(_ => new int[space.States]).ToArray())];
        var table = new PipelineTable(space, orders);
        double work = LostSalesStage.Work(forecast, top);
        while (inventory.IsSteady)
        {
            budget.Spend(work);
            stage.Step(0, values, next, orders[0]);
            if (LongRunIteration.Relax(values, next) is var (cost, error)) return (cost, error, table);
            (values, next) = (next, values);
        }

        for (int period = inventory.Horizon - 1; period >= 0; period--, (values, next) = (next, values))
        {
            budget.Spend(work);
            stage.Step(period, values, next, orders[Math.Min(period, inventory.Periods - 1)]);
        }

        return (forecast.Start.Select((chance, mode) => chance * values[mode][space.Start]).Sum(), 0, table);
    }
}
