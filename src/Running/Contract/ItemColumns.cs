namespace Rotable.Running;

/// <summary>The table that a model asks for when a sweep has <c>items</c>: a line for each item and policy.</summary>
/// <param name="Title">What the table holds, such as "Order levels".</param>
/// <param name="Metrics">Its columns. One that no item has is left out.</param>
public sealed record ItemColumns(string Title, IReadOnlyList<string> Metrics)
{
    /// <summary>The metrics whose sum over the items means something.</summary>
    public IReadOnlyList<string>? Totals { get; init; }

    /// <summary>Sentences that say how to read it.</summary>
    public string? Caption { get; init; }
}
