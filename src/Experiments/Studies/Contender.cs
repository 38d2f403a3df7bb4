namespace Rotable.Experiments;

/// <summary>A solved policy: what theory says of it, and how to simulate it. Theory and trial are matched by metric and subject.</summary>
internal sealed class Contender(string name, string type, Field field)
{
    private readonly OrderedDictionary<(string Metric, string? Subject), ResultRow> theory = [];

    public string Name => name;

    public string Type => type;

    public Field Field { get; } = field;

    /// <summary>What the policy does, in a few words for the summary table: "price 2.84".</summary>
    public string Setting { get; set; } = "";

    /// <summary>Sentences for the output, such as why there is no exact value.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>What does not fit in rows: prices by state, switching curves, order levels.</summary>
    public List<ResultTable> Tables { get; } = [];

    /// <summary>Null if there is nothing to simulate.</summary>
    public Trial? Trial { get; set; }

    /// <summary>The rows stated so far, in order.</summary>
    public IEnumerable<ResultRow> Theory => theory.Values;

    public static Contender For<T>(Listed<T> policy) => new(policy.Name, policy.Type, policy.Field);

    /// <summary>Adds a row, or fills in more of it. Bounds must be proven; a value that is not finite counts as missing.</summary>
    public void State(string metric, string? subject = null, double? exact = null, double? lower = null, double? upper = null)
    {
        ResultRow row = theory.GetValueOrDefault((metric, subject)) ?? new ResultRow(name, metric, subject);
        theory[(metric, subject)] =
            row with { Exact = Finite(exact) ?? row.Exact, Lower = Finite(lower) ?? row.Lower, Upper = Finite(upper) ?? row.Upper };
    }

    /// <summary>Adds a row whose value was found by a simulated search, such as a size, and so is not exact.</summary>
    public void StateFound(string metric, double estimate, double? halfWidth = null, int? replications = null) =>
        theory[(metric, null)] =
            new ResultRow(name, metric, null) { Estimate = estimate, HalfWidth = halfWidth, Replications = replications };

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number + 0.0 : null;
}
