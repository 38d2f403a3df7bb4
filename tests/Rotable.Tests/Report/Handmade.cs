using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Results written by hand, so that a test knows what the report must say.</summary>
internal static class Handmade
{
    public static ResultRow Exact(string policy, string metric, double value, string? subject = null) =>
        new(policy, metric, subject) { Exact = value };

    public static ResultRow Estimated(string policy, string metric, double value, double halfWidth, string? subject = null) =>
        new(policy, metric, subject) { Estimate = value, HalfWidth = halfWidth, Replications = 30 };

    public static ResultRow Agreeing(
        string policy, string metric, double exact, double estimate, double halfWidth, string? subject = null) =>
        Estimated(policy, metric, estimate, halfWidth, subject) with { Exact = exact, Verdict = Verdict.Agrees };

    /// <summary>A point whose main metric is that of the first row.</summary>
    public static PointResult Point(params ResultRow[] rows)
    {
        var point = new PointResult
        {
            MainMetric = rows[0].Metric,
            LowerIsBetter = rows[0].Metric == "cost",
            Rows = rows,
            Policies = [.. rows.Select(row => row.Policy).Distinct().Select(name => new PolicyResult(name, name))],
        };
        point = point with { Comparisons = Ranking.Compare(point, new Estimation?[point.Policies.Count]) };
        return point with { Conclusion = [.. Ranking.Conclude(point)] };
    }

    public static PointResult At(this PointResult point, params (string Path, object Value)[] place) =>
        point with { Point = [.. place.Select(each => KeyValuePair.Create(each.Path, each.Value))] };

    public static PointResult With(this PointResult point, string policy, ResultTable table) =>
        point with { Policies = [.. point.Policies.Select(each => each.Name == policy ? each with { Tables = [table] } : each)] };

    public static PointResult Failed(string reason) => new() { Failure = reason, Complete = false };

    public static ExperimentResults Results(string model, params IEnumerable<PointResult> points) => new()
    {
        Name = "A trial",
        Model = model,
        Description = BuiltInModels.All.Single(each => each.Description.Name == model).Description,
        Points = points,
        Complete = true,
        SweptPaths = [.. points.Take(1).SelectMany(point => point.Point).Select(pair => pair.Key)],
    };
}
