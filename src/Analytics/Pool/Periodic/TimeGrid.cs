using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A cycle's pieces, cut into the steps over which a policy's quotes hold.</summary>
/// <param name="Steps">The steps.</param>
/// <param name="PieceOf">The piece of each step.</param>
internal sealed record TimeGrid(Pieces Steps, int[] PieceOf)
{
    public int Count => PieceOf.Length;

    /// <summary>One step a piece.</summary>
    public static TimeGrid Of(Pieces pieces) => new(pieces, [.. Enumerable.Range(0, pieces.Count)]);

    /// <summary>
    /// Steps that grow with their distance from the end of their piece. Values change fastest just before the rates do, and the
    /// chances of the states just after.
    /// </summary>
    /// <param name="pieces">The pieces.</param>
    /// <param name="scales">For each piece, the time within which little can change.</param>
    /// <param name="growth">The least share by which a step exceeds its neighbour.</param>
    /// <param name="mostSteps">About the most steps in all; they grow faster to keep to it.</param>
    /// <param name="fromBothEnds">Whether they also grow from the start of the piece.</param>
    public static TimeGrid Graded(Pieces pieces, IReadOnlyList<double> scales, double growth, double mostSteps, bool fromBothEnds = false)
    {
        int sides = fromBothEnds ? 2 : 1;
        double[] spans = [.. pieces.Lengths.Select((length, piece) => double.LogP1(length / sides / scales[piece]))];
        growth = Math.Max(growth, sides * spans.Sum() / mostSteps);
        List<double> lengths = [];
        List<int> pieceOf = [];
        foreach ((int piece, double span) in spans.Index())
        {
            int count = (int)Math.Ceiling(span / growth);
            double[] rising = [.. Enumerable.Range(0, count).Select(i => Math.Exp(span * i / count))];
            double first = pieces.Lengths[piece] / sides / rising.Sum();
            lengths.AddRange((fromBothEnds ? rising : []).Concat(rising.Reverse()).Select(weight => first * weight));
            pieceOf.AddRange(Enumerable.Repeat(piece, sides * count));
        }

        return new TimeGrid(new Pieces(lengths), [.. pieceOf]);
    }
}
