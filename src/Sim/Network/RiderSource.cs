using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>Someone who wants a trip. The trip is drawn whether or not a vehicle is found, so every policy meets the same riders.</summary>
internal struct Rider
{
    public long Tick, Duration;
    public int From, To;
}

/// <summary>Riders in order of time. They are made in blocks, so that the look-ups in a large routing table overlap.</summary>
internal abstract class RiderSource
{
    private const int Block = 64;

    private readonly Rider[] block = new Rider[Block];
    private int current = Block - 1;

    public ref readonly Rider Current => ref block[current];

    /// <summary>Moves to the next rider, or to the first, and returns the tick at which that one comes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Advance()
    {
        if (++current == Block)
        {
            Fill(block);
            current = 0;
        }

        return block[current].Tick;
    }

    protected abstract void Fill(Span<Rider> riders);
}
