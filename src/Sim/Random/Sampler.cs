using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Draws from one distribution, with one stream.</summary>
/// <param name="distribution">The distribution.</param>
/// <param name="stream">The stream.</param>
public sealed class Sampler(Distribution distribution, RandomStream stream)
{
    private readonly Variate variate = Variate.For(distribution);

    /// <summary>The next draw.</summary>
    public double Next() => variate.Next(ref stream.State);
}
