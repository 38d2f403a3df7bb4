namespace Rotable.Running;

/// <summary>One item under one policy. A failed item has one line, with no policy and no rows.</summary>
/// <param name="Point">The item's results.</param>
/// <param name="Policy">The policy's name.</param>
/// <param name="Rows">One for each of <see cref="ItemTable.Metrics"/>; without values where the policy has none.</param>
public sealed record ItemLine(PointResult Point, string Policy, IReadOnlyList<ResultRow> Rows);

/// <summary>The answer of a sweep over <c>items</c>, as the terminal, items.csv and the report show it.</summary>
public sealed class ItemTable
{
    /// <summary>The file in the results folder that has every line.</summary>
    public const string FileName = "items.csv";

    private readonly ExperimentResults results;
    private readonly HashSet<string> simulated = [];

    private ItemTable(ExperimentResults results)
    {
        this.results = results;
        ItemColumns? asked = results.Description.Items;
        List<string> wanted = [.. asked?.Metrics ?? []];
        HashSet<string> seen = [], policies = [];
        foreach (PointResult point in Points)
        {
            if (asked is null && point.Failure is null) wanted = [.. wanted.Append(point.MainMetric).Union(point.Highlights)];
            policies.UnionWith(point.Policies.Select(policy => policy.Name));
            Count += Math.Max(1, point.Policies.Count);
            foreach (ResultRow row in point.Rows.Where(row => row is { Subject: null, Value: not null }))
            {
                seen.Add(row.Metric);
                if (row.Exact is null) simulated.Add(row.Metric);
            }
        }

        (Metrics, HasSeveralPolicies) = (wanted.FindAll(seen.Contains), policies.Count > 1);
    }

    /// <summary>What it holds.</summary>
    public string Title => $"{results.Description.Items?.Title ?? "Results"} by {ItemList.Coordinate}";

    /// <summary>Sentences that say how to read it; empty if the model gives none.</summary>
    public string Caption => results.Description.Items?.Caption ?? "";

    /// <summary>The names of the values that tell its points apart, in the order of <see cref="PointResult.Point"/>.</summary>
    public IReadOnlyList<string> Paths => results.Instances > 0 ? [.. results.SweptPaths, Coordinates.Sample] : results.SweptPaths;

    /// <summary>Its columns of numbers.</summary>
    public IReadOnlyList<string> Metrics { get; }

    /// <summary>Whether the lines need their policies' names.</summary>
    public bool HasSeveralPolicies { get; }

    /// <summary>The number of lines.</summary>
    public int Count { get; }

    /// <summary>The lines, in the order of the file. They are made anew on each enumeration.</summary>
    public IEnumerable<ItemLine> Lines => Points.SelectMany(
        point => point.Policies.Select(policy => policy.Name).DefaultIfEmpty(""),
        (point, policy) => new ItemLine(
            point, policy, [.. Metrics.Select(metric => point.Row(policy, metric) ?? new ResultRow(policy, metric, null))]));

    // Of a sample, the summaries.
    private IEnumerable<PointResult> Points => results.Points.Where(point => point.Instance is null);

    /// <summary>The table of these results; null if they are not of items, or are a shard of a sample, which has no summaries.</summary>
    public static ItemTable? Of(ExperimentResults results) =>
        Suits(results) && results is not { Instances: > 0, Shard: not null } ? new ItemTable(results) : null;

    internal static bool Suits(ExperimentResults results) => results.SweptPaths.Contains(ItemList.Coordinate);

    internal static void WriteCsv(ExperimentResults results, Stream stream)
    {
        var table = new ItemTable(results);
        IEnumerable<string> headings =
            table.Metrics.SelectMany(metric => table.simulated.Contains(metric) ? [metric, $"{metric}_half_width"] : new[] { metric });
        using var csv = new CsvTable(stream, table.Paths, ["policy", .. headings, "failure"]);
        foreach (ItemLine line in table.Lines)
        {
            csv.Place(line.Point, table.Paths.Count);
            csv.Texts(line.Policy);
            foreach (ResultRow row in line.Rows)
            {
                csv.Numbers(row.TrustedValue);
                if (table.simulated.Contains(row.Metric)) csv.Numbers(row.Exact is null ? row.HalfWidth : null);
            }

            csv.Texts(line.Point.Failure);
            csv.EndRow();
        }
    }

    /// <summary>Whether a first line is that of items.csv.</summary>
    internal static bool IsHeader(string line) =>
        line.Split(',') is [.. var columns, "failure"] && columns.Contains(ItemList.Coordinate) && columns.Contains("policy");
}
