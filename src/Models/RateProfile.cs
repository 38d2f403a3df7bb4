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
    public RateProfile(IEnumerable<double> rates, IEnumerable<double> lengths) => Profile = new Profile(rates, lengths, "rate");

    /// <summary>The rate of each piece.</summary>
    public ImmutableArray<double> Rates => Profile.Values;

    /// <summary>The length of each piece.</summary>
    public ImmutableArray<double> Lengths => Profile.Lengths;

    /// <summary>The time after which the pieces repeat.</summary>
    public double Cycle => Profile.Cycle;

    /// <summary>The mean rate over a cycle.</summary>
    public double Mean => Profile.Mean;

    /// <summary>Whether the rate never changes.</summary>
    public bool IsSteady => Profile.IsSteady;

    internal Profile Profile { get; }

    /// <summary>A steady rate.</summary>
    public static implicit operator RateProfile(double rate) => new(rate);

    /// <summary>The rate in words.</summary>
    public override string ToString() => Profile.ToString();
}
