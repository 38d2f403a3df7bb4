using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// A stream of random numbers that depends on its replication, its name and its subject alone. Give each source of randomness its own,
/// and two policies meet the same customers however differently they use the other streams. It is for one thread.
/// </summary>
public sealed class RandomStream
{
    internal Xoshiro State;

    /// <summary>Starts a stream.</summary>
    /// <param name="key">The replication.</param>
    /// <param name="name">What it is for, such as "arrivals".</param>
    /// <param name="subject">Tells apart several of one name, such as one for each machine.</param>
    public RandomStream(ReplicationKey key, string name, long subject = 0)
    {
        // FNV-1a (Fowler, Noll and Vo): the runtime's own hash of a string differs from run to run.
        ulong hash = 0xCBF29CE484222325;
        foreach (char c in name) hash = (hash ^ c) * 0x100000001B3;
        State = new Xoshiro(key, hash, subject);
    }

    internal RandomStream(Xoshiro state) => State = state;

    /// <summary>Uniform on [0, 1).</summary>
    public double NextUniform() => State.NextUniform();

    /// <summary>A whole number from 0 to <paramref name="count"/> - 1, each as likely.</summary>
    public int NextIndex(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return (int)Math.BigMul(State.NextBits(), (ulong)count, out _);
    }

    /// <summary>Exponential with this mean.</summary>
    public double NextExponential(double mean) => mean * State.NextExponential();

    /// <summary>Normal, and unlike <see cref="Distribution.Normal"/> not truncated at zero.</summary>
    public double NextNormal(double mean, double sd) => mean + (sd * State.NextNormal());

    /// <summary>A draw from any distribution. For many draws from one, a <see cref="Sampler"/> is faster.</summary>
    public double Next(Distribution distribution) => Variate.For(distribution).Next(ref State);
}
