namespace Rotable.Running;

/// <summary>
/// Answers what a sweep asks: what its items add up to, which size serves enough customers, or else where the main metric is best.
/// Add each point.
/// </summary>
/// <param name="results">The sweep.</param>
public sealed class SweepAnswer(ExperimentResults results)
{
    // The points of a sample are no choices, and neither are seeds or other settings of the run.
    private readonly bool hasChoices =
        results.Instances == 0 && !results.SweptPaths.All(path => path.StartsWith("run.", StringComparison.Ordinal));

    private readonly ServingSizes? sizes = results.SweptPaths.Contains(results.Description.SizeKey) ? new(results.Description) : null;
    private readonly ItemTotals? items = ItemTable.Suits(results) ? new(results.Description.Items?.Totals ?? []) : null;
    private readonly BestPoints best = new(results.PointCount);

    /// <summary>The answer, if there is one.</summary>
    public IEnumerable<string> Sentences => !hasChoices ? [] : items?.Sentences ?? sizes?.Sentences ?? best.Sentences;

    /// <summary>Takes a point into account.</summary>
    public void Add(PointResult point)
    {
        if (!hasChoices) return;
        if (items is not null) items.Add(point);
        else if (sizes is null) best.Add(point);
        else sizes.Add(point);
    }

    /// <summary>How far a trusted value may be off.</summary>
    internal static double Margin(ResultRow row) => row.Exact is null ? row.HalfWidth ?? double.PositiveInfinity : 0;
}
