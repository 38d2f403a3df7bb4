using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>One jump of a uniformised chain, applied row by row of its lattice.</summary>
internal sealed class JumpMatrix
{
    private readonly StateSpace space;
    private readonly Lattice lattice;
    private readonly RowBlocks blocks;
    private readonly Action<int, int> applyToRows;

    // By state: its own weight, and for each group the weights of its neighbours above and below, which are 0 where there is none.
    private readonly double[] stay;
    private readonly double[][] weights, returns;
    private readonly int[][] above;
    private (double[] From, double[] Added, double[] Into) vectors = ([], [], []);

    public JumpMatrix(StateSpace space, CancellationToken cancellation)
    {
        (this.space, lattice, blocks, applyToRows) = (space, space.Lattice, new RowBlocks(space.Lattice, cancellation), Apply);
        (stay, weights) = (new double[lattice.Padded], [.. Enumerable.Range(0, 2 * space.Groups).Select(_ => new double[lattice.Padded])]);
        T[][] ByGroup<T>(Func<int, int, T> of) =>
            [.. Enumerable.Range(0, space.Groups).Select(g => Enumerable.Range(0, space.Count).Select(state => of(state, g)).ToArray())];
        (returns, above) = (ByGroup(space.ReturnRate), ByGroup(space.Up));
    }

    /// <summary>Jumps for each unit of time.</summary>
    public double Rate { get; private set; }

    public void Set(double[][] sales, Unknown unknown, double discount)
    {
        double most = space.ServiceRates.Min();
        for (int state = 0; state < space.Count; state++)
        {
            double leaving = discount;
            for (int g = 0; g < sales.Length; g++) leaving += sales[g][state] + returns[g][state];
            (stay[state], most) = (leaving, Math.Max(most, leaving));
        }

        // Some chance of staying put keeps the jumps from alternating for ever.
        Rate = 1.02 * most;
        for (int state = 0; state < space.Count; state++) stay[state] = 1 - (stay[state] / Rate);
        for (int g = 0; g < sales.Length; g++)
        {
            for (int state = 0; state < space.Count; state++)
            {
                if (above[g][state] is not (>= 0 and int upper)) continue;
                (double up, double down) = (sales[g][state] * (1 / Rate), returns[g][upper] * (1 / Rate));
                (weights[2 * g][state], weights[(2 * g) + 1][upper]) = unknown == Unknown.Values ? (up, down) : (down, up);
            }
        }
    }

    /// <summary>into = added + one jump of a vector. All have the length <see cref="Lattice.Padded"/>.</summary>
    public void Apply(double[] from, double[] added, double[] into)
    {
        vectors = (from, added, into);
        blocks.Each(applyToRows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(int first, int end)
    {
        ((double[] x, double[] added, double[] into), int last) = (vectors, lattice.Start(end));
        (double[] own, double[] up, double[] down) = (stay, weights[^2], weights[^1]);

        // Along the rows the weights are 0 at their ends, so all rows go as one.
        for (int state = lattice.Start(first); state < last; state += Quads.Size)
        {
            Vector256<double> sum = Quads.At(added, state) + (Quads.At(own, state) * Quads.At(x, state));
            sum += (Quads.At(up, state) * Quads.At(x, state + 1)) + (Quads.At(down, state) * Quads.Before(x, state));
            Quads.Put(sum, into, state, last);
        }

        foreach (int g in lattice.Across)
        {
            (up, down) = (weights[2 * g], weights[(2 * g) + 1]);
            for (int row = first; row < end; row++)
            {
                (int start, int stop) = (lattice.Start(row), lattice.Start(row + 1));
                (int upper, int lower, _) = lattice.Beside(row, g);
                for (int state = start; state < stop; state += Quads.Size, upper += Quads.Size, lower += Quads.Size)
                {
                    Vector256<double> sum = (Quads.At(up, state) * Quads.At(x, upper)) + (Quads.At(down, state) * Quads.At(x, lower));
                    Quads.Put(Quads.At(into, state) + sum, into, state, stop);
                }
            }
        }
    }
}
