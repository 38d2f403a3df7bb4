using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>How well a sampler of rare losses did on trial.</summary>
/// <param name="Sampler">The sampler.</param>
/// <param name="Variance">The variance of a sample's total, over its squared mean.</param>
/// <param name="Work">The customers that a sample simulates.</param>
internal sealed record SamplerTrial(ILossSampler Sampler, double Variance, double Work)
{
    // Effective samples: n samples are worth (sum of x)² / (sum of x²) equal ones.
    private const double Wanted = 30, Least = 8, MuchAlike = 0.8;
    private const int FewestSamples = 10;

    /// <summary>The work for a half-width of 10%.</summary>
    public double Cost => 400 * Math.Max(Variance, 0.1) * Work;

    /// <summary>Null if, within this much work, a few samples outweighed all the others.</summary>
    public static SamplerTrial? Of(ILossSampler? sampler, double mostWork, long seed, CancellationToken cancellation)
    {
        (double sum, double squares, double work, int count) = (0, 0, 0, 0);
        double Effective() => squares > 0 ? sum * sum / squares : 0;
        bool IsSettled() => count >= FewestSamples && Effective() >= Math.Min(Wanted, MuchAlike * count);
        while (sampler is not null && work < mostWork && !IsSettled())
        {
            LossSample sample = sampler.Sample(ReplicationKey.ForSearch(~seed, count++), cancellation);
            cancellation.ThrowIfCancellationRequested();
            double total = sample.Blocked.Sum();
            (sum, squares, work) = (sum + total, squares + (total * total), work + 1 + sample.Work);
        }

        return Effective() >= Math.Min(Least, Math.Max(2, count / 2.0)) ? new(sampler!, (count / Effective()) - 1, work / count) : null;
    }
}
