using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>
/// Halves one group's counts. States with an odd count are kept, as is the highest of each line; the others are eliminated as if only that
/// group moved, and their other rates are averaged by the time spent in them. So a coarse chain again moves one step at a time, and a very
/// quick group is averaged out exactly. Compare Ashby and Falgout, "A Parallel Multigrid Preconditioned Conjugate Gradient Algorithm for
/// Groundwater Flow Simulations".
/// </summary>
internal sealed class Coarsening
{
    private readonly Level fine;
    private readonly int group;

    // By coarse state k: the shares of its time that are spent at the counts 2k and 2k + 2, and the chance that 2k is left upward.
    private readonly float[] atEven, atNext, rises;

    public Coarsening(Level fine, int group, CancellationToken cancellation)
    {
        (this.fine, this.group, Coarse) = (fine, group, new Level(fine.Lattice.Halved(group), fine.Unknown, cancellation));
        int size = Coarse.Lattice.Padded;
        (atEven, atNext, rises, Values) = (new float[size], new float[size], new float[size], new double[size]);
    }

    public Level Coarse { get; }

    /// <summary>The coarse solution.</summary>
    public double[] Values { get; }

    private bool IsAlongRows => group == fine.Lattice.Line;

    public void SetRates() => Coarse.Blocks.Each((from, to) =>
    {
        SetOwnRates(from, to);
        (float[], float[])[] others = [.. fine.Rates.Zip(Coarse.Rates).Where((_, k) => k / 2 != group)];
        Average(from, to, others);
    });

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

    // The fine states with the counts 2k, 2k + 1 and 2k + 2 at a coarse row's start, and how far apart they are along it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Even, int Odd, int Next, int Stride) Members(int row)
    {
        (Lattice lattice, int even) = (fine.Lattice, Coarse.Lattice.Origin(row));
        if (IsAlongRows) return (lattice.Start(even), lattice.Start(even) + 1, lattice.Start(even) + 2, 2);
        int odd = lattice.Above(even, group);
        return (lattice.Start(even), lattice.Start(odd), lattice.Start(lattice.Above(odd, group)), 1);
    }

    // For how many of a coarse row's states the count 2k + above exists.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Reach(int row, int above)
    {
        (Lattice lattice, int member) = (fine.Lattice, Coarse.Lattice.Origin(row));
        if (IsAlongRows) return (lattice.Length(member) - above + 1) / 2;
        for (; above > 0; above--) member = lattice.Above(member, group);
        return lattice.Length(member);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetOwnRates(int from, int to)
    {
        (float[] up, float[] down, Lattice coarse) = (fine.Rates[2 * group], fine.Rates[(2 * group) + 1], Coarse.Lattice);
        (Vector256<double> one, var tiny, int end) = (Vector256<double>.One, Vector256.Create(Level.Negligible), coarse.Start(to));
        for (int row = from; row < to; row++)
        {
            (int even, int odd, int next, int stride) = Members(row);
            (int start, int withOdd, int withNext) = (coarse.Start(row), Reach(row, 1), Reach(row, 3));
            int lowest = IsAlongRows ? 1 : coarse.Counts(row)[group] == 0 ? withOdd : 0;
            for (int i = 0, step = 0; i < coarse.Length(row); i += Quads.Size, step += stride * Quads.Size)
            {
                Vector256<double> hasOdd = Quads.IsBefore(i, withOdd), hasNext = Quads.IsBefore(i, withNext);
                Vector256<double> evenUp = Quads.At(up, even + step, stride), evenDown = Quads.At(down, even + step, stride);
                Vector256<double> oddUp = Quads.At(up, odd + step, stride) & hasOdd, nextUp = Quads.At(up, next + step, stride);

                // The time in the eliminated states below and above, for each unit of time in the kept one.
                Vector256<double> stayBelow = one / (tiny + evenUp + evenDown), timeBelow = Quads.At(down, odd + step, stride) * stayBelow;
                Vector256<double> timeAbove = (oddUp / (tiny + nextUp + Quads.At(down, next + step, stride))) & hasNext;
                Vector256<double> share = one / (one + timeBelow + timeAbove);
                Vector256<double> below = Vector256.ConditionalSelect(hasOdd, share * timeBelow, one);
                Vector256<double> rise = Vector256.ConditionalSelect(hasOdd & ~Quads.IsBefore(i, lowest), evenUp * stayBelow, one);
                Put(below, atEven);
                Put(share * timeAbove, atNext);
                Put(rise, rises);
                Put(share * Vector256.ConditionalSelect(hasNext, timeAbove * nextUp, oddUp), Coarse.Rates[2 * group]);
                Put(below * evenDown, Coarse.Rates[(2 * group) + 1]);

                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                void Put(Vector256<double> four, float[] into) => Quads.Put(Quads.Flushed(four), into, start + i, end);
            }
        }
    }

    // A state that is missing has a share of 0, so whatever is read in its place drops out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Average(int from, int to, ReadOnlySpan<(float[] Fine, float[] Coarse)> pairs)
    {
        for (int row = from, last = Coarse.Lattice.Start(to); row < to; row++)
        {
            (int even, int odd, int next, int stride) = Members(row);
            for (int at = Coarse.Lattice.Start(row), end = Coarse.Lattice.Start(row + 1), i = 0; at < end; at += Quads.Size)
            {
                Vector128<float> below = Quads.Singles(atEven, at), above = Quads.Singles(atNext, at);
                Vector128<float> kept = Vector128.MaxNative(Vector128<float>.One - below - above, default);
                foreach ((float[] each, float[] into) in pairs)
                {
                    Vector128<float> mean = (below * Quads.Singles(each, even + i, stride)) + (kept * Quads.Singles(each, odd + i, stride))
                        + (above * Quads.Singles(each, next + i, stride));
                    Quads.Put(mean & Vector128.GreaterThan(Vector128.Abs(mean), Vector128.Create((float)Level.Negligible)), into, at, last);
                }

                i += stride * Quads.Size;
            }
        }
    }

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
        Vector256<double> even = Quads.At(atEven, at), kept = Vector256.MaxNative(Vector256<double>.One - even - Quads.At(atNext, at), default);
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
