using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A policy as a table: what it quotes to a class in a step of the cycle, in a state with a free unit.</summary>
internal delegate Quote TimedQuotes(int step, int state, int customerClass);

/// <summary>
/// A pool whose rates repeat, as a Markov chain with every duration exponential. One instance evaluates many policies in turn, each
/// starting from the answer for the last.
/// </summary>
internal sealed class PeriodicChain
{
    private readonly Uniformisation chain;
    private readonly Flow[] flows;
    private readonly double[] rewards, spent;
    private readonly int classes;
    private double[]? startChances;

    public PeriodicChain(PeriodicPool pool, CancellationToken cancellation, bool groupsClasses = true)
    {
        (Pool, Space, classes) = (pool, new StateSpace(pool.Steady, groupsClasses), pool.Steady.Classes.Length);
        chain = new Uniformisation(Space, cancellation);
        (flows, rewards, spent) = (new Flow[Space.Count * classes], new double[Space.Count], new double[Space.Count]);
    }

    public PeriodicPool Pool { get; }

    public StateSpace Space { get; }

    /// <summary>The periodic steady state of a policy whose quotes change only with the pieces.</summary>
    public PoolPerformance Evaluate(TimedQuotes quotes) => Evaluate(TimeGrid.Of(Pool.Pieces), quotes);

    /// <summary>The periodic steady state: the chances of the states that a cycle brings back to themselves.</summary>
    /// <param name="grid">The policy's steps.</param>
    /// <param name="quotes">The policy.</param>
    /// <param name="observe">Is shown the time spent in each state during each step. The last showing of a step is the true one.</param>
    public PoolPerformance Evaluate(TimeGrid grid, TimedQuotes quotes, Action<int, double[]>? observe = null)
    {
        var totals = new CycleTotals(Pool);
        void Sweep(double[] chances)
        {
            for (int state = 0; state < chances.Length; state++) chances[state] = Math.Max(0, chances[state]);
            Vectors.Scale(chances, 1 / chances.Sum());
            totals = new CycleTotals(Pool);
            for (int step = 0; step < grid.Count; step++)
            {
                Load(grid.PieceOf[step], step, quotes);
                chain.Prepare(Unknown.Law);
                chain.Forward(chances, grid.Steps.Lengths[step], spent);
                Count(totals, grid.PieceOf[step]);
                observe?.Invoke(step, spent);
            }
        }

        Settle(startChances ??= FirstGuess(grid, quotes), Sweep, 1e-11);
        return totals.Performance();
    }

    /// <summary>Iterates a sweep over the cycle until what is left to change is about a share of the whole.</summary>
    public void Settle(double[] start, Action<double[]> sweep, double share)
    {
        if (!(Iterate(start, sweep, share, patience: 200) <= 100 * share))
            throw new SolverException("the periodic steady state did not settle, so there is no exact answer");
    }

    /// <summary>The same, but it gives up after some rounds without progress. Returns the share that is left.</summary>
    public double Iterate(double[] start, Action<double[]> sweep, double share, int patience)
    {
        void Round(double[] vector)
        {
            for (int cycle = 0; cycle < Pool.CyclesInRound; cycle++) sweep(vector);
        }

        return FixedPoint.Solve(start, Round, share * Pool.Forgetting, patience) / Pool.Forgetting;
    }

    /// <summary>Sets the rates and the rewards for <see cref="StepBack"/>.</summary>
    public void Hold(int piece, int step, TimedQuotes quotes, ClassValue[] values, double discount = 0)
    {
        Load(piece, step, quotes);
        chain.Prepare(Unknown.Values, discount);
        Objective weights = Pool.Steady.Objective;
        double penalties = 0;
        for (int j = 0; j < classes; j++) penalties += Pool.Factor(piece, j) * values[j].Customers.Rate.Mean * values[j].Customers.Penalty;
        for (int state = 0; state < rewards.Length; state++)
        {
            rewards[state] = -weights.OnProfit * penalties;
            if (Space.Busy(state) >= Pool.UnitsIn(piece)) continue;
            rewards[state] += weights.Availability;
            for (int j = 0; j < classes; j++) rewards[state] += Pool.Factor(piece, j) * values[j].Of(flows[(state * classes) + j]);
        }
    }

    /// <inheritdoc cref="Uniformisation.Backward"/>
    public void StepBack(double[] values, double time) => chain.Backward(values, time, rewards);

    /// <summary>What a sale to a class takes from the value of a state.</summary>
    public double CostOfSale(double[] values, int state, int j) => values[state] - values[Space.Up(state, Space.GroupOf[j])];

    /// <summary>Measures values from the empty pool's, and returns that.</summary>
    public static double FromEmpty(double[] values)
    {
        double empty = values[0];
        for (int state = 0; state < values.Length; state++) values[state] -= empty;
        return empty;
    }

    private void Load(int piece, int step, TimedQuotes quotes)
    {
        foreach (double[] sales in chain.Sales) Array.Clear(sales);
        int units = Pool.UnitsIn(piece);
        for (int j = 0; j < classes; j++)
        {
            (var memo, double factor) = (new FlowMemo(Pool.ClassIn(piece, j)), Pool.Factor(piece, j));
            for (int state = 0; state < Space.Count; state++)
            {
                if (Space.OptionFor(state, j, units) is not (>= 0 and int option)) continue;
                Flow flow = flows[(state * classes) + j] = memo.Of(quotes(step, state, j));
                chain.Sales[Space.GroupFor(j, option)][state] += factor * flow.Sales;
            }
        }
    }

    private void Count(CycleTotals totals, int piece)
    {
        (int units, double free, double full, double busy) = (Pool.UnitsIn(piece), 0, 0, 0);
        for (int state = 0; state < spent.Length; state++)
        {
            busy += spent[state] * Space.Busy(state);
            if (Space.Busy(state) < units) free += spent[state];
            else full += spent[state];
        }

        totals.AddTime(piece, free, full, busy);
        for (int j = 0; j < classes; j++)
        {
            var sums = new ClassSums(Pool.Steady.Layout.Options[j].Length);
            for (int state = 0; state < spent.Length; state++)
                sums.Add(spent[state], Space.OptionFor(state, j, units), flows[(state * classes) + j]);
            totals.AddClass(piece, j, sums);
        }
    }

    // The product form at the mean rates of sales, which is the answer when the cycle is short beside the durations.
    private double[] FirstGuess(TimeGrid grid, TimedQuotes quotes)
    {
        double[][] mean = [.. chain.Sales.Select(sales => new double[sales.Length])];
        for (int step = 0; step < grid.Count; step++)
        {
            Load(grid.PieceOf[step], step, quotes);
            for (int g = 0; g < mean.Length; g++) Vectors.AddScaled(mean[g], grid.Steps.Lengths[step] / grid.Steps.Cycle, chain.Sales[g]);
        }

        // An upgrade is sold only in some states, so its rates are no guide.
        if (Pool.Steady.Layout.HasUpgrades) return [1, .. new double[Space.Count - 1]];
        var logs = new double[Space.Count];
        for (int state = 1; state < logs.Length; state++)
        {
            int g = 0;
            while (Space.Uses(state, g) == 0) g++;
            int below = Space.Down(state, g);
            logs[state] = logs[below] + Math.Log(mean[g][below] / Space.ReturnRate(state, g));
        }

        double highest = logs.Max();
        return Array.ConvertAll(logs, log => log - highest < -300 ? 0 : Math.Exp(log - highest));
    }
}
