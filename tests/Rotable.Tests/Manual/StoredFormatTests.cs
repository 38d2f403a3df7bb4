using System.Text.Json;
using System.Text.Json.Nodes;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>What users stored in format 1 must open in every later release. Never regenerate these fixtures.</summary>
public class StoredFormatTests
{
    public static TheoryData<string> Models => ["pool", "network", "inventory", "venture"];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_stored_experiment_runs_and_gives_its_stored_exact_values(string model)
    {
        ExperimentResults results = Experiment.Load(Fixture($"{model}.yaml")).Run();

        JsonElement stored = JsonDocument.Parse(File.ReadAllText(Fixture($"{model}/results.json"))).RootElement.GetProperty("results");
        ILookup<(string, string, string?), ResultRow> rows = results.Points.SelectMany(point => point.Rows)
            .ToLookup(row => (row.Policy, row.Metric, row.Subject));
        Assert.True(results.Passed);
        Assert.All(stored.EnumerateArray().Where(row => row.GetProperty("exact").ValueKind == JsonValueKind.Number), row => Assert.Contains(
            rows[(row.GetProperty("policy").GetString()!, row.GetProperty("metric").GetString()!, row.GetProperty("subject").GetString())],
            now => Math.Abs(now.Exact!.Value - row.GetProperty("exact").GetDouble()) <= 1e-7 * (1 + Math.Abs(now.Exact.Value))));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_stored_results_folder_opens_whole(string model)
    {
        using var scratch = new Scratch();
        Copy(model, scratch);

        File.Delete(scratch.PathOf("report.html"));

        Outcome outcome = Scratch.Rotable("report", scratch.Folder, "--json");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.True(Keeps(JsonNode.Parse(outcome.Output), JsonNode.Parse(File.ReadAllText(Fixture($"{model}/results.json")))));
        Assert.Contains($"A stored {model}", File.ReadAllText(scratch.PathOf("report.html")));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_stored_results_folder_gets_the_same_charts(string model)
    {
        using var scratch = new Scratch();
        static IEnumerable<string?> Charts(string folder) => Directory.GetFiles(folder, "*.svg").Select(Path.GetFileName).Order();
        Copy(model, scratch);
        foreach (string chart in Directory.GetFiles(scratch.Folder, "*.svg")) File.Delete(chart);
        Scratch.Rotable("report", scratch.Folder);
        Assert.Equal(Charts(Fixture(model)), Charts(scratch.Folder));
    }

    [Fact]
    public void Stored_shards_merge_into_the_stored_rows()
    {
        using var scratch = new Scratch();
        Copy("pool-shards", scratch);
        Assert.Equal(0, Scratch.Rotable("merge", scratch.Folder).ExitCode);
        Assert.Equal(File.ReadAllText(Fixture("pool-shards.csv")), File.ReadAllText(scratch.PathOf("results.csv")));
        Assert.True(File.Exists(scratch.PathOf("price-by-occupancy.svg")));
    }

    private static void Copy(string folder, Scratch scratch)
    {
        foreach (string file in Directory.EnumerateFiles(Fixture(folder), "*", SearchOption.AllDirectories))
        {
            string copy = scratch.PathOf(Path.GetRelativePath(Fixture(folder), file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    // A later release may add members, but must keep every stored one.
    private static bool Keeps(JsonNode? now, JsonNode? stored) => (now, stored) switch
    {
        (JsonObject a, JsonObject b) => b.All(member => a.ContainsKey(member.Key) && Keeps(a[member.Key], member.Value)),
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b, Keeps).All(kept => kept),
        _ => JsonNode.DeepEquals(now, stored),
    };

    private static string Fixture(string name) => Path.Combine(Scratch.Repository, "tests/Rotable.Tests/Fixtures/format-1", name);
}
