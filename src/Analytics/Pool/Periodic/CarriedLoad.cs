using MathNet.Numerics.RootFinding;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// An approximation for quotes that ignore the state, with any durations and any number of classes. The mean in use at a time is what is
/// left of the earlier sales, and blocking then is Erlang's at the offered load that would carry so much. Unlike the modified offered
/// load, it leaves out those who were blocked. It is exact for steady rates, and where nobody is blocked.
/// </summary>
internal sealed class CarriedLoad
{
    private const double CellsInMean = 16, MostCells = 16_384, MostWork = 2e7, Tail = 1e-6;
    private const int MostLags = 20_000;

    private readonly PeriodicPool pool;
    private readonly Pieces cells, parts;

    // By class: the rate of buyers in each cell, and how much of a sale's use is left so many cells later, in units of time.
    private readonly double[][] buyers, kept;
    private readonly double[] carried, blocking;

    private CarriedLoad(PeriodicPool pool, Pieces cells, Pieces parts, Func<int, int, Quote> quotes)
    {
        (this.pool, this.cells, this.parts, carried, blocking) = (pool, cells, parts, new double[cells.Count], new double[cells.Count]);
        buyers = [.. pool.Steady.Classes.Select(_ => new double[cells.Count])];
        kept = [.. pool.Steady.Classes.Select(Kept)];
        foreach ((int cell, int piece, double length) in Parts())
        {
            double share = length / cells.Lengths[0];
            for (int j = 0; j < buyers.Length; j++)
                buyers[j][cell] += share * pool.Factor(piece, j) * Flow.Of(pool.ClassIn(piece, j), quotes(piece, j)).Sales;
        }
    }

    /// <summary>The performance of quotes by piece and class; null if it cannot be found.</summary>
    public static PoolPerformance? Of(PeriodicPool pool, Func<int, int, Quote> quotes, CancellationToken cancellation)
    {
        double cycle = pool.Pieces.Cycle, lags = pool.Steady.Classes.Sum(customers => Math.Min(1, Longest(customers) / cycle));
        double wanted = Math.Min(Math.Clamp(CellsInMean * cycle / pool.ShortestMean, 200, MostCells), Math.Sqrt(MostWork / lags));
        int count = pool.Pieces.Count * (int)Math.Ceiling(wanted / pool.Pieces.Count);
        var cells = new Pieces(Enumerable.Repeat(cycle / count, count));
        if (lags * count * count > 10 * MostWork || Pieces.Common([pool.Pieces, cells]) is not { } parts) return null;

        var load = new CarriedLoad(pool, cells, parts, quotes);
        double mean = load.buyers.Select((rates, j) => rates.Average() * pool.Steady.Classes[j].MeanDuration).Sum();
        double[] open = [.. Enumerable.Repeat(ErlangLoss.Availability(pool.Steady.Units, mean), count)];
        double left = FixedPoint.Solve(open, shares => load.Sweep(shares, cancellation), 1e-7, patience: 20);
        return left < 1e-4 ? load.Performance(quotes) : null;
    }

    private static double Longest(CustomerClass customers) => customers.Requests.Max(stay => stay.Duration.UpperQuantile(Tail));

    private IEnumerable<(int Cell, int Piece, double Length)> Parts() =>
        parts.Lengths.Select((length, part) => (cells.At(parts.MiddleOf(part)), pool.Pieces.At(parts.MiddleOf(part)), length));

    // The integral of P(D > u) over each lag, seen from the middle of a cell and folded onto the cycle.
    private double[] Kept(CustomerClass customers)
    {
        int lags = (int)Math.Min(MostLags, (Longest(customers) / cells.Lengths[0]) + 2);
        var folded = new double[Math.Min(lags, cells.Count)];
        double before = 0;
        for (int lag = 0; lag < lags; lag++)
        {
            double upTo = customers.Requests.Sum(stay => stay.Weight * stay.Duration.LimitedMean((lag + 0.5) * cells.Lengths[0]));
            (folded[lag % folded.Length], before) = (folded[lag % folded.Length] + upTo - before, upTo);
        }

        return Array.ConvertAll(folded, time => time + ((customers.MeanDuration - before) / folded.Length));
    }

    private void Sweep(double[] open, CancellationToken cancellation)
    {
        for (int cell = 0; cell < open.Length; cell++) open[cell] = Math.Clamp(open[cell], 0, 1);
        for (int cell = 0; cell < open.Length; cell++)
        {
            cancellation.ThrowIfCancellationRequested();
            double own = 0, earlier = 0;
            foreach ((double[] rates, double[] times) in buyers.Zip(kept))
            {
                own += rates[cell] * times[0];
                for (int lag = 1, at = cell; lag < times.Length; lag++)
                {
                    at = at == 0 ? open.Length - 1 : at - 1;
                    earlier += rates[at] * open[at] * times[lag];
                }
            }

            blocking[cell] = Blocking(pool.UnitsIn(pool.Pieces.At(cells.MiddleOf(cell))), own, earlier);
            open[cell] = 1 - blocking[cell];
            carried[cell] = earlier + (own * open[cell]);
        }
    }

    // Solves a (1 - B(a)) = earlier + own (1 - B(a)) for the offered load a.
    private static double Blocking(int units, double own, double earlier)
    {
        if (earlier >= units * (1 - 1e-9)) return 1;
        double Excess(double load) => ((load - own) * ErlangLoss.Availability(units, load)) - earlier;
        double low = own + earlier, high = 2 * low;
        if (Excess(low) >= -1e-10 * low) return ErlangLoss.Blocking(units, low);
        while (Excess(high) < 0) (low, high) = (high, 4 * high);
        if (!Brent.TryFindRoot(Excess, low, high, 1e-10 * high, 100, out double root)) root = Roots.Bisect(Excess, low, high);
        return ErlangLoss.Blocking(units, root);
    }

    private PoolPerformance Performance(Func<int, int, Quote> quotes)
    {
        var totals = new CycleTotals(pool);
        foreach ((int cell, int piece, double length) in Parts())
        {
            double full = pool.UnitsIn(piece) == 0 ? length : length * blocking[cell];
            totals.AddTime(piece, length - full, full, length * carried[cell]);
            for (int j = 0; j < buyers.Length; j++)
                totals.AddClass(piece, j, ClassSums.Of(length - full, full, Flow.Of(pool.ClassIn(piece, j), quotes(piece, j))));
        }

        return totals.Performance();
    }
}
