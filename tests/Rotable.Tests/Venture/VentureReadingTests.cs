using Rotable.Experiments;

namespace Rotable.Tests;

public class VentureReadingTests
{
    private const string Sound = """
        model: venture
        resources: pooled
        price: 10
        demand: {type: uniform, min: 0, max: 100}
        partners:
          - {name: north, cost: {quadratic: 0.1, linear: 1}}
          - {name: south, cost: {type: power, coefficient: 0.5, exponent: 1.5}}
        policies:
          - {type: fixed-shares, shares: [0.25, 0.75]}
        """;

    [Theory]
    [InlineData("[0.25, 0.75]", "[0.25, 0.65]", 9, "must sum to 1, not 0.9")]
    [InlineData("[0.25, 0.75]", "[0.25, 0.5, 0.25]", 9, "has 3 entries for 2 partners")]
    [InlineData("[0.25, 0.75]", "[-0.25, 1]", 9, "from 0 to 1")]
    [InlineData("[0.25, 0.75]", "[rest, rest]", 9, "only one share")]
    [InlineData("[0.25, 0.75]", "{north: 0.25, soth: 0.75}", 9, "south")]
    [InlineData("[0.25, 0.75]", "{north: 1}", 9, "is missing")]
    [InlineData(", shares: [0.25, 0.75]", "", 9, "is missing")]
    [InlineData("quadratic: 0.1", "quadratic: -0.1", 6, "convex")]
    [InlineData("exponent: 1.5", "exponent: 0.5", 7, "convex")]
    [InlineData("coefficient: 0.5", "coefficient: -1", 7, "convex")]
    [InlineData("type: power", "type: cubic", 7, "power")]
    [InlineData("linear: 1", "linear: -1", 6, "from 0")]
    [InlineData("quadratic: 0.1, linear: 1", "fixed: 3", 6, "capacity is free for 'north'")]
    [InlineData("name: south", "name: north", 7, "already called")]
    [InlineData("name: south", "count: 1000", 6, "the limit is 1,000")]
    [InlineData("pooled", "shared", 2, "complementary")]
    [InlineData("price: 10", "price: 0", 3, "above 0")]
    public void A_fault_is_refused_with_its_line(string sound, string faulty, int line, string cause)
    {
        Problem problem = Assert.Single(Assert.Throws<InputException>(() => Run.Parse(Edit(Sound, sound, faulty))).Problems);
        Assert.Equal(line, problem.Line);
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void All_faults_are_found_in_one_pass()
    {
        string text = Edit(Edit(Edit(Sound, "price: 10", "price: free"), "quadratic: 0.1", "quadratic: -1"), "0.75", "0.7");
        Assert.Equal([3, 6, 9], Assert.Throws<InputException>(() => Run.Parse(text)).Problems.Select(problem => problem.Line));
    }

    [Theory]
    [InlineData("{south: 0.75, north: 0.25}")]
    [InlineData("{north: 0.25, south: rest}")]
    [InlineData("[rest, 0.75]")]
    public void Shares_may_be_given_by_name_and_one_as_the_rest(string shares) =>
        Assert.Equal(Run.Solved(Sound).Rows, Run.Solved(Edit(Sound, "[0.25, 0.75]", shares)).Rows);

    [Fact]
    public void A_count_stands_for_numbered_copies_and_thirds_may_be_rounded()
    {
        PointResult point = Run.Solved(Edit(Sound, "[0.25, 0.75]", "[0.333333, 0.333333, 0.333333]"), "partners.north.count=2");
        Assert.Equal(["north-1", "north-2", "south"], point.Rows.Select(row => row.Subject).OfType<string>().Distinct());
        Assert.Equal(1.0 / 3, point.Exact("fixed-shares", "share", "north-2"), 1e-15);
    }

    [Theory]
    [InlineData("pooled", "best-shares")]
    [InlineData("complementary", "marginal-cost-shares")]
    public void The_default_contracts_include_the_best_for_the_resources(string resources, string best) => Assert.Equal(
        ["merger", best, "equal-shares", "total-cost-shares"],
        Run.Solved(Sound[..Sound.IndexOf("policies", StringComparison.Ordinal)], $"resources={resources}")
            .Policies.Select(policy => policy.Name));

    [Fact]
    public void The_starter_runs_and_agrees() => Assert.Equal(6, Run.Agreeing(Starters.Text("venture")).Policies.Count);

    private static string Edit(string text, string old, string replacement) => text.Replace(old, replacement, StringComparison.Ordinal);
}
