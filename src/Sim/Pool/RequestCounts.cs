using Rotable.Models;

namespace Rotable.Sim;

/// <summary>For some pairs of lead and stay, how many requests were made, and how many found all the units booked.</summary>
/// <param name="places">Each pair's place in the counts, from 0.</param>
internal sealed class RequestCounts(IReadOnlyDictionary<(double Lead, double Stay), int> places)
{
    private readonly long[] made = new long[places.Count], full = new long[places.Count];

    public void Add(double lead, double stay, bool isFull)
    {
        if (!places.TryGetValue((lead, stay), out int place)) return;
        made[place]++;
        if (isFull) full[place]++;
    }

    public void Read(Span<Ratio> totals)
    {
        for (int place = 0; place < made.Length; place++) totals[place] = new Ratio(full[place], made[place]);
    }
}
