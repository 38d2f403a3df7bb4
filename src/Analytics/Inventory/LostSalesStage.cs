using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// One step back in time under lost sales: V(x, q1, ..., qL-1) = G(x) + min over qL of K 1(qL > 0) + c qL +
/// α E V((x - D)+ + q1, q2, ..., qL), with G the expected holding and lost-sale cost of the period itself.
/// </summary>
internal sealed class LostSalesStage(PipelineSpace space, SolverBudget budget)
{
    private readonly DemandForecast forecast = space.Forecast;
    private readonly Inventory inventory = space.Forecast.Inventory;
    private readonly DecisionCosts prices = new(space.Forecast.Inventory);
    private readonly PeriodOutcomes outcomes = new(space.Forecast, space.Top, budget);
    private readonly double[] expected = new double[space.Top + 1];
    private readonly double[][] partial = OrderingStage.Rows(space.Forecast.Modes, space.Top + 1);

    /// <summary>Roughly the multiplications of a step.</summary>
    public static double Work(DemandForecast forecast, long top)
    {
        double moves = forecast.Moves.Sum(row => row.Count(chance => chance > 0)) + forecast.Modes;
        int lead = forecast.Inventory.LeadTime;
        return LongRunIteration.RoundWork + (moves * ((5 * PipelineSpace.Count(top, lead + 1)) + (30 * PipelineSpace.Count(top, lead))));
    }

    /// <summary>Finds the values and orders of a period, by mode and state. After the last decision nothing is ordered.</summary>
    public void Step(int period, double[][] later, double[][] values, int[][] orders)
    {
        for (int mode = 0; mode < forecast.Modes; mode++)
        {
            (PeriodOutcome[] possible, StockLaw demand) = outcomes.In(period, mode);
            Array.Fill(values[mode], double.MaxValue);
            for (int row = 0; row < space.Rows; row++) Reach(period, row, possible, later, values[mode], orders[mode]);
            int decision = inventory.IsSteady ? 0 : period - inventory.LeadTime;
            if (decision < 0) continue;

            Array.Clear(expected);
            demand.Surplus.AddTo(expected, 0, (inventory.HoldingCost[decision] - prices.Salvage(decision)) * forecast.Step);
            demand.Shortage.AddTo(expected, 0, inventory.LostSaleCost[decision] * forecast.Step);
            for (int row = 0; row < space.Rows; row++)
                StockLaw.AddScaled(values[mode].AsSpan(space.Offset(row), space.Room(row) + 1), expected, 1);
        }
    }

    // Tries every state and order that lead to this row. With q the next delivery, E V((x - D)+ + q) = P(D ≥ x) V(q) + Σ over j > q of
    // P(D = x + q - j) V(j). That sum depends on x + q alone and gains one term as q falls, so each state and order takes constant time.
    private void Reach(int period, int row, PeriodOutcome[] possible, double[][] later, double[] values, int[] orders)
    {
        int room = space.Room(row), offset = space.Offset(row);
        long capacity = period < inventory.Periods ? forecast.Capacity : 0;
        for (int i = 0; i < possible.Length; i++) partial[i].AsSpan(0, room + 1).Clear();
        for (int arriving = room; arriving >= 0; arriving--)
        {
            Span<double> means = expected.AsSpan(0, room - arriving + 1);
            means.Clear();
            for (int i = 0; i < possible.Length; i++)
            {
                Span<double> sums = partial[i].AsSpan(arriving, means.Length);
                (double[] exactly, double[] atLeast) = (possible[i].Exactly, possible[i].AtLeast);
                double soldOut = later[possible[i].Next][offset + arriving];
                for (int x = 0; x < means.Length; x++)
                {
                    means[x] += sums[x] + (atLeast[x] * soldOut);
                    sums[x] += exactly[x] * soldOut;
                }
            }

            (int source, int added) = space.Before(row, arriving);
            int order = added - space.AlsoArriving(period);
            if (order < 0 || order > capacity) continue;
            double price = order == 0 ? 0 : inventory.FixedCost[period] + (inventory.UnitCost[period] * forecast.Step * order);
            Improve(values.AsSpan(space.Offset(source)), orders.AsSpan(space.Offset(source)), means, order, price);
        }
    }

    // A tie, to rounding, goes to the smaller order.
    private void Improve(Span<double> values, Span<int> orders, ReadOnlySpan<double> means, int order, double price)
    {
        double discount = inventory.DiscountFactor;
        for (int x = 0; x < means.Length; x++)
        {
            double cost = price + (discount * means[x]), excess = cost - values[x], rounding = 1e-13 * Math.Abs(cost);
            if (excess > rounding) continue;
            if (excess < -rounding || order < orders[x]) orders[x] = order;
            if (excess < 0) values[x] = cost;
        }
    }
}
