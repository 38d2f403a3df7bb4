using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>The schema for editors must accept what the readers accept, and catch the usual slips.</summary>
public partial class SchemaTests
{
    private const string Pool = "model: pool\nunits: 3\nclasses: [{name: a, rate: 1, duration: {type: exponential, mean: 2}}]\n";
    private const string Network = "model: network\nstations: 3\nrate: 5\ntrip: 1\nvehicles: 9\n";
    private const string Inventory = "model: inventory\nperiods: 2\nfixed_cost: 5\nholding_cost: 1\nbacklog_cost: 4\ndemand: 3\n";
    private const string Venture = "model: venture\nresources: pooled\nprice: 9\ndemand: 5\npartners: [{cost: {linear: 1}}]\n";

    private static readonly string Text = File.ReadAllText(Path.Combine(Scratch.Repository, "schema", "experiment.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    // The repair shop is a model of its own, which the stored schema does not have.
    public static TheoryData<string> Examples =>
        [.. Files("experiments", "*.yaml"), .. Files("samples", "*.yaml").Where(file => !file.Contains("RepairShop"))];

    [Fact]
    public void The_schema_is_itself_valid() => Assert.True(MetaSchemas.Draft7.Evaluate(JsonNode.Parse(Text)).IsValid);

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_fits(string file) => AssertFits(Read(file));

    [Fact]
    public void Every_starter_fits() => Assert.All(Starters.Kinds, kind => AssertFits(Starters.Text(kind)));

    [Fact]
    public void Every_experiment_in_the_manual_fits()
    {
        string[] experiments = [.. Files("docs", "*.md").Append("README.md")
            .SelectMany(page => YamlBlock().Matches(Read(page)), (_, block) => block.Groups[1].Value)
            .Where(block => block.Contains("model:"))];

        Assert.NotEmpty(experiments);
        Assert.All(experiments, AssertFits);
    }

    [Theory]
    [InlineData(Pool, "units: 3", "unit: 3")]
    [InlineData(Pool, "units: 3", "units: 2.5")]
    [InlineData(Pool, "units: 3", "units: 3\nvehicles: 3")]
    [InlineData(Pool, "units: 3", "units: 3\nrun: {precision: 5}")]
    [InlineData(Pool, "units: 3", "units: 3\npolicies: [{type: trunk-reservation}]")]
    [InlineData(Pool, "units: 3", "units: 3\npolicies: [{type: complete-sharing, limits: [1]}]")]
    [InlineData(Pool, "units: 3", "sweep: {units: {from: 1, to: 5}}")]
    [InlineData(Pool, "model: pool", "model: queue")]
    [InlineData(Pool, "exponential", "exponental")]
    [InlineData(Pool, "exponential", "lognormal")]
    [InlineData(Pool, "mean: 2", "rate: 2")]
    [InlineData(Pool, "rate: 1", "rate: 1, demand: {type: linear, market: 5, sensitivity: 1}")]
    [InlineData(Network, "vehicles: 9", "")]
    [InlineData(Network, "trip: 1", "trip: -1")]
    [InlineData(Inventory, "holding_cost: 1", "holding_cost: [1, -1]")]
    [InlineData(Inventory, "demand: 3", "demand: {type: markov, states: [1, 2]}")]
    [InlineData(Venture, "pooled", "shared")]
    [InlineData(Venture, "linear: 1", "type: power, coefficient: 1, exponent: 0.5")]
    public void A_mistake_is_refused_by_schema_and_reader_alike(string sound, string right, string wrong)
    {
        string faulty = sound.Replace(right, wrong);
        Run.Parse(sound);
        AssertFits(sound);

        Assert.NotEmpty(Run.Refusal(faulty));
        Assert.False(Evaluate(faulty).IsValid);
    }

    [Theory]
    [InlineData("units: 3\n", "sweep: {units: [2, 3]}")]
    [InlineData(", mean: 2", "sweep: {points: [{classes.a.duration.mean: 1}]}")]
    [InlineData("rate: 1, ", "sample: {count: 2, classes.a.rate: {type: uniform, min: 1, max: 2}}")]
    public void A_key_may_be_left_out_only_for_a_sweep_or_sample_to_supply(string key, string supply)
    {
        string partial = Pool.Replace(key, "");
        Run.Parse(partial + supply);

        AssertFits(partial + supply);
        Assert.False(Evaluate(partial).IsValid);
    }

    [Fact]
    public void A_plug_ins_policy_may_have_any_parameters() => AssertFits(Pool + "policies: [mine, {type: surge-pricing, surge: 2}]");

    private static void AssertFits(string yaml)
    {
        if (Evaluate(yaml).IsValid) return;
        Assert.Fail(string.Join('\n', Faults(Evaluate(yaml, OutputFormat.Hierarchical))));
    }

    private static IEnumerable<string> Faults(EvaluationResults result) => result.IsValid ? [] :
    [
        .. result.Errors?.Values.Select(error => $"{result.InstanceLocation}: {error}") ?? [],
        .. result.Details.Where(part => !part.EvaluationPath.ToString().EndsWith("/if", StringComparison.Ordinal)).SelectMany(Faults),
    ];

    private static EvaluationResults Evaluate(string yaml, OutputFormat format = OutputFormat.Flag)
    {
        List<Problem> problems = [];
        Node tree = YamlReader.Read(yaml, "test.yaml", problems);
        Assert.Empty(problems);
        return Schema.Evaluate(ToJson(tree), new EvaluationOptions { OutputFormat = format });
    }

    // Scalars get the types of YAML 1.2, as in an editor. An alias is judged once a list: a fitted matrix has thousands.
    private static JsonNode? ToJson(Node node) => node switch
    {
        MapNode map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
        ListNode list => new JsonArray([.. list.Items.Distinct<Node>(ReferenceEqualityComparer.Instance).Select(ToJson)]),
        ScalarNode { Text: "true" or "false" } flag => JsonValue.Create(flag.Text == "true"),
        ScalarNode { Text: { } text } => Field.ParseNumber(text) is { } number ? JsonValue.Create(number) : JsonValue.Create(text),
        _ => null,
    };

    private static string Read(string file) => File.ReadAllText(Path.Combine(Scratch.Repository, file));

    private static IEnumerable<string> Files(string folder, string pattern) => Directory
        .EnumerateFiles(Path.Combine(Scratch.Repository, folder), pattern, SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Scratch.Repository, path));

    [GeneratedRegex(@"^```yaml\r?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex YamlBlock();
}
