using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Another way to write an experiment, which must give the same totals.</summary>
/// <param name="Name">What it is.</param>
/// <param name="Rewrite">Changes the two files, which start alike; false if it does not apply to them.</param>
internal sealed record Twin(string Name, Func<JsonObject, JsonObject, bool> Rewrite)
{
    /// <summary>What the second's value of a metric is as a multiple of the first's; null if they are not comparable.</summary>
    public Func<Models.Metric, double?> Factor { get; init; } = _ => 1;
}

/// <summary>
/// A model's features, tried alone and in every pair on seeded random numbers. Each pair must run without a disagreement, beat no optimum,
/// and give the same totals as its twins. A new key fails <see cref="Every_key_belongs_to_a_feature"/> until a feature uses it.
/// </summary>
public abstract class FeaturePairs
{
    /// <summary>Each adds keys to the plain file. They are applied in this order.</summary>
    private protected abstract IReadOnlyList<(string Name, Action<JsonObject, Random> Add)> Features { get; }

    private protected abstract IReadOnlyList<Twin> Twins { get; }

    /// <summary>The policy that no other may beat where it has an exact value and the policy's notes claim no less.</summary>
    private protected virtual string[] Optimal => [];

    [Fact]
    public void Every_pair_of_features_equals_its_twins_and_beats_no_optimum()
    {
        // Side by side, or this would be the last test to finish, on one core.
        ConcurrentBag<string> used = [];
        string[] failures = [.. Partitioner.Create(Pairs(), EnumerablePartitionerOptions.NoBuffering).AsParallel()
            .Select(each => Record.Exception(() => Check(each)) is { } error ? $"{each}: {error.Message}" : null).OfType<string>()];
        Assert.True(failures is [], string.Join('\n', failures));
        Assert.Equal(Twins.Count, used.Distinct().Count());

        void Check((int, int) each)
        {
            (int first, int second) = each;
            string pair = $"{Features[first].Name} with {Features[second].Name}";
            if (Refusal(Make(first, second)) is { } words)
            {
                Assert.Contains(words, Run.Refusal(Make(first, second).ToJsonString()));
                return;
            }

            PointResult plain = Checked(Make(first, second), pair);
            foreach (Twin twin in Twins)
            {
                (JsonObject one, JsonObject other) = (Make(first, second), Make(first, second));
                if (!twin.Rewrite(one, other)) continue;
                used.Add(twin.Name);
                string what = $"{pair}, {twin.Name}";
                AssertSame(JsonNode.DeepEquals(one, Make(first, second)) ? plain : Checked(one, what), Checked(other, what), twin, what);
            }
        }
    }

    [Fact]
    public void Every_key_belongs_to_a_feature()
    {
        static IEnumerable<string> Names(Shape? shape) => shape switch
        {
            ListShape list => Names(list.Item),
            OneOfShape options => options.Options.SelectMany(Names),
            MapShape map => map.Keys.SelectMany(key => Names(key.Form.Shape).Append(key.Name)),
            _ => [],
        };

        string files = string.Concat(Pairs().Select(pair => Make(pair.First, pair.Second).ToJsonString()));
        ModelType model = BuiltInModels.All.Single(each => files.Contains($"\"model\":\"{each.Description.Name}\""));

        // A replay stands in for the random customers, and metrics need a plug-in; both have tests of their own.
        IEnumerable<Key> keys = model.Keys.Where(key => key.Name is not ("replay" or "metrics"));
        Assert.All(keys.SelectMany(key => Names(key.Form.Shape).Append(key.Name)), name => Assert.Contains($"\"{name}\":", files));
    }

    private protected static JsonNode Json(FormattableString text) => JsonNode.Parse(FormattableString.Invariant(text).Replace('\'', '"'))!;

    private protected static double Between(Random random, double low, double high) =>
        Math.Round(low + ((high - low) * random.NextDouble()), 2);

