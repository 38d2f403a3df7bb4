namespace Rotable.Logs;

/// <summary>A radix sort from the top bits down, so that the time is linear in the rows whatever their order.</summary>
internal static class RadixSort
{
    private const int Small = 32, MostBits = 11;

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
        Sort(values, GC.AllocateUninitializedArray<long>(kept));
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
        foreach (long value in values) spare[next[(int)((value - least) >> shift)]++] = value;
        spare[..values.Length].CopyTo(values);
        for (int i = 0, from = 0; from < values.Length; from = next[i++])
        {
            if (next[i] - from > 1) Sort(values[from..next[i]], spare);
        }
    }
}
