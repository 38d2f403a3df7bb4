using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>Records that events refer to by number. A freed number is used again, so a long run allocates nothing.</summary>
internal sealed class Slots<T>
    where T : struct
{
    private readonly Stack<int> spare = new();
    private T[] items = [];
    private int used;

    public ref T this[int slot] => ref items[slot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (!spare.TryPop(out int slot) && (slot = used++) == items.Length) Array.Resize(ref items, (2 * slot) + 16);
        items[slot] = item;
        return slot;
    }

    /// <summary>Frees a number. Its record stays until the number is used again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Free(int slot) => spare.Push(slot);
}
