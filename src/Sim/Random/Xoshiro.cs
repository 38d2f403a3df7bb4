using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rotable.Sim;

/// <summary>
/// xoshiro256++ (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators"), seeded by hashing its key.
/// A mutable struct, so that a draw is inlined: keep it in a field or an array and pass it by reference.
/// </summary>
internal struct Xoshiro
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private ulong s0, s1, s2, s3;

    public Xoshiro(ReplicationKey key, ulong purpose, long subject)
    {
        // Each word hashes the whole key from its own start, so two keys would have to collide four times over.
        s0 = Hash(1);
        s1 = Hash(2);
        s2 = Hash(3);
        s3 = Hash(4);

        ulong Hash(ulong word) => Mix(Mix(Mix(Mix(Mix(word) ^ (ulong)key.Seed) ^ (ulong)key.Index) ^ purpose) ^ (ulong)subject);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong a = s0, b = s1, c = s2 ^ a, d = s3 ^ b;
        ulong result = BitOperations.RotateLeft(a + s3, 23) + a;
        (s0, s1, s2, s3) = (a ^ d, b ^ c, c ^ (b << 17), BitOperations.RotateLeft(d, 45));
        return result;
    }

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    // The SplitMix64 step.
    private static ulong Mix(ulong x)
    {
        x += Golden;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
