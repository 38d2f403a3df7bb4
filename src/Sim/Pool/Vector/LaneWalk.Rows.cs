using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

// The row that each lane is in: what it offers, and how often it was met.
internal sealed partial class LaneWalk
{
    // By band: this block's steps in that band or a later one.
    private readonly AlignedArray<Vector512<int>> stepsFrom = new(JumpPhase.MostBands + 1);

    // For a policy with many bands: the rows of this block, which are counted afterwards so that no step waits for that.
    private readonly AlignedArray<Vector512<int>> rows = new(LaneDraws.Block);

    // To divide a multiple of k by k: shift out its twos, and multiply by the inverse of the rest modulo 2^32.
    private readonly (int Twos, int Inverse)[] divisors;

    // By Euler's theorem, an odd number's inverse modulo 2^32 is its power 2^31 - 1.
    private static (int Twos, int Inverse) Divisor(int k)
    {
        int twos = BitOperations.TrailingZeroCount(k);
        return (twos, (int)(uint)BigInteger.ModPow(k >> twos, int.MaxValue, 1L << 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(Span<long> totals, Vector512<int> counts)
    {
        Span<Vector512<long>> halves = MemoryMarshal.Cast<long, Vector512<long>>(totals);
        (halves[0], halves[1]) = (halves[0] + Vector512.WidenLower(counts), halves[1] + Vector512.WidenUpper(counts));
    }

    // See ChainLayout.Rows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<int> RowOf(Span<Vector512<int>> used)
    {
        Vector512<int> row = used[0], sum = row;
        for (int g = 1; g < used.Length; g++)
        {
            Vector512<int> binomial = sum += used[g];
            for (int k = 1; k <= g; k++)
            {
                (int twos, int inverse) = divisors[k];
                binomial = (binomial * (sum + All(k))) >>> twos;
                if (inverse != 1) binomial *= All(inverse);
            }

            row += binomial;
        }

        return row;
    }

    // Counts the step for each lane's row, and finds the widths of its sales.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(JumpPhase phase, int step, Vector512<int> row, Vector512<int> counts)
    {
        Span<Vector512<int>> steps = stepsFrom.Span, sales = saleWidths.Span;
        if (phase.Table is { } lookUp)
        {
            row = Vector512.Min(row, All(lookUp.LastRow));
            rows.Span[step] = Vector512.ConditionalSelect(counts, row, All(lookUp.IdleRow));
            for (int g = 0; g < sales.Length; g++) sales[g] = lookUp.Widths(g, row);
            return;
        }

        (int FirstRow, int Kind)[] bands = phase.Bands;
        for (int b = 0; b < bands.Length; b++) steps[b] -= Vector512.AndNot(counts, Below(row, All(bands[b].FirstRow)));
        for (int g = 0; g < sales.Length; g++)
        {
            Vector512<int> width = All(phase.SaleWidths[g]);
            for (int b = 1; b < bands.Length; b++)
            {
                Vector512<int> inBand = All(phase.SaleWidths[(bands[b].Kind * sales.Length) + g]);
                width = Vector512.ConditionalSelect(Below(row, All(bands[b].FirstRow)), width, inBand);
            }

            sales[g] = width;
        }
    }

    [MethodImpl(VectorSimulation.Loop)]
    private void Flush(JumpPhase phase, int taken, PhaseCounts counts)
    {
        phase.Table?.Count(rows.Span[..taken], counts.Visits);
        Span<Vector512<int>> usedSteps = busySteps.Span, steps = stepsFrom.Span;
        for (int g = 0; g < groups; g++)
        {
            AddTo(counts.BusySteps.AsSpan(g * Lanes), usedSteps[g]);
            usedSteps[g] = default;
        }

        for (int b = 0; phase.Table is null && b < phase.Bands.Length; b++)
        {
            AddTo(counts.Visits.AsSpan(phase.Bands[b].Kind * Lanes), steps[b] - steps[b + 1]);
            steps[b] = default;
        }
    }
}
