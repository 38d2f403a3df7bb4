using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

// Right sides go down to the coarse chain, and solutions come back. The law's transfers are the transposes of the values'.
internal sealed partial class Coarsening
{
    /// <summary>Sets the coarse right side from the fine one.</summary>
    public void Restrict() => Coarse.Blocks.Each((from, to) =>
    {
        if (fine.Unknown == Unknown.Law) Collect(from, to);
        else Average(from, to, [(fine.Right, Coarse.Right)]);
    });

    /// <summary>Replaces the fine values with those that the coarse ones imply.</summary>
    public void Interpolate(double[] values) => Coarse.Blocks.Each((from, to) =>
    {
        if (IsAlongRows) InterpolateAlong(values, from, to);
        else InterpolateAcross(values, from, to);
    });

    // What flows into an eliminated state goes on to the kept one that it leaves for.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(int from, int to)
    {
        (Lattice coarse, float[] flows) = (Coarse.Lattice, fine.Right);
        for (int row = from, last = coarse.Start(to); row < to; row++)
        {
            (int even, int odd, int next, int stride) = Members(row);
            (int start, int withOdd, int withNext) = (coarse.Start(row), Reach(row, 1), Reach(row, 3));
            int upper = IsAlongRows ? start + 1 : coarse.Start(coarse.Above(row, group));
            for (int i = 0, step = 0; i < coarse.Length(row); i += Quads.Size, step += stride * Quads.Size)
            {
                Vector256<double> falls = (Vector256<double>.One - Quads.At(rises, upper + i)) & Quads.IsBefore(i, withNext);
                Vector256<double> sum = (Quads.At(rises, start + i) * Quads.At(flows, even + step, stride))
                    + (Quads.At(flows, odd + step, stride) & Quads.IsBefore(i, withOdd)) + (falls * Quads.At(flows, next + step, stride));
                Quads.Put(Quads.Flushed(sum), Coarse.Right, start + i, last);
            }
        }
    }

    // Those at the counts 2k and 2k + 1, from the coarse values at k and k - 1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector256<double> Even, Vector256<double> Odd) Implied(int at, Vector256<double> below, Vector256<double> nextOfBelow)
    {
        Vector256<double> here = Quads.At(Values, at);
        if (fine.Unknown == Unknown.Values) return (below + (Quads.At(rises, at) * (here - below)), here);
        Vector256<double> even = Quads.At(atEven, at);
        Vector256<double> kept = Vector256.MaxNative(Vector256<double>.One - even - Quads.At(atNext, at), default);
        return ((even * here) + (nextOfBelow * below), kept * here);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InterpolateAlong(double[] values, int from, int to)
    {
        for (int row = from; row < to; row++)
        {
            (int state, int end, int last) = (fine.Lattice.Start(row), fine.Lattice.Start(row + 1), fine.Lattice.Start(to));
            for (int at = Coarse.Lattice.Start(row); state < end; at += Quads.Size, state += 2 * Quads.Size)
            {
                (Vector256<double> even, Vector256<double> odd) = Implied(at, Quads.Before(Values, at), Quads.Before(atNext, at));
                Quads.Put(Quads.Alternate(even.GetLower(), odd.GetLower()), values, state, last);
                if (state + Quads.Size < end) Quads.Put(Quads.Alternate(even.GetUpper(), odd.GetUpper()), values, state + Quads.Size, last);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InterpolateAcross(double[] values, int from, int to)
    {
        Lattice coarse = Coarse.Lattice;
        for (int row = from; row < to; row++)
        {
            (int even, int odd, _, _) = Members(row);
            (int start, int length, int lower) = (coarse.Start(row), coarse.Length(row), coarse.Start(coarse.Below(row, group)));
            int oddEnd = odd + Reach(row, 1);
            for (int i = 0; i < length; i += Quads.Size)
            {
                var implied = Implied(start + i, Quads.At(Values, lower + i), Quads.At(atNext, lower + i));
                Quads.Put(implied.Even, values, even + i, even + length);
                if (odd + i < oddEnd) Quads.Put(implied.Odd, values, odd + i, oddEnd);
            }
        }
    }
}
