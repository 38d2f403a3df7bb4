using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The optimum under lost sales with a lead time, by backward induction or in the long run by relative value iteration. The states grow
/// as the top to the power of the lead time, so where the proven top is too high, a lower one gives a policy that may not be optimal.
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
        var proven = new LostSalesProgram(forecast, new LostSalesTop(forecast).Find());
        try
        {
            proven.Admit();
            return proven;
        }
        catch (SolverException error)
        {
            return proven.Lower(error) ?? proven;
        }
    }

    public override void Admit()
    {
        SolverBudget.For(inventory, "a period of the dynamic program", default).Hold(StatesAPeriod, PipelineSpace.MostStates);
        Admit(inventory);
    }

    public override OrderingOptimum Solve(CancellationToken cancellation)
    {
        try
        {
            return SolveUpToTop(cancellation);
        }
        catch (SolverException error) when (Lower(error) is { } lower)
        {
            return lower.Solve(cancellation);
        }
    }

    // Up to a likely top: the best level if demand waited, at a cost of a lost sale and a lead time's holding, and 1.5 economic orders.
    private LostSalesProgram? Lower(SolverException refusal)
    {
        long Level((int Period, int Mode) at)
        {
            double holding = inventory.HoldingCost[at.Period], lacking = inventory.LostSaleCost[at.Period] + (inventory.LeadTime * holding);
            return forecast.Cover(at.Period, at.Mode).Quantile(holding == 0 ? 1 : lacking / (lacking + holding));
        }

        double lot = inventory.Scale.LotAt(inventory.Demand.Laws.Max(law => law.Mean)) / forecast.Step;
        double likely = Math.Floor(Math.Max(forecast.Known.Position, forecast.Decisions.Max(Level) + (1.5 * lot) + 1));
        return likely >= top ? null : new LostSalesProgram(forecast, (long)likely)
        {
            Doubt = $"positions above {Words.Number(inventory.Grid.Amount((long)likely))} are not ruled out, " +
                $"and with them {refusal.Message}",
        };
    }

    private OrderingOptimum SolveUpToTop(CancellationToken cancellation)
    {
        Admit();
        SolverBudget budget = Budget(inventory, cancellation);
        var space = new PipelineSpace(forecast, top, budget);
        (double cost, double error, PipelineTable table) = Optimise(space, budget);
        List<PipelineVisit> likely = [];
        OrderingCosts parts = new LostSalesEvaluator(space, SolverBudget.For(inventory, "the exact evaluation", cancellation))
        {
            Visitor = visit =>
            {
                if (visit.Chance >= LeastChanceListed) likely.Add(visit);
            },
        }.Evaluate(table.Order);

        table.Visits = [.. likely.Index().OrderBy(at => at.Item.Decision).ThenByDescending(at => at.Item.Chance).Take(MostListed)
            .OrderBy(at => (at.Item.Stock, at.Item.Row, at.Index)).Select(at => at.Item)];

        // The forward pass has the cost of the policy to more digits than the bounds of the long run have.
        return new OrderingOptimum(forecast, parts.Cost, parts, error + Math.Abs(parts.Cost - cost) + CostOfCuts(forecast, 0, top))
        {
            Program = (States, 0, top),
            Pipeline = table,
            Doubt = Doubt,
        };
    }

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
