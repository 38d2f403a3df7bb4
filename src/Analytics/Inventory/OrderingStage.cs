using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// One step back in time over a range of positions: V(t, i, x) = min over x ≤ y ≤ x + u of K 1(y > x) + c (y - x) + G(t, i, y) +
/// α E V(t + 1, j, y - D), with G the expected holding and shortage cost in the period of delivery. A position below the range counts
/// as the lowest one. A deeper backlog is never cheaper, so the result is at most the optimum; and with 0 as the lowest, sales are lost.
/// </summary>
internal sealed class OrderingStage(InformationChain chain, long lowest, int width)
{
    private readonly DemandForecast forecast = chain.Forecast;
    private readonly Inventory inventory = chain.Forecast.Inventory;
    private readonly DecisionCosts prices = new(chain.Forecast.Inventory);
    private readonly double[][] future = Rows(chain.Groups, width), current = Rows(chain.Forecast.Modes, width);
    private readonly double[] costs = new double[width];
    private readonly int[] window = new int[width], row = new int[width];
    private double[] mixed = [];

    public static double[][] Rows(int count, int width) => [.. Enumerable.Range(0, count).Select(_ => new double[width])];

    /// <summary>Roughly the multiplications of a step for each position; choosing an order counts as 20.</summary>
    public static double Work(InformationChain chain, int t, bool hasFuture)
    {
        DemandForecast forecast = chain.Forecast;
        double drains = hasFuture ? Enumerable.Range(0, forecast.Modes).Sum(mode => (double)forecast.Drain(t, mode).Values) : 0;
        return (20.0 * chain.States) + chain.MoveCount + (chain.Groups / forecast.Modes * drains);
    }

    /// <summary>Finds the values of period t.</summary>
    /// <param name="t">The decision.</param>
    /// <param name="later">The values of the next period, by state and position; null after the last.</param>
    /// <param name="values">Where to write. It may be <paramref name="later"/>.</param>
    /// <param name="orders">By state, where to put the orders up to the last position at which there is one; null for nowhere.</param>
    public void Step(int t, double[][]? later, double[][] values, int[][]? orders)
    {
        for (int group = 0; group < future.Length && later is not null; group++) Expect(t, group, later, future[group]);
        for (int mode = 0; mode < current.Length; mode++)
        {
            Array.Clear(current[mode]);
            forecast.Cover(t, mode).Surplus.AddTo(current[mode], lowest, prices.Holding(t) * forecast.Step);
            forecast.Cover(t, mode).Shortage.AddTo(current[mode], lowest, prices.Shortage(t) * forecast.Step);
        }

        int booked = (int)Math.Min(width, forecast.Known.BookedAtDelivery(t + 1));
        for (int state = 0; state < chain.States; state++)
        {
            (int group, int due) = Math.DivRem(state, chain.GroupSize);
            (double[] now, double[] then) = (current[chain.Mode(group)], future[group]);
            for (int y = 0; y < costs.Length; y++) costs[y] = now[y] + then[Math.Max(0, y - due - booked)];
            Minimise(t, values[state]);
            orders?[state] = row[..(row.AsSpan().LastIndexOfAnyExcept(0) + 1)];
        }
    }

    /// <summary>
    /// Whether these values of the long run also solve the problem without a top. Continue them upwards with no orders, and let
    /// U = c x + V. Then U(y + 1) - U(y) = G(y + 1) - G(y) + E (U(y + 1 - D) - U(y - D)), and G is convex. So if that is not negative at
    /// the top, even with the steepest fall of U from y - D on, U never falls above the top, and no order past it can gain.
    /// </summary>
    public bool RisesPastTop(double[][] values)
    {
        double unitCost = prices.Unit(0) * forecast.Step;
        double[][] falls = Rows(chain.States, width);
        foreach ((double[] fall, double[] value) in falls.Zip(values))
        {
            for (int x = width - 2; x >= 0; x--) fall[x] = Math.Min(fall[x + 1], unitCost + value[x + 1] - value[x]);
        }

        long top = lowest + width - 1;
        for (int group = 0; group < chain.Groups; group++)
        {
            StockLaw cover = forecast.Cover(0, chain.Mode(group));
            double rise = (prices.Holding(0) * (cover.Surplus[top + 1] - cover.Surplus[top]))
                + (prices.Shortage(0) * (cover.Shortage[top + 1] - cover.Shortage[top]));
            Expect(0, group, falls, costs);
            if ((rise * forecast.Step) + costs[Math.Max(0, width - chain.GroupSize)] < 0) return false;
        }

        return true;
    }

    // α E V(t + 1, j, y - D): first over the next state, then over demand.
    private void Expect(int t, int group, double[][] values, double[] expected)
    {
        StockLaw drain = forecast.Drain(t, chain.Mode(group));

        // Demand of a whole range or more leads below the range from everywhere, so the margin need be no longer than that.
        int margin = (int)Math.Min(drain.Last, width + drain.Chances.Length);
        if (mixed.Length < margin + width) mixed = new double[margin + width];
        Span<double> inRange = mixed.AsSpan(margin, width);
        inRange.Clear();
        foreach ((int state, double chance) in chain.Moves[group])
        {
            (int taken, double weight) = ((int)Math.Min(width, forecast.Taken(state)), inventory.DiscountFactor * chance);
            double atLowest = weight * values[state][0];
            for (int y = 0; y < taken; y++) inRange[y] += atLowest;
            StockLaw.AddScaled(inRange[taken..], values[state], weight);
        }

        mixed.AsSpan(0, margin).Fill(inRange[0]);
        Array.Clear(expected);
        drain.AddExpected(expected, mixed);
    }

    // The best level within the capacity of each position is a sliding minimum: the window holds the candidates, best first.
    private void Minimise(int t, double[] values)
    {
        (double fixedCost, double unitCost, long capacity) = (inventory.FixedCost[t], prices.Unit(t) * forecast.Step, forecast.Capacity);
        (double[] costs, int[] window, int[] orders) = (this.costs, this.window, row);
        int head = 0, tail = 0;
        for (int x = costs.Length - 1; x >= 0; x--)
        {
            if (head < tail && window[head] - x > capacity) head++;
            double stay = costs[x], best = head < tail ? costs[window[head]] + (unitCost * (window[head] - x)) : double.PositiveInfinity;

            // A tie, to rounding, goes to the smaller order.
            double clearlyLess = stay - (1e-13 * Math.Abs(stay));
            (values[x], orders[x]) = (double.MinNative(fixedCost + best, stay), fixedCost + best < clearlyLess ? window[head] - x : 0);
            if (clearlyLess <= best) tail = head;
            else if (capacity >= costs.Length) continue;
            while (head < tail && stay <= costs[window[tail - 1]] + (unitCost * (window[tail - 1] - x))) tail--;
            window[tail++] = x;
        }
    }
}
