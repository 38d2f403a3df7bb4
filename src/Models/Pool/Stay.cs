namespace Rotable.Models;

/// <summary>One entry of a joint law of leads and durations.</summary>
/// <param name="Lead">From the booking to the start.</param>
/// <param name="Duration">How long the unit is used.</param>
/// <param name="Weight">In proportion to how often this is asked for.</param>
public sealed record Stay(Distribution Lead, Distribution Duration, double Weight = 1);
