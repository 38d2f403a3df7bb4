namespace Rotable.Running;

/// <summary>A point as read: its plan, or else its errors.</summary>
/// <param name="Tree">The experiment at this point.</param>
/// <param name="Plan">Null if there are errors.</param>
/// <param name="Problems">The errors.</param>
/// <param name="Files">The data files that it read.</param>
/// <param name="Index">Its number in the grid.</param>
internal sealed record PointReading(MapNode? Tree, PointPlan? Plan, IReadOnlyList<Problem> Problems, InputFiles Files, int Index);

/// <summary>Turns the points of a grid into plans.</summary>
/// <param name="grid">The points.</param>
/// <param name="whole">The context of the whole experiment.</param>
/// <param name="make">Makes the scenario of a point from its keys or its number.</param>
internal sealed class PointReader(Grid grid, ReadContext whole, Func<Section, int, Scenario?> make)
{
    public Grid Grid => grid;

    public InputFiles Files => whole.Files;

    public static PointReading Read(MapNode tree, int index, ReadContext whole, Func<Section, int, Scenario?> make)
    {
        var context = new ReadContext(whole.Files.ForOnePoint()) { Models = whole.Models, OwnTypes = whole.OwnTypes };
        var plan = PointPlan.Read(new Field(tree, "", context).Map()!, root => make(root, index));
        return new PointReading(tree, plan, context.Problems, context.Files, index);
    }

    public PointReading Read(int index)
    {
        try
        {
            return Read(grid.Tree(index), index, whole, make);
        }
        catch (InputException error)
        {
            return new PointReading(null, null, error.Problems, Files.ForOnePoint(), index);
        }
    }

    /// <summary>
    /// A valid point. If none of those tried is, the error is the file's and not a point's, and it goes to <paramref name="problems"/>.
    /// </summary>
    public PointReading? FindValid(int tries, List<Problem> problems)
    {
        IReadOnlyList<Problem>? first = null;
        List<Problem> shared = [];
        foreach (PointReading reading in ReadSome(tries))
        {
            if (reading.Plan is not null) return reading;
            if (first is null) shared.AddRange(first = reading.Problems);
            HashSet<string> invalid = [.. reading.Problems.Select(problem => problem.Key)];
            shared.RemoveAll(problem => !invalid.Contains(problem.Key));
        }

        problems.AddRange(shared.Count > 0 ? shared : first!);
        return null;
    }

    /// <summary>All points if there are at most this many; otherwise some from all over the grid, the first among them.</summary>
    public IEnumerable<PointReading> ReadSome(int most)
    {
        // Steps of the golden ratio fall in with no axis's period.
        for (int i = 0; i < Math.Min(most, grid.Count); i++)
            yield return Read(grid.Count <= most ? i : (int)(i * 0.6180339887498949 % 1 * grid.Count));
    }
}
