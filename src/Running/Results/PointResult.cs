using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Everything found at one point of an experiment.</summary>
public sealed record PointResult
{
    /// <summary>The swept paths and their values here, each a number or text; empty without a sweep.</summary>
    public IReadOnlyList<KeyValuePair<string, object>> Point { get; init; } = [];

    /// <summary>Which random instance of a sample this is, from 1; null for any other point.</summary>
    public int? Instance { get; init; }

    /// <summary><c>min</c>, <c>mean</c> or <c>max</c> if the rows sum up the instances of a sample; null for any other point.</summary>
    public string? Statistic { get; init; }

    /// <summary>Why the point has no rows; null unless it failed.</summary>
    public string? Failure { get; init; }

    /// <summary>False if the point failed, or a simulation was stopped before its precision or its replications were reached.</summary>
    public bool Complete { get; init; } = true;

    /// <summary>The metric by which the policies are compared.</summary>
    public string MainMetric { get; init; } = "";

    /// <summary>The rows of all policies.</summary>
    public IReadOnlyList<ResultRow> Rows { get; init; } = [];

    /// <summary>The policies, in the order listed.</summary>
    public IReadOnlyList<PolicyResult> Policies { get; init; } = [];

    /// <summary>Differences in the main metric, best policy first.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; init; } = [];

    /// <summary>The answer in plain words.</summary>
    public IReadOnlyList<string> Conclusion { get; init; } = [];

    /// <summary>Remarks on the model as a whole.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether the best policy is the one with the lowest main metric.</summary>
    public bool LowerIsBetter { get; init; }

    /// <summary>Other metrics that deserve a column in a summary.</summary>
    public IReadOnlyList<string> Highlights { get; init; } = [];

    /// <summary>The policy that seems best, then those that are not clearly behind it; empty if that cannot be told.</summary>
    public IReadOnlyList<string> Leaders => Ranking.Leaders(this);

    /// <summary>What the best policy has, in words: "the highest profit", or for <c>min_units</c> "the fewest units".</summary>
    public string Goal => MainMetric.Split('_') switch
    {
        ["min", .. var what] when LowerIsBetter => $"the fewest {string.Join(' ', what)}",
        var words => $"the {(LowerIsBetter ? "lowest" : "highest")} {string.Join(' ', words is ["best", _, ..] ? words[1..] : words)}",
    };

    /// <summary>The swept values in words, such as "units = 5, rate = 0.3".</summary>
    public string Label => Coordinates.Text(Point);

    /// <summary>The point's number in the grid, from 0.</summary>
    internal int Index { get; init; }

    internal ModelDescription? Description { get; init; }

    /// <summary>A row, which has no values if the model has the metric but this point lacks it.</summary>
    /// <exception cref="KeyNotFoundException">There is no such policy, metric or subject; the message says what there is.</exception>
    /// <exception cref="InvalidOperationException">The point failed.</exception>
    public ResultRow this[string policy, string metric, string? subject = null]
    {
        get
        {
            static void Check(string noun, string typed, IEnumerable<string> known, bool isKnown = false)
            {
                if (isKnown || known.Contains(typed)) return;
                string advice = known.Any() ? Spelling.Advice(typed, [.. known.Distinct()]) : "There are none";
                throw new KeyNotFoundException($"No {noun} is called {Words.Quote(typed)}. {advice}.");
            }

            if (Row(policy, metric, subject) is { } row) return row;
            if (Failure is not null) throw new InvalidOperationException($"The point {Label} failed: {Failure}");
            Check("policy", policy, Policies.Select(each => each.Name).Concat(Rows.Select(each => each.Policy)));
            Check("metric", metric, Rows.Select(each => each.Metric), isKnown: Description?.Find(metric) is not null);
            if (subject is not null) Check(Description?.Subject ?? "subject", subject, Rows.Select(each => each.Subject).OfType<string>());
            return new ResultRow(policy, metric, subject);
        }
    }

    /// <summary>
    /// How many values of <see cref="Point"/> stand beside a row in the files. An instance's draws stand beside its totals only: with
    /// many classes, repeating them for each would make the files grow with the square of their number.
    /// </summary>
    internal int ValuesBeside(ResultRow row, int sampledPaths) =>
        Point.Count - (Instance is not null && row.Subject is not null ? sampledPaths : 0);

    /// <summary>A row; null if there is none, or a name is misspelt. The indexer tells the two apart.</summary>
    public ResultRow? Row(string policy, string metric, string? subject = null) =>
        Rows.FirstOrDefault(row => row.Policy == policy && row.Metric == metric && row.Subject == subject);

    /// <summary>A row's exact value, or else its estimate; null if it has neither.</summary>
    public double? Value(string policy, string metric, string? subject = null) => Row(policy, metric, subject)?.Value;

    /// <summary>The swept values, each policy's main metric and highlights, and the conclusion, as lines of text.</summary>
    public override string ToString()
    {
        IEnumerable<string> rows = Rows.Where(row => row.Subject is null && (row.Metric == MainMetric || Highlights.Contains(row.Metric)))
            .Select(row => $"  {row}");
        IEnumerable<string> notes = Policies.SelectMany(policy => policy.Notes, (policy, note) => $"Note on {policy.Name}: {note}");
        string?[] lines =
        [
            Point.Count > 0 ? $"At {Label}:" : null, Failure is null ? null : $"  failed: {Failure}",
            .. rows, .. Notes.Select(note => $"Note: {note}"), .. notes, .. Conclusion,
        ];
        return string.Join('\n', lines.OfType<string>());
    }
}

/// <summary>What is known of a policy beyond its rows.</summary>
/// <param name="Name">Its name in the rows.</param>
/// <param name="Type">Its type.</param>
public sealed record PolicyResult(string Name, string Type)
{
    /// <summary>What it does, in a few words.</summary>
    public string Setting { get; init; } = "";

    /// <summary>Warnings, and why theory has no answer where it has none.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Prices by state, switching curves, order levels and the like.</summary>
    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>The least time that each replication ran before it was measured.</summary>
    public double? Warmup { get; init; }

    /// <summary>The time measured in each replication.</summary>
    public double? Horizon { get; init; }

    /// <summary>The first events of its first replication, if <see cref="RunOptions.Trace"/> asked for them.</summary>
    public IReadOnlyList<Sim.TracedEvent> Trace { get; init; } = [];

    /// <summary>The values of each replication, if <see cref="RunOptions.Raw"/> asked for them.</summary>
    public IReadOnlyList<ReplicationValues> Replications { get; init; } = [];
}

/// <summary>One simulated row, replication by replication.</summary>
/// <param name="Metric">The metric.</param>
/// <param name="Subject">A class, station or other part; null for the total.</param>
/// <param name="Values">Its value in each; NaN where a replication saw nothing of it.</param>
public sealed record ReplicationValues(string Metric, string? Subject, IReadOnlyList<double> Values);

/// <summary>A named table of numbers; null marks a missing one.</summary>
/// <param name="Name">What it holds, such as <c>price_by_occupancy</c>.</param>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">One entry a column in each row.</param>
public sealed record ResultTable(string Name, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<double?>> Rows);

/// <summary>One policy's main metric minus another's.</summary>
/// <param name="Policy">The one that seems better.</param>
/// <param name="Versus">The other.</param>
/// <param name="Exact">The exact difference.</param>
/// <param name="Estimate">The paired difference over the replications that both made.</param>
/// <param name="HalfWidth">Half the width of its 95% interval.</param>
/// <param name="Replications">The number of pairs.</param>
public sealed record Comparison(string Policy, string Versus, double? Exact, double? Estimate, double? HalfWidth, int? Replications);
