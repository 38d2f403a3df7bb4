using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>
/// The equation for the states' relative values: reward plus drift of value is the same in every state. Whatever the values, the least and
/// the most of that sum bracket the long-run rate (Odoni, "On Finding the Maximal Gain for Markov Decision Processes"), so the bracket owes
/// nothing to how they were found.
/// </summary>
internal sealed class ValueEquation(StateSpace space, RowOrder order, double discount)
{
    private const double UnitRoundoff = 1.2e-16;

    public RowOrder Order => order;

    /// <summary>
    /// In that order, from the empty pool's. Each is a sum of two numbers, since one cannot hold the worth of a very short use.
    /// </summary>
    public (double[] High, double[] Low) Values { get; init; } = (new double[order.Lattice.Padded], new double[order.Lattice.Padded]);

    /// <summary>Sums each state's terms, and writes the sums and the policy's rates into a corrector, if there is one.</summary>
    /// <param name="policy">The policy.</param>
    /// <param name="gain">
    /// A guess at the rate. A sum that is within its rounding of that is written as that, since the rounding of dear penalties in a full
    /// pool would drown what is left to correct elsewhere.
    /// </param>
    /// <param name="blocks">Those of the order's lattice.</param>
    /// <param name="corrector">The corrector.</param>
    public StateSums Evaluate(ISales policy, double gain, RowBlocks blocks, Corrector? corrector)
    {
        double[]? residual = corrector?.Residual;
        return blocks.Map((from, to) => Evaluate(policy, gain, from, to, corrector, residual)).Aggregate(StateSums.Join);
    }

    /// <summary>Starts from values by the pool's states.</summary>
    public void From(double[] values)
    {
        for (int at = 0; at < order.States.Length; at++) Values.High[at] = values[order.States[at]] - values[0];
    }

    public void Add(double[] change, RowBlocks blocks)
    {
        double ofEmpty = change[0];
        blocks.EachRange(range => Add(change.AsSpan(range), ofEmpty, Values.High.AsSpan(range), Values.Low.AsSpan(range)));
    }

    // Knuth's exact sum of two numbers. The constant is taken off apart, as that would round the change's own differences.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(ReadOnlySpan<double> change, double constant, Span<double> high, Span<double> low)
    {
        for (int i = 0; i < change.Length; i++)
        {
            double added = low[i] + (change[i] - constant), sum = high[i] + added, taken = sum - high[i];
            (high[i], low[i]) = (sum, high[i] - (sum - taken) + (added - taken));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StateSums Evaluate(ISales policy, double gain, int from, int to, Corrector? corrector, double[]? residual)
    {
        (Lattice lattice, (double[] high, double[] low), int groups) = (order.Lattice, Values, space.Groups);
        (double lowest, double highest, double least, double most) = (double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);
        (var lastSales, double roundoff) = (new double[groups], (space.GroupOf.Length + (2 * groups) + 8) * UnitRoundoff);
        (float[][]? rates, double perUnit) = (corrector?.Rates, 1 / corrector?.RateUnit ?? 0);
        Span<double> costs = stackalloc double[groups], sales = stackalloc double[groups];
        Span<Side> sides = stackalloc Side[groups];
        for (int row = from; row < to; row++)
        {
            for (int g = 0; g < groups; g++) sides[g] = SideOf(row, g);
            (int start, int length, int free) = (lattice.Start(row), lattice.Length(row), space.Units - space.Busy(lattice.Counts(row)));
            for (int i = 0; i < length; i++, free -= space.UnitsOf[lattice.Line])
            {
                int state = start + i;
                (double here, double hereLow) = (high[state], low[state]);
                double sum = -discount * here, size = Math.Abs(sum);
                sides[lattice.Line].Returns = i * space.ServiceRates[lattice.Line];
                for (int g = 0; g < sides.Length; g++)
                {
                    ref Side side = ref sides[g];
                    costs[g] = i < side.Fitting ? here - high[side.Above + i] + (hereLow - low[side.Above + i]) : double.NaN;
                    sales[g] = 0;
                    if (side.Returns == 0) continue;
                    double drift = side.Returns * (high[side.Below + i] - here + (low[side.Below + i] - hereLow));
                    (sum, size) = (sum + drift, size + Math.Abs(drift));
                }

                (double net, double netSize) = policy.Earn(state, free > 0, costs, sales);
                (sum, double rounding) = (sum + net, roundoff * (size + netSize));
                if (!double.IsFinite(rounding)) return new StateSums(new(double.NaN, double.NaN), new(double.NaN, double.NaN), lastSales);
                (lowest, highest) = (double.MinNative(lowest, sum - rounding), double.MaxNative(highest, sum + rounding));
                (least, most) = (double.MinNative(least, sum + rounding), double.MaxNative(most, sum - rounding));
                if (rates is null) continue;
                residual![state] = Math.Abs(sum - gain) <= rounding ? gain : sum;
                for (int g = 0; g < sides.Length; g++)
                {
                    double up = sales[g] * perUnit;
                    rates[2 * g][state] = up > Level.Negligible ? (float)up : 0;
                    rates[(2 * g) + 1][state] = (float)(sides[g].Returns * perUnit);
                    if (i >= sides[g].FittingTwice) lastSales[g] += sales[g];
                }
            }
        }

        return new StateSums(new Bracket(lowest, highest), new Bracket(least, most), lastSales);
    }

    private Side SideOf(int row, int g)
    {
        Lattice lattice = order.Lattice;
        (int start, int length) = (lattice.Start(row), lattice.Length(row));
        if (g == lattice.Line) return new Side(start + 1, start - 1, length - 1, length - 2, 0);
        int above = lattice.Above(row, g);
        return new Side(lattice.Start(above), lattice.Start(lattice.Below(row, g)), lattice.Length(above),
            lattice.Length(lattice.Above(above, g)), lattice.Counts(row)[g] * space.ServiceRates[g]);
    }

    // A row's neighbours by one group: where they start, in how many states one more use fits, and two, and the rate of returns.
    private record struct Side(int Above, int Below, int Fitting, int FittingTwice, double Returns);
}
