namespace Rotable.Sim;

/// <summary>
/// The nodes of a <see cref="BookingCalendar"/>, by number. The number freed last is used first, so the memory in use stays together.
/// </summary>
internal sealed class BookingNodes
{
    private readonly Stack<int> free = new();
    private AlignedArray<BookingNode> nodes = new(4, isPinned: false);
    private int used;

    public int Capacity => nodes.Length;

    /// <summary>The node with number 0. The others follow it, until <see cref="Add"/> moves them.</summary>
    public ref BookingNode First => ref nodes.First;

    public ref BookingNode this[int number] => ref nodes.Span[number];

    /// <summary>The number of a node whose contents are left to the caller.</summary>
    public int Add()
    {
        if (free.TryPop(out int number)) return number;
        if (used == Capacity)
        {
            var larger = new AlignedArray<BookingNode>(2 * used, isPinned: false);
            nodes.Span.CopyTo(larger.Span);
            nodes = larger;
        }

        return used++;
    }

    public void Free(int number) => free.Push(number);
}
