namespace Rotable.Experiments;

/// <summary>A point as read: its plan, or else its faults.</summary>
/// <param name="Tree">The experiment at this point.</param>
/// <param name="Plan">Null if there are faults.</param>
/// <param name="Problems">The faults.</param>
/// <param name="Files">The data files that it read.</param>
internal sealed record PointReading(MapNode? Tree, PointPlan? Plan, IReadOnlyList<Problem> Problems, InputFiles Files)
{
    /// <summary>Its number in the grid.</summary>
    public int Index { get; init; }
}

/// <summary>Turns the points of a grid into plans.</summary>
internal sealed class PointReader(Grid grid, InputFiles files, OwnPolicies own)
{
    public Grid Grid => grid;

    public InputFiles Files => files;

    public static PointReading Read(MapNode tree, InputFiles files, OwnPolicies own)
    {
        var context = new ReadContext(files.ForOnePoint()) { OwnPolicies = own };
        Section root = new Field(tree, "", context).Map()!;
        root.Optional("sweep");
        root.Optional("sample");
        root.Optional("expect");
        return new PointReading(tree, PointPlan.Read(root), context.Problems, context.Files);
    }

    public PointReading Read(int index)
    {
        try
        {
            return Read(grid.Tree(index), files, own) with { Index = index };
        }
        catch (InputException error)
        {
            return new PointReading(null, null, error.Problems, files.ForOnePoint()) { Index = index };
        }
    }

    /// <summary>
    /// A valid point. If none of those tried is, the fault is the file's and not a point's, and it goes to <paramref name="problems"/>.
    /// </summary>
    public PointReading? FindValid(int tries, List<Problem> problems)
    {
        IReadOnlyList<Problem>? first = null;
        List<Problem> shared = [];
        foreach (PointReading reading in ReadSome(tries))
        {
            if (reading.Plan is not null) return reading;
            if (first is null) shared.AddRange(first = reading.Problems);
            HashSet<string> faulty = [.. reading.Problems.Select(problem => problem.Key)];
            shared.RemoveAll(problem => !faulty.Contains(problem.Key));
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
