using Rotable.Models;

namespace Rotable.Running;

/// <summary>Answers what a sweep asks: which size serves enough customers, or else where the main metric is best. Add each point.</summary>
/// <param name="results">The sweep.</param>
public sealed class SweepAnswer(ExperimentResults results)
{
    private const int MostCases = 4;
    private static readonly double[] Shares = [0.5, 0.8, 0.9, 0.95, 0.99, 0.999];
    private readonly string? sizePath = results.SweptPaths.FirstOrDefault(path => path == results.Description.SizeKey);

    // By the other swept values: for each share, the smallest size that serves it.
    private readonly OrderedDictionary<string, (double Size, string Policy)?[]> smallest = [];
    private readonly HashSet<string> policies = [];
    private Place? best, second;
    private double least = double.PositiveInfinity, most = double.NegativeInfinity;
    private long unknown;

    /// <summary>The answer; nothing for a sample, whose points are no choices.</summary>
    public IEnumerable<string> Sentences => results.Instances > 0 ? []
        : sizePath is not null ? smallest.Count > MostCases ? [] : smallest.Select(pair => Sizes(pair.Key, pair.Value))
        : Best() is { } sentence ? [sentence]
        : [];

    /// <summary>Takes a point into account.</summary>
    public void Add(PointResult point)
    {
        if (policies.Count < 2) policies.UnionWith(point.Policies.Select(policy => policy.Name));
        if (point.Point is [{ Value: double value }]) (least, most) = (Math.Min(least, value), Math.Max(most, value));
        if (sizePath is not null) AddSize(point);
        else AddValue(point);
    }

    private static double HalfWidth(ResultRow row) => row.Exact is null ? row.HalfWidth ?? double.PositiveInfinity : 0;

    private void AddSize(PointResult point)
    {
        if (point.Point.FirstOrDefault(pair => pair.Key == sizePath).Value is not double size || smallest.Count > MostCases) return;
        string others = Coordinates.Text([.. point.Point.Where(pair => pair.Key != sizePath)]);
        foreach (ResultRow row in point.Rows.Where(row => row.Metric == results.Description.ServedMetric && row.Subject is null))
        {
            if (row.TrustedValue - HalfWidth(row) is not { } served) continue;
            smallest.TryAdd(others, new (double, string)?[Shares.Length]);
            foreach ((int i, double share) in Shares.Index())
            {
                if (served >= share - 1e-12 && !(smallest[others][i]?.Size <= size)) smallest[others][i] = (size, row.Policy);
            }
        }
    }

    private void AddValue(PointResult point)
    {
        ResultRow?[] rows = [.. point.Policies.Select(policy => point.Row(policy.Name, point.MainMetric))];
        if (point.Failure is not null || rows.Any(row => row?.TrustedValue is null)) unknown++;
        double sign = point.LowerIsBetter ? -1 : 1;
        if (rows.Where(row => row?.TrustedValue is not null).MaxBy(row => sign * row!.Value) is not { } top) return;
        var here = new Place(point.Label, point.Goal, top, sign * top.Value!.Value, point.Point is [{ Value: double value }] ? value : null)
        {
            Leaders = point.Leaders,
        };
        if (!(best?.Score >= here.Score)) (best, second) = (here, best);
        else if (!(second?.Score >= here.Score)) second = here;
    }

    private string Sizes(string others, (double Size, string Policy)?[] found)
    {
        string where = others.Length > 0 ? $"At {others}, of" : "Of";

        // Of several shares that one size serves, only the highest is news.
        (double Size, string Policy, string Share)[] steps = [.. found.Index()
            .Where(each => each.Item is { } step && step.Size != found.ElementAtOrDefault(each.Index + 1)?.Size)
            .Select(each => (each.Item!.Value.Size, each.Item.Value.Policy, Words.Percent(Shares[each.Index]))).TakeLast(4)];
        if (steps.Length == 0) return $"{where} the sizes tried, none is shown to serve {Words.Percent(Shares[0])} of the customers.";
        IEnumerable<string> parts = steps.Select((step, i) => Words.Number(step.Size) +
            (i == 0 ? $" is the smallest shown to serve {step.Share} of the customers" : $" to serve {step.Share}") +
            (policies.Count > 1 ? $" (under {step.Policy})" : ""));
        return $"{where} the sizes tried, {Words.List(parts)}.";
    }

    private string? Best()
    {
        if (best is null || second is null) return null;
        bool isClear = best.Score - second.Score > HalfWidth(best.Row) + HalfWidth(second.Row) + (1e-9 * Math.Abs(best.Score));
        string scope = unknown + results.MissingPoints > 0 ? "Of the points and policies with a trusted value" : "Of all points";
        string value = best.Row.Exact is null ? Figures.Estimate(best.Row) : Figures.Brief(best.Row);
        string who = policies.Count < 2 ? "" : $", under {Words.List(best.Leaders.DefaultIfEmpty(best.Row.Policy), "or", most: 3)}";
        string end = !isClear
            ? $", but {second.Label} {(best.Row.Exact - second.Row.Exact is null ? "cannot be told from it" : "does as well")}"
            : best.Value == least || best.Value == most ? ", at the end of the range tried"
            : "";
        return $"{scope}, {best.Label} has {best.Goal} ({value}{who}){end}.";
    }

    private sealed record Place(string Label, string Goal, ResultRow Row, double Score, double? Value)
    {
        public required IReadOnlyList<string> Leaders { get; init; }
    }
}
