using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Benchmarks;

/// <summary>The baseline: relative value iteration on the uniformised chain, for linear demand and distinct mean durations.</summary>
internal static class PlainValueIteration
{
    public static double Gain(Pool pool, double tolerance)
    {
        var space = new StateSpace(pool);
        (double Market, double Choke)[] curves = [.. pool.Classes.Select(each => (each.Demand!.Market, each.Demand.PriceAt(0)))];
        double rate = curves.Sum(curve => curve.Market / 2) + (pool.Units * space.ServiceRates.Max());
        double[] values = new double[space.Count], next = new double[space.Count];
        while (true)
        {
            double least = double.MaxValue, most = double.MinValue;
            for (int state = 0; state < values.Length; state++)
            {
                double drift = 0;
                for (int j = 0; j < curves.Length; j++)
                {
                    if (space.Down(state, j) is >= 0 and int down)
                        drift += space.Counts(state)[j] * space.ServiceRates[j] * (values[down] - values[state]);
                    if (space.Up(state, j) is not (>= 0 and int up)) continue;
                    double margin = Math.Max(0, curves[j].Choke - (values[state] - values[up]));
                    drift += curves[j].Market * margin * margin / (4 * curves[j].Choke);
                }

                (least, most, next[state]) = (Math.Min(least, drift), Math.Max(most, drift), values[state] + (drift / rate));
            }

            if (most - least < tolerance * most) return (least + most) / 2;
            (values, next) = (next, values);
        }
    }
}
