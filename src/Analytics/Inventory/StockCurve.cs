using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>A function of the inventory position, tabulated over at least two steps and straight beyond them.</summary>
internal sealed class StockCurve(long first, double[] values)
{
    public static StockCurve Zero { get; } = new(0, [0, 0]);

    /// <summary>The lowest position in the table.</summary>
    public long First => first;

    /// <summary>The highest.</summary>
    public long Last => first + values.Length - 1;

    public double this[long position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            long index = position - first;
            if ((ulong)index < (ulong)values.Length) return values[index];
            return index < 0
                ? values[0] + (index * (values[1] - values[0]))
                : values[^1] + ((index - values.Length + 1) * (values[^1] - values[^2]));
        }
    }

    /// <summary>Adds <paramref name="weight"/> times the curve, from position <paramref name="from"/> on.</summary>
    public void AddTo(Span<double> sums, long from, double weight)
    {
        if (weight == 0) return;
        int start = (int)Math.Clamp(first - from, 0, sums.Length), end = (int)Math.Clamp(first + values.Length - from, start, sums.Length);
        for (int i = 0; i < start; i++) sums[i] += weight * this[from + i];
        if (end > start) StockLaw.AddScaled(sums[start..end], values.AsSpan((int)(from + start - first)), weight);
        for (int i = end; i < sums.Length; i++) sums[i] += weight * this[from + i];
    }
}
