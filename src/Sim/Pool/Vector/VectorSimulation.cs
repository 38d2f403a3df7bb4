using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// Sixteen replications of a uniformised chain, one to a SIMD lane. Each lane has its own generator and only integers are used, so
/// results are the same at every vector width. A lane counts its steps in each row; its sales are what those rows bring on average.
/// </summary>
internal sealed unsafe class VectorSimulation
{
    public const int Lanes = 16;

    private const int LaneBits = 4;
    private const int Block = 256;

    private readonly JumpTable table;
    private readonly int bits;
    private readonly bool isFlat;

    // Lane by lane: the generator's four words, the row, and for each group its busy units and their sum over this block of steps.
    private readonly int[] lanes;
    private readonly int[] path = new int[Block * Lanes];
    private readonly long[] visits, busySteps;
    private long steps;

    /// <param name="table">The chain.</param>
    /// <param name="first">The key of the first lane; the others follow it.</param>
    /// <param name="bits">The vector width; the processor's if 0.</param>
    public VectorSimulation(JumpTable table, ReplicationKey first, int bits = 0)
    {
        this.table = table;
        this.bits = bits > 0 ? bits : Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        isFlat = table.Groups == 1 && Enumerable.Range(0, table.Pool.Units).All(row => table.Moves[row * table.Stride] == table.Moves[0]);
        lanes = new int[(5 + (2 * table.Groups)) * Lanes];
        busySteps = new long[table.Groups * Lanes];
        visits = new long[table.Busy.Length * Lanes];
        for (int lane = 0; lane < Lanes; lane++)
        {
            Xoshiro seeds = (first with { Index = first.Index + lane }).Stream(Purpose.Jumps);
            for (int word = 0; word < 4; word++) lanes[(word * Lanes) + lane] = (int)seeds.NextBits();
        }
    }

    public void RunUntil(double time)
    {
        for (long end = (long)(time * table.StepRate); steps < end;)
        {
            int count = (int)Math.Min(Block, end - steps);
            if (bits == 512) Walk<Lanes512>(count);
            else if (bits == 256) Walk<Lanes256>(count);
            else Walk<Lanes128>(count);
            CountVisits(count);
            Span<int> sums = lanes.AsSpan((5 + table.Groups) * Lanes);
            for (int i = 0; i < sums.Length; i++) (busySteps[i], sums[i]) = (busySteps[i] + sums[i], 0);
            steps += count;
        }
    }

    public PoolTotals Totals(int lane)
    {
        Pool pool = table.Pool;
        int classes = pool.Classes.Length;
        var sums = new (double Sales, double Takings, double Refused)[classes];
        double free = 0, full = 0, busy = 0;
        for (int row = 0; row < table.Busy.Length; row++)
        {
            double time = visits[(row * Lanes) + lane] / table.StepRate;
            if (table.Busy[row] < pool.Units) free += time;
            else full += time;
            busy += time * table.Busy[row];
            for (int j = 0; j < classes && time > 0; j++)
            {
                (double sales, double takings, double refused) = table.Offers[(row * classes) + j];
                sums[j] = (sums[j].Sales + (time * sales), sums[j].Takings + (time * takings), sums[j].Refused + (time * refused));
            }
        }

        // A class's busy time is its sales times its mean stay, plus its part of what its group was really busy beyond that.
        double[] beyond =
            [.. Enumerable.Range(0, table.Groups).Select(g => table.Groups == 1 ? busy : busySteps[(g * Lanes) + lane] / table.StepRate)];
        for (int j = 0; j < classes; j++) beyond[table.GroupOf[j]] -= sums[j].Sales * pool.Classes[j].MeanDuration;
        return new PoolTotals(free + full, free, [.. pool.Classes.Select((customers, j) =>
        {
            (double sales, double takings, double refused) = sums[j];
            double rate = customers.Rate.Mean;
            double busyTime = (sales * customers.MeanDuration) + (table.PartOfGroup[j] * beyond[table.GroupOf[j]]);
            double profit = takings + (customers.Fee * busyTime) - (customers.Cost * sales) - (customers.Penalty * rate * (full + refused));
            return new ClassTotals(rate * (free + full), rate * full, rate * refused, sales, busyTime, profit);
        })]);
    }

