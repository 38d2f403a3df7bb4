using System.Collections;

namespace Rotable.Logs;

/// <summary>A list that grows by blocks, so that millions of values are never copied or held twice.</summary>
internal sealed class Column<T>
    where T : unmanaged
{
    private const int Shift = 14;
    private const int Mask = (1 << Shift) - 1;

    private readonly List<T[]> blocks = [];
    private T[] last = [];

    public int Count { get; private set; }

    public T this[int index]
    {
        get => blocks[index >> Shift][index & Mask];
        set => blocks[index >> Shift][index & Mask] = value;
    }

    public void Add(T value)
    {
        if ((Count & Mask) == 0)
        {
            if (Count >> Shift == blocks.Count) blocks.Add(GC.AllocateUninitializedArray<T>(Mask + 1));
            last = blocks[Count >> Shift];
        }

        last[Count++ & Mask] = value;
    }

    /// <summary>The values that are marked, in a new column or in this one.</summary>
    public Column<T> Where(BitArray marks, bool inPlace)
    {
        Column<T> kept = inPlace ? this : new();
        kept.Count = 0;
        for (int i = 0; i < marks.Length; i++)
        {
            if (marks[i]) kept.Add(this[i]);
        }

        return kept;
    }
}
