namespace Rotable.Running;

/// <summary>The sizes past which an experiment is refused. The solvers state their own.</summary>
internal static class Limits
{
    public const int FileBytes = 8 << 20;
    public const int Nesting = 32;
    public const int Values = 1_000_000;
    public const int Policies = 200;
    public const int Points = 2_000_000;
    public const int Paths = 1000;
    public const int Replications = 20_000_000;
    public const int TracedEvents = 1_000_000;

    /// <summary>The values of single replications that are kept for one policy at one point.</summary>
    public const int RawValues = 10_000_000;
}
