using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// The best price or admission by state and time, from the backward equation over the cycle. The quotes hold for one step of a fine grid,
/// and are the best for the values at its middle, so what they lose goes with the square of the step.
/// </summary>
internal sealed class PeriodicControl
{
    /// <summary>About how many evaluations of a fixed policy it amounts to.</summary>
    public const double Evaluations = 8;

    private const double Growth = 0.01, CoarseGrowth = 0.3, MostQuotes = 3e6;

    private static readonly ConditionalWeakTable<Pool, PeriodicControl> Solved = [];

    private readonly PeriodicChain chain;
    private readonly PeriodicPool pool;
    private readonly ClassValue[][] classValues;
    private readonly double discount;
    private readonly int classes, states;

    // By step, state and class; infinite where the class is refused.
    private double[] prices = [];

    private PeriodicControl(PeriodicPool pool, double discount, CancellationToken cancellation)
    {
        (this.pool, this.discount, chain, classValues) = (pool, discount, new PeriodicChain(pool, cancellation), pool.Values(discount));
        (classes, states) = (pool.Steady.Classes.Length, chain.Space.Count);
        double[] scales = [.. pool.EventRates().Select(rate => 1 / rate)];
        double mostSteps = MostQuotes / states / classes * Math.Min(1, 4 * pool.Forgetting) / pool.CyclesInRound;
        var values = new double[states];

        // The coarse grid does most of the sweeps. An error in the values costs only its square.
        Grid = Improve(TimeGrid.Graded(pool.Pieces, scales, CoarseGrowth, mostSteps / 8), values, 1e-4);
        Grid = Improve(TimeGrid.Graded(pool.Pieces, scales, Growth, mostSteps), values, 1e-5);
        Performance = chain.Evaluate(Grid, QuoteFor);
        if (discount > 0) DiscountedValue = Discounted(values);
        else Shortfall = ShortfallFrom(values);
    }

    public TimeGrid Grid { get; }

    public StateSpace Space => chain.Space;

    /// <summary>The long-run performance of these very quotes, with exponential durations.</summary>
    public PoolPerformance Performance { get; }

    /// <summary>The expected discounted objective from an empty pool at time 0; meaningless without a discount.</summary>
    public double DiscountedValue { get; }

    /// <summary>About the most that quotes which change at any moment could add to the long-run objective.</summary>
    public double Shortfall { get; }

    /// <summary>
    /// Solves a pool that <see cref="PeriodicPool.WhyUnsolvable"/> allows. Without a discount, the answer is kept with it.
    /// </summary>
    public static PeriodicControl Of(Pool pool, double discount, CancellationToken cancellation) => discount > 0
        ? new PeriodicControl(PeriodicPool.Of(pool)!, discount, cancellation)
        : Solved.GetValue(pool, key => new PeriodicControl(PeriodicPool.Of(key)!, 0, cancellation));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quote QuoteFor(int step, int state, int customerClass) =>
        Quote.At(prices[(((step * states) + state) * classes) + customerClass]);

    /// <summary>Whether a unit is free in a state during a step, so that it has quotes.</summary>
    public bool IsOpen(int step, int state) => Space.Busy(state) < pool.UnitsIn(Grid.PieceOf[step]);

    private TimeGrid Improve(TimeGrid grid, double[] start, double tolerance)
    {
        prices = new double[grid.Count * states * classes];
        var middle = new double[states];
        void Sweep(double[] values)
        {
            for (int step = grid.Count - 1; step >= 0; step--)
            {
                (int piece, double length) = (grid.PieceOf[step], grid.Steps.Lengths[step]);

                // Within a piece, the next step's quotes are near enough to reach the middle with.
                if (step == grid.Count - 1 || grid.PieceOf[step + 1] != piece) Choose(piece, step, values);
                values.CopyTo(middle, 0);
                chain.StepBack(middle, length / 2);
                Choose(piece, step, middle);
                chain.StepBack(values, length);
            }

            PeriodicChain.FromEmpty(values);
        }

        // A choice between a few options may flip at the edge of a step for ever, which the shortfall then shows.
        if (!double.IsFinite(chain.Iterate(start, Sweep, tolerance, patience: 20)))
            throw new SolverException("the states' values lie too far apart to compute");
        return grid;
    }

    private void Choose(int piece, int step, double[] values)
    {
        for (int state = 0, at = step * states * classes; state < states; state++)
        {
            bool isOpen = Space.Busy(state) < pool.UnitsIn(piece);
            for (int j = 0; j < classes; j++)
                prices[at++] = isOpen ? classValues[piece][j].BestQuote(Cost(values, state, j)).LowestPrice : double.PositiveInfinity;
        }

        chain.Hold(piece, step, QuoteFor, classValues[piece], discount);
    }

    // A free unit is never a burden, so a cost below rounding is none.
    private double Cost(double[] values, int state, int j) =>
        chain.CostOfSale(values, state, j) is var cost && cost > 1e-12 * Math.Abs(values[state]) ? cost : 0;

    private void SweepAsIs(double[] values, Action<int>? atEachEnd = null)
    {
        for (int step = Grid.Count - 1; step >= 0; step--)
        {
            chain.Hold(Grid.PieceOf[step], step, QuoteFor, classValues[Grid.PieceOf[step]], discount);
            chain.StepBack(values, Grid.Steps.Lengths[step]);
            atEachEnd?.Invoke(step);
        }
    }

    // Adding c to the values at the cycle's end adds c exp(-discount × cycle) at its start.
    private double Discounted(double[] start)
    {
        double gained = 0;
        chain.Settle(start, values =>
        {
            SweepAsIs(values);
            gained = PeriodicChain.FromEmpty(values);
        }, 1e-10);
        return gained / -double.ExpM1(-discount * Grid.Steps.Cycle);
    }

    // The optimum exceeds a policy's gain by at most the mean over time of the largest improvement in any state, and what its values
    // fail to repeat by. The improvement is taken at the edge of each step, where it is largest.
    private double ShortfallFrom(double[] start)
    {
        double[] values = [.. start];
        double sum = 0;
        SweepAsIs(values, step =>
            sum += Grid.Steps.Lengths[step] * Enumerable.Range(0, states).Max(state => Improvement(step, state, values)));
        Vectors.AddScaled(values, -1, start);
        return (sum + values.Max() - values.Min()) / Grid.Steps.Cycle;
    }

    private double Improvement(int step, int state, double[] values)
    {
        double sum = 0;
        for (int j = 0, piece = Grid.PieceOf[step]; j < classes && IsOpen(step, state); j++)
            sum += pool.Factor(piece, j) * classValues[piece][j].Improvement(QuoteFor(step, state, j), Cost(values, state, j));
        return sum;
    }
}
