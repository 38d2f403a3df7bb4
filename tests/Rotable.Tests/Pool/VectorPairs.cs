using System.Text.Json.Nodes;
using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>
/// All that the vector engine runs, alone and in every pair. It must give the event engine's rows and tables, but for the percentiles,
/// with the same values to within their intervals, and agree with theory wherever there is any.
/// </summary>
public class VectorPairs
{
    private const double Horizon = 400;

    // They are applied in this order. The first class has a fee until it gets a demand curve.
    private static readonly (string Name, Action<JsonNode> Add)[] Features =
    [
        ("another mean", file => Second(file)["duration"]!["mean"] = 0.4),
        ("limits", file => file["policies"] = Json("[{'type': 'trunk-reservation', 'limits': {'a': 4, 'b': 3}}]")),
        ("prices by occupancy", file =>
        {
            file["classes"]![0] = Json("""
                {'name': 'a', 'demand': {'type': 'linear', 'market': 9, 'sensitivity': 1}, 'charge': 'per-time', 'cost': 0.5,
                 'duration': {'type': 'exponential', 'mean': 1.5}}
                """);
            file["units"] = 10;
            file["policies"] = Json("[{'type': 'price-table', 'prices': [1, 1.3, 1.6, 1.9, 2.2, 2.5, 2.8, 3.1, 3.4, 3.7]}]");
        }),
        ("a profile", file => Second(file)["rate"] = Json("{'rates': [3, 0, 0.5], 'lengths': [2, 1, 2]}")),
        ("fees or a market by the clock", file =>
        {
            if (First(file)["demand"] is { } demand) demand["times"] = Json("{'rates': [0.2, 1.4], 'step': 2.5}");
            else First(file)["fee"] = Json("{'values': [1, 9], 'step': 2.5}");
        }),
        ("shifts", file => file["units"] = Json($"{{'values': [{file["units"]}, 0, 3], 'lengths': [3, 0.5, 1.5]}}")),
        ("patience in one class", file => Wait(file, First(file), mean: 0.7, priority: 0)),
        ("a shared queue", file =>
        {
            Wait(file, First(file), mean: 1, priority: 0);
            Wait(file, Second(file), mean: 1, priority: 0);
            file["waiting_room"] = 4;
        }),
        ("priorities", file =>
        {
            Wait(file, First(file), mean: 0.7, priority: 2);
            (Second(file)["patience"], Second(file)["priority"]) = ("forever", 1);
        }),
        ("from the start", file => file["run"] = Json($"{{'warmup': 'none', 'horizon': 3.3, 'replications': {4 * Horizon}}}")),
    ];

    public static IEnumerable<object[]> Pairs =>
        Features.SelectMany((_, i) => Features[i..], (first, second) => new object[] { first.Name, second.Name });

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Both_engines_give_the_same(string first, string second)
    {
        JsonNode file = Json($$"""
            {'model': 'pool', 'units': 4, 'policies': [{'type': 'complete-sharing'}], 'objective': {'profit': 1, 'availability': 5},
             'run': {'replications': 32, 'horizon': {{Horizon}} }, 'classes': [
             {'name': 'a', 'rate': 2, 'fee': 5, 'penalty': 3, 'duration': {'type': 'exponential', 'mean': 1.5} },
             {'name': 'b', 'rate': 1, 'fee': 2, 'penalty': 1, 'duration': {'type': 'exponential', 'mean': 1.5} }]}
            """);
        foreach ((string name, Action<JsonNode> add) in Features)
        {
            if (name == first || name == second) add(file);
        }

        string yaml = file.ToJsonString();
        if (Refusal(first, second) is { } words)
        {
            Assert.Contains(words, Assert.Throws<InputException>(() => Run.Simulated(yaml, "run.engine=vector")).Message);
            return;
        }

        (PointResult events, PointResult vector) = (Run.Simulated(yaml), Run.Simulated(yaml, "run.engine=vector"));
        AssertSameRows(events, vector);
        AssertSameTables(events.Policies[0], vector.Policies[0]);
    }

