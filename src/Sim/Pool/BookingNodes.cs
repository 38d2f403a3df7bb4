using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rotable.Sim;

/// <summary>
/// The nodes of a <see cref="BookingCalendar"/>, by number. Each begins a cache line, since a vector that lies across two takes longer to
/// store and load again. The number freed last is used first, so the memory in use stays together.
/// </summary>
internal sealed unsafe class BookingNodes
{
    private const int CacheLine = 64;

    private readonly Stack<int> free = new();
    private byte[] memory = [];
    private int offset, used;

    public int Capacity { get; private set; }

    /// <summary>The node with number 0. The others follow it, until <see cref="Add"/> moves them.</summary>
    public ref BookingNode First =>
        ref Unsafe.As<byte, BookingNode>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(memory), offset));

    // Numbers come only from Add, so they are in range.
    public ref BookingNode this[int number] => ref Unsafe.Add(ref First, number);

    /// <summary>The number of a node whose contents are left to the caller.</summary>
    public int Add()
    {
        if (free.TryPop(out int number)) return number;
        if (used == Capacity) Grow();
        return used++;
    }

    public void Free(int number) => free.Push(number);

    // The collector may move a small array off its cache line, which costs only speed.
    private void Grow()
    {
        Capacity = (2 * Capacity) + 4;
        byte[] larger = GC.AllocateUninitializedArray<byte>(checked((Capacity * sizeof(BookingNode)) + CacheLine));
        int start = (int)(-(nint)Unsafe.AsPointer(ref larger[0]) & (CacheLine - 1));
        memory.AsSpan(offset, used * sizeof(BookingNode)).CopyTo(larger.AsSpan(start));
        (memory, offset) = (larger, start);
    }
}
