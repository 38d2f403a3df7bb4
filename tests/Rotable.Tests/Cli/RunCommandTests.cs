using System.Text.Json;

namespace Rotable.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Erlang = """
        model: pool
        units: 2
        classes: [{name: all, rate: 1, fee: 1, duration: 1}]
        run: {horizon: 2000}
        expect:
          - {metric: blocking, value: 0.2, within: 1e-12}
          - {metric: blocking, column: estimate, value: 0.2}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_readmes_example_answers_its_question()
    {
        Outcome run = Scratch.Rotable(
            "run", Path.Combine(Scratch.Repository, "experiments/one-price.yaml"), "--out", scratch.PathOf("out"));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("One price of 2.84 earns 97.6% of what dynamic pricing can", run.Output);
        Assert.Matches(@"best-static +│ price 2\.84 +│ +2\.43434 │ +2\.4\d+ ± 0\.00\d+ │ agrees", run.Output);
    }

    [Fact]
    public void Json_is_all_that_is_printed_and_the_csv_has_the_same_rows()
    {
        Outcome run = Rotable("run", "--json");

        JsonElement root = JsonDocument.Parse(run.Output).RootElement;
        Assert.Equal((0, 1, true), (run.ExitCode, root.GetProperty("format").GetInt32(), root.GetProperty("complete").GetBoolean()));
        Assert.Equal(run.Output, File.ReadAllText(scratch.PathOf("out/results.json")));
        string[] csv = File.ReadAllLines(scratch.PathOf("out/results.csv"));
        Assert.Equal("policy,metric,subject,exact,lower,upper,estimate,half_width,replications,verdict", csv[0]);
        Assert.Equal(
            root.GetProperty("results").EnumerateArray()
                .Select(row => string.Join(',', csv[0].Split(',').Select(column => row.GetProperty(column).ToString()))),
            csv.Skip(1));
    }

    [Fact]
    public void Solve_simulates_nothing_and_skips_expectations_of_estimates()
    {
        Outcome run = Rotable("solve", "--set", "expect.2.value=0.9");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("1 of 1 hold", run.Output);
        Assert.DoesNotContain("±", run.Output);
    }

    [Fact]
    public void A_failed_expectation_is_named_and_exits_with_1()
    {
        Outcome run = Rotable("solve", "--set", "units=1");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("erlang.yaml:6: expect.1: exact blocking under complete-sharing is 0.5; expected 0.2", run.Error);
    }

    [Fact]
    public void A_disagreement_exits_with_1()
    {
        Outcome run = Scratch.Piped(
            "{model: delay-queue, rate: 0.5, bias: 1.1, run: {replications: 32}}",
            "run", "-", "--plugin", typeof(Calibration.DelayQueue).Assembly.Location);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("DISAGREE", run.Output);
    }

    [Theory]
    [InlineData("--set", "units=none", "--set units=none: units: must be a whole number")]
    [InlineData("--set", "classes.al.rate=2", "Did you mean 'all'?")]
    [InlineData("--set", "units", "must have the form path=value")]
    [InlineData("--thread", "2", "Did you mean '--threads'?")]
    [InlineData("--threads", "0", "--threads must be a whole number")]
    public void Bad_input_exits_with_2_and_leaves_earlier_results_alone(string option, string value, string message)
    {
        Rotable("solve");
        string before = File.ReadAllText(scratch.PathOf("out/results.csv"));

        Outcome run = Rotable("run", option, value);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("   at ", run.Error);
        Assert.Equal(before, File.ReadAllText(scratch.PathOf("out/results.csv")));
    }

    [Theory]
    [InlineData("pool")]
    [InlineData("network")]
    [InlineData("inventory")]
    [InlineData("venture")]
    public void Each_starter_is_valid_and_runs(string kind)
    {
        string file = scratch.Write("starter.yaml", Scratch.Rotable("new", kind).Output);

        Assert.Contains("is valid", Scratch.Rotable("check", file).Output);
        Assert.Equal(0, Scratch.Rotable("run", file, "--out", scratch.PathOf("out")).ExitCode);
    }

    private Outcome Rotable(string command, params string[] options) =>
        Scratch.Rotable([command, scratch.Write("erlang.yaml", Erlang), "--out", scratch.PathOf("out"), .. options]);
}
