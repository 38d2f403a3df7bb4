using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Backward induction over one range of positions: V(t, i, x) = min over x ≤ y ≤ x + u of K 1(y > x) + c (y - x) + G(t, i, y) +
/// E V(t + 1, j, y - D), with G the expected holding and backlog cost in the period of delivery. A position below the range counts
/// as the lowest one. A deeper backlog is never cheaper, so the result is at most the optimum.
/// </summary>
internal sealed class OrderingProgram(InformationChain chain, long lowest, long highest)
{
    private readonly DemandForecast forecast = chain.Forecast;
    private readonly Inventory inventory = chain.Forecast.Inventory;

    public long Lowest => lowest;

    public long Highest => highest;

    public double States => (double)inventory.Periods * chain.States * (highest - lowest + 1);

    /// <summary>Roughly the multiplications needed; choosing an order counts as 20.</summary>
    public double Work => (20 * States) + ((highest - lowest + 1.0) * (
        (inventory.Periods * chain.Moves.Sum(moves => (double)moves.Length))
        + (chain.Groups / forecast.Modes * forecast.Decisions.Where(at => at.Period + 1 < inventory.Periods)
            .Sum(at => (double)forecast.Drain(at.Period, at.Mode).Values))));

    /// <summary>A range whose top no optimal order passes, and whose bottom the optimal policy is unlikely to reach.</summary>
    public static OrderingProgram First(InformationChain chain)
    {
        (DemandForecast forecast, Inventory inventory) = (chain.Forecast, chain.Forecast.Inventory);
        double start = forecast.InitialStock, most = forecast.MostDemand(0);
        double top = Math.Min(Math.Min(most, Deferral(forecast)), start + ((double)inventory.Periods * forecast.Capacity));
        double drain = forecast.Decisions.Max(at => forecast.Drain(at.Period, at.Mode).Last) + chain.GroupSize;
        double patience = Enumerable.Range(0, inventory.Periods)
            .Max(t => inventory.FixedCost[t] == 0 ? 0 : inventory.FixedCost[t] / (inventory.BacklogCost[t] * forecast.Step));
        double bottom = Math.Min(0, start) - Math.Min(most + 1, (2 * drain) + patience);
        return new OrderingProgram(chain, (long)bottom, (long)Math.Ceiling(Math.Max(Math.Max(0, start), top)));
    }

    /// <summary>The same with a bottom twice as deep; null if no demand can pass this one.</summary>
    public OrderingProgram? Deeper() => Math.Min(0, forecast.InitialStock) - forecast.MostDemand(0) is var floor && lowest > floor
        ? new OrderingProgram(chain, Math.Max(floor, (2 * lowest) - 1), highest)
        : null;

    /// <exception cref="SolverException">The program is too large.</exception>
    public void Admit()
    {
        new SolverBudget("the dynamic program", default).Hold(States);
        new SolverBudget($"the dynamic program, with {Words.Number(States)} states,", default).Spend(Work);
    }

    public (double Cost, OrderTable Table) Solve(CancellationToken cancellation)
    {
        Admit();
        int width = (int)(highest - lowest + 1);
        double[][] values = Rows(chain.States, width), future = Rows(chain.Groups, width), current = Rows(forecast.Modes, width);
        (double[] costs, int[] window, int[] row) = (new double[width], new int[width], new int[width]);
        double[] mixed = [];
        var orders = new int[inventory.Periods][][];
        for (int t = inventory.Periods - 1; t >= 0; t--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int group = 0; group < future.Length && t + 1 < inventory.Periods; group++)
                Expect(t, group, values, future[group], ref mixed);
            for (int mode = 0; mode < current.Length; mode++)
            {
                Array.Clear(current[mode]);
                forecast.Cover(t, mode).Surplus.AddTo(current[mode], lowest, inventory.HoldingCost[t] * forecast.Step);
                forecast.Cover(t, mode).Shortage.AddTo(current[mode], lowest, inventory.BacklogCost[t] * forecast.Step);
            }

            orders[t] = new int[chain.States][];
            for (int state = 0; state < chain.States; state++)
            {
                (int group, int due) = Math.DivRem(state, chain.GroupSize);
                (double[] now, double[] later) = (current[chain.Mode(group)], future[group]);
                for (int y = 0; y < costs.Length; y++) costs[y] = now[y] + later[Math.Max(0, y - due)];
                Minimise(t, costs, values[state], row, window);
                orders[t][state] = row[..(row.AsSpan().LastIndexOfAnyExcept(0) + 1)];
            }
        }

        double cost = chain.Start.Select((chance, state) => chance * values[state][forecast.InitialStock - lowest]).Sum();
        return (cost, new OrderTable(chain, lowest, orders));
    }

    // If ordering never gets dearer, what is more than K / h above any demand of the lead time is better ordered a period later.
    private static double Deferral(DemandForecast forecast)
    {
        Inventory inventory = forecast.Inventory;
        if (inventory.OrderCapacity is not null) return double.PositiveInfinity;
        double spare = 0;
        for (int t = 0; t + 1 < inventory.Periods; t++)
        {
            if (inventory.FixedCost[t + 1] > inventory.FixedCost[t] || inventory.UnitCost[t + 1] > inventory.UnitCost[t])
                return double.PositiveInfinity;
            if (inventory.FixedCost[t + 1] > 0)
                spare = Math.Max(spare, inventory.FixedCost[t + 1] / (inventory.HoldingCost[t] * forecast.Step));
        }

        return forecast.MostCover + spare;
    }

    private static double[][] Rows(int count, int width) => [.. Enumerable.Range(0, count).Select(_ => new double[width])];

    // E V(t + 1, j, y - D): first over the next state, then over demand.
    private void Expect(int t, int group, double[][] values, double[] expected, ref double[] mixed)
    {
        StockLaw drain = forecast.Drain(t, chain.Mode(group));

        // Demand of a whole range or more leads below the range from everywhere, so the margin need be no longer than that.
        int margin = (int)Math.Min(drain.Last, expected.Length + drain.Chances.Length);
        if (mixed.Length < margin + expected.Length) mixed = new double[margin + expected.Length];
        Span<double> inRange = mixed.AsSpan(margin, expected.Length);
        inRange.Clear();
        foreach ((int state, double chance) in chain.Moves[group]) StockLaw.AddScaled(inRange, values[state], chance);
        mixed.AsSpan(0, margin).Fill(inRange[0]);
        Array.Clear(expected);
        drain.AddExpected(expected, mixed);
    }

    // The best level within the capacity of each position is a sliding minimum: the window holds the candidates, best first.
    private void Minimise(int t, double[] costs, double[] values, int[] orders, int[] window)
    {
        (double fixedCost, double unitCost, long capacity) =
            (inventory.FixedCost[t], inventory.UnitCost[t] * forecast.Step, forecast.Capacity);
        int head = 0, tail = 0;
        for (int x = costs.Length - 1; x >= 0; x--)
        {
            if (head < tail && window[head] - x > capacity) head++;
            double stay = costs[x], best = head < tail ? costs[window[head]] + (unitCost * (window[head] - x)) : double.PositiveInfinity;

            // A tie, to rounding, goes to the smaller order.
            (values[x], orders[x]) = fixedCost + best < stay * (1 - 1e-13) ? (fixedCost + best, window[head] - x) : (stay, 0);
            if (stay * (1 - 1e-13) <= best) tail = head;
            else if (capacity >= costs.Length) continue;
            while (head < tail && stay <= costs[window[tail - 1]] + (unitCost * (window[tail - 1] - x))) tail--;
            window[tail++] = x;
        }
    }
}
