using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>
/// A chain's equations on one lattice. They only ever give a correction, so rates and right sides are kept in single precision. The
/// unknowns are not, since with stiff rates their tiny differences matter.
/// </summary>
internal sealed class Level(Lattice lattice, Unknown unknown, CancellationToken cancellation)
{
    public const double Negligible = 1e-30;

    private double[] inversePivots = [];

    public Lattice Lattice => lattice;

    public Unknown Unknown => unknown;

    public RowBlocks Blocks { get; } = new(lattice, cancellation);

    /// <summary>By state, for each group the rates up and then those down; 0 where there is no such state.</summary>
    public float[][] Rates { get; set; } = [];

    public float[] Right { get; } = new float[lattice.Padded];

    public double Discount { get; private set; }

    public void AllocateRates() => Rates = [.. Enumerable.Range(0, 2 * lattice.Groups).Select(_ => new float[lattice.Padded])];

    /// <summary>
    /// Factors each row's own equations. A pivot is a sum of rates, never a difference (Grassmann, Taksar and Heyman, "Regenerative
    /// Analysis and Steady State Distributions for Markov Chains").
    /// </summary>
    /// <param name="discount">The rate of discount.</param>
    /// <param name="damping">A rate added to every pivot, so that a row which is never left still has a solution.</param>
    public void Factor(double discount, double damping)
    {
        Discount = discount;
        if (inversePivots.Length == 0) inversePivots = new double[lattice.Padded];
        Blocks.Each((from, to) =>
        {
            SumExits(lattice.Start(from), lattice.Start(to), discount + damping);
            Pivot(lattice.Start(from), lattice.Start((from + to) / 2), lattice.Start(to));
        });
    }

    /// <summary>Gauss-Seidel by rows, upward and then downward.</summary>
    public void Smooth(double[] values, double gain)
    {
        Blocks.InOrder(isUpward: true, (from, to) =>
        {
            using var rows = new RowEquations(this, values, gain);
            for (int row = from; row < to; row++) rows.Solve(row, Right, inversePivots);
        });
        Blocks.InOrder(isUpward: false, (from, to) =>
        {
            using var rows = new RowEquations(this, values, gain);
            for (int row = to - 1; row >= from; row--) rows.Solve(row, Right, inversePivots);
        });
    }

    /// <summary>Writes the equation's left side.</summary>
    public void Apply(double[] values, double gain, float[] image) => Blocks.Each((from, to) =>
    {
        using var rows = new RowEquations(this, values, gain);
        for (int row = from; row < to; row++) rows.Apply(row, image, lattice.Start(to));
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumExits(int from, int to, double added)
    {
        for (int state = from; state < to; state += Quads.Size)
        {
            var exits = Vector256.Create(added);
            foreach (int g in lattice.Across) exits += Quads.At(Rates[2 * g], state) + Quads.At(Rates[(2 * g) + 1], state);
            Quads.Put(exits, inversePivots, state, to);
        }
    }

    // Each pivot needs the chance of leaving the row from the state before, rather than coming back; no rate leads down from a row's
    // first state. Two runs of rows go side by side, so that one's divisions fill the other's waits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int first, int second, int end)
    {
        (float[] up, float[] down, double[] exits) = (Rates[2 * lattice.Line], Rates[(2 * lattice.Line) + 1], inversePivots);
        double one = 0, other = 0;
        for (int a = first, b = second; a < second || b < end; a++, b++)
        {
            if (a < second) one = Pivot(ref exits[a], Quads.At(up, a).ToScalar(), Quads.At(down, a).ToScalar(), one);
            if (b < end) other = Pivot(ref exits[b], Quads.At(up, b).ToScalar(), Quads.At(down, b).ToScalar(), other);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Pivot(ref double exit, double up, double down, double chanceBelow)
    {
        double leaving = exit + (down * chanceBelow);
        return leaving * (exit = 1 / (leaving + up));
    }
}
