using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The steps that a policy orders at a decision, in a mode, with a row of deliveries to come and a stock on hand.</summary>
internal delegate long PipelineRule(int decision, int mode, int row, int stock);

/// <summary>A state in which a policy finds itself, with its chance and the order placed there.</summary>
internal readonly record struct PipelineVisit(int Decision, int Mode, int Row, int Stock, long Order, double Chance);

/// <summary>Finds a rule's exact expected costs under lost sales, by carrying the law of the stock and the pipeline forward.</summary>
internal sealed class LostSalesEvaluator(PipelineSpace space, SolverBudget budget)
{
    private readonly DemandForecast forecast = space.Forecast;
    private readonly Inventory inventory = space.Forecast.Inventory;
    private readonly PeriodOutcomes outcomes = new(space.Forecast, space.Top, budget);
    private readonly ExpectedTotals totals = new(space.Forecast);

    /// <summary>Is told of every state at a decision.</summary>
    public Action<PipelineVisit>? Visitor { get; init; }

    /// <param name="rule">The rule, which must not order past the top of the space.</param>
    public OrderingCosts Evaluate(PipelineRule rule)
    {
        double[][] law = OrderingStage.Rows(forecast.Modes, space.States), next = OrderingStage.Rows(forecast.Modes, space.States);
        for (int mode = 0; mode < law.Length; mode++) law[mode][space.Start] = forecast.Start[mode];
        if (inventory.IsSteady) Settle(rule, law, next);
        for (int period = 0; period < (inventory.IsSteady ? 1 : inventory.Horizon); period++, (law, next) = (next, law))
        {
            for (int mode = 0; mode < law.Length; mode++) Count(period, mode, rule, law[mode]);
            Move(period, rule, law, next);
        }

        return totals.Costs;
    }

    private void Settle(PipelineRule rule, double[][] law, double[][] next)
    {
        for (int round = 1; ; round++)
        {
            Move(0, rule, law, next);
            double distance = 0;
            foreach ((double[] before, double[] after) in law.Zip(next))
            {
                for (int i = 0; i < before.Length; i++)
                {
                    double change = after[i] - before[i];
                    distance += Math.Abs(change);
                    before[i] = before[i] + (LongRunIteration.Damping * change) is > StockMass.Negligible and var chance ? chance : 0;
                }
            }

            if (LongRunIteration.HasSettled(distance, round)) return;
        }
    }

    private void Count(int period, int mode, PipelineRule rule, double[] law)
    {
        var byStock = new double[space.Top + 1];
        for (int row = 0; row < space.Rows; row++)
        {
            for (int stock = 0; stock <= space.Room(row); stock++)
            {
                double chance = law[space.Offset(row) + stock];
                byStock[stock] += chance;
                if (chance < StockMass.Negligible || period >= inventory.Periods) continue;
                long order = rule(period, mode, row, stock);
                totals.Order(period, order, chance);
                Visitor?.Invoke(new PipelineVisit(period, mode, row, stock, order, chance));
            }
        }

        int decision = inventory.IsSteady ? 0 : period - inventory.LeadTime;
        StockLaw demand = outcomes.In(period, mode).Demand;
        for (int stock = 0; stock < byStock.Length && decision >= 0; stock++)
            totals.Charge(decision, stock, demand, StockLaw.Zero, byStock[stock]);
    }

    private void Move(int period, PipelineRule rule, double[][] law, double[][] next)
    {
        foreach (double[] chances in next) Array.Clear(chances);
        for (int mode = 0; mode < law.Length; mode++)
        {
            PeriodOutcome[] possible = outcomes.In(period, mode).Outcomes;
            double work = LongRunIteration.RoundWork + (15.0 * space.States);
            for (int row = 0; row < space.Rows; row++)
            {
                for (int stock = 0; stock <= space.Room(row); stock++)
                {
                    double chance = law[mode][space.Offset(row) + stock];
                    if (chance < StockMass.Negligible) continue;
                    long order = period < inventory.Periods ? rule(period, mode, row, stock) : 0;
                    (int later, int arriving) = space.After(row, (int)order + space.AlsoArriving(period));
                    foreach (PeriodOutcome outcome in possible)
                        work += Sell(outcome, stock, chance, next[outcome.Next].AsSpan(space.Offset(later) + arriving, stock + 1));
                }
            }

            budget.Spend(work);
        }
    }

    // Spreads a chance over what is left of a stock, and returns the work done.
    private static double Sell(PeriodOutcome outcome, int stock, double chance, Span<double> left)
    {
        left[0] += chance * outcome.AtLeast[stock];
        int least = (int)Math.Min(outcome.Least, stock), most = (int)Math.Min(outcome.Most, stock - 1);
        for (int sold = least; sold <= most; sold++) left[stock - sold] += chance * outcome.Exactly[sold];
        return 40 + (4 * (most - least + 1));
    }
}
