using System.Runtime.InteropServices;

namespace Rotable.Sim;

/// <summary>
/// Counts observations in bins a thousandth of their size wide, so that any quantile is known to that share in little memory.
/// A value that has a bin to itself, as whole numbers up to 2,048 do, is kept exactly.
/// </summary>
public sealed class Histogram
{
    // A bin is a double's sign, its exponent and the first ten bits of its fraction.
    private const int DroppedBits = 42;
    private readonly Dictionary<int, Bin> bins = [];
    private int[]? sorted;

    /// <summary>The number of observations.</summary>
    public long Count { get; private set; }

    /// <summary>Adds an observation.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not finite.</exception>
    public void Add(double value)
    {
        if (!double.IsFinite(value)) throw new ArgumentOutOfRangeException(nameof(value), value, "An observation must be finite.");
        Add(BinOf(value), new Bin(1, value, value), 1);
    }

    /// <summary>The least value that this share of the observations do not exceed; NaN if there are none.</summary>
    public double Quantile(double share) => Locate(share).Value;

    /// <summary>Adds one observation many times.</summary>
    internal void Add(double value, long times) => Add(BinOf(value), new Bin(times, value, value), 1);

    /// <summary>Adds another's observations, or with a <paramref name="sign"/> of -1 takes off those of an earlier copy.</summary>
    internal Histogram Add(Histogram other, int sign = 1)
    {
        foreach ((int index, Bin bin) in other.bins) Add(index, bin, sign);
        return this;
    }

    /// <summary>A quantile, and how far the bins leave it open.</summary>
    internal (double Value, double Resolution) Locate(double share)
    {
        double wanted = Math.Clamp(share * Count, double.Epsilon, Count), below = 0;
        foreach (int index in sorted ??= [.. bins.Keys.Order()])
        {
            (long count, double least, double most) = bins[index];
            if (count > 0 && below + count >= wanted * (1 - 1e-14))
                return (least + ((most - least) * Math.Min(1, (wanted - below) / count)), most - least);

            below += count;
        }

        return (double.NaN, 0);
    }

    /// <summary>The observations in the bins below that of a value, and with those in it.</summary>
    internal (long Below, long Through) Around(double value)
    {
        (int own, long below) = (BinOf(value), 0);
        foreach ((int index, Bin bin) in bins) below += index < own ? bin.Count : 0;
        return (below, below + bins.GetValueOrDefault(own).Count);
    }

    private static int BinOf(double value)
    {
        int size = (int)(BitConverter.DoubleToInt64Bits(Math.Abs(value)) >> DroppedBits);
        return value < 0 ? ~size : size;
    }

    private void Add(int index, Bin added, int sign)
    {
        ref Bin bin = ref CollectionsMarshal.GetValueRefOrAddDefault(bins, index, out bool exists);
        if (!exists) (bin, sorted) = (added with { Count = 0 }, null);
        bin = new Bin(bin.Count + (sign * added.Count), double.MinNative(bin.Least, added.Least), double.MaxNative(bin.Most, added.Most));
        Count += sign * added.Count;
    }

    private readonly record struct Bin(long Count, double Least, double Most);
}
