namespace Rotable.Logs;

/// <summary>How many units the uses that took place kept busy. A use that ends as another starts does not overlap it.</summary>
internal sealed class Occupancy
{
    /// <param name="log">The uses.</param>
    /// <param name="calendar">The slots of <see cref="Full"/>.</param>
    /// <param name="units">The number of busy units at which the pool is full, if known.</param>
    public Occupancy(Log log, Calendar calendar, int? units)
    {
        long[] starts = GC.AllocateUninitializedArray<long>(log.Count), ends = GC.AllocateUninitializedArray<long>(log.Count);
        int count = 0;
        for (int i = 0; i < log.Count; i++)
        {
            if (log.WasServed(i)) (starts[count], ends[count], count) = (log.Starts[i], log.Starts[i] + log.Lengths[i], count + 1);
        }

        long[] spare = GC.AllocateUninitializedArray<long>(count);
        Sort(starts.AsSpan(0, count), spare);
        Sort(ends.AsSpan(0, count), spare);

        Full = new double[calendar.Counts.Length];
        for (int started = 0, ended = 0; started < count; started++)
        {
            while (ends[ended] <= starts[started]) ended++;
            int busy = started + 1 - ended;
            Peak = Math.Max(Peak, busy);
            if (!(busy >= units)) continue;

            // Full until the next start, or until enough have left.
            long until = Math.Min(ends[ended + busy - units.Value], started + 1 < count ? starts[started + 1] : long.MaxValue);
            calendar.Spread(log.Clock.ToWall(starts[started]), log.Clock.ToWall(starts[started]) + until - starts[started], Full);
        }
    }

    public int Peak { get; }

    /// <summary>The ticks of each slot in which no unit was free.</summary>
    public double[] Full { get; }

    // A radix sort from the top bits down, so that the time is linear in the rows whatever their order.
    internal static void Sort(Span<long> values, Span<long> spare)
    {
        const int Small = 32, MostBits = 11;
        if (values.Length <= Small)
        {
            values.Sort();
            return;
        }

        long least = values[0], most = least;
        bool isSorted = true;
        foreach (long value in values) (isSorted, least, most) = (isSorted & value >= most, Math.Min(least, value), Math.Max(most, value));
        if (isSorted) return;

        int bits = Math.Min(MostBits, int.Log2(values.Length)), shift = Math.Max(0, (int)long.Log2(most - least) + 1 - bits);
        Span<int> next = stackalloc int[(1 << bits) + 1];
        foreach (long value in values) next[(int)((value - least) >> shift) + 1]++;
        for (int i = 1; i < next.Length; i++) next[i] += next[i - 1];
        foreach (long value in values) spare[next[(int)((value - least) >> shift)]++] = value;
        spare[..values.Length].CopyTo(values);
        for (int i = 0, from = 0; from < values.Length; from = next[i++])
        {
            if (next[i] - from > 1) Sort(values[from..next[i]], spare);
        }
    }
}
