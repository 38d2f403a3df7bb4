using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rotable.Sim;

/// <summary>
/// The kind and the widths of sales in each row, for a policy with many bands. Lanes keep their rows within <see cref="LastRow"/>, and
/// are not checked: that would double the cost of a step.
/// </summary>
internal sealed unsafe class RowTable
{
    private const int Lanes = VectorSimulation.Lanes;

    // One more row, of a kind of its own, takes the lanes that are idle. The widths go by group and row.
    private readonly int[] kinds, widths;

    /// <param name="offers">The bands and kinds.</param>
    /// <param name="widthsByKind">By kind and group.</param>
    public RowTable(PhaseOffers offers, int[] widthsByKind)
    {
        int groups = widthsByKind.Length / offers.Kinds.Count;
        LastRow = offers.Bands[^1].FirstRow;
        (kinds, widths) = (new int[IdleRow + 1], new int[IdleRow * groups]);
        for (int row = 0, band = 0; row <= LastRow; row++)
        {
            if (row > 0 && offers.Bands[band + 1].FirstRow == row) band++;
            kinds[row] = offers.Bands[band].Kind;
            for (int g = 0; g < groups; g++) widths[(g * IdleRow) + row] = widthsByKind[(kinds[row] * groups) + g];
        }

        kinds[IdleRow] = offers.Kinds.Count;
    }

    /// <summary>The row that stands for all later ones.</summary>
    public int LastRow { get; }

    public int IdleRow => LastRow + 1;

    public int KindOf(int row) => kinds[Math.Min(row, LastRow)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<int> Widths(int group, Vector512<int> rows)
    {
        fixed (int* first = &widths[group * IdleRow])
            return Vector512.Create(Gather(first, rows.GetLower()), Gather(first, rows.GetUpper()));
    }

    /// <summary>Counts the rows of some steps, by kind and lane.</summary>
    [MethodImpl(VectorSimulation.Loop)]
    public void Count(ReadOnlySpan<Vector512<int>> path, long[] visits)
    {
        fixed (int* kindOf = kinds, first = MemoryMarshal.Cast<Vector512<int>, int>(path))
        fixed (long* tallies = visits)
        {
            for (int* rows = first, end = first + (path.Length * Lanes); rows < end;)
            {
                for (long* tally = tallies; tally < tallies + Lanes; tally += 4, rows += 4)
                {
                    tally[kindOf[rows[0]] * Lanes]++;
                    tally[(kindOf[rows[1]] * Lanes) + 1]++;
                    tally[(kindOf[rows[2]] * Lanes) + 2]++;
                    tally[(kindOf[rows[3]] * Lanes) + 3]++;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Gather(int* table, Vector256<int> at) => Avx2.IsSupported
        ? Avx2.GatherVector256(table, at, sizeof(int))
        : Vector256.Create(table[at[0]], table[at[1]], table[at[2]], table[at[3]], table[at[4]], table[at[5]], table[at[6]], table[at[7]]);
}
