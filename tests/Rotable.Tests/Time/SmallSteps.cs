using Rotable.Models;

namespace Rotable.Tests;

/// <summary>
/// The forward and backward equations of a pool with exponential durations, by Runge and Kutta's rule in small steps over the busy units of
/// every class. It shares nothing with the solver. Pieces must last whole numbers of steps.
/// </summary>
internal sealed class SmallSteps
{
    private const double Step = 0.01;

    private readonly Pool pool;
    private readonly int steps;
    private readonly int[] place, states, busy;
    private readonly int[][] counts;

    public SmallSteps(Pool pool, double cycle)
    {
        (this.pool, steps) = (pool, (int)Math.Round(cycle / Step));
        place = [.. pool.Classes.Select((_, j) => (int)Math.Pow(pool.Units + 1, j))];
        counts = [.. Enumerable.Range(0, place[^1] * (pool.Units + 1)).Select(state =>
            place.Select(at => state / at % (pool.Units + 1)).ToArray())];
        busy = [.. counts.Select(byClass => byClass.Sum())];
        states = [.. Enumerable.Range(0, counts.Length).Where(state => busy[state] <= pool.Units)];
    }

    /// <summary>
    /// The long-run profit, availability and each class's blocking, given the price by time, busy units by class, and class.
    /// </summary>
    public (double Profit, double Availability, double[] Blocking) Evaluate(Func<double, int[], int, double> price)
    {
        // After the chances come the running totals of profit, free time and each class's blocked requests.
        int totals = counts.Length;
        void Drift(double time, double[] at, double[] change)
        {
            foreach (int state in states)
            {
                bool isFree = IsFree(state, time);
                change[totals + 1] += isFree ? at[state] : 0;
                for (int j = 0; j < place.Length; j++)
                {
                    CustomerClass each = pool.Classes[j];
                    (double rate, double reward) = isFree ? Sale(each, time, price(time, counts[state], j), 0) : (0, 0);
                    double returns = counts[state][j] / each.MeanDuration, requests = each.Rate.Profile.At(time);
                    change[state] -= at[state] * (rate + returns);
                    if (rate > 0) change[state + place[j]] += at[state] * rate;
                    if (returns > 0) change[state - place[j]] += at[state] * returns;
                    change[totals] += at[state] * ((rate * reward) - (requests * each.Penalty));
                    change[totals + 2 + j] += isFree ? 0 : at[state] * requests / each.Rate.Mean;
                }
            }
        }

        double[] x = [1, .. new double[totals + 1 + place.Length]], before;
        do
        {
            Array.Clear(x, totals, x.Length - totals);
            before = [.. x];
            for (int step = 0; step < steps; step++) Advance(x, (step + 0.5) * Step, Drift);
        }
        while (states.Max(state => Math.Abs(x[state] - before[state])) > 1e-11);
        double[] means = [.. x[totals..].Select(total => total / (steps * Step))];
        return (means[0], means[1], means[2..]);
    }

    /// <summary>
    /// The best long-run profit or, with a discount, the best discounted profit from empty, given the best price for a cost.
    /// </summary>
    public double Optimum(Func<CustomerClass, double, double> bestPrice, double discount = 0)
    {
        void Drift(double time, double[] values, double[] change)
        {
            foreach (int state in states)
            {
                change[state] = -discount * values[state];
                for (int j = 0; j < place.Length; j++)
                {
                    CustomerClass each = pool.Classes[j];
                    change[state] -= each.Rate.Profile.At(time) * each.Penalty;
                    if (counts[state][j] > 0)
                        change[state] += counts[state][j] / each.MeanDuration * (values[state - place[j]] - values[state]);
                    if (!IsFree(state, time)) continue;
                    double cost = values[state] - values[state + place[j]];
                    (double rate, double reward) = Sale(each, time, bestPrice(each, cost), discount);
                    change[state] += Math.Max(0, rate * (reward - cost));
                }
            }
        }

        var x = new double[counts.Length];
        while (true)
        {
            double[] before = [.. x];
            for (int step = steps - 1; step >= 0; step--) Advance(x, (step + 0.5) * Step, Drift);
            double[] gains = [.. states.Select(state => x[state] - before[state])];
            if (discount > 0 ? gains.Max(Math.Abs) < 1e-8 : gains.Max() - gains.Min() < 1e-8)
                return discount > 0 ? x[0] : gains[0] / (steps * Step);
        }
    }

    private static (double Rate, double Reward) Sale(CustomerClass each, double time, double price, double discount) =>
        double.IsInfinity(price) ? (0, 0)
        : each.Demand is { } demand ? (demand.RateAt(price) * each.Rate.Profile.At(time) / each.Rate.Mean, price - each.Cost)
        : (each.Rate.Profile.At(time), each.Penalty + ((each.Fees?.At(time) ?? each.Fee) / (discount + (1 / each.MeanDuration))));

    private static void Advance(double[] x, double time, Action<double, double[], double[]> drift)
    {
        double[] start = [.. x], at = [.. x];
        foreach ((double weight, double reach) in new[] { (1.0, 0.5), (2, 0.5), (2, 1), (1, 0) })
        {
            var change = new double[x.Length];
            drift(time, at, change);
            for (int i = 0; i < x.Length; i++)
                (x[i], at[i]) = (x[i] + (Step * weight / 6 * change[i]), start[i] + (Step * reach * change[i]));
        }
    }

    private bool IsFree(int state, double time) => busy[state] < (pool.Shifts?.At(time) ?? pool.Units);
}
