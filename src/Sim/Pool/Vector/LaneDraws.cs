using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Rotable.Sim;

/// <summary>
/// The random words of a block of steps, from a generator for each lane and, where time matters, when each step comes. Only integer and
/// basic IEEE operations are used, so they are the same on every processor.
/// </summary>
internal sealed class LaneDraws
{
    public const int Block = 128;

    /// <summary>The word of a lane whose time is up. It makes nothing happen, and is not counted as a step.</summary>
    public const int Idle = int.MaxValue;

    private readonly AlignedArray<Vector512<int>> words = new(Block);
    private readonly AlignedArray<Vector512<float>> times = new(Block);
    private Vector512<int> s0, s1, s2, s3;
    private Vector512<float> clock;
    private int count;

    /// <param name="first">The key of the first lane; the others follow it.</param>
    public LaneDraws(ReplicationKey first)
    {
        for (int lane = 0; lane < VectorSimulation.Lanes; lane++)
        {
            Xoshiro seeds = (first with { Index = first.Index + lane }).Stream(Purpose.Jumps);
            (s0, s1) = (s0.WithElement(lane, (int)seeds.NextBits()), s1.WithElement(lane, (int)seeds.NextBits()));
            (s2, s3) = (s2.WithElement(lane, (int)seeds.NextBits()), s3.WithElement(lane, (int)seeds.NextBits()));
        }
    }

    /// <summary>Read as signed, a word is uniform from <see cref="int.MinValue"/> up.</summary>
    public ReadOnlySpan<Vector512<int>> Words => words.Span[..count];

    /// <summary>In mean gaps since <see cref="StartClocks"/>.</summary>
    public ReadOnlySpan<Vector512<float>> Times => times.Span[..count];

    /// <summary>An exponential draw with mean 1, to about seven digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Gap(Vector512<int> word)
    {
        // -ln(x / 2^31) for x = m 2^e with m within √2 of 1, where ln m = 2 artanh((m - 1) / (m + 1)).
        const int RootOfHalf = 0x3F3504F3, FractionBits = 23;
        const float Ln2 = 0.69314718f;
        Vector512<int> bits = (Vector512.ConvertToSingle(word >>> 1) + Vector512.Create(0.5f)).AsInt32() - Vector512.Create(RootOfHalf);
        Vector512<float> m = ((bits & Vector512.Create((1 << FractionBits) - 1)) + Vector512.Create(RootOfHalf)).AsSingle();
        Vector512<float> s = (m - Vector512.Create(1f)) / (m + Vector512.Create(1f)), square = s * s;
        Vector512<float> series = Vector512.Create(2f / 5) + (square * Vector512.Create(2f / 7));
        series = Vector512.Create(2f) + (square * (Vector512.Create(2f / 3) + (square * series)));
        return (Vector512.ConvertToSingle(Vector512.Create(31) - (bits >> FractionBits)) * Vector512.Create(Ln2)) - (s * series);
    }

    /// <summary>Draws so many steps in every lane, at most a block.</summary>
    [MethodImpl(VectorSimulation.Loop)]
    public void Draw(int steps)
    {
        Vector512<int> a = s0, b = s1, c = s2, d = s3;
        foreach (ref Vector512<int> word in words.Span[..steps]) word = NotIdle(Next(ref a, ref b, ref c, ref d));
        (s0, s1, s2, s3, count) = (a, b, c, d, steps);
    }

    public void StartClocks() => clock = Vector512<float>.Zero;

    /// <summary>Draws steps at exponential gaps, until every lane's clock has passed an end; false if the block was full before.</summary>
    [MethodImpl(VectorSimulation.Loop)]
    public bool DrawUntil(float end)
    {
        Vector512<int> a = s0, b = s1, c = s2, d = s3;
        Vector512<float> now = clock;
        Span<Vector512<int>> drawn = words.Span;
        Span<Vector512<float>> when = times.Span;
        int step = 0;
        for (; step < drawn.Length; step++)
        {
            when[step] = now += Gap(Next(ref a, ref b, ref c, ref d));
            Vector512<int> isInTime = Vector512.LessThan(now, Vector512.Create(end)).AsInt32();
            if (isInTime.ExtractMostSignificantBits() == 0) break;
            drawn[step] = Vector512.ConditionalSelect(isInTime, NotIdle(Next(ref a, ref b, ref c, ref d)), Vector512.Create(Idle));
        }

        (s0, s1, s2, s3, clock, count) = (a, b, c, d, now, step);
        return step < Block;
    }

    // The two highest words both mean nothing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> NotIdle(Vector512<int> word) => Vector512.Min(word, Vector512.Create(Idle - 1));

    // xoshiro128++ (Blackman and Vigna).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Next(ref Vector512<int> s0, ref Vector512<int> s1, ref Vector512<int> s2, ref Vector512<int> s3)
    {
        Vector512<int> a = s0, b = s1, sum = a + s3, c = s2 ^ a, d = s3 ^ b;
        (s0, s1, s2, s3) = (a ^ d, b ^ c, c ^ (b << 9), (d << 11) | (d >>> 21));
        return ((sum << 7) | (sum >>> 25)) + a;
    }
}
