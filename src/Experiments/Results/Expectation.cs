using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>One row of <c>expect</c>: a value that the results must show.</summary>
internal sealed record Expectation(Field Field, string? Policy, string Metric, string? Subject, string Column, double Value, double Within)
{
    /// <summary>The points at which it must hold.</summary>
    public required PointFilter Point { get; init; }

    /// <summary>Whether only a simulation can show the value.</summary>
    public bool NeedsSimulation => Column is "estimate" or "half_width" or "replications";

    public static IReadOnlyList<Expectation> ReadAll(Field? list) => [.. (list?.Items(least: 0) ?? []).Select(Read).OfType<Expectation>()];

    /// <summary>Records a fault if the policy is not one of these, or is left out where there are several.</summary>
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
        string what = $"{Column} {Metric}{(Subject is null ? "" : $" of {Subject}")} under {policy}";
        string shown = found is { } number ? Words.Number(number, 10) : "missing";
        return Fail($"{what} is {shown}; expected {Words.Number(Value, 10)} within {Words.Number(allowed, 3)}");
    }

    public Problem Fail(string message) => new(Field.Node.Place, Field.Path, message);

    private static Expectation? Read(Field field)
    {
        if (field.Map() is not { } map) return null;
        string? policy = map.Optional("policy")?.Text(), metric = map.Required("metric", "a metric such as profit")?.Text();
        string? subject = map.Optional("subject") is { Node: not ScalarNode { Text: null } } named ? named.Text() : null;
        string column = map.ChoiceOrFirst("column", "exact", "lower", "upper", "estimate", "half_width", "replications");
        double value = map.Number("value", Allowed.Any), within = map.Number("within", Allowed.NonNegative, 0);
        var point = PointFilter.Read(map.Optional("point"));
        return map.Build(() => new Expectation(field, policy, metric!, subject, column, value, within) { Point = point });
    }
}
