using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>
/// An amount, such as a fee or the units in service, that is constant over each piece of a cycle that repeats from time 0.
/// </summary>
public sealed class Profile
{
    private readonly double[] totalBefore;

    /// <summary>Piece i lasts <c>lengths[i]</c> and has the value <c>values[i]</c>, which is 0 or more.</summary>
    public Profile(IEnumerable<double> values, IEnumerable<double> lengths)
        : this(values, lengths, "value")
    {
    }

    internal Profile(IEnumerable<double> values, IEnumerable<double> lengths, string noun)
    {
        Values = [.. values.Select(value => Require.NonNegative(value, $"{noun}s"))];
        Pieces = new Pieces(lengths);
        Require.That(Values.Length > 0, $"{noun}s", $"needs at least one {noun}");
        Require.That(Values.Length == Lengths.Length, nameof(lengths), $"has {Lengths.Length} entries for {Values.Length} {noun}s");
        IsSteady = Values.All(value => value == Values[0]);
        Mean = IsSteady ? Values[0] : Values.Zip(Lengths, (value, length) => value * length).Sum() / Cycle;
        Require.That(double.IsFinite(Cycle) && double.IsFinite(Mean), nameof(lengths), "is too large to compute with");
        totalBefore = new double[Values.Length];
        for (int piece = 1; piece < Values.Length; piece++)
            totalBefore[piece] = totalBefore[piece - 1] + (Values[piece - 1] * Lengths[piece - 1]);
    }

    /// <summary>The value of each piece.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The length of each piece.</summary>
    public ImmutableArray<double> Lengths => Pieces.Lengths;

    /// <summary>The time after which the pieces repeat.</summary>
    public double Cycle => Pieces.Cycle;

    /// <summary>The mean over a cycle.</summary>
    public double Mean { get; }

    /// <summary>Whether the value never changes.</summary>
    public bool IsSteady { get; }

    internal Pieces Pieces { get; }

    /// <summary>The value at a model time.</summary>
    public double At(double time) => IsSteady ? Values[0] : Values[Pieces.At(time)];

    /// <summary>The profile in words.</summary>
    public override string ToString() => IsSteady ? Words.Number(Mean)
        : $"profile({Words.Count(Values.Length, "piece")} over {Words.Number(Cycle)}, mean {Words.Number(Mean)})";

    /// <summary>The integral from one time to another.</summary>
    internal double Total(double from, double to) => IsSteady ? Mean * (to - from) : Math.Max(0, TotalTo(to) - TotalTo(from));

    /// <summary>The share of this profile's total that falls in each of some other pieces.</summary>
    internal double[] SharesOf(Pieces others)
    {
        // Cycles that do not fit together meet in every phase.
        if (IsSteady || Pieces.Common([Pieces, others]) is not { } common)
            return [.. others.Lengths.Select(length => length / others.Cycle)];
        var shares = new double[others.Count];
        for (int piece = 0; piece < common.Count; piece++)
            shares[others.At(common.MiddleOf(piece))] += At(common.MiddleOf(piece)) * common.Lengths[piece] / (Mean * common.Cycle);
        return shares;
    }

    private double TotalTo(double time)
    {
        int piece = Pieces.At(time);
        double cycles = Math.Round((time - Pieces.MiddleOf(piece)) / Cycle);
        return (cycles * Cycle * Mean) + totalBefore[piece] + (Values[piece] * (time - (cycles * Cycle) - Pieces.StartOf(piece)));
    }
}
