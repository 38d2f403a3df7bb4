namespace Rotable.Running;

/// <summary>One dimension of a sweep: a path with its values, several paths with their explicit combinations, or named items.</summary>
/// <param name="Paths">The coordinates that name a step. Unless it has <see cref="Edits"/>, they are the dotted paths that it sets.</param>
/// <param name="Count">The number of steps.</param>
/// <param name="Value">The value at a step for the path with this position; null leaves the path as the file has it.</param>
internal sealed record Axis(IReadOnlyList<string> Paths, int Count, Func<int, int, Node?> Value)
{
    /// <summary>What each step sets, if the coordinates are only labels.</summary>
    public IReadOnlyList<IReadOnlyList<MapEntry>>? Edits { get; init; }

    /// <summary>The dotted paths that any step sets.</summary>
    public IEnumerable<string> EditedPaths =>
        Edits?.SelectMany(step => step, (_, edit) => edit.Key).DistinctBy(Models.Spelling.Fold) ?? Paths;

    /// <summary>The paths that a step sets, with their values.</summary>
    public IEnumerable<(string Path, Node? Value)> EditsAt(int step) =>
        Edits?[step].Select(edit => (edit.Key, (Node?)edit.Value)) ?? Paths.Select((path, i) => (path, Value(step, i)));
}
