using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>One entry of a joint law of leads and durations.</summary>
/// <param name="Lead">From the booking to the start.</param>
/// <param name="Duration">How long the unit is used.</param>
/// <param name="Weight">In proportion to how often this is asked for.</param>
public sealed record Stay(Distribution Lead, Distribution Duration, double Weight = 1)
{
    /// <summary>In a season: what these requests pay, relative to the others. The season's mean fee for the time used stays.</summary>
    public double FeeFactor { get; init => field = Require.NonNegative(value, nameof(FeeFactor)); } = 1;

    /// <summary>The entries that can happen, with weights that sum to 1.</summary>
    internal static ImmutableArray<Stay> Weighed(IEnumerable<Stay> requests)
    {
        Stay[] stays = [.. requests.Where(stay => Require.NonNegative(stay.Weight, nameof(requests)) > 0)];
        double total = stays.Sum(stay => stay.Weight);
        Require.That(total > 0, nameof(requests), "has weights that are all 0; at least one must be above 0");
        Require.That(double.IsFinite(total), nameof(requests), "has weights that are too large to add up");
        Require.That(stays.Any(stay => stay.Duration.Mean > 0), nameof(requests), "must have a mean duration above 0");
        return [.. stays.Select(stay => stay with { Weight = stay.Weight / total })];
    }
}
