using System.Text.Json;

namespace Rotable.Tests;

/// <summary>The tool as another program calls it.</summary>
public class ScriptingTests
{
    private const string Pool = """{"model": "pool", "units": 2, "classes": [{"name": "a", "rate": 1, "duration": 1}]}""";

    [Fact]
    public void An_experiment_on_standard_input_writes_a_folder_only_when_asked()
    {
        using var scratch = new Scratch();

        Outcome printed = Scratch.Piped(Pool, "solve", "-"), saved = Scratch.Piped(Pool, "solve", "-", "--out", scratch.Folder);

        Assert.DoesNotContain("Results are in", printed.Output);
        Assert.Contains("Results are in", saved.Output);
        Assert.Equal("0.2", scratch.Table("results.csv").First(row => row["metric"] == "blocking")["exact"]);
    }

    [Theory]
    [InlineData("model: pool\nunits: -1\nclasses: [{name: a, rate: 1, duration: 1}]", 2, "units")]
    [InlineData("model: pool\nunits: 1\nclasses: [{name: a, rate: x, duration: 1}]", 3, "classes.a.rate")]
    public void An_error_is_JSON_with_its_place(string input, int line, string key)
    {
        Outcome outcome = Scratch.Piped(input, "run", "-", "--json");

        var answer = JsonElement.Parse(outcome.Output);
        JsonElement error = answer.GetProperty("errors")[0];
        Assert.Equal((2, 2), (outcome.ExitCode, answer.GetProperty("exit_code").GetInt32()));
        Assert.Equal((line, key), (error.GetProperty("line").GetInt32(), error.GetProperty("key").GetString()));
    }

    [Theory]
    [InlineData("run", "no-such-file.yaml", "--json")]
    [InlineData("run", "-", "--json")]
    [InlineData("run", "-", "--json", "--threads", "many")]
    [InlineData("fit", "no-such-log.csv", "--model", "pool", "--json")]
    public void So_is_every_other_error(params string[] args) =>
        Assert.NotEmpty(JsonElement.Parse(Scratch.Rotable(args).Output).GetProperty("errors")[0].GetProperty("message").GetString()!);
}
