namespace Rotable.Models;

/// <summary>
/// Busy and quiet days: each period from time 0 draws one factor, which multiplies the rate at which all uses start in it.
/// </summary>
public sealed record DemandVariation
{
    /// <param name="factor">The factor's law, which is scaled to a mean of 1.</param>
    /// <param name="every">The length of a period.</param>
    public DemandVariation(Distribution factor, double every)
    {
        Require.That(factor.Mean > 0, nameof(factor), "must have a mean above 0");
        (Factor, Every) = (factor.Times(1 / factor.Mean), Require.Positive(every));
    }

    /// <summary>The factor's law, with a mean of 1.</summary>
    public Distribution Factor { get; }

    /// <summary>The length of a period.</summary>
    public double Every { get; }
}