    private static string? Refusal(string first, string second) => (first, second) switch
    {
        ("another mean", "a shared queue") => "'a' and 'b' wait with the same 'priority', but differ in their mean duration",
        ("a shared queue", "from the start") => "'warmup: none'",
        _ => null,
    };

    private static void AssertSameRows(PointResult events, PointResult vector)
    {
        ILookup<bool, ResultRow> isPercentile =
            events.Rows.Where(row => row.Estimate is not null).ToLookup(row => row.Metric is "wait_p50" or "wait_p90" or "wait_p99");
        Assert.Equal(isPercentile[true].Any(), vector.Policies[0].Notes.Any(note => note.Contains("does not estimate the percentiles")));
        Assert.Equal(isPercentile[false].Count(), vector.Rows.Count(row => row.Estimate is not null));
        int compared = 0;
        foreach (ResultRow row in isPercentile[false])
        {
            ResultRow mirror = vector.Row(row.Policy, row.Metric, row.Subject)!;
            Assert.False(mirror is { Verdict: Verdict.Disagrees, PValue: not > 1e-6 }, $"{mirror}");
            if (row.HalfWidth is null || mirror.HalfWidth is null) continue;
            Assert.True(IsNear(row.Estimate, row.HalfWidth, mirror.Estimate, mirror.HalfWidth), $"{row}, but {mirror}");
            compared++;
        }

        Assert.True(compared >= 0.8 * isPercentile[false].Count(), $"Only {compared} rows have intervals.");
    }

    // Each metric of a table over time is followed by its half-width.
    private static void AssertSameTables(PolicyResult events, PolicyResult vector)
    {
        Assert.Equal(events.Tables.Select(table => table.Name), vector.Tables.Select(table => table.Name));
        foreach ((ResultTable one, ResultTable other) in events.Tables.Zip(vector.Tables).Where(pair => pair.First.Name == "over_time"))
        {
            Assert.Contains(other.Rows, row => row[2] > 0);
            foreach ((IReadOnlyList<double?> a, IReadOnlyList<double?> b) in one.Rows.Zip(other.Rows))
            {
                foreach (int at in Enumerable.Range(0, a.Count / 2).Select(i => (2 * i) + 1).Where(at => a[at + 1] + b[at + 1] > 0))
                    Assert.True(IsNear(a[at], a[at + 1], b[at], b[at + 1]), $"{one.Columns[at]} at {a[0]}: {a[at]}, but {b[at]}");
            }
        }
    }

    // Five standard errors, since thousands of values are compared.
    private static bool IsNear(double? one, double? halfWidth, double? other, double? otherHalfWidth) =>
        Math.Abs(one!.Value - other!.Value) <= (2.5 * double.Hypot(halfWidth!.Value, otherHalfWidth!.Value)) + 1e-9;

    private static void Wait(JsonNode file, JsonNode customers, double mean, int priority)
    {
        customers["patience"] = new JsonObject { ["type"] = "exponential", ["mean"] = mean };
        (customers["priority"], customers["waiting_cost"], file["wait_target"]) = (priority, 1.5, 0.3);

        // The policy then looks at the queue too.
        JsonNode policy = file["policies"]![0]!;
        if (policy["limits"] is not null) policy["limits"] = Json("{'a': 8, 'b': 6}");
        if (policy["prices"] is JsonArray { Count: 10 }) policy["prices"] = Json("[1, 1, 1, 1.5, 1.6, 1.7, 1.8, 2, 2.2, 2.4, 2.6, 3, 5]");
    }

    private static JsonNode Json(string text) => JsonNode.Parse(text.Replace('\'', '"'))!;

    private static JsonNode First(JsonNode file) => file["classes"]![0]!;

    private static JsonNode Second(JsonNode file) => file["classes"]![1]!;
}
