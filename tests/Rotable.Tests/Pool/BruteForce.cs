using Rotable.Models;

namespace Rotable.Tests;

/// <summary>
/// Value iteration over the busy units of every class, with prices from a list: slow, and shares nothing with the solver.
/// </summary>
internal static class BruteForce
{
    /// <summary>The optimal long-run objective or, with a discount, the optimal discounted profit from empty.</summary>
    public static double Optimum(Pool pool, Func<CustomerClass, IEnumerable<double>> prices, double discount = 0)
    {
        int classes = pool.Classes.Length, radix = pool.Units + 1;
        int[] place = [.. Enumerable.Range(0, classes).Select(j => (int)Math.Pow(radix, j))];
        int Count(int state, int j) => state / place[j] % radix;
        int Busy(int state) => Enumerable.Range(0, classes).Sum(j => Count(state, j));
        int[] states = [.. Enumerable.Range(0, place[^1] * radix).Where(state => Busy(state) <= pool.Units)];
        bool[] isFree = [.. Enumerable.Range(0, place[^1] * radix).Select(state => Busy(state) < pool.Units)];
        double onProfit = pool.Objective.Profit + pool.Objective.Welfare;
        double OfSale(CustomerClass each, double price)
        {
            double paidFor = each.Charge == Charge.PerTime ? each.MeanDuration : 1, rate = each.Demand!.RateAt(price);
            double beyondPrice = pool.Objective.Welfare > 0 && rate > 0 ? each.Demand.SurplusAt(price) / rate : 0;
            return (onProfit * ((price * paidFor) - each.Cost)) + (pool.Objective.Welfare * beyondPrice * paidFor) + pool.Objective.Sales;
        }

        (double Rate, double Reward)[][] options = [.. pool.Classes.Select(each => each.Demand is null
            ? [(each.Rate.Mean, (onProfit * each.Penalty) + pool.Objective.Sales)]
            : prices(each).Select(price => (each.Demand.RateAt(price), OfSale(each, price))).ToArray())];
        double pace = pool.Classes.Sum(each => each.Rate.Mean + (pool.Units / each.MeanDuration)) + discount;

        var values = new double[isFree.Length];
        while (true)
        {
            double[] drifts = [.. states.Select(state =>
            {
                double drift = (isFree[state] ? pool.Objective.Availability : 0) - (discount * values[state]);
                foreach ((int j, CustomerClass each) in pool.Classes.Index())
                {
                    drift += onProfit * ((each.Fee * Count(state, j)) - (each.Penalty * each.Rate.Mean));
                    if (Count(state, j) > 0) drift += Count(state, j) / each.MeanDuration * (values[state - place[j]] - values[state]);
                    if (!isFree[state]) continue;
                    double best = 0, change = values[state + place[j]] - values[state];
                    foreach ((double rate, double reward) in options[j]) best = Math.Max(best, rate * (reward + change));
                    drift += best;
                }

                return drift;
            })];
            if (drifts.Max() - drifts.Min() < 1e-9) return discount > 0 ? values[0] + (drifts[0] / discount) : drifts[0];
            for (int i = 0; i < states.Length; i++) values[states[i]] += drifts[i] / pace;
        }
    }

    public static double Erlang(int units, double load) => Enumerable.Range(1, units).Aggregate(1.0, (b, k) => load * b / (k + (load * b)));
}
