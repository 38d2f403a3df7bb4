namespace Rotable.Running;

/// <summary>One dimension of a sweep: a path with its values, or several paths with their explicit combinations.</summary>
/// <param name="Paths">The dotted paths that it sets.</param>
/// <param name="Count">The number of steps.</param>
/// <param name="Value">The value at a step for the path with this position; null leaves the path as the file has it.</param>
internal sealed record Axis(IReadOnlyList<string> Paths, int Count, Func<int, int, Node?> Value);
