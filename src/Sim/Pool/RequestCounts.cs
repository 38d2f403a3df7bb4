using Rotable.Models;

namespace Rotable.Sim;

/// <summary>For some pairs of lead and stay, how many requests were made, and how many found all the units booked.</summary>
internal sealed class RequestCounts
{
    // Every request is looked up, and a dictionary of pairs is slow beside the rest. This table is mostly empty.
    private const int SlotsPerPair = 16;

    private readonly (double Lead, double Stay, int Place)[] slots;
    private readonly (long Made, long Full)[] counts;

    /// <param name="places">Each pair's place in the counts, from 0.</param>
    public RequestCounts(IReadOnlyDictionary<(double Lead, double Stay), int> places)
    {
        counts = new (long, long)[places.Count];
        slots = new (double, double, int)[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(SlotsPerPair * places.Count) + 1)];
        Array.Fill(slots, (0, 0, -1));
        foreach (((double lead, double stay), int place) in places) slots[SlotOf(lead, stay)] = (lead, stay, place);
    }

    public void Add(double lead, double stay, bool isFull)
    {
        int place = slots[SlotOf(lead, stay)].Place;
        if (place >= 0) counts[place] = (counts[place].Made + 1, counts[place].Full + (isFull ? 1 : 0));
    }

    public void Read(Span<Ratio> totals)
    {
        for (int place = 0; place < counts.Length; place++) totals[place] = new Ratio(counts[place].Full, counts[place].Made);
    }

    // The pair's slot, or the empty one that it would get. Adding 0 makes -0 and 0 one.
    private int SlotOf(double lead, double stay)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        ulong bits = BitConverter.DoubleToUInt64Bits(lead + 0.0) ^ ulong.RotateRight(BitConverter.DoubleToUInt64Bits(stay + 0.0), 23);
        int slot = (int)Math.BigMul(bits * Golden, (ulong)slots.Length, out _);
        while (slots[slot].Place >= 0 && (slots[slot].Lead != lead || slots[slot].Stay != stay)) slot = (slot + 1) & (slots.Length - 1);
        return slot;
    }
}
