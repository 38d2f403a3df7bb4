using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Evaluates prices that ignore the state, and says what a sale costs in later sales under them, on average over each piece. That is the
/// slope of the objective: the time in each state comes from the forward equation, and the values from the backward one.
/// </summary>
internal sealed class SaleCosts
{
    private const double Growth = 0.1, MostTimes = 2e5;

    private readonly PeriodicChain chain;
    private readonly PeriodicPool pool;
    private readonly ClassValue[][] classValues;
    private readonly TimeGrid grid;
    private readonly double[][] spent;
    private readonly double[] start;

    public SaleCosts(PeriodicPool pool, CancellationToken cancellation)
    {
        (this.pool, chain, classValues) = (pool, new PeriodicChain(pool, cancellation), pool.Values());
        double[] scales = [.. pool.EventRates().Select(rate => Math.Sqrt(pool.ShortestMean / rate))];
        grid = TimeGrid.Graded(pool.Pieces, scales, Growth, MostTimes / chain.Space.Count, fromBothEnds: true);
        spent = [.. grid.PieceOf.Select(_ => new double[chain.Space.Count])];
        start = new double[chain.Space.Count];
    }

    /// <summary>The objective of quotes by piece and class.</summary>
    public double Objective(Func<int, int, Quote> quotes) => chain.Evaluate((piece, _, j) => quotes(piece, j)).Objective;

    /// <summary>By piece and class: the time with a free unit, and the sum over that time of what a sale costs.</summary>
    public (double Time, double Cost)[,] Under(Func<int, int, Quote> byPiece)
    {
        TimedQuotes quotes = (step, _, j) => byPiece(grid.PieceOf[step], j);
        chain.Evaluate(grid, quotes, (step, times) => times.CopyTo(spent[step], 0));
        var sums = new (double Time, double Cost)[pool.Pieces.Count, pool.Steady.Classes.Length];
        chain.Settle(start, values =>
        {
            Array.Clear(sums);
            for (int step = grid.Count - 1; step >= 0; step--)
            {
                int piece = grid.PieceOf[step];
                if (step == grid.Count - 1 || grid.PieceOf[step + 1] != piece) chain.Hold(piece, step, quotes, classValues[piece]);
                AddHalf(sums, step, values);
                chain.StepBack(values, grid.Steps.Lengths[step]);
                AddHalf(sums, step, values);
            }

            PeriodicChain.FromEmpty(values);
        }, 1e-6);
        return sums;
    }

    // The trapezium rule.
    private void AddHalf((double Time, double Cost)[,] sums, int step, double[] values)
    {
        int piece = grid.PieceOf[step];
        for (int state = 0; state < values.Length; state++)
        {
            for (int j = 0; j < sums.GetLength(1) && chain.Space.Busy(state) < pool.UnitsIn(piece); j++)
            {
                sums[piece, j].Time += spent[step][state] / 2;
                sums[piece, j].Cost += spent[step][state] / 2 * chain.CostOfSale(values, state, j);
            }
        }
    }
}
