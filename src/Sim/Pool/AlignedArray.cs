using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rotable.Sim;

/// <summary>An array that begins a cache line, since a vector that lies across two takes longer to store and load again.</summary>
internal readonly unsafe struct AlignedArray<T>
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly byte[] memory;
    private readonly int offset;

    /// <param name="length">How many items, all 0 at first.</param>
    /// <param name="isPinned">A pinned array is dearer to allocate. Another may be moved off its line, which costs only speed.</param>
    public AlignedArray(int length, bool isPinned = true)
    {
        (memory, Length) = (GC.AllocateArray<byte>(checked((length * sizeof(T)) + CacheLine), isPinned), length);
        offset = (int)(-(nint)Unsafe.AsPointer(ref memory[0]) & (CacheLine - 1));
    }

    public int Length { get; }

    public ref T First => ref Unsafe.As<byte, T>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(memory), offset));

    public Span<T> Span => MemoryMarshal.CreateSpan(ref First, Length);
}
