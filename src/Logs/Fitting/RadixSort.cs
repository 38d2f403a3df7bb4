namespace Rotable.Logs;

/// <summary>A radix sort from the top bits down, so that the time is linear in the rows whatever their order.</summary>
internal static class RadixSort
{
    private const int Small = 32, MostBits = 11;

    // More values than this are moved in place, which is slower but needs no second array of their size.
    private const int MostCopied = 1 << 16;

    /// <summary>The values of the numbers up to a count that have one, in rising order.</summary>
    public static long[] Of(int count, Func<int, long?> valueOf)
    {
        long[] values = GC.AllocateUninitializedArray<long>(count);
        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            if (valueOf(i) is { } value) values[kept++] = value;
        }

        Array.Resize(ref values, kept);
        Sort(values, GC.AllocateUninitializedArray<long>(Math.Min(kept, MostCopied)));
        return values;
    }

    /// <summary>How many of some sorted values are below a bound.</summary>
    public static int Below(long[] sorted, long bound)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = sorted[middle] < bound ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    // Swaps each value into its bucket's next place, as in the American flag sort. Each place ends as its bucket's end.
    private static void Permute(Span<long> values, Span<int> next, long least, int shift)
    {
        int[] ends = next[1..].ToArray();
        for (int bucket = 0; bucket < ends.Length; bucket++)
        {
            while (next[bucket] < ends[bucket])
            {
                long value = values[next[bucket]];
                for (int own; (own = (int)((value - least) >> shift)) != bucket; next[own]++)
                    (values[next[own]], value) = (value, values[next[own]]);
                values[next[bucket]++] = value;
            }
        }
    }

    private static void Sort(Span<long> values, Span<long> spare)
    {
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
        if (values.Length > spare.Length)
        {
            Permute(values, next, least, shift);
        }
        else
        {
            foreach (long value in values) spare[next[(int)((value - least) >> shift)]++] = value;
            spare[..values.Length].CopyTo(values);
        }
        for (int i = 0, from = 0; from < values.Length; from = next[i++])
        {
            if (next[i] - from > 1) Sort(values[from..next[i]], spare);
        }
    }
}
