using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Rotable.Sim;

/// <summary>What the vector engine needs of a SIMD register of 32-bit integers, so that it is written once for every width.</summary>
internal interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    static abstract TSelf operator <<(TSelf a, int bits);

    static abstract TSelf operator >>>(TSelf a, int bits);

    static abstract TSelf All(int value);

    /// <summary>-1 in the lanes where a &lt; b, and 0 in the others.</summary>
    static abstract TSelf Below(TSelf a, TSelf b);

    /// <summary>-1 in the lanes where a = b, and 0 in the others.</summary>
    static abstract TSelf Same(TSelf a, TSelf b);

    /// <summary>table[index] in each lane, unchecked.</summary>
    static abstract unsafe TSelf Gather(int* table, TSelf index);
}

internal readonly record struct Lanes128(Vector128<int> Value) : ILanes<Lanes128>
{
    public static int Count => Vector128<int>.Count;

    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.Value + b.Value);

    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.Value - b.Value);

    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.Value * b.Value);

    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.Value & b.Value);

    public static Lanes128 operator ^(Lanes128 a, Lanes128 b) => new(a.Value ^ b.Value);

    public static Lanes128 operator <<(Lanes128 a, int bits) => new(a.Value << bits);

    public static Lanes128 operator >>>(Lanes128 a, int bits) => new(a.Value >>> bits);

    public static Lanes128 All(int value) => new(Vector128.Create(value));

    public static Lanes128 Below(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.Value, b.Value));

    public static Lanes128 Same(Lanes128 a, Lanes128 b) => new(Vector128.Equals(a.Value, b.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Lanes128 Gather(int* table, Lanes128 index) =>
        new(Vector128.Create(table[index.Value[0]], table[index.Value[1]], table[index.Value[2]], table[index.Value[3]]));
}

internal readonly record struct Lanes256(Vector256<int> Value) : ILanes<Lanes256>
{
    public static int Count => Vector256<int>.Count;

    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.Value + b.Value);

    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.Value - b.Value);

    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.Value * b.Value);

    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.Value & b.Value);

    public static Lanes256 operator ^(Lanes256 a, Lanes256 b) => new(a.Value ^ b.Value);

    public static Lanes256 operator <<(Lanes256 a, int bits) => new(a.Value << bits);

    public static Lanes256 operator >>>(Lanes256 a, int bits) => new(a.Value >>> bits);

    public static Lanes256 All(int value) => new(Vector256.Create(value));

    public static Lanes256 Below(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.Value, b.Value));

    public static Lanes256 Same(Lanes256 a, Lanes256 b) => new(Vector256.Equals(a.Value, b.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Lanes256 Gather(int* table, Lanes256 index) =>
        new(Avx2.IsSupported
            ? Avx2.GatherVector256(table, index.Value, sizeof(int))
            : Vector256.Create(
                Lanes128.Gather(table, new(index.Value.GetLower())).Value, Lanes128.Gather(table, new(index.Value.GetUpper())).Value));
}

internal readonly record struct Lanes512(Vector512<int> Value) : ILanes<Lanes512>
{
    public static int Count => Vector512<int>.Count;

    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.Value + b.Value);

    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.Value - b.Value);

    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.Value * b.Value);

    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.Value & b.Value);

    public static Lanes512 operator ^(Lanes512 a, Lanes512 b) => new(a.Value ^ b.Value);

    public static Lanes512 operator <<(Lanes512 a, int bits) => new(a.Value << bits);

    public static Lanes512 operator >>>(Lanes512 a, int bits) => new(a.Value >>> bits);

    public static Lanes512 All(int value) => new(Vector512.Create(value));

    public static Lanes512 Below(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.Value, b.Value));

    public static Lanes512 Same(Lanes512 a, Lanes512 b) => new(Vector512.Equals(a.Value, b.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Lanes512 Gather(int* table, Lanes512 index) =>
        new(Vector512.Create(
            Lanes256.Gather(table, new(index.Value.GetLower())).Value, Lanes256.Gather(table, new(index.Value.GetUpper())).Value));
}
