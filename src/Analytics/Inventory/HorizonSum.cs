namespace Rotable.Analytics;

/// <summary>
/// Σ over the remaining decisions s of weight(s) E[loss(y + (s - t) refill - demand up to s + L)]: a cost to the end of the horizon
/// when every later order is the same. The terms past the order book are summed in advance, by recursion over the periods,
/// so a value takes one look-up a period of the book, however long the horizon and however many books there can be.
/// </summary>
internal sealed class HorizonSum
{
    private readonly double[] weights;
    private readonly long refill;
    private readonly double discount;
    private readonly KnownOrders known;
    private readonly StockCurve[] near;
    private readonly StockCurve[][] far;

    /// <param name="forecast">The demand.</param>
    /// <param name="weights">The cost of a step, by decision and in the money of that decision's period.</param>
    /// <param name="loss">The surplus or the shortage.</param>
    /// <param name="refill">Each later order.</param>
    /// <param name="top">Values above this position are not needed.</param>
    /// <param name="budget">Limits the work.</param>
    public HorizonSum(
        DemandForecast forecast, double[] weights, Func<StockLaw, StockCurve> loss, long refill, long top, SolverBudget budget)
    {
        (this.weights, this.refill, discount, known) = (weights, refill, forecast.Inventory.DiscountFactor, forecast.Known);
        int periods = weights.Length, book = forecast.BookRates.Length;
        near = [.. Enumerable.Range(0, book).Select(beyond => loss(forecast.Cover(0, 0, beyond)))];

        // The sum is straight above all demand, and below what the refills make up for; nor can a backlog pass all demand.
        long deepest = forecast.MostDemand(0) - Math.Min(0, known.Position);
        long First(int t) => -1 - (long)Math.Min(deepest, (double)refill * (periods - t));
        double Width(int t) => Math.Min(top, forecast.MostDemand(t)) + 2.0 - First(t);
        budget.Hold(2 * forecast.Decisions.Sum(at => Width(at.Period)));
        budget.Spend(forecast.Decisions.Sum(at => Width(at.Period) * (forecast.Growth(at.Period, at.Mode).Values + forecast.Modes + 10)));

        far = new StockCurve[periods + 1][];
        Array.Fill(far, [.. forecast.Start.Select(_ => StockCurve.Zero)]);
        for (int t = periods - book - 1; t >= 0; t--)
        {
            budget.Spend(0);
            far[t] = new StockCurve[forecast.Modes];
            for (int mode = 0; mode < forecast.Modes; mode++)
            {
                StockLaw growth = forecast.Growth(t, mode);
                double[] sums = new double[(int)Width(t)], later = new double[sums.Length + growth.Chances.Length - 1];
                long from = First(t) + refill - growth.Last - known.BookedAtDelivery(t + book + 1);
                for (int next = 0; next < forecast.Modes; next++)
                    far[t + 1][next].AddTo(later, from - forecast.Taken(next), discount * forecast.Moves[mode][next]);
                growth.AddExpected(sums, later);
                loss(forecast.Cover(t, mode, book)).AddTo(sums, First(t), weights[t + book]);
                far[t][mode] = new StockCurve(First(t), sums);
            }
        }
    }

    /// <summary>The sum after an order of this many steps.</summary>
    public double After(in StockState state, long order)
    {
        long level = state.Position + order;
        double sum = 0, factor = 1;
        for (int k = 0; k < state.Book.Length && state.Period + k < weights.Length; k++, factor *= discount)
        {
            sum += factor * weights[state.Period + k] * near[k][level];
            level += refill - state.Book[k] - known.BookedAtDelivery(state.Period + k + 1);
        }

        return sum + (factor * far[state.Period][state.Mode][level]);
    }
}
