using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>The rate of a Poisson stream: steady, or constant over each piece of a cycle that repeats from time 0.</summary>
public sealed class RateProfile
{
    /// <summary>A steady rate, which may be 0.</summary>
    public RateProfile(double rate)
        : this([Require.NonNegative(rate)], [1])
    {
    }

    /// <summary>Piece i lasts <c>lengths[i]</c> and has the rate <c>rates[i]</c>; a piece of rate 0 keeps its length.</summary>
    public RateProfile(IEnumerable<double> rates, IEnumerable<double> lengths)
    {
        Rates = [.. rates.Select(rate => Require.NonNegative(rate, nameof(rates)))];
        Lengths = [.. lengths.Select(length => Require.Positive(length, nameof(lengths)))];
        Require.That(Rates.Length > 0, nameof(rates), "needs at least one rate");
        Require.That(Rates.Length == Lengths.Length, nameof(lengths), $"has {Lengths.Length} entries for {Rates.Length} rates");
        IsSteady = Rates.All(rate => rate == Rates[0]);
        Cycle = Lengths.Sum();
        Mean = IsSteady ? Rates[0] : Rates.Zip(Lengths, (rate, length) => rate * length).Sum() / Cycle;
        Require.That(double.IsFinite(Cycle) && double.IsFinite(Mean), nameof(lengths), "is too large to compute with");
    }

    /// <summary>The rate of each piece.</summary>
    public ImmutableArray<double> Rates { get; }

    /// <summary>The length of each piece.</summary>
    public ImmutableArray<double> Lengths { get; }

    /// <summary>The time after which the pieces repeat.</summary>
    public double Cycle { get; }

    /// <summary>The mean rate over a cycle.</summary>
    public double Mean { get; }

    /// <summary>Whether the rate never changes.</summary>
    public bool IsSteady { get; }

    /// <summary>A steady rate.</summary>
    public static implicit operator RateProfile(double rate) => new(rate);

    /// <summary>The rate in words.</summary>
    public override string ToString() => IsSteady ? Words.Number(Mean)
        : $"profile({Words.Count(Rates.Length, "piece")} over {Words.Number(Cycle)}, mean {Words.Number(Mean)})";
}
