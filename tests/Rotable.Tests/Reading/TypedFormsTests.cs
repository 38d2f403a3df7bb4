using System.Text.Json;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>What people type into experiment files.</summary>
public sealed class TypedFormsTests
{
    private const string Head = "model: pool\npolicies: [complete-sharing]\nunits: 3\n";

    [Theory]
    [InlineData("[1,5, 2,5]", "1,5")]
    [InlineData("[1, 2,5, 3]", "2,5")]
    [InlineData("[1,000, 2,500]", "1,000")]
    [InlineData("[900, 1,250,500.5]", "1,250,500.5")]
    [InlineData("[1.250,5, 3]", "1.250,5")]
    [InlineData("[1,000]", "1,000")]
    [InlineData("[0,05]", "0,05")]
    [InlineData("[1,000,2,500]", "1,000,2,500")]
    public void A_number_that_a_comma_splits_in_a_list_is_named(string list, string number) =>
        Assert.Contains($"test.yaml:4: in this list, '{number}' seems to have a decimal comma", Run.Refusal(Lasting(list)));

    [Theory]
    [InlineData("[1,5,2,5]", 3.25)]
    [InlineData("[1, 5, 2, 5]", 3.25)]
    [InlineData("[1,5,\n  2,5]", 3.25)]
    [InlineData("[1,2,3, 4,5,6]", 3.5)]
    [InlineData("[0.5,1.5, 2.5,3.5]", 2)]
    [InlineData("[06,12,00]", 6)]
    [InlineData("[1,0.5]", 0.75)]
    public void A_list_whose_spacing_shows_no_such_number_is_read_as_it_stands(string list, double mean) =>
        Assert.Equal(Loss.Blocking(3, mean), Run.Solved(Lasting(list)).Exact(Loss.Policy, "blocking"), 12);

    [Fact]
    public void A_split_number_is_found_in_a_sweep_on_the_command_line_and_in_a_map()
    {
        Assert.Contains("'1,5' seems to have a decimal comma", Run.Refusal(Loss.Pool, "sweep.classes.guest.rate=[1,5, 2]"));
        Assert.Contains("'1,000.5' has a decimal comma", Run.Refusal(Head + "classes: [{rate: 1,000.5, duration: 1}]"));
    }

    [Fact]
    public void A_list_of_maps_is_merged_and_the_first_wins()
    {
        PointResult point = Run.Solved(Head + """
            classes:
            - &a {name: a, rate: 1, duration: 1}
            - &b {name: b, rate: 2, duration: 1, fee: 3}
            - {<<: [*a, *b], name: c}
            """);

        // Class c has the rate of a and the fee of b.
        Assert.Equal((2 + 1) * 3 * (1 - Loss.Blocking(3, 1 + 2 + 1)), point.Exact(Loss.Policy, "profit"), 12);
        Assert.Contains("4: <<: must be a map or a list of maps", Run.Refusal(Head + "classes: [{<<: [a], rate: 1, duration: 1}]"));
    }

    [Theory]
    [InlineData(@"C:\Users\me\x.csv")]
    [InlineData(@"data\stays.csv")]
    [InlineData(@"C:\temp\new.csv")]
    public void The_backslashes_of_a_path_in_double_quotes_are_named(string path)
    {
        string refusal = Run.Refusal(Head + $$$"""classes: [{rate: 1, duration: {type: empirical, file: "{{{path}}}", column: a}}]""");

        Assert.StartsWith("test.yaml:4: ", refusal);
        Assert.Contains("A backslash between double quotes starts an escape", refusal);
    }

    [Theory]
    [InlineData(Head + "classes:\n\t- rate: 1\n", "test.yaml:5: this line is indented with a tab")]
    [InlineData("```yaml\n" + Head + "```\n", "test.yaml:1: this line is a Markdown code fence")]
    public void What_pasting_brings_in_is_named_at_its_line(string text, string message) => Assert.StartsWith(message, Run.Refusal(text));

    [Fact]
    public void A_schema_key_is_in_the_schema_and_changes_neither_saved_work_nor_results()
    {
        using var scratch = new Scratch();
        string Files() => scratch.Saved("out") + File.ReadAllText(scratch.PathOf("out/resolved.yaml"));
        scratch.RunIn(Loss.Pool);
        string without = Files();

        ExperimentResults again = scratch.RunIn("$schema: ../experiment.schema.json\n" + Loss.Pool);

        Assert.Equal((1, without), (again.ReusedPoints, Files()));
        Assert.True(JsonElement.Parse(Scratch.Rotable("schema").Output).GetProperty("properties").TryGetProperty("$schema", out _));
        Assert.Contains("1: $schema: must be text", Run.Refusal("$schema: {units: 3}\n" + Loss.Pool));
    }

    private static string Lasting(string list) => Head + $"classes: [{{rate: 1, fee: 1, duration: {{type: discrete, values: {list}}}}}]";
}
