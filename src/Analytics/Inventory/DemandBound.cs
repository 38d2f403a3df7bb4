namespace Rotable.Analytics;

/// <summary>Chernoff's bound on the demand still to come: P(sum > x) ≤ E[exp(r sum)] exp(-r x), at the best of several rates r.</summary>
internal static class DemandBound
{
    /// <summary>The chance that a bound is passed.</summary>
    public const double Chance = 1e-14;

    private static readonly double[] Rates = [.. Enumerable.Range(0, 28).Select(k => Math.Pow(2, 2 - k))];

    /// <summary>For each period, a bound on the steps of demand from it on, whatever the mode.</summary>
    public static long[] FromEachPeriod(
        int horizon, double[][] moves, Func<int, int, StockLaw> demand, Func<int, long> taken, SolverBudget budget)
    {
        int modes = moves.Length;
        budget.Spend((double)horizon * Rates.Length * modes * (modes + 50));
        Dictionary<StockLaw, double[]> moments = [];

        // By rate and mode, log E[exp(r sum)].
        double[][] logs = [.. Rates.Select(_ => new double[modes])];
        (double[] scaled, long[] bounds, double highest) = (new double[modes], new long[horizon], 0);
        for (int t = horizon - 1; t >= 0; t--)
        {
            StockLaw[] laws = [.. moves.Select((_, mode) => demand(t, mode))];
            double[][] own = [.. laws.Select(law => moments.GetValueOrDefault(law) ?? (moments[law] = [.. Rates.Select(law.LogMoment)]))];
            double best = highest += laws.Max(law => law.Last) + taken(modes - 1);
            for (int k = 0; k < Rates.Length; k++)
            {
                for (int next = 0; next < modes; next++) logs[k][next] += Rates[k] * taken(next);

                // The floor keeps an underflow from lowering the bound.
                double most = logs[k].Max();
                for (int mode = 0; mode < modes; mode++) scaled[mode] = Math.Exp(Math.Max(-600, logs[k][mode] - most));
                for (int mode = 0; mode < modes; mode++)
                {
                    double later = 0;
                    for (int next = 0; next < modes; next++) later += moves[mode][next] * scaled[next];
                    logs[k][mode] = own[mode][k] + most + Math.Log(later);
                }

                best = Math.Min(best, (logs[k].Max() - Math.Log(Chance)) / Rates[k]);
            }

            bounds[t] = (long)Math.Ceiling(best);
        }

        return bounds;
    }
}
