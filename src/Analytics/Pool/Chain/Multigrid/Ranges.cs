using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Rotable.Analytics.Quads;

namespace Rotable.Analytics;

/// <summary>Arithmetic on one thread's range of arrays by state.</summary>
internal static class Ranges
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(float[] a, float[] b, Range range)
    {
        (int at, int end) = (range.Start.Value, range.End.Value);
        Vector256<double> even = default, odd = default;
        for (; at + (2 * Size) <= end; at += 2 * Size)
            (even, odd) = (even + (At(a, at) * At(b, at)), odd + (At(a, at + Size) * At(b, at + Size)));
        even += odd;
        double sum = even[0] + even[1] + even[2] + even[3];
        for (; at < end; at++) sum += (double)a[at] * b[at];
        return sum;
    }

    /// <summary>The sum of what the numbers exceed a level by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double SumAbove(double[] numbers, double level, Range range)
    {
        double sum = 0;
        foreach (double number in numbers.AsSpan(range)) sum += number - level;
        return sum;
    }

    /// <summary>The index of the highest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Highest(double[] numbers, Range range)
    {
        (int best, double highest) = (range.Start.Value, double.MinValue);
        for (int at = best; at < range.End.Value; at++)
        {
            if (numbers[at] > highest) (best, highest) = (at, numbers[at]);
        }

        return best;
    }

    /// <summary>into = (numbers - centre) / scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Standardise(double[] numbers, double centre, double scale, float[] into, Range range)
    {
        for (int at = range.Start.Value, end = range.End.Value; at < end; at += Size)
            Put(Flushed((At(numbers, at) - Vector256.Create(centre)) / scale), into, at, end);
    }

    /// <summary>sum += weight × a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(float[] sum, double weight, float[] a, Range range)
    {
        for (int at = range.Start.Value, end = range.End.Value; at < end; at += Size) Put(At(sum, at) + (weight * At(a, at)), sum, at, end);
    }
}
