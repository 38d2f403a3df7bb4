using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The laws of the demand from a decision until its period of delivery begins, until that ends, and beyond.</summary>
internal static class LeadTimeDemand
{
    /// <summary>By the periods beyond the period of delivery, from -1 to <paramref name="beyond"/>.</summary>
    public static StockLaw[] OfAdvanceOrders(AdvanceOrderDemand advance, int lead, int beyond, double step, SolverBudget budget)
    {
        // Orders placed from now on, i periods ahead, fall within the next n periods if they are placed in the first n - i.
        double[] means = [.. Enumerable.Range(lead, beyond + 2)
            .Select(periods => advance.Rates.Select((rate, ahead) => rate * Math.Max(0, periods - ahead)).Sum())];
        budget.Hold(means.Sum(mean => 20 * Math.Sqrt(mean) / step));
        return [.. means.Select(mean => StockLaw.Poisson(mean, step))];
    }

    /// <summary>Without and with the period of delivery, by mode.</summary>
    /// <param name="laws">By mode, the demand that is independent of the next mode.</param>
    /// <param name="moves">The chances of the next mode.</param>
    /// <param name="taken">The demand that goes with a move to a mode.</param>
    /// <param name="lead">The lead time.</param>
    /// <param name="budget">Limits the work.</param>
    public static StockLaw[][] OfChain(StockLaw[] laws, double[][] moves, Func<int, long> taken, int lead, SolverBudget budget)
    {
        StockLaw[] longer = [.. laws.Select(_ => StockLaw.Zero)], shorter = longer;
        for (int period = 0; period <= lead; period++) (shorter, longer) = (longer, OneLonger(laws, moves, taken, longer, budget));
        return [shorter, longer];
    }

    /// <summary>By mode, a period's demand and then <paramref name="sums"/> from the next mode on.</summary>
    public static StockLaw[] OneLonger(StockLaw[] laws, double[][] moves, Func<int, long> taken, StockLaw[] sums, SolverBudget budget)
    {
        StockLaw[] later = [.. sums.Select((law, next) => law.Shifted(taken(next)))];
        budget.Hold((double)laws.Length * (later.Max(law => law.Last) - later.Min(law => law.First)));
        budget.Spend(laws.Length * later.Sum(law => (double)law.Chances.Length));
        return [.. laws.Select((law, mode) => law.Plus(StockLaw.Mixture(moves[mode], later), budget))];
    }

    /// <summary>By decision, without and with the period of delivery.</summary>
    public static StockLaw[][] OfIndependent(StockLaw[] laws, int lead, SolverBudget budget)
    {
        var covers = new StockLaw[laws.Length - lead][];
        double cells = 0;
        for (int t = 0; t < covers.Length; t++)
        {
            if (t > 0 && laws.AsSpan(t, lead + 1).SequenceEqual(laws.AsSpan(t - 1, lead + 1)))
            {
                covers[t] = covers[t - 1];
                continue;
            }

            StockLaw before = laws[t..(t + lead)].Aggregate(StockLaw.Zero, (sum, law) => law.Plus(sum, budget));
            covers[t] = [before, laws[t + lead].Plus(before, budget)];
            budget.Hold(cells += 2 * covers[t][1].Chances.Length);
        }

        return covers;
    }
}
