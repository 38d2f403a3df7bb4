namespace Rotable.Sim;

/// <summary>Names one replication. Equal keys give the same customers, whatever the policy, thread or machine.</summary>
/// <param name="Seed">The experiment's seed.</param>
/// <param name="Index">The replication's number. Results use 0 and up; searches use negative numbers.</param>
public readonly record struct ReplicationKey(long Seed, long Index = 0)
{
    /// <summary>The key of a replication spent on tuning, which no reported result shares.</summary>
    internal static ReplicationKey ForSearch(long seed, long index) => new(seed, long.MinValue + index);

    /// <summary>The stream for one purpose of one class or station.</summary>
    internal Xoshiro Stream(Purpose purpose, long subject = 0) => new(this, (ulong)purpose, subject);
}
