using System.Globalization;
using Rotable.Experiments;

namespace Rotable.Tests;

/// <summary>Traces, the values of each replication, and values over time.</summary>
public sealed class DetailTests : IDisposable
{
    private const string Pool = "{model: pool, units: 2, classes: [{name: a, rate: 3, fee: 1, duration: {type: exponential, mean: 1}}], " +
        "run: {replications: 6, horizon: 200}}";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Pool, "sale")]
    [InlineData("{model: network, vehicles: 4, stations: 3, rate: 6, trip: 1, run: {replications: 6, horizon: 200}}", "departure")]
    [InlineData("{model: inventory, periods: 30, fixed_cost: 5, holding_cost: 1, backlog_cost: 9, demand: {type: poisson, mean: 4}, " +
        "policies: [optimal-ordering], run: {replications: 50}}", "demand")]
    public void A_trace_has_the_first_events_and_changes_no_row(string yaml, string expected)
    {
        Tool(yaml);
        string plain = File.ReadAllText(scratch.PathOf("results.csv"));

        Tool(yaml, "--trace", "25", "--raw");

        Dictionary<string, string>[] trace = scratch.Table("trace.csv");
        Assert.Equal(["policy", "time", "event", "id", "subject"], trace[0].Keys.Take(5));
        Assert.Equal(25, trace.Length);
        Assert.Contains(trace, row => row["event"] == expected);
        Assert.Equal(trace.OrderBy(row => Number(row["time"])), trace);
        Assert.Equal(plain, File.ReadAllText(scratch.PathOf("results.csv")));
    }

    [Fact]
    public void The_raw_values_give_the_estimate_and_its_interval()
    {
        Tool(Pool, "--raw", "--set", "sweep={units: [2, 3]}");

        Dictionary<string, string>[] raw = scratch.Table("replications.csv");
        Dictionary<string, string> row =
            scratch.Table("results.csv").Single(each => (each["units"], each["metric"], each["subject"]) == ("3", "profit", ""));
        double[] values =
            [.. raw.Where(each => (each["units"], each["metric"], each["subject"]) == ("3", "profit", ""))
                .Select(each => Number(each["value"]))];
        double mean = values.Average(), sd = Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / 5);
        Assert.Equal(["units", "policy", "metric", "subject", "replication", "value"], raw[0].Keys);
        Assert.Equal(mean, Number(row["estimate"]), 1e-9);
        Assert.Equal(2.570582 * sd / Math.Sqrt(6), Number(row["half_width"]), 1e-6);
    }

    [Fact]
    public void Shards_keep_them_and_a_run_without_them_leaves_no_stale_file()
    {
        string[] options = ["--raw", "--trace", "9", "--set", "sweep={units: [2, 3]}"];
        string Both() => File.ReadAllText(scratch.PathOf("trace.csv")) + File.ReadAllText(scratch.PathOf("replications.csv"));
        Tool(Pool, options);
        string whole = Both();

        Tool(Pool);
        Assert.False(File.Exists(scratch.PathOf("trace.csv")) || File.Exists(scratch.PathOf("replications.csv")));
        foreach (string shard in new[] { "1/2", "2/2" }) Tool(Pool, [.. options, "--shard", shard]);
        Assert.Equal(0, Scratch.Rotable("merge", scratch.Folder).ExitCode);

        Assert.Equal(whole, Both());
    }

    [Fact]
    public void Use_over_the_cycle_is_that_of_the_infinite_server_queue()
    {
        // Stays of 1 that start at rate 12 in the first half of a cycle of 8: the busy units rise for 1, stay, and fall for 1.
        PointResult point = Run.Simulated("{model: pool, units: 60, classes: [{name: a, rate: {rates: [12, 0], step: 4}, duration: 1}], " +
            "run: {replications: 10, horizon: 4000}}");

        ResultTable table = point.Policies[0].Tables.Single(each => each.Name == "over_time");
        int use = table.Columns.Index().Single(column => column.Item == "utilization").Index;
        double half = (table.Rows[1][0]!.Value - table.Rows[0][0]!.Value) / 2;
        Assert.All(table.Rows, row => Assert.InRange(row[use + 1] ?? 0, 0, 0.02));
        Assert.All(table.Rows, row =>
        {
            double middle = row[0]!.Value + half;
            Assert.Equal(12 * Math.Clamp(Math.Min(middle, 5 - middle), 0, 1) / 60, row[use]!.Value, 2 * (row[use + 1] ?? 0));
        });
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private void Tool(string yaml, params string[] options)
    {
        Outcome outcome = Scratch.Rotable(["run", scratch.Write("in.yaml", yaml), "--out", scratch.Folder, .. options]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
    }
}
