using static MathNet.Numerics.Euclid;

namespace Rotable.Logs;

/// <summary>
/// Lengths in ticks, summed into buckets that are each under 1% wide. It takes one pass and no sorting, keeps the mean exact,
/// and keeps apart all whole numbers of one unit up to 128.
/// </summary>
internal sealed class Histogram
{
    private const int Bits = 7;

    // A page for each power of two, made when it is first needed.
    private readonly Bin[]?[] pages = new Bin[64][];
    private Bin[]? filled;
    private double? sum;

    public int Count { get; private set; }

    /// <summary>The buckets that hold something, in rising order. Nothing may be added after this is read.</summary>
    public Bin[] Filled => filled ??= [.. pages.SelectMany(page => page ?? []).Where(bucket => bucket.Count > 0)];

    public double Sum => sum ??= Filled.Sum(bucket => bucket.Sum);

    public double Mean => Sum / Count;

    public double Sd => Mean is var mean ? Math.Sqrt(Average(value => (value - mean) * (value - mean))) : 0;

    /// <summary>The largest length of which the lengths are multiples: a minute, in a log that has no seconds.</summary>
    public long Grain =>
        Filled.Aggregate(0L, (grain, bucket) => GreatestCommonDivisor(GreatestCommonDivisor(grain, bucket.Min), bucket.Max));

    // How many lengths each bucket and those before it hold.
    private long[] Ranks => field ??= Ranked();

    private long[] Least => field ??= Array.ConvertAll(Filled, bucket => bucket.Min);

    public void Add(long ticks)
    {
        // A double's exponent and first mantissa bits rise with its value.
        long index = (BitConverter.DoubleToInt64Bits(ticks + 1.0) >> (52 - Bits)) - (1023 << Bits);
        ref Bin bucket = ref (pages[index >> Bits] ??= new Bin[1 << Bits])[index & ((1 << Bits) - 1)];
        bucket = bucket.Join(new Bin(1, ticks, ticks, ticks));
        Count++;
    }

    public double Average(Func<double, double> of) => Filled.Sum(bucket => bucket.Count * of(bucket.Mean)) / Count;

    public double Quantile(double share)
    {
        int below = 0;
        return Filled.First(bucket => (below += bucket.Count) >= share * Count).Mean;
    }

    /// <summary>A length that occurs, near the one with so many below it.</summary>
    public long At(int rank) => Filled[RadixSort.Below(Ranks, rank + 1)] is var bucket && rank % 2 == 0 ? bucket.Min : bucket.Max;

    /// <summary>How many lengths lie in the buckets that are wholly above a length.</summary>
    public int CountAbove(long ticks) => RadixSort.Below(Least, ticks + 1) is > 0 and var reached ? Count - (int)Ranks[reached - 1] : Count;

    /// <summary>At most so many bins, each with a like part of the count and of the sum, so that a long tail is not one bin.</summary>
    public Bin[] Merged(int most)
    {
        if (Filled.Length <= most) return Filled;
        var bins = new Bin[most];
        double reached = 0;
        foreach (Bin bucket in Filled)
        {
            double part = (((double)bucket.Count / Count) + (bucket.Sum / Sum)) / 2;
            ref Bin bin = ref bins[Math.Min(most - 1, (int)((reached + (part / 2)) * most))];
            bin = bin.Join(bucket);
            reached += part;
        }

        return Array.FindAll(bins, bin => bin.Count > 0);
    }

    private long[] Ranked()
    {
        long below = 0;
        return Array.ConvertAll(Filled, bucket => below += bucket.Count);
    }

    internal readonly record struct Bin(int Count, double Sum, long Min, long Max)
    {
        public double Mean => Min == Max ? Min : Sum / Count;

        public Bin Join(Bin other) =>
            Count == 0 ? other : new(Count + other.Count, Sum + other.Sum, Math.Min(Min, other.Min), Math.Max(Max, other.Max));
    }
}
