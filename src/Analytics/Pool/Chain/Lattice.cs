using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rotable.Analytics;

/// <summary>
/// States that count uses by group, where taking a use away always leaves a state. They are numbered in rows: along a row one group, the
/// line, counts up from 0, and the rows are in lexicographic order. So a row's neighbours are rows, and nothing is stored for a state.
/// </summary>
internal sealed class Lattice
{
    // By row. One more row, with no states, stands for every neighbour that is missing.
    private readonly int[] starts, origins, counts, links;

    /// <summary>Walks through the rows. An origin is whatever number the caller knows a row by.</summary>
    /// <param name="groups">How many there are.</param>
    /// <param name="line">The group that counts along a row.</param>
    /// <param name="firstOrigin">That of the row which holds the empty state.</param>
    /// <param name="next">
    /// From a row's origin, a group, and the counts with one more of it: that row's origin, or -1 if there is none.
    /// </param>
    /// <param name="length">How many states the row with an origin has. It is asked once for each row, in order.</param>
    public Lattice(int groups, int line, int firstOrigin, Func<int, int, int[], int> next, Func<int, int> length)
    {
        (Groups, Line, Across) = (groups, line, [.. Enumerable.Range(0, groups).Where(g => g != line)]);
        List<(int Origin, int Parent, int Group)> rows = [(firstOrigin, 0, line)];
        AddRowsFrom(0, 0, new int[groups], rows, next);

        Rows = rows.Count;
        (starts, origins, counts, links) = (new int[Rows + 2], new int[Rows], new int[Rows * groups], new int[(Rows + 1) * 2 * groups]);
        Array.Fill(links, Rows);
        for (int row = 0; row < Rows; row++)
        {
            origins[row] = rows[row].Origin;
            starts[row + 1] = starts[row] + length(origins[row]);
            if (row > 0) Link(row, rows[row].Parent, rows[row].Group);
        }

        Count = starts[Rows + 1] = starts[Rows];
    }

    public int Groups { get; }

    public int Line { get; }

    /// <summary>The other groups.</summary>
    public int[] Across { get; }

    public int Rows { get; }

    public int Count { get; }

    /// <summary>A length for arrays by state that lets whole vectors be read along any row, and along a missing one.</summary>
    public int Padded => Count + (Groups > 1 ? Length(0) : 0) + 16;

    public int Start(int row) => starts[row];

    public int Length(int row) => starts[row + 1] - starts[row];

    public int Origin(int row) => origins[row];

    /// <summary>The counts of a row's first state.</summary>
    public ReadOnlySpan<int> Counts(int row) => counts.AsSpan(row * Groups, Groups);

    /// <summary>The row with one more of a group other than the line; <see cref="Rows"/>, which is empty, if there is none.</summary>
    public int Above(int row, int group) => links[(row * 2 * Groups) + (2 * group)];

    /// <summary>The row with one fewer.</summary>
    public int Below(int row, int group) => links[(row * 2 * Groups) + (2 * group) + 1];

    /// <summary>
    /// Where the rows above and below start, and the length of the one above. For the innermost loops, so nothing is checked.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Above, int Below, int LengthAbove) Beside(int row, int group)
    {
        ref int link = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(links), (nuint)(2 * ((row * Groups) + group)));
        ref int first = ref MemoryMarshal.GetArrayDataReference(starts), above = ref Unsafe.Add(ref first, (nuint)link);
        return (above, Unsafe.Add(ref first, (nuint)Unsafe.Add(ref link, 1)), Unsafe.Add(ref above, 1) - above);
    }

    /// <summary>The highest count of a group.</summary>
    public int Highest(int group)
    {
        if (group == Line) return Length(0) - 1;
        int row = 0;
        while (Above(row, group) < Rows) row = Above(row, group);
        return Counts(row)[group];
    }

    /// <summary>The states that are left when a group's counts are halved and rounded down. A row's origin is its first row here.</summary>
    public Lattice Halved(int group) => new(Groups, Line, 0,
        (row, g, _) => (g == group ? Above(Above(row, g), g) : Above(row, g)) is var above && above < Rows ? above : -1,
        row => group == Line ? (Length(row) + 1) / 2 : Length(row));

    private void AddRowsFrom(int row, int depth, int[] at, List<(int Origin, int Parent, int Group)> rows, Func<int, int, int[], int> next)
    {
        if (depth == Across.Length) return;
        int g = Across[depth];
        while (true)
        {
            AddRowsFrom(row, depth + 1, at, rows, next);
            at[g]++;
            if (next(rows[row].Origin, g, at) is not (>= 0 and int origin)) break;
            rows.Add((origin, row, g));
            row = rows.Count - 1;
        }

        at[g] = 0;
    }

    // A row is its parent with one more of a group, so each row below it is one below the parent, with one more of that group.
    private void Link(int row, int parent, int added)
    {
        Counts(parent).CopyTo(counts.AsSpan(row * Groups));
        counts[(row * Groups) + added]++;
        foreach (int g in Across)
        {
            if (Counts(row)[g] == 0) continue;
            int below = g == added ? parent : Above(Below(parent, g), added);
            (links[(row * 2 * Groups) + (2 * g) + 1], links[(below * 2 * Groups) + (2 * g)]) = (below, row);
        }
    }
}
