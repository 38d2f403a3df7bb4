using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class ItemTests : IDisposable
{
    // Known demand and free orders: each period's demand is ordered just then, and only the units cost anything.
    private const string Parts = """
        model: inventory
        periods: 3
        fixed_cost: 0
        holding_cost: 1
        backlog_cost: 9
        unit_cost: 1
        policies: [optimal-ordering]
        sweep:
          items:
            - {name: "007", demand: 2}
            - {name: "=1+1", demand: 5, unit_cost: 2}
            - {name: 1234567, demand: 1}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_item_has_its_own_values_and_keeps_its_name()
    {
        ExperimentResults results =
            Run.Parse(Parts, "expect=[{point: {item: 1234567}, policy: optimal-ordering, metric: cost, value: 3}]").Solve();

        Assert.Equal([("item = 007", 6), ("item = =1+1", 30), ("item = 1234567", 3)],
            results.Points.Select(point => (point.Label, Math.Round(point.Exact("optimal-ordering", "cost"), 9))));
        Assert.Equal((1, 0), (results.ExpectationsChecked, results.FailedExpectations.Count));
    }

    [Fact]
    public void Items_are_added_up_and_not_ranked_at_each_other_swept_value()
    {
        Outcome outcome = Solve("--set", "sweep.periods=[3, 4]", "--set", "sweep.items.007.demand=3");

        Assert.Contains("Totals over 3 items at periods = 3: order up to 9; cost 42.", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("Totals over 3 items at periods = 4: order up to 9; cost 56.", outcome.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("lowest cost", outcome.Output, StringComparison.Ordinal);
        Assert.Single(outcome.Output.Split('\n'), line => line.Contains("Solved over", StringComparison.Ordinal));
    }

    [Fact]
    public void The_file_has_a_line_for_a_failed_item_and_goes_when_the_items_do()
    {
        Assert.Equal(1, Solve("--set", "sweep.items.1234567.demand=-1").ExitCode);
        string[] lines = File.ReadAllLines(scratch.PathOf("out/items.csv"));
        Assert.Equal(["007", "'=1+1", "1234567"], lines.Skip(1).Select(line => line.Split(',')[0]));
        Assert.Contains("demand: must be", lines[3], StringComparison.Ordinal);

        Assert.Equal(0, Solve("--set", "sweep={demand: [1, 2]}").ExitCode);
        Assert.False(File.Exists(scratch.PathOf("out/items.csv")));
    }

    [Fact]
    public void Someone_elses_items_file_is_kept()
    {
        Directory.CreateDirectory(scratch.PathOf("out"));
        scratch.Write("out/items.csv", "item,price\n007,3\n");

        Assert.NotEqual(0, Solve().ExitCode);
        Assert.Equal("item,price\n007,3\n", File.ReadAllText(scratch.PathOf("out/items.csv")));
    }

    [Fact]
    public void Shards_merge_into_the_same_table()
    {
        Solve();
        string whole = File.ReadAllText(scratch.PathOf("out/items.csv")), folder = scratch.PathOf("shards");
        foreach (string shard in (string[])["1/2", "2/2"])
            Scratch.Rotable("solve", scratch.PathOf("parts.yaml"), "--shard", shard, "--out", folder);

        Assert.Equal(0, Scratch.Rotable("merge", folder).ExitCode);
        Assert.Equal(whole, File.ReadAllText(scratch.PathOf("shards/items.csv")));
    }

    [Fact]
    public void Any_model_gets_its_main_metric_by_item()
    {
        ItemTable table = ItemTable.Of(Run.Parse("""
            model: pool
            classes: [{rate: 1, fee: 1, duration: 1}]
            policies: [complete-sharing]
            sweep: {items: [{name: north, units: 1}, {name: south, units: 2}]}
            """).Solve())!;

        // Erlang's formula at load 1 loses 1/2 and 1/5.
        Assert.Equal("profit", table.Metrics[0]);
        Assert.Equal([0.5, 0.8], table.Lines.Select(line => Math.Round(line.Rows[0].Exact!.Value, 9)));
    }

    [Theory]
    [InlineData("demand=4", "each item sets it")]
    [InlineData("sweep.demand=[1, 2]", "demand is varied twice")]
    [InlineData("sweep.items.007.model=pool", "'model' cannot be varied")]
    [InlineData("sweep.items=[{name: a, demand: 1}, {name: a, demand: 2}]", "another item is already called 'a'")]
    [InlineData("sweep.items=[{demand: 1}]", "needs a 'name'")]
    public void What_cannot_work_is_refused(string edit, string cause) =>
        Assert.Contains(cause, Run.Refusal(Parts, edit), StringComparison.Ordinal);

    private Outcome Solve(params string[] flags) =>
        Scratch.Rotable(["solve", scratch.Write("parts.yaml", Parts), "--out", scratch.PathOf("out"), .. flags]);
}
