using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>A cycle that repeats from time 0, cut into pieces.</summary>
internal sealed class Pieces
{
    // The share of a cycle within which two times are one, since sums of decimal lengths are rounded.
    private const double Slack = 1e-9;
    private const int MostCommon = 200_000;

    private readonly double[] starts;

    public Pieces(IEnumerable<double> lengths)
    {
        Lengths = [.. lengths.Select(length => Require.Positive(length, nameof(lengths)))];
        starts = new double[Lengths.Length];
        for (int piece = 1; piece < starts.Length; piece++) starts[piece] = starts[piece - 1] + Lengths[piece - 1];
        Cycle = Lengths.Sum();
    }

    public ImmutableArray<double> Lengths { get; }

    public double Cycle { get; }

    public int Count => starts.Length;

    /// <summary>The longest pieces within which none of these changes; null if their cycles do not fit together.</summary>
    public static Pieces? Common(IReadOnlyList<Pieces> all)
    {
        if (all.Count <= 1) return all.Count == 1 ? all[0] : new Pieces([1]);
        if (Cycles.Common([.. all.Select(each => each.Cycle)]) is not { } cycle) return null;
        Pieces[] distinct = [.. all.DistinctBy(each => string.Join(' ', each.Lengths))];
        if (distinct.Length == 1) return distinct[0];
        if (distinct.Sum(each => each.Count * cycle / each.Cycle) > MostCommon) return null;

        IEnumerable<double> StartsOf(Pieces one) =>
            Enumerable.Range(0, (int)Math.Round(cycle / one.Cycle))
                .SelectMany(_ => one.starts, (turn, start) => (turn * one.Cycle) + start);
        List<double> cuts = [0];
        foreach (double start in distinct.SelectMany(StartsOf).Order())
        {
            if (start - cuts[^1] > Slack * cycle) cuts.Add(start);
        }

        return new Pieces(cuts.Zip(cuts.Skip(1).Append(cycle), (start, end) => end - start));
    }

    public double StartOf(int piece) => starts[piece];

    public double MiddleOf(int piece) => starts[piece] + (Lengths[piece] / 2);

    /// <summary>The piece in which a time lies, whatever its cycle.</summary>
    public int At(double time)
    {
        double cycles = (time / Cycle) + Slack;
        int found = Array.BinarySearch(starts, (cycles - Math.Floor(cycles)) * Cycle);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The pieces from time 0 on, without end, each with the time at which it ends.</summary>
    public IEnumerable<(int Piece, double End)> InTurn()
    {
        for (double turn = 0; ; turn++)
        {
            for (int piece = 0; piece < Count; piece++) yield return (piece, (turn * Cycle) + starts[piece] + Lengths[piece]);
        }
    }
}
