using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Benchmarks;

/// <summary>
/// The baseline: relative value iteration on the uniformised chain, for fees or linear demand and distinct mean durations. It reads its
/// neighbours from tables, jumps at the lowest rate that is safe, and gives only the optimal profit.
/// </summary>
internal sealed class PlainValueIteration
{
    private readonly Move[] moves;
    private readonly (double Rate, double Worth)[] offers;
    private readonly bool hasPrices;
    private readonly double step;
    private double[] values, next;

    public PlainValueIteration(Pool pool)
    {
        var space = new StateSpace(pool);
        (hasPrices, values, next) = (pool.HasPrices, new double[space.Count], new double[space.Count]);

        // At a margin m below the price that nobody pays, linear demand earns market × m² / (4 × that price).
        offers = [.. pool.Classes.Select(each => each.Demand is { } curve
            ? (curve.Market / (4 * curve.PriceAt(0)), curve.PriceAt(0)) : (each.Rate.Mean, each.Fee * each.MeanDuration))];
        step = 1 / (pool.Classes.Sum(each => each.Rate.Mean / (hasPrices ? 2 : 1)) + (pool.Units * space.ServiceRates.Max()));
        moves = new Move[space.Count * space.Groups];
        for (int at = 0; at < moves.Length; at++)
        {
            (int state, int g) = Math.DivRem(at, space.Groups);
            moves[at] = new Move(space.Up(state, g), Math.Max(0, space.Down(state, g)), space.ReturnRate(state, g));
        }
    }

    /// <summary>Sweeps until the bracket has some digits, or for at most some sweeps. Returns its middle and the sweeps.</summary>
    public (double Gain, int Sweeps) Run(double tolerance, int mostSweeps = int.MaxValue)
    {
        for (int sweeps = 1; ; sweeps++)
        {
            (double least, double most) = Sweep();
            if (most - least <= tolerance * most || sweeps == mostSweeps) return ((least + most) / 2, sweeps);
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
    private (double Least, double Most) Sweep()
    {
        (double[] from, double[] into, Move[] table, var classes, bool isPriced) = (values, next, moves, offers, hasPrices);
        double least = double.MaxValue, most = double.MinValue;
        for (int state = 0, at = 0; state < from.Length; state++)
        {
            double drift = 0, here = from[state];
            foreach ((double rate, double worth) in classes)
            {
                Move move = table[at++];
                drift += move.Returns * (from[move.Down] - here);
                if (move.Up < 0) continue;
                double margin = double.MaxNative(worth + from[move.Up] - here, 0);
                drift += rate * (isPriced ? margin * margin : margin);
            }

            (least, most, into[state]) = (double.MinNative(least, drift), double.MaxNative(most, drift), here + (drift * step));
        }

        (values, next) = (into, from);
        return (least, most);
    }

    private readonly record struct Move(int Up, int Down, double Returns);
}
