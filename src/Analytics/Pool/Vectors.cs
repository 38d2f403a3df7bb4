using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rotable.Analytics;

/// <summary>Arithmetic on arrays, with vector instructions. No result depends on how wide those are.</summary>
internal static class Vectors
{
    /// <summary>sum += a × b, element by element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProducts(Span<double> sum, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ref double to = ref MemoryMarshal.GetReference(sum);
        ref double left = ref MemoryMarshal.GetReference(a[..sum.Length]), right = ref MemoryMarshal.GetReference(b[..sum.Length]);
        nuint i = 0, width = (nuint)Vector<double>.Count;
        for (; i + width <= (nuint)sum.Length; i += width)
            (Vector.LoadUnsafe(ref to, i) + (Vector.LoadUnsafe(ref left, i) * Vector.LoadUnsafe(ref right, i))).StoreUnsafe(ref to, i);
        for (; i < (nuint)sum.Length; i++) Unsafe.Add(ref to, i) += Unsafe.Add(ref left, i) * Unsafe.Add(ref right, i);
    }

    /// <summary>sum += weight × a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> sum, double weight, ReadOnlySpan<double> a)
    {
        ref double to = ref MemoryMarshal.GetReference(sum), from = ref MemoryMarshal.GetReference(a[..sum.Length]);
        nuint i = 0, width = (nuint)Vector<double>.Count;
        for (; i + width <= (nuint)sum.Length; i += width)
            (Vector.LoadUnsafe(ref to, i) + (weight * Vector.LoadUnsafe(ref from, i))).StoreUnsafe(ref to, i);
        for (; i < (nuint)sum.Length; i++) Unsafe.Add(ref to, i) += weight * Unsafe.Add(ref from, i);
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }

    /// <summary>Chances in proportion to weights that are given as logarithms, and the logarithm of the weights' sum.</summary>
    public static (double[] Chances, double LogTotal) FromLogs(double[] logs)
    {
        double highest = logs.Max(), total = logs.Sum(log => Math.Exp(log - highest));
        return (Array.ConvertAll(logs, log => Math.Exp(log - highest) / total), highest + Math.Log(total));
    }

    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref double value in values) value *= factor;
    }
}
