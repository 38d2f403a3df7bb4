using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>
/// Halves one group's counts. States with an odd count are kept, as is the highest of each line; the others are eliminated as if only that
/// group moved, and their other rates are averaged by the time spent in them. So a coarse chain again moves one step at a time, and a very
/// quick group is averaged out exactly. Compare Ashby and Falgout, "A Parallel Multigrid Preconditioned Conjugate Gradient Algorithm for
/// Groundwater Flow Simulations".
/// </summary>
internal sealed partial class Coarsening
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
}
