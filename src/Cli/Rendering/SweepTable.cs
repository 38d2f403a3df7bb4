using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;

namespace Rotable.Cli;

/// <summary>A sweep in one table: a line a point, and a column for each policy's main metric.</summary>
internal static class SweepTable
{
    private const int MostPolicies = 6, MostPaths = 6, EndLines = 18, LongestValue = 40;

    /// <summary>Writes the table, under a line that says what its numbers are.</summary>
    public static void Write(Terminal terminal, ExperimentResults results, SweepDigest digest)
    {
        if (digest.Items is { } items)
        {
            WriteItems(terminal, results, items);
            return;
        }

        List<PointResult> points = digest.Shown;
        string[] policies = [.. points.SelectMany(point => point.Policies, (_, policy) => policy.Name).Distinct()];
        PointResult example = points.Find(point => point.Failure is null) ?? points[0];
        string[] all = [.. example.Point.Select(pair => pair.Key).Except(results.SampledPaths)], paths = [.. all.TakeLast(MostPaths)];
        int hidden = all.Length - paths.Length;

        List<Column<PointResult>> columns =
        [
            .. paths.Select((path, i) => new Column<PointResult>(
                ShortName(path, paths),
                example.Point[hidden + i].Value is double,
                point => Text(point.Point[hidden + i].Value))),
        ];
        string ratio = $"{example.MainMetric}_ratio";
        string metric = example.Statistic is not null && example.Rows.Any(row => row.Metric == ratio && row.Value is not null)
            ? ratio
            : example.MainMetric;
        if (policies is [var only])
            columns.AddRange(example.Highlights.Prepend(example.MainMetric).Select(each => Metric(each.Replace('_', ' '), only, each)));
        else
            columns.AddRange(policies.Take(MostPolicies).Select(policy => Metric(policy, policy, metric)));
        columns.Add(new(results.Simulated ? "verdict" : "", false, Status));

        terminal.Tell(Caption(results, digest, policies, metric));
        TextTable.Write(terminal, points, columns, gapAfter: digest.Skipped > 0 ? points.Count / 2 : null);
    }

    private static void WriteItems(Terminal terminal, ExperimentResults results, ItemTable table)
    {
        int skipped = Math.Max(0, table.Count - (2 * EndLines));
        ItemLine[] lines = [.. table.Lines.Where((_, i) => i < EndLines || i >= EndLines + skipped)];
        List<Column<ItemLine>> columns =
        [
            .. table.Paths.Select((path, i) => new Column<ItemLine>(path, lines[0].Point.Point[i].Value is double,
                line => Text(line.Point.Point[i].Value))),
            new("policy", false, line => table.HasSeveralPolicies ? line.Policy : ""),
            .. table.Metrics.Select((metric, i) => new Column<ItemLine>(metric.Replace('_', ' '), true, line => Text(line.Rows[i]))),
            new(results.Simulated ? "verdict" : "", false, line => Status(line.Point)),
        ];
        terminal.Tell($"{table.Title}{(skipped > 0 ? $" ({Words.Count(skipped, "line")} left out; {ItemTable.FileName} has all)" : "")}:");
        TextTable.Write(terminal, lines, columns, gapAfter: skipped > 0 ? EndLines : null);
        if (table.Caption.Length > 0) terminal.Tell(table.Caption);
    }

    private static string Text(object coordinate) => coordinate is double number ? Words.Number(number) : Cut((string)coordinate);

    private static string Text(ResultRow? row) => row switch
    {
        null => "",
        { Exact: { } exact } => Words.Number(exact),
        { Estimate: not null } => Figures.Estimate(row),
        _ => Figures.Theory(row),
    };

    private static Column<PointResult> Metric(string heading, string policy, string metric) =>
        new(heading, true, point => Text(point.Row(policy, metric)));

    private static string Status(PointResult point)
    {
        if (point.Failure is not null) return "failed";
        Verdict? worst = point.Rows.Any(row => row.Verdict == Verdict.Disagrees) ? Verdict.Disagrees
            : point.Policies.Any(policy => point.Row(policy.Name, point.MainMetric)?.Verdict == Verdict.Inconclusive) ? Verdict.Inconclusive
            : point.Rows.Any(row => row.Confirms) ? Verdict.Agrees
            : point.Rows.Any(row => row.Verdict == Verdict.WithinBounds) ? Verdict.WithinBounds
            : null;
        IEnumerable<string> words = worst is { } verdict ? [verdict.Name()] : [];
        return string.Join(", ", point.Complete ? words : words.Append("incomplete"));
    }

    private static string Caption(ExperimentResults results, SweepDigest digest, string[] policies, string metric)
    {
        string scope = results.Instances > 0 && results.Shard is null
            ? $"over {Words.Count(results.Instances, "random instance")}{(results.SweptPaths.Count > 0 ? " at each point" : "")}"
            : $"at {Words.Count(results.PointCount - results.MissingPoints, "point")}";
        string what = policies switch
        {
            [] => "No results",
            [PolicyEntry.Unnamed] => "The results",
            [var only] => $"The results of {only}",
            { Length: > MostPolicies } => $"The {metric.Replace('_', ' ')} of {MostPolicies} of {policies.Length} policies",
            _ => $"The {metric.Replace('_', ' ')} of each policy",
        };
        return $"{what} {scope}{(digest.Skipped > 0 ? $" ({Words.Count(digest.Skipped, "line")} left out)" : "")}:";
    }

    // The last two steps of a long path, if they tell it from the others.
    private static string ShortName(string path, string[] paths)
    {
        static string End(string path) => string.Join('.', path.Split('.').TakeLast(2));
        return paths.Count(other => End(other) == End(path)) == 1 ? End(path) : path;
    }

    private static string Cut(string text) => text.Length <= LongestValue ? text : text[..(LongestValue - 1)] + "…";
}