    /// <summary>Multiplies a number, all numbers of a list, or the <c>times</c> of a distribution or a profile.</summary>
    private protected static void Scale(JsonNode? parent, string key, double factor)
    {
        static JsonNode Scaled(JsonNode node, double factor) => node switch
        {
            JsonArray list => new JsonArray([.. list.Select(item => Scaled(item!, factor))]),
            JsonObject map => new JsonObject(
                map.Where(pair => pair.Key != "times").Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.DeepClone())))
            {
                ["times"] = factor * ((double?)map["times"] ?? 1),
            },
            _ => (double)node * factor,
        };

        if (parent is JsonObject owner && owner[key] is { } value) owner[key] = Scaled(value, factor);
    }

    private protected abstract JsonObject Plain(Random random);

    /// <summary>Words of the message that must refuse a pair; null if it works.</summary>
    private protected virtual string? Refusal(JsonObject file) => null;

    /// <summary>Lists the policies that fit the file's features.</summary>
    private protected virtual void Finish(JsonObject file)
    {
    }

    private static void AssertSame(PointResult one, PointResult other, Twin twin, string what)
    {
        foreach (ResultRow row in one.Rows.Where(row => row is { Subject: null, TrustedValue: not null }))
        {
            if (other.Row(row.Policy, row.Metric) is not { TrustedValue: { } value } mirror) continue;
            if (twin.Factor(one.Description!.Find(row.Metric)!) is not { } factor) continue;
            double? noise = (row.Exact is null ? row.HalfWidth * factor : 0) + (mirror.Exact is null ? mirror.HalfWidth : 0);
            double allowed = (3 * noise ?? double.PositiveInfinity) + (1e-6 * Math.Abs(value)) + 1e-9;
            Assert.True(Math.Abs((row.Value!.Value * factor) - value) <= allowed, $"{what}: {row}, but {mirror}");
        }
    }

    private IEnumerable<(int First, int Second)> Pairs() =>
        Enumerable.Range(0, Features.Count)
            .SelectMany(first => Enumerable.Range(first, Features.Count - first), (first, second) => (first, second));

    private JsonObject Make(int first, int second)
    {
        var random = new Random((100 * first) + second);
        JsonObject file = Plain(random);
        foreach (int feature in new[] { first, second }.Distinct()) Features[feature].Add(file, random);
        Finish(file);
        return JsonNode.Parse(file.ToJsonString())!.AsObject();
    }

    private PointResult Checked(JsonObject file, string what)
    {
        PointResult point;
        try
        {
            point = Experiment.Parse(file.ToJsonString()).Run(new() { Threads = 1 }).Points.Single();
        }
        catch (Exception error)
        {
            throw new InvalidOperationException($"{what}: {error.Message}\n{file.ToJsonString()}", error);
        }

        // Over a thousand runs some false alarm is due at one in a thousand, so only a row that is far out counts.
        Assert.All(point.Rows.Where(row => row.Verdict == Verdict.Disagrees), row => Assert.True(row.PValue > 1e-8, $"{what}: {row}"));
        PolicyResult? optimal = point.Policies.FirstOrDefault(policy => Optimal.Contains(policy.Type)
            && !policy.Notes.Any(note => note.Contains("proven optimal only") || note.Contains("cannot be solved over the cycle")));
        if (optimal is null || point[optimal.Name, point.MainMetric].Exact is not { } best) return point;
        foreach (ResultRow row in point.Policies.Select(policy => point[policy.Name, point.MainMetric])
            .Where(row => row.TrustedValue is not null))
        {
            double lead = point.LowerIsBetter ? best - row.Value!.Value : row.Value!.Value - best;
            Assert.True(lead <= (row.Exact is null ? 3 * row.HalfWidth
                : 0) + (1e-7 * Math.Abs(best)) + 1e-12, $"{what}: {row} beats {best}");
        }

        return point;
    }
}
