using Rotable.Experiments;

namespace Rotable.Tests;

public class BadInputTests
{
    private const string Good = """
        model: pool
        units: 10
        classes:
          - name: guests
            rate: 5
            fee: 1
            duration: {type: exponential, mean: 2}
        policies: [complete-sharing]
        """;

    [Fact]
    public void Every_fault_is_reported_in_one_pass_with_its_line_and_key()
    {
        var error = Assert.Throws<InputException>(() => Run.Parse("""
            model: pool
            unts: 10
            classes:
              - name: guests
                rate: -5
                duration: {type: exponentail, mean: 2}
            policies: [complete-shareing, {type: class-selection, epsilon: 2}]
            run: {precision: high}
            """));

        Assert.Equal(
            [
                (2, "unts"), (5, "classes.guests.rate"), (6, "classes.guests.duration.type"),
                (7, "policies.complete-shareing"), (7, "policies.2.epsilon"), (8, "run.precision"),
            ],
            error.Problems.Select(problem => (problem.Line, problem.Key)));
        Assert.All(new[] { "'units'", "'exponential'", "'complete-sharing'" },
            meant => Assert.Contains($"Did you mean {meant}?", error.Message));
        Assert.Contains("test.yaml:5: classes.guests.rate: must be a number of 0 or more", error.Message);
    }

    [Fact]
    public void A_policy_is_checked_even_while_the_model_is_faulty()
    {
        string refusal =
            Run.Refusal(Good, "classes.guests.lead=-1", "policies=[{type: trunk-reservation, limits: {guests: 11, hosts: 1}}]");

        Assert.All(new[] { "guests.lead: must be", "from 0 to 10, not '11'", "hosts: unknown class" },
            fault => Assert.Contains(fault, refusal));
    }

    [Theory]
    [InlineData("rate: 5", "rate: 1,5", "5: classes.guests.rate: '1,5' has a decimal comma")]
    [InlineData("mean: 2}", "mean: 1,5}", "7: classes.guests.duration.mean: '1,5' has a decimal comma")]
    [InlineData("rate: 5", "rate: .nan", "'.nan' is NaN or an infinity")]
    [InlineData("rate: 5", "rate: -.inf", "is NaN or an infinity")]
    [InlineData("rate: 5", "rate: 1e999", "is NaN or an infinity")]
    [InlineData("units: 10", "units: 2.5", "2: units: must be a whole number from 0 to 1,000,000, not '2.5'")]
    [InlineData("units: 10", "units:", "not empty")]
    [InlineData("    fee: 1", "\tfee: 1", "6: this line is indented with a tab")]
    [InlineData("    fee: 1", "    fee: 1\n    Fee: 2", "7: Fee: duplicate key; it already stands on line 6")]
    [InlineData("    fee: 1", "    lead: -1", "6: classes.guests.lead: must be a number of 0 or more")]
    [InlineData("    fee: 1", "    cost: 1", "belongs to a class with a 'demand' curve")]
    [InlineData("duration: {type: exponential, mean: 2}", "duration: 0", "7: classes.guests.duration: must have a mean above 0")]
    [InlineData("duration: {type: exponential, mean: 2}", "requests: [{duration: 1, weight: 0}]",
        "7: classes.guests.requests: has weights that are all 0")]
    [InlineData("type: exponential, mean: 2", "type: discrete, values: [1], weights: [0]", "duration.weights: must not all be 0")]
    [InlineData("type: exponential, mean: 2", "type: uniform, min: 3, max: 2", "duration.max: must be a number of 3 or more")]
    [InlineData("type: exponential, mean: 2", "type: empirical, file: nowhere.csv", "nowhere.csv: does not exist")]
    [InlineData("units: 10", "units: 10\nobjective: {profit: 0}", "3: objective: the weights are all 0")]
    [InlineData("units: 10", "units: 10\nformat: 2", "3: format: '2' is not known")]
    [InlineData("units: 10", "units: !!python/object:os.system 10", "the tag")]
    [InlineData("complete-sharing", "{type: trunk-reservation, limits: [11]}",
        "8: policies.1.limits.1: must be a whole number from 0 to 10")]
    [InlineData("complete-sharing", "{type: trunk-reservation, limits: {gusts: 3}}", "unknown class. Did you mean 'guests'?")]
    [InlineData("complete-sharing", "{type: trunk-reservation, limits: [3, 4]}", "has 2 entries for 1 class")]
    [InlineData("complete-sharing", "optimal-dynamic", "every class has a fixed fee. Use optimal-admission")]
    [InlineData("complete-sharing", "fluid-threshold", "is defined for two classes, not 1")]
    [InlineData("complete-sharing", "no-rebalancing", "is a policy of the network model")]
    [InlineData("complete-sharing", "complete-sharing, complete-sharing", "another policy is already called")]
    [InlineData("model: pool", "model: pol", "1: model: 'pol' is not known. Did you mean 'pool'?")]
    [InlineData("model: pool", "modle: pool", "1: modle: unknown key. Did you mean 'model'?")]
    [InlineData("policies: [complete-sharing]", "policies: [complete-sharing", "not valid YAML")]
    [InlineData("policies: [complete-sharing]", "---\nunits: 3", "a second document")]
    public void A_fault_gets_one_message_that_names_its_place_and_cause(string from, string to, string message)
    {
        string refusal = Run.Refusal(Good.Replace(from, to));

        Assert.Contains(message, refusal);
        Assert.DoesNotContain('\n', refusal);
    }

    [Fact]
    public void Too_many_states_are_refused_on_reading_with_the_size_and_the_alternative()
    {
        string classes = string.Join(", ", Enumerable.Range(1, 5).Select(j =>
            $"{{demand: {{type: linear, market: 9, sensitivity: 1}}, duration: {{type: exponential, mean: {j}}}}}"));

        string refusal = Run.Refusal($"{{model: pool, units: 100, classes: [{classes}], policies: [optimal-dynamic]}}");

        // choose(105, 5)
        Assert.Contains("96,560,646 states", refusal);
        Assert.Contains("Use best-static", refusal);
    }

    [Fact]
    public void Aliases_that_would_expand_without_bound_are_refused()
    {
        string bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
            + string.Concat(Enumerable.Range(1, 20).Select(i =>
                $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 10))}]\n"));

        Assert.Contains("more than the limit of 1,000,000 values", Run.Refusal(bomb));
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nested deeper than the limit", Run.Refusal("units: " + new string('[', 100_000)));

    [Fact]
    public void A_flood_of_unknown_keys_is_counted_and_the_first_are_named()
    {
        string refusal = Run.Refusal(Good + string.Concat(Enumerable.Range(1, 5000).Select(i => $"\nk{i}: 1")));

        Assert.Contains("has 5,000 unknown keys", refusal);
        Assert.Contains("k50: unknown key", refusal);
        Assert.DoesNotContain("k51:", refusal);
    }

    [Fact]
    public void A_no_break_space_pasted_from_a_page_is_named() =>
        Assert.Contains("2: this line has a no-break space", Run.Refusal("name: x\nmodel:\u00A0pool\nunits: 3\n"));

    [Fact]
    public void A_log_in_place_of_an_experiment_points_to_fit() =>
        Assert.Contains("'rotable fit'", Assert.Throws<InputException>(() => Experiment.Parse("start,end\n1,2\n", "log.csv")).Message);

    [Fact]
    public void A_huge_file_is_refused()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("huge.yaml", new string('#', 9 << 20));

        Assert.Contains("larger than the limit of 8 MB", Assert.Throws<InputException>(() => Experiment.Load(path)).Message);
    }
}
