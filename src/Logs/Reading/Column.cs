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

    public T this[int index] => blocks[index >> Shift][index & Mask];

    public void Add(T value)
    {
        if ((Count & Mask) == 0) blocks.Add(last = GC.AllocateUninitializedArray<T>(Mask + 1));
        last[Count++ & Mask] = value;
    }
}
