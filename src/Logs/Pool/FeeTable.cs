namespace Rotable.Logs;

/// <summary>The fees of some uses, each weighted by the time used, so that the mean fee times the time is the revenue.</summary>
internal sealed class FeeTable
{
    private const int MostValues = 5, LeastPerValue = 8;

    // By the fee's exponent and first five bits, which makes buckets about 2% wide.
    private readonly SortedList<long, (double Time, double Revenue)> buckets = [];

    public int Count { get; private set; }

    public double Time { get; private set; }

    public double Revenue { get; private set; }

    /// <summary>The mean fee for a unit of time used; null if no use has one.</summary>
    public double? Mean => Time > 0 ? Revenue / Time : null;

    /// <summary>A few values, each the mean over about an equal part of the time.</summary>
    public string Inline
    {
        get
        {
            var parts = new (double Time, double Revenue)[Math.Clamp(Count / LeastPerValue, 1, MostValues)];
            double reached = 0;
            foreach ((double time, double revenue) in buckets.Values)
            {
                ref var part = ref parts[Math.Min(parts.Length - 1, (int)((reached + (time / 2)) / Time * parts.Length))];
                (part, reached) = ((part.Time + time, part.Revenue + revenue), reached + time);
            }

            parts = Array.FindAll(parts, part => part.Time > 0);
            string values = string.Join(", ", parts.Select(part => YamlText.Number(part.Revenue / part.Time, 4)));
            string weights = string.Join(", ", parts.Select(part => YamlText.Number(part.Time, 4)));
            return parts.Length == 1 ? values : $"{{type: discrete, values: [{values}], weights: [{weights}]}}";
        }
    }

    /// <summary>Adds the fees of another table, each times a factor.</summary>
    public void Add(FeeTable other, double factor)
    {
        foreach ((double time, double revenue) in other.buckets.Values) Add(factor * revenue / time, time, uses: 0);
        Count += other.Count;
    }

    public void Add(double fee, double time, int uses = 1)
    {
        long key = BitConverter.DoubleToInt64Bits(fee) >> 47;
        buckets.TryGetValue(key, out (double Time, double Revenue) bucket);
        buckets[key] = (bucket.Time + time, bucket.Revenue + (fee * time));
        (Count, Time, Revenue) = (Count + uses, Time + time, Revenue + (fee * time));
    }
}
