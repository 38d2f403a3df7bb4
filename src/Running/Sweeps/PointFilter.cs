using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// The <c>point</c> of an expectation. A path that it leaves out may have any value; a summary matches only if it is named.
/// </summary>
internal sealed class PointFilter
{
    private readonly List<(string Path, object Value, Field Field)> wanted = [];
    private string? statistic;

    public static PointFilter Read(Field? field)
    {
        var filter = new PointFilter();
        if (field is null or { Node: ScalarNode { Text: null } } || field.Map() is not { } map) return filter;
        foreach ((string path, Field value) in map.Self.AsEntries)
        {
            object coordinate = Coordinates.Of(value.Node);
            if (Spelling.Same(path, Coordinates.Sample) && coordinate is string)
            {
                string? word = value.Is("minimum") ? "min" : value.Is("maximum") ? "max" : value.Choice(SampleSummary.Statistics);
                coordinate = filter.statistic = word ?? "mean";
            }

            filter.wanted.Add((path, coordinate, value));
        }

        return filter;
    }

    /// <summary>Records an error for each path or value that the grid does not have.</summary>
    public void Check(Grid grid)
    {
        foreach ((string typed, object value, Field field) in wanted)
        {
            List<string> paths = [.. grid.SweptPaths, .. grid.Instances > 0 ? [Coordinates.Sample] : Array.Empty<string>()];
            if (Spelling.Find(typed, paths) is not { } path)
            {
                field.Reject(paths.Count == 0
                    ? "names a point, but the file has no sweep or sample"
                    : $"is not swept. {Spelling.Advice(typed, paths)}");
            }
            else if (path == Coordinates.Sample)
            {
                if (value is double) field.Number(Allowed.Whole(1, grid.Instances), "min, mean or max");
            }
            else if (!grid.ValuesOf(path).Any(each => Coordinates.Match(value, each)))
            {
                string values = Words.List(grid.ValuesOf(path).Distinct().Select(each => Coordinates.Text(each, 12)), most: 12);
                field.Reject($"the sweep never gives it the value {Coordinates.Text(value, 12)}; it takes {values}");
            }
        }
    }

    public bool Matches(PointResult point)
    {
        if (point.Statistic != statistic) return false;
        foreach ((string path, object value, _) in wanted)
        {
            if (!point.Point.Any(pair => Spelling.Same(pair.Key, path) && Coordinates.Match(value, pair.Value))) return false;
        }

        return true;
    }
}
