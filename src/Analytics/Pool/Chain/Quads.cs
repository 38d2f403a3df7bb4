using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rotable.Analytics;

/// <summary>
/// Four numbers at a time, on any processor, so that sums round alike on all. Reads are not checked: they may run past the end of a row,
/// and an array that is read so has the length <see cref="Lattice.Padded"/>.
/// </summary>
internal static class Quads
{
    public const int Size = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> At(double[] numbers, int index) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(numbers), (nuint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> At(float[] numbers, int index, int stride = 1) =>
        Vector256.WidenLower(Singles(numbers, index, stride).ToVector256Unsafe());

    /// <summary>Four in a row, or with a stride of 2 every other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Singles(float[] numbers, int index, int stride = 1)
    {
        ref float first = ref MemoryMarshal.GetArrayDataReference(numbers);
        return stride == 1 ? Vector128.LoadUnsafe(ref first, (nuint)index)
            : Vector256.Shuffle(Vector256.LoadUnsafe(ref first, (nuint)index), Vector256.Create(0, 2, 4, 6, 1, 3, 5, 7)).GetLower();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Alternate(Vector128<double> first, Vector128<double> second) =>
        Vector256.Shuffle(Vector256.Create(first, second), Vector256.Create(0, 2, 1, 3));

    /// <summary>A mask of those of the four places from an index that come before an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> IsBefore(int index, int end) =>
        Vector256.LessThan(Vector256<long>.Indices, Vector256.Create((long)(end - index))).AsDouble();

    /// <summary>The four from one before an index, with 0 before the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Before(double[] numbers, int index) =>
        index > 0 ? At(numbers, index - 1) : Vector256.Shuffle(At(numbers, 0), Vector256.Create(-1, 0, 1, 2));

    /// <inheritdoc cref="Before(double[], int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Before(float[] numbers, int index) =>
        index > 0 ? At(numbers, index - 1) : Vector256.Shuffle(At(numbers, 0), Vector256.Create(-1, 0, 1, 2));

    /// <summary>x[i] = terms[i] + factors[i] × x[i - 1], carrying on from the four before, in two steps of doubling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> RecurUp(Vector256<double> terms, Vector256<double> factors, Vector256<double> before)
    {
        terms += factors * Vector256.Shuffle(terms, Vector256.Create(-1, 0, 1, 2));
        factors *= Vector256.Shuffle(factors, Vector256.Create(-1, 0, 1, 2)) | Vector256.Create(1.0, 0, 0, 0);
        terms += factors * Vector256.Shuffle(terms, Vector256.Create(-1, -1, 0, 1));
        factors *= Vector256.Shuffle(factors, Vector256.Create(-1, -1, 0, 1)) | Vector256.Create(1.0, 1, 0, 0);
        return terms + (factors * Vector256.Shuffle(before, Vector256.Create(3, 3, 3, 3)));
    }

    /// <summary>x[i] = terms[i] + factors[i] × x[i + 1], carrying on from the four after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> RecurDown(Vector256<double> terms, Vector256<double> factors, Vector256<double> after)
    {
        terms += factors * Vector256.Shuffle(terms, Vector256.Create(1, 2, 3, -1));
        factors *= Vector256.Shuffle(factors, Vector256.Create(1, 2, 3, -1)) | Vector256.Create(0, 0, 0, 1.0);
        terms += factors * Vector256.Shuffle(terms, Vector256.Create(2, 3, -1, -1));
        factors *= Vector256.Shuffle(factors, Vector256.Create(2, 3, -1, -1)) | Vector256.Create(0, 0, 1, 1.0);
        return terms + (factors * Vector256.Shuffle(after, Vector256<long>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(Vector256<double> four, double[] numbers, int index) =>
        four.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(numbers), (nuint)index);

    /// <summary>Writes those of the four that come before an end, which another thread may own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(Vector256<double> four, double[] numbers, int index, int end)
    {
        if (index + Size <= end)
        {
            Put(four, numbers, index);
            return;
        }

        numbers[index] = four.ToScalar();
        if (index + 1 < end) numbers[index + 1] = four[1];
        if (index + 2 < end) numbers[index + 2] = four[2];
    }

    /// <inheritdoc cref="Put(Vector256{double}, double[], int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(Vector256<double> four, float[] numbers, int index, int end) =>
        Put(Vector256.Narrow(four, four).GetLower(), numbers, index, end);

    /// <inheritdoc cref="Put(Vector256{double}, double[], int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put(Vector128<float> narrow, float[] numbers, int index, int end)
    {
        if (index + Size <= end)
        {
            narrow.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(numbers), (nuint)index);
            return;
        }

        numbers[index] = narrow.ToScalar();
        if (index + 1 < end) numbers[index + 1] = narrow[1];
        if (index + 2 < end) numbers[index + 2] = narrow[2];
    }

    /// <summary>Zero for what is too small for single precision, on which processors are slow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Flushed(Vector256<double> four) =>
        four & Vector256.GreaterThan(Vector256.Abs(four), Vector256.Create(Level.Negligible));
}