    // xoshiro128++ (Blackman and Vigna). Read as signed, a word is uniform from int.MinValue up.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T NextWord<T>(ref T s0, ref T s1, ref T s2, ref T s3)
        where T : struct, ILanes<T>
    {
        T a = s0, b = s1, sum = a + s3, c = s2 ^ a, d = s3 ^ b;
        (s0, s1, s2, s3) = (a ^ d, b ^ c, c ^ (b << 9), (d << 11) ^ (d >>> 21));
        return ((sum << 7) ^ (sum >>> 25)) + a;
    }

    private void Walk<T>(int count)
        where T : struct, ILanes<T>
    {
        Span<T> state = MemoryMarshal.Cast<int, T>(lanes.AsSpan()), rows = MemoryMarshal.Cast<int, T>(path.AsSpan(0, count * Lanes));
        fixed (int* moves = table.Moves)
        {
            if (table.Groups > 1) WalkGroups(state, rows, moves);
            else for (int vector = 0; vector < Lanes / T.Count; vector++) WalkOneGroup(state[vector..], rows[vector..], moves);
        }
    }

    // With one group the row is the occupancy, and everything stays in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WalkOneGroup<T>(Span<T> state, Span<T> rows, int* moves)
        where T : struct, ILanes<T>
    {
        int vectors = Lanes / T.Count;
        bool flat = isFlat;
        T s0 = state[0], s1 = state[vectors], s2 = state[2 * vectors], s3 = state[3 * vectors], row = state[4 * vectors];
        T width = T.All(table.ReturnWidths[0]), units = T.All(table.Pool.Units), flatSales = T.All(moves[0]);
        T returnEdge = T.All(int.MinValue) + (row * width);
        for (int at = 0; at < rows.Length; at += vectors)
        {
            T word = NextWord(ref s0, ref s1, ref s2, ref s3);
            T sales = flat ? flatSales & T.Below(row, units) : T.Gather(moves, row << 2);
            T returned = T.Below(word, returnEdge), sold = T.Below(word, returnEdge + sales) ^ returned;
            returnEdge += (sold & width) - (returned & width);
            rows[at] = row += returned - sold;
        }

        (state[0], state[vectors], state[2 * vectors], state[3 * vectors], state[4 * vectors]) = (s0, s1, s2, s3, row);
    }

    // The vectors take turns at each step, so that one's table look-ups overlap the other's.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WalkGroups<T>(Span<T> state, Span<T> rows, int* moves)
        where T : struct, ILanes<T>
    {
        int vectors = Lanes / T.Count, groups = table.Groups;
        int[] widths = table.ReturnWidths;
        T stride = T.All(table.Stride);
        for (int at = 0; at < rows.Length; at++)
        {
            int v = at & (vectors - 1);
            T word = NextWord(ref state[v], ref state[v + vectors], ref state[v + (2 * vectors)], ref state[v + (3 * vectors)]);
            T entry = state[v + (4 * vectors)] * stride;

            // The move is the number of edges that the word is not below.
            T edge = T.All(int.MinValue), move = T.All(2 * groups);
            for (int g = 0; g < groups; g++) move += T.Below(word, edge += state[v + ((5 + g) * vectors)] * T.All(widths[g]));
            for (int g = 0; g < groups; g++) move += T.Below(word, edge += T.Gather(moves + g, entry));
            rows[at] = state[v + (4 * vectors)] = T.Gather(moves + groups, entry + move);
            for (int g = 0; g < groups; g++)
            {
                T busy = state[v + ((5 + g) * vectors)] += T.Same(move, T.All(g)) - T.Same(move, T.All(groups + g));
                state[v + ((5 + groups + g) * vectors)] += busy;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountVisits(int count)
    {
        // Rows come from the table, so they are in range; checking each would double the cost of a step.
        fixed (long* tally = visits)
        fixed (int* first = path)
        {
            for (int* rows = first, end = first + (count * Lanes); rows < end; rows += Lanes)
            {
                for (int lane = 0; lane < Lanes; lane += 4)
                {
                    tally[(rows[lane] << LaneBits) + lane]++;
                    tally[(rows[lane + 1] << LaneBits) + lane + 1]++;
                    tally[(rows[lane + 2] << LaneBits) + lane + 2]++;
                    tally[(rows[lane + 3] << LaneBits) + lane + 3]++;
                }
            }
        }
    }
}
