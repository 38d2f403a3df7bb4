using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>One thread's view of a <see cref="Level"/>'s equations, a row at a time.</summary>
internal readonly struct RowEquations(Level level, double[] x, double gain) : IDisposable
{
    private readonly Side[] sides = [.. level.Lattice.Across.Select(g => new Side(g, level.Rates[2 * g], level.Rates[(2 * g) + 1]))];
    private readonly float[] up = level.Rates[2 * level.Lattice.Line], down = level.Rates[(2 * level.Lattice.Line) + 1];
    private readonly double[] buffer = ArrayPool<double>.Shared.Rent(level.Lattice.Length(0) + Quads.Size);
    private readonly Lattice lattice = level.Lattice;
    private readonly double discount = level.Discount;
    private readonly bool isForLaw = level.Unknown == Unknown.Law;

    /// <summary>Writes a row's left sides, and may overwrite what follows them up to an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(int row, float[] image, int end)
    {
        MoveTo(row);
        for (int state = lattice.Start(row), last = lattice.Start(row + 1); state < last; state += Quads.Size)
            Quads.Put(Quads.Flushed(isForLaw ? NetOutflow(state) : NetLoss(state)), image, state, end);
    }

    /// <summary>Solves a row's equations with the other rows as they are, by Thomas's algorithm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(int row, float[] right, double[] inversePivots)
    {
        MoveTo(row);
        (int start, int end, double[] change) = (lattice.Start(row), lattice.Start(row + 1), buffer);
        (int state, Vector256<double> last) = (start, default);
        for (; state < end; state += Quads.Size)
        {
            Vector256<double> inverse = Quads.At(inversePivots, state);
            Vector256<double> residual = Quads.At(right, state) - (isForLaw ? NetOutflow(state) : NetLoss(state));
            last = Quads.RecurUp(residual * inverse, (isForLaw ? Quads.Before(up, state) : Quads.At(down, state)) * inverse, last);
            Quads.Put(last, change, state - start);
        }

        for (state -= Quads.Size; state >= start; state -= Quads.Size)
        {
            Vector256<double> link = isForLaw ? Quads.At(down, state + 1) : Quads.At(up, state);
            last = Quads.RecurDown(Quads.At(change, state - start), link * Quads.At(inversePivots, state), last);
            Quads.Put(Quads.At(x, state) + last, x, state, end);
        }
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(buffer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveTo(int row)
    {
        int start = lattice.Start(row);
        foreach (ref Side side in sides.AsSpan())
        {
            (int above, int below, int length) = lattice.Beside(row, side.Group);
            (side.Above, side.Below, side.End) = (above - start, below - start, start + length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> NetLoss(int state)
    {
        Vector256<double> here = Quads.At(x, state), sum = Vector256.Create(gain) + (discount * here);
        sum += (Quads.At(up, state) * (here - Quads.At(x, state + 1))) + (Quads.At(down, state) * (here - Quads.Before(x, state)));
        foreach (ref Side side in sides.AsSpan())
        {
            sum += (Quads.At(side.Up, state) * (here - Quads.At(x, state + side.Above)))
                + (Quads.At(side.Down, state) * (here - Quads.At(x, state + side.Below)));
        }

        return sum;
    }

    // Both ends of a link get the same net flow, so that rounding in the flows of a quick group cancels.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> NetOutflow(int state)
    {
        Vector256<double> here = Quads.At(x, state);
        Vector256<double> sum = (Quads.At(up, state) * here) - (Quads.At(down, state + 1) * Quads.At(x, state + 1))
            + ((Quads.At(down, state) * here) - (Quads.Before(up, state) * Quads.Before(x, state)));
        foreach (ref Side side in sides.AsSpan())
        {
            (int above, int below) = (state + side.Above, state + side.Below);
            sum += (Quads.At(side.Up, state) * here) - ((Quads.At(side.Down, above) * Quads.At(x, above)) & Quads.IsBefore(state, side.End))
                + ((Quads.At(side.Down, state) * here) - (Quads.At(side.Up, below) * Quads.At(x, below)));
        }

        return sum;
    }

    // A group's rates, how far the numbers of the neighbouring rows' states lie from the present row's, and where those above end.
    private struct Side(int group, float[] up, float[] down)
    {
        public readonly int Group = group;
        public readonly float[] Up = up, Down = down;
        public int Above, Below, End;
    }
}
