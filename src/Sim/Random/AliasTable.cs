using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// Draws an index with given weights in constant time (Vose, "A Linear Algorithm for Generating Random Numbers with a Given Distribution").
/// </summary>
internal sealed class AliasTable
{
    private readonly (ulong Keep, int Alias)[] cells;

    /// <param name="weights">Not negative, and not all 0.</param>
    public AliasTable(ReadOnlySpan<double> weights)
    {
        double total = 0;
        foreach (double weight in weights) total += weight;
        cells = new (ulong, int)[weights.Length];
        var heights = new double[weights.Length];
        Stack<int> low = new(), high = new();
        for (int i = 0; i < weights.Length; i++)
        {
            heights[i] = weights[i] / total * weights.Length;
            cells[i] = (ulong.MaxValue, i);
            (heights[i] < 1 ? low : high).Push(i);
        }

        while (low.Count > 0 && high.Count > 0)
        {
            int filled = low.Pop(), giver = high.Pop();
            cells[filled] = ((ulong)(heights[filled] * 18446744073709551616.0), giver);
            heights[giver] -= 1 - heights[filled];
            (heights[giver] < 1 ? low : high).Push(giver);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(ref Xoshiro stream)
    {
        // The product's high word picks the cell, and its low word is a fresh uniform for the choice within it.
        int index = (int)Math.BigMul(stream.NextBits(), (ulong)cells.Length, out ulong rest);
        (ulong keep, int alias) = cells[index];

        // Without a branch, which would be guessed wrong about as often as right.
        return alias + ((index - alias) & -Unsafe.BitCast<bool, byte>(rest < keep));
    }
}
