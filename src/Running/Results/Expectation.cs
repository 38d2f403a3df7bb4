using Rotable.Models;

namespace Rotable.Running;

/// <summary>One row of <c>expect</c>: a value that the results must show.</summary>
internal sealed record Expectation(Field Field, string? Policy, string Metric, string? Subject, string Column, double Value, double Within)
{
    private static readonly Key<string>
        PolicyKey = new("policy", Form.Text, "The policy's name") { Omitted = "the only one" },
        MetricKey = new("metric", Form.Text.Called("a metric such as profit"), "The metric's name"),
        SubjectKey = new("subject", Form.OneOf(Form.Text, Form.Empty).ReadBy(value => value.IsEmpty ? null : value.Text()),
            "A class, station or other part")
        { Omitted = "the total" },
        ColumnKey = new(
            "column", Form.Choice("exact", "lower", "upper", "estimate", "half_width", "replications"), "Which number of the row")
        {
            Default = "exact",
        };

    private static readonly Key PointKey =
        new("point", Form.OneOf(Form.ByName(Form.Any), Form.Empty), "The swept values at which it must hold, such as `{units: 10}`")
        {
            Omitted = "every point",
        };

    private static readonly Key<double>
        ValueKey = new("value", Form.Number(Allowed.Any), "The value"),
        WithinKey = new(
            "within", Form.Number(Allowed.NonNegative), "The largest miss allowed. An `estimate` may miss by two half-widths more")
        {
            Default = 0,
        };

    public static Form Written { get; } = Form.Map(PolicyKey, MetricKey, SubjectKey, PointKey, ColumnKey, ValueKey, WithinKey);

    /// <summary>The points at which it must hold.</summary>
    public required PointFilter Point { get; init; }

    /// <summary>Whether only a simulation can show the value.</summary>
    public bool NeedsSimulation => Column is "estimate" or "half_width" or "replications";

    public static IReadOnlyList<Expectation> ReadAll(Section root) =>
        [.. (root.Find(SharedKeys.Expect)?.Items(least: 0) ?? []).Select(Read).OfType<Expectation>()];

    /// <summary>Records an error if the policy is not one of these, or is left out where there are several.</summary>
    public void CheckPolicy(IReadOnlyList<string> names)
    {
        if (Policy is null && names.Count > 1) Field.Reject($"needs a 'policy', one of {Words.List(names, "or")}");
        if (Policy is not null && Spelling.Find(Policy, names) is null)
            Field.Reject($"no policy is called {Words.Quote(Policy)}. {Spelling.Advice(Policy, names)}");
    }

    /// <summary>Null if the expectation holds at the point.</summary>
    public Problem? Check(PointResult point)
    {
        string[] names = [.. point.Policies.Select(each => each.Name)];
        string? policy = Policy is null ? names.FirstOrDefault() : names.Contains(Policy) ? Policy : Spelling.Find(Policy, names);
        if (policy is null) return Fail($"no policy is called {Words.Quote(Policy ?? "")}. {Spelling.Advice(Policy ?? "", names)}");
        if (Policy is null && names.Length > 1) return Fail($"needs a 'policy', one of {Words.List(names, "or")}");
        ResultRow[] rows = [.. point.Rows.Where(each => each.Policy == policy)];
        ResultRow[] ofMetric = [.. rows.Where(each => Spelling.Same(each.Metric, Metric))];
        if (ofMetric.Length == 0)
        {
            string[] metrics = [.. rows.Select(each => each.Metric).Distinct()];
            return Fail($"{policy} has no metric {Words.Quote(Metric)}. {Spelling.Advice(Metric, metrics)}");
        }

        if (ofMetric.FirstOrDefault(each => each.Subject == Subject) is not { } row)
        {
            string[] subjects = [.. ofMetric.Select(each => each.Subject ?? "no subject")];
            string wanted = Subject is null ? "the total" : Words.Quote(Subject);
            return Fail($"{Metric} has no row for {wanted}. {Spelling.Advice(Subject ?? "", subjects)}");
        }

        double? found = Column switch
        {
            "exact" => row.Exact,
            "lower" => row.Lower,
            "upper" => row.Upper,
            "estimate" => row.Estimate,
            "half_width" => row.HalfWidth,
            _ => row.Replications,
        };
        double allowed = Within + (Column == "estimate" ? 2 * (row.HalfWidth ?? 0) : 0);

        // A few last bits of slack, so that a miss of exactly `within` in decimal passes in binary.
        if (Math.Abs((found ?? double.NaN) - Value) <= allowed + (1e-14 * Math.Abs(Value))) return null;
        string what = $"{Column} {Words.Of(Metric, Subject)} under {policy}";
        string shown = found is { } number ? Words.Number(number, 10) : "missing";
        if (NeedsSimulation && row.Verdict == Analytics.Verdict.Inconclusive) shown += ", and inconclusive";
        return Fail($"{what} is {shown}; expected {Words.Number(Value, 10)} within {Words.Number(allowed, 3)}");
    }

    public Problem Fail(string message) => new(Field.Node.Place, Field.Path, message);

    private static Expectation? Read(Field field)
    {
        if (field.Map() is not { } map) return null;
        (string? policy, string? metric, string? subject) = (map.Read(PolicyKey), map.Read(MetricKey), map.Read(SubjectKey));
        (string? column, double value, double within) = (map.Read(ColumnKey), map.Read(ValueKey), map.Read(WithinKey));
        var point = PointFilter.Read(map.Find(PointKey));
        return map.Build(() => new Expectation(field, policy, metric!, subject, column!, value, within) { Point = point });
    }
}
