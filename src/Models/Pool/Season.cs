using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>What a class's customers are like when their use starts in one piece of a cycle.</summary>
public sealed record Season
{
    /// <param name="length">How long the season lasts.</param>
    /// <param name="requests">The joint law of lead and duration.</param>
    public Season(double length, IEnumerable<Stay> requests)
    {
        (Length, Requests) = (Require.Positive(length), Stay.Weighed(requests));
        if (Requests.All(stay => stay.FeeFactor == 1)) return;
        double mean = Requests.Sum(stay => stay.Weight * stay.Duration.Mean * stay.FeeFactor) / MeanDuration;
        Require.That(mean > 0, nameof(requests), "needs a 'fee_factor' above 0");
        Requests = [.. Requests.Select(stay => stay with { FeeFactor = stay.FeeFactor / mean })];
    }

    /// <summary>How long it lasts.</summary>
    public double Length { get; }

    /// <summary>The joint law of lead and duration, with weights that sum to 1.</summary>
    public ImmutableArray<Stay> Requests { get; }

    /// <summary>The fee per unit of time used, drawn for each request; null for the class's own.</summary>
    public Distribution? Fee { get; init; }

    /// <inheritdoc cref="CustomerClass.Cancellation"/>
    public double Cancellation { get; init => field = Require.Within(value, Allowed.Probability, nameof(Cancellation)); }

    /// <inheritdoc cref="CustomerClass.NoShow"/>
    public double NoShow { get; init => field = Require.Within(value, Allowed.Probability, nameof(NoShow)); }

    internal double ShowShare => (1 - Cancellation) * (1 - NoShow);

    internal double MeanDuration => Requests.Sum(stay => stay.Weight * stay.Duration.Mean);
}
